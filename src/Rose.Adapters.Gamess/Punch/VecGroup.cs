using Rose.Adapters.Text;

namespace Rose.Adapters.Gamess.Punch;

/// <summary>A $VEC group. For UHF it holds all the alpha orbitals and then all the beta ones.</summary>
/// <param name="Heading">The lines before it that say what the orbitals are.</param>
/// <param name="Columns">The orbitals.</param>
internal sealed record VecGroup(string Heading, List<double[]> Columns)
{
    private const int LabelWidth = 5, FieldWidth = 15, HeadingLines = 3, LongestHeading = 120;

    /// <summary>Whether they are the orbitals of one step's SCF, and not natural or localized ones.</summary>
    public bool IsScf => Heading.Contains("ORBITALS --- GENERATED", StringComparison.Ordinal);

    /// <summary>The energy of that SCF.</summary>
    public double? Energy { get; private init; }

    /// <summary>Each group from the current line on.</summary>
    /// <param name="scanner">The punch file.</param>
    /// <param name="functions">The length of an orbital.</param>
    /// <param name="readOther">Is shown each line between the groups, and may read on from it.</param>
    public static IEnumerable<VecGroup> All(TextScanner scanner, int functions, Action? readOther = null)
    {
        var heading = new Queue<string>();
        double? energy = null;
        while (scanner.NextFilledLine())
        {
            if (scanner.Take("$VEC"u8))
            {
                yield return new(string.Join('\n', heading), ReadColumns(scanner, functions)) { Energy = energy };
                heading.Clear();
                energy = null;
                continue;
            }
            if (heading.Count == HeadingLines)
                heading.Dequeue();
            heading.Enqueue(TextFile.Decode(scanner.Rest[..Math.Min(scanner.Rest.Length, LongestHeading)]));
            if (scanner.Take("E("u8) && scanner.TakeThrough("="u8) && NumberParser.Real(scanner.Rest, out double value) > 0)
                energy = value;
            else
                readOther?.Invoke();
        }
    }

    /// <summary>The orbitals of each spin, or null if they cannot be shared evenly.</summary>
    public List<double[]>[]? BySpin(int spins) => Columns.Count > 0 && Columns.Count % spins == 0
        ? [.. Columns.Chunk(Columns.Count / spins).Select(columns => columns.ToList())]
        : null;

    /// <summary>The labels wrap around at 100 and the numbers touch, so fields are cut by width and counted.</summary>
    private static List<double[]> ReadColumns(TextScanner scanner, int functions)
    {
        var columns = new List<double[]>();
        int filled = functions;
        while (scanner.NextFilledLine() && !scanner.Take("$END"u8))
        {
            if (filled == functions)
            {
                Limits.Check(columns.Count + 1, 2 * functions, "orbitals", scanner.Place);
                scanner.CheckRoom((columns.Count + 1L) * functions, "orbital coefficients");
                columns.Add(new double[functions]);
                filled = 0;
            }
            var fields = scanner.Line[Math.Min(LabelWidth, scanner.Line.Length)..].TrimEnd(" \t"u8);
            for (; !fields.IsEmpty; fields = fields[FieldWidth..])
            {
                var field = fields[..Math.Min(FieldWidth, fields.Length)].TrimStart((byte)' ');
                bool hasRoom = fields.Length >= FieldWidth && filled < functions;
                if (!hasRoom || field.IsEmpty || NumberParser.Real(field, out columns[^1][filled++]) != field.Length)
                    throw Broken(scanner);
            }
        }
        return filled == functions && !scanner.Line.IsEmpty ? columns : throw Broken(scanner);
    }

    private static InputException Broken(TextScanner scanner) =>
        scanner.Error("$VEC does not hold whole orbitals of this basis in fields of 15 characters; the file is truncated or damaged");
}
