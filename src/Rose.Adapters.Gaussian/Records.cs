using Rose.Adapters.Text;
using Rose.Algebra.Kernels;

namespace Rose.Adapters.Gaussian;

/// <summary>The numeric records of a formatted checkpoint that were asked for, found in one pass and in any order.</summary>
internal sealed class Records
{
    private const int RealsPerLine = 5;

    private readonly Dictionary<string, Record> records = [];
    private readonly HashSet<string> present = [], repeated = [];
    private readonly InputFile file;

    private Records(InputFile file) => this.file = file;

    /// <summary>The first line.</summary>
    public string Title { get; private set; } = "";

    /// <summary>The second line: job type, method and basis.</summary>
    public string JobLine { get; private set; } = "";

    public MethodName Method =>
        new(JobLine.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is [_, var method, ..] ? method.ToUpperInvariant() : "");

    /// <summary>The coordinates that were the latest when the orbitals came; a trajectory adds more after them.</summary>
    public double[]? CoordinatesAtOrbitals { get; private set; }

    public static Records Read(InputFile file, IReadOnlyCollection<string> wanted)
    {
        var result = new Records(file);
        using var scanner = new TextScanner(file);
        for (bool more = scanner.NextLine(); more;)
        {
            var header = Header.Read(scanner);
            if (header is null && result.present.Count == 0 && !scanner.Rest.IsEmpty)
                (result.Title, result.JobLine) = (result.JobLine, TextFile.Decode(scanner.Line));
            if (header is not null && !result.present.Add(header.Label))
                result.repeated.Add(header.Label);
            if (header?.Label == Label.AlphaOrbitals)
                result.CoordinatesAtOrbitals = result.Find(Label.Coordinates);
            bool isWanted = header is { Type: 'I' or 'R' } && wanted.Contains(header.Label);
            more = isWanted ? result.ReadRecord(scanner, header!)
                : header is { IsArray: true } && Label.Optional.Contains(header.Label) ? result.ReadIfSound(scanner, header.Label)
                : scanner.NextLine();
        }
        return result;
    }

    /// <summary>Reads the same file again, for large records that are seldom needed.</summary>
    public Records Others(IReadOnlyCollection<string> wanted) => Read(file, wanted);

    /// <summary>Whether the file has the record, asked for or not.</summary>
    public bool Has(string label) => present.Contains(label);

    public bool IsRepeated(string label) => repeated.Contains(label);

    public double[]? Find(string label) => records.GetValueOrDefault(label)?.Values;

    /// <summary>A record that must be there, and have the given length if that is known.</summary>
    public double[] Reals(string label, long? length = null)
    {
        double[] values = Find(label)
            ?? throw new InputException($"the record '{label}' is missing, which Rose needs; the file may be truncated");
        return length is null || values.Length == length
            ? values
            : throw Error(label, $"has {values.Length} values, but {length} are needed");
    }

    public int[] Integers(string label, long? length = null)
    {
        double[] values = Reals(label, length);
        int[] result = new int[values.Length];
        for (int i = 0; i < result.Length; i++)
        {
            if (!(Math.Abs(values[i]) < int.MaxValue && double.IsInteger(values[i])))
                throw Error(label, "must hold integers");
            result[i] = (int)values[i];
        }
        return result;
    }

    public int Integer(string label) => Integers(label, 1)[0];

    public int? FindInteger(string label) => records.ContainsKey(label) ? Integer(label) : null;

    public string Place(string label) => records[label].Place;

    public InputException Error(string label, string fault) => new($"'{label}' {fault}", Place(label));

    /// <summary>Reads a record and moves to the line after it, if there is one.</summary>
    private bool ReadRecord(TextScanner scanner, Header header)
    {
        string place = scanner.Place, what = $"a value of '{header.Label}'";
        double[] values = header.IsArray ? Allocate(scanner, header.Label) : new double[1];
        int count = 0;
        bool more = true;
        for (; more && (count < values.Length || CouldBeValues(scanner.Rest)); more = scanner.NextLine())
        {
            if (count + RealsPerLine <= values.Length && NumberParser.TryFieldsOf16(scanner.Line, values.AsSpan(count, RealsPerLine)))
            {
                count += RealsPerLine;
                continue;
            }
            if (Header.Read(scanner) is not null)
                throw new InputException($"'{header.Label}' declares {values.Length} values, but has only {count}", place);
            while (!scanner.Rest.IsEmpty)
            {
                if (count == values.Length)
                    throw scanner.Error($"'{header.Label}' has more than the {values.Length} values that it declares; the file is damaged");
                values[count++] = scanner.Real(what);
            }
            if (scanner.IsUnterminated && header.Type == 'R' && !EndsWithExponent(scanner.Line))
                throw scanner.Error($"the file ends inside {what}: it is truncated; copy or write it again");
        }
        if (count < values.Length)
            throw scanner.Error($"the file is truncated after {count} of the {values.Length} values of '{header.Label}'; copy it again");
        records[header.Label] = new(values, place);
        return more;
    }

    /// <summary>Likewise, but leaves out a record that does not have the numbers that it declares.</summary>
    private bool ReadIfSound(TextScanner scanner, string label)
    {
        string place = scanner.Place;
        scanner.TryInteger(out long count);
        var values = new List<double>();
        bool more;
        while ((more = scanner.NextLine()) && CouldBeValues(scanner.Rest) && !scanner.IsUnterminated)
        {
            while (scanner.TryReal(out double value))
                values.Add(value);
        }
        if (values.Count == count)
            records[label] = new([.. values], place);
        return more;
    }

    private static double[] Allocate(TextScanner scanner, string label)
    {
        long count = scanner.WholeNumber($"the length of '{label}'");
        if (count < 0 || count > Math.Min(scanner.FileLength / 2, Array.MaxLength))
            throw scanner.Error($"'{label}' declares {count} values, which the file cannot hold; it is truncated or damaged");
        Limits.CheckMemory(8.0 * count, $"'{label}'", scanner.Place);
        return Vectors.Zeros((int)count);
    }

    private static bool CouldBeValues(ReadOnlySpan<byte> line) => line.IsEmpty || line[0] == '-' || char.IsAsciiDigit((char)line[0]);

    /// <summary>A complete real ends with a sign and at least two digits.</summary>
    private static bool EndsWithExponent(ReadOnlySpan<byte> line)
    {
        line = line.TrimEnd(" \t"u8);
        int sign = line.LastIndexOfAnyExceptInRange((byte)'0', (byte)'9');
        return sign >= 0 && line[sign] is (byte)'+' or (byte)'-' && line.Length - sign > 2;
    }

    private sealed record Record(double[] Values, string Place);
}
