using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Rose.Cli.Help;

/// <summary>Prints a command's help with its examples first and its options in groups. The parser's own help is one list.</summary>
internal sealed class GroupedHelp : SynchronousCommandLineAction
{
    private const int Width = 100;
    private const int MeaningColumn = 30;

    /// <summary>Help is given though the command's arguments are missing.</summary>
    public override bool ClearsParseErrors => true;

    public static void Install(RootCommand root)
    {
        var option = root.Options.OfType<HelpOption>().Single();
        option.Description = "Show a command's options and examples; so does -h.";
        option.Action = new GroupedHelp();
    }

    public override int Invoke(ParseResult parseResult)
    {
        var help = new CommandHelp(parseResult.CommandResult.Command);
        var output = parseResult.InvocationConfiguration.Output;
        WriteWrapped(output, "", help.Description);
        output.WriteLine();
        output.WriteLine($"Usage: {help.Usage}");
        WriteExamples(output, help.Guide);
        foreach (var section in help.Sections().Append(help.Inherited()).Where(section => section.Entries.Count > 0))
        {
            output.WriteLine();
            output.WriteLine($"{section.Title}:");
            foreach (var entry in section.Entries)
                WriteEntry(output, entry);
        }
        return 0;
    }

    private static void WriteExamples(TextWriter output, CommandGuide guide)
    {
        if (guide.Examples.Length == 0)
            return;
        output.WriteLine();
        output.WriteLine("Examples:");
        int longest = guide.Examples.Max(example => example.Line.Length);
        foreach (var (line, purpose) in guide.Examples)
            output.WriteLine($"  {line.PadRight(longest)}  # {purpose}");
    }

    private static void WriteEntry(TextWriter output, HelpEntry entry)
    {
        string term = $"  {entry.Term}  ";
        if (term.Length > MeaningColumn)
        {
            output.WriteLine(term.TrimEnd());
            term = "";
        }
        WriteWrapped(output, term.PadRight(MeaningColumn), entry.Meaning);
    }

    /// <summary>Writes text after a lead, and indents its further lines as far.</summary>
    private static void WriteWrapped(TextWriter output, string lead, string text)
    {
        string line = lead;
        foreach (string word in text.Split(' '))
        {
            if (line.Length > lead.Length && line.Length + word.Length > Width)
            {
                output.WriteLine(line.TrimEnd());
                line = new(' ', lead.Length);
            }
            line += word + " ";
        }
        output.WriteLine(line.TrimEnd());
    }
}
