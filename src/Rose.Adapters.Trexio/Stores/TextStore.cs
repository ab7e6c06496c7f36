using System.Globalization;
using Rose.Adapters.Text;

namespace Rose.Adapters.Trexio.Stores;

/// <summary>The text back end: a directory with a file for each group.</summary>
/// <param name="orbitals">The file mo.txt.</param>
/// <param name="parts">The others, by their names.</param>
internal sealed class TextStore(InputFile orbitals, IReadOnlyDictionary<string, InputFile> parts) : Store
{
    private const string DeterminantList = "determinant_list.txt";

    private static readonly string[] Needed = ["nucleus", "basis", "ao"], Optional = ["electron", "ecp", "pbc", "rdm", "determinant"];

    private readonly Dictionary<string, TextGroup?> groups = [];

    public static IReadOnlyList<string> PartNames { get; } = [.. Needed.Concat(Optional).Select(group => $"{group}.txt"), DeterminantList];

    /// <summary>The group that a file holds, if it is mo or one without which there are no orbitals.</summary>
    public static string? GroupIn(InputFile file)
    {
        const int FirstLine = 64;
        string start = TextFile.Decode(file.Head[..Math.Min(FirstLine, file.Head.Length)]).TrimStart();
        return Needed.Append("mo").FirstOrDefault(group => start.StartsWith($"rank_{group}_", StringComparison.OrdinalIgnoreCase)
            && !char.IsAsciiDigit(start.ElementAtOrDefault(group.Length + "rank__".Length)));
    }

    public override long? Number(string name) => Group(name)?.Numbers.TryGetValue(name, out long value) == true ? value : null;

    public override string? Text(string name) => Texts(name)?.FirstOrDefault();

    public override string[]? Texts(string name) => Group(name)?.Texts.GetValueOrDefault(name);

    public override double[]? Reals(string name) => Group(name)?.Arrays.GetValueOrDefault(name);

    public override long[]? Determinants() => parts.GetValueOrDefault(DeterminantList) is { } file ? Parse(file, Words) : null;

    private static long[] Words(TextScanner scanner)
    {
        var words = new List<long>();
        while (scanner.NextFilledLine())
        {
            while (!scanner.Rest.IsEmpty)
            {
                bool isWord = long.TryParse(scanner.Word(), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long word);
                words.Add(isWord ? word : throw scanner.Error("a determinant's bit field is no whole number"));
            }
        }
        return [.. words];
    }

    private static T Parse<T>(InputFile file, Func<TextScanner, T> parse)
    {
        try
        {
            using var scanner = new TextScanner(file);
            return parse(scanner);
        }
        catch (InputException fault)
        {
            fault.File ??= file.Path;
            throw;
        }
    }

    private TextGroup? Group(string item)
    {
        string name = GroupOf(item);
        if (groups.TryGetValue(name, out var known))
            return known;
        var file = name == "mo" ? orbitals : parts.GetValueOrDefault($"{name}.txt");
        if (file is null && Needed.Contains(name))
            throw new InputException($"the file {name}.txt is missing beside it; give the whole TREXIO directory");
        return groups[name] = file is null ? null : Parse(file, scanner => new TextGroup(scanner));
    }
}
