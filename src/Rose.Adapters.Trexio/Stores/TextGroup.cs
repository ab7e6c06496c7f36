using Rose.Adapters.Text;

namespace Rose.Adapters.Trexio.Stores;

/// <summary>One file of the text back end: the sizes of its arrays, its single values, and then each array under its name.</summary>
internal sealed class TextGroup
{
    private static readonly string[] ArraysOfText = ["nucleus_label", "mo_class", "mo_symmetry"];

    private readonly TextScanner scanner;
    private readonly Dictionary<string, long> lengths = [];
    private readonly HashSet<string> strings = [];

    public TextGroup(TextScanner scanner)
    {
        this.scanner = scanner;
        while (scanner.NextFilledLine())
            ReadItem();
        if (lengths.FirstOrDefault(entry => entry.Value > 0).Key is { } absent)
            throw scanner.Error($"the file ends before {absent}; it is truncated");
    }

    public Dictionary<string, long> Numbers { get; } = [];

    public Dictionary<string, double[]> Arrays { get; } = [];

    public Dictionary<string, string[]> Texts { get; } = [];

    private void ReadItem()
    {
        if (scanner.Take("rank_"u8))
        {
            lengths[Name()] = Math.Min(scanner.Count(Limits.Primitives, "dimensions"), 1);
        }
        else if (scanner.Take("dims_"u8))
        {
            string name = Name();
            scanner.WholeNumber("the number of an axis");
            lengths[name] = lengths.GetValueOrDefault(name) * scanner.Count(Limits.FileBytes, "values");
            scanner.CheckRoom(lengths[name], $"values of {name}");
        }
        else if (scanner.Take("len_"u8))
        {
            string name = Name();
            strings.Add(name);
            lengths[name] = Math.Min(scanner.Count(Limits.FileBytes, "characters"), 1);
        }
        else
        {
            ReadValues();
        }
    }

    private void ReadValues()
    {
        if (!char.IsAsciiLetter((char)scanner.Rest[0]))
            throw scanner.Expected("an item's name");
        string name = Name();
        if (scanner.TryInteger(out long number))
            Numbers[name] = number;
        if (!lengths.Remove(name, out long length) || length == 0)
            return;
        if (strings.Contains(name) || ArraysOfText.Contains(name))
        {
            Texts[name] = ReadLines(name, length);
            return;
        }
        scanner.Reals(Arrays[name] = new double[length], $"a value of {name}");
    }

    /// <summary>An empty string leaves an empty line, and then the next item's name comes early.</summary>
    private string[] ReadLines(string name, long count)
    {
        var lines = new List<string>();
        while (lines.Count < count && scanner.NextFilledLine())
        {
            string line = TextFile.Decode(scanner.Rest).Trim();
            if (lengths.ContainsKey(line))
            {
                ReadValues();
                break;
            }
            lines.Add(line);
        }
        return lines.Count == count || name != "nucleus_label" ? [.. lines] : [];
    }

    private string Name() => TextFile.Decode(scanner.Word()).ToLowerInvariant();
}
