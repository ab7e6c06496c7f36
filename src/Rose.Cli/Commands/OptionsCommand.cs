using System.CommandLine;
using Rose.Cli.Interaction;
using Rose.Reports.Json;

namespace Rose.Cli.Commands;

/// <summary>A hidden command, from which the Python package learns its keyword arguments.</summary>
internal static class OptionsCommand
{
    public static Command Create(Session session)
    {
        var command = new Command("options", "List the flags of every command, as JSON.") { Hidden = true };
        command.SetAction(parsed => Write(parsed.RootCommandResult.Command, session));
        return command;
    }

    private static void Write(Command root, Session session)
    {
        var rows = from command in root.Subcommands
                   from option in command.Options.Append(session.Plugins)
                   where !option.Hidden
                   select (Command: command.Name, Option: option);
        JsonOutput.Document(session.Terminal.Output, json => json.Objects("options", rows, row =>
        {
            json.WriteString("command", row.Command);
            json.WriteString("name", row.Option.Name.TrimStart('-'));
            json.WriteString("value", row.Option is Option<bool> ? null : row.Option.HelpName ?? "VALUE");
            json.WriteString("help", row.Option.Description);
        }));
    }
}
