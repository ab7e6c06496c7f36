using System.CommandLine;
using Rose.Cli.Interaction;
using Rose.Host;
using Rose.Host.Plugins;
using Rose.Reports.Json;
using Rose.Reports.Text;

namespace Rose.Cli.Commands;

internal static class AdaptersCommand
{
    public static Command Create(Session session)
    {
        var json = Session.JsonOption();
        var command = new Command("adapters", "List the installed adapters and what each can do.") { json };
        command.Add(AdaptersCheckCommand.Create(session, json));
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(json))
                WriteJson(session.Host(parsed), session.Terminal.Output);
            else
                WriteTable(session.Host(parsed), session.Terminal.Text);
        });
        return command;
    }

    /// <summary>The format's writer may be the shipped adapter that a plugin has replaced as its reader.</summary>
    private static string? ExtensionOf(RoseHost host, InstalledAdapter entry) =>
        host.Catalog.Writers.FirstOrDefault(writer => writer.Adapter.Format == entry.Adapter.Format)?.Extension;

    private static void WriteTable(RoseHost host, TextWriter output)
    {
        var table = new TextTable("Format", "Reads", "Writes", "Plugin");
        foreach (var entry in host.Adapters)
        {
            bool shipped = entry.Location == Environment.ProcessPath
                || Path.GetDirectoryName(entry.Location) == Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory);
            string writes = ExtensionOf(host, entry) is { } extension ? "." + extension : "no";
            table.Add(entry.Adapter.Format, entry.Adapter.Description, writes, shipped ? "" : entry.Location);
        }
        table.WriteTo(output);
    }

    private static void WriteJson(RoseHost host, Stream output) => JsonOutput.Document(output, json =>
    {
        json.Objects("adapters", host.Adapters, entry =>
        {
            json.WriteString("format", entry.Adapter.Format);
            json.WriteString("description", entry.Adapter.Description);
            json.WriteString("writes", ExtensionOf(host, entry));
            json.WriteString("location", entry.Location);
        });
        json.Objects("failures", host.PluginFailures, failure =>
        {
            json.WriteString("location", failure.Location);
            json.WriteString("cause", failure.Cause);
        });
    });
}
