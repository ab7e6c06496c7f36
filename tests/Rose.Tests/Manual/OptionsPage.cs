using Rose.Cli;
using Rose.Cli.Help;
using Rose.Cli.Interaction;

namespace Rose.Tests.Manual;

/// <summary>Makes docs/options.md from what <c>--help</c> prints. A command's options that an earlier one has are only named.</summary>
internal static class OptionsPage
{
    private const string Introduction = """
        # Options

        `rose COMMAND --help` prints the same. An option of `rose localize` is also a key of the [job file](jobs.md), and a keyword in
        [Python](python.md); but `--fragment` is `fragments` there, and `--json` is only a flag. Switches are off unless given, and atoms
        and orbitals count from 1.
        """;

    /// <summary>The help of the program and of each command.</summary>
    public static List<CommandHelp> Commands()
    {
        using var terminal = new Terminal(Stream.Null, Stream.Null);
        return [.. WithSubcommands(new(Application.Commands(new(terminal, handOver: null))))];
    }

    public static string Text()
    {
        List<string> lines = [Introduction];
        HashSet<HelpEntry> explained = [];
        foreach (var command in Commands())
        {
            lines.AddRange("", $"## {command.Call}", "", $"`{command.Usage}`", "", command.Description);
            List<string> repeated = [];
            foreach (var section in command.Sections())
            {
                var known = section.Entries.Where(entry => entry.Term.StartsWith('-') && !explained.Add(entry)).ToList();
                repeated.AddRange(known.Select(entry => $"`{entry.Term.Split(' ')[0]}`"));
                lines.AddRange(Table(section.Title, [.. section.Entries.Except(known)]));
            }
            if (repeated.Count > 0)
                lines.AddRange("", $"As above: {string.Join(", ", repeated)}.");
        }
        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<CommandHelp> WithSubcommands(CommandHelp help) =>
        help.Subcommands.SelectMany(command => WithSubcommands(new(command))).Prepend(help);

    private static string[] Table(string title, HelpEntry[] entries) =>
        entries.Length == 0 ? [] : ["", $"| {title} | |", "|---|---|", .. entries.Select(Row)];

    private static string Row(HelpEntry entry) => $"| {Markdown.Cell($"`{entry.Term}`")} | {Markdown.Cell(entry.Meaning)} |";
}
