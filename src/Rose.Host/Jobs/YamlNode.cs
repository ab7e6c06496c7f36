using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Rose.Host.Jobs;

/// <summary>A value of a job file with its line: text, a list, or keys and values.</summary>
internal sealed record YamlNode(long Line, string? Text, List<YamlNode>? Items, List<(YamlNode Key, YamlNode Value)>? Entries)
{
    private const int DeepestNesting = 8;

    /// <exception cref="InputException">The text is not one plain YAML document.</exception>
    public static YamlNode Parse(string text)
    {
        var parser = new Parser(new StringReader(WithoutTabs(WithPlainSpaces(text))));
        try
        {
            parser.Consume<StreamStart>();
            if (!parser.TryConsume<DocumentStart>(out _))
                return new(1, null, null, []);
            var root = Read(parser, 0);
            parser.Consume<DocumentEnd>();
            return parser.Accept<StreamEnd>(out _) ? root : throw Fault(parser.Current!.Start.Line, "a job file holds only one document");
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException or ArgumentException)
        {
            long line = (fault as YamlException)?.Start.Line ?? parser.Current?.End.Line ?? 1;
            throw Fault(line, $"this is not valid YAML: {fault.Message}");
        }
    }

    public InputException Fault(string cause) => Fault(Line, cause);

    private static InputException Fault(long line, string cause) => new(cause, $"line {line}");

    /// <summary>
    /// Text pasted from a web page has no-break, thin and zero-width spaces, which YAML takes for letters. One between two characters of
    /// a word stays, since a file's name may have it.
    /// </summary>
    private static string WithPlainSpaces(string text)
    {
        static bool IsBlank(char letter) => char.IsWhiteSpace(letter) || letter is '\u200B' or '\uFEFF';
        bool IsInWord(int i) =>
            i >= 0 && i < text.Length && !IsBlank(text[i]) && !":,-#[]{}'\"".Contains(text[i], StringComparison.Ordinal);
        string Plain(char letter, int i) =>
            !IsBlank(letter) || char.IsAscii(letter) || (IsInWord(i - 1) && IsInWord(i + 1)) ? char.ToString(letter)
            : char.IsWhiteSpace(letter) ? " "
            : "";
        return string.Concat(text.Select(Plain));
    }

    /// <summary>YAML forbids indenting with tabs, but editors do it.</summary>
    private static string WithoutTabs(string text) => string.Join('\n', text.Split('\n').Select(line =>
    {
        int indent = line.Length - line.TrimStart(' ', '\t').Length;
        return line[..indent].Replace("\t", "  ", StringComparison.Ordinal) + line[indent..].Replace('\t', ' ');
    }));

    private static YamlNode Read(Parser parser, int depth)
    {
        var next = parser.Consume<ParsingEvent>();
        long line = next.Start.Line;
        if (depth > DeepestNesting)
            throw Fault(line, $"values are nested more than {DeepestNesting} deep");
        switch (next)
        {
            case Scalar scalar:
                return new(line, scalar.Value, null, null);
            case SequenceStart:
                var items = new List<YamlNode>();
                while (!parser.TryConsume<SequenceEnd>(out _))
                    items.Add(Read(parser, depth + 1));
                return new(line, null, items, null);
            case MappingStart:
                var entries = new List<(YamlNode, YamlNode)>();
                while (!parser.TryConsume<MappingEnd>(out _))
                    entries.Add((Read(parser, depth + 1), Read(parser, depth + 1)));
                return new(line, null, null, entries);
            default:
                throw Fault(line, "aliases (*name) are not allowed in a job file; write the value out");
        }
    }
}
