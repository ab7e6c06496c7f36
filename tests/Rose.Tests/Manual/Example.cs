using System.CommandLine.Parsing;

namespace Rose.Tests.Manual;

/// <summary>A command that a page shows.</summary>
/// <param name="Line">As it is typed.</param>
/// <param name="Shown">The output below it, or null if the page shows none.</param>
internal sealed record Example(string Line, List<string>? Shown)
{
    private const string Prompt = "$ ";

    public string[] Words => [.. CommandLineParser.SplitCommandLine(Line.Split(" #")[0])];

    /// <summary>In a <c>console</c> block, output follows each prompt. In an <c>sh</c> or a plain one, each line is a command.</summary>
    public static List<Example> In(CodeBlock block)
    {
        string[] lines = string.Join('\n', block.Lines).Replace("\\\n", " ", StringComparison.Ordinal).Split('\n');
        if (block.Language is "sh" or "")
            return [.. lines.Select(line => new Example(line, null))];
        if (block.Language != "console")
            return [];

        List<Example> examples = [];
        foreach (string line in lines)
        {
            if (line.StartsWith(Prompt, StringComparison.Ordinal))
                examples.Add(new(line[Prompt.Length..], []));
            else
                examples[^1].Shown!.Add(line);
        }
        return examples;
    }
}
