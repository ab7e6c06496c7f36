using Rose.Adapters.Text;

namespace Rose.Adapters.Gaussian.Log;

/// <summary>Blocks of five orbitals: their numbers, their symmetries, their energies, and a row for each function.</summary>
internal sealed class OrbitalTable
{
    /// <summary>Reads from the heading to the line after the table. A fault is kept, as a later table may replace this.</summary>
    public OrbitalTable(TextScanner scanner, bool isOfOneSpin)
    {
        (IsOfOneSpin, Line) = (isOfOneSpin, scanner.LineNumber);
        try
        {
            scanner.NextFilledLine();
            while (PrintedColumns.Numbering(scanner) is var (first, count))
                ReadBlock(scanner, first, count);
            if (Columns.Count == 0)
                throw scanner.Expected("the numbers of orbitals");
        }
        catch (InputException fault)
        {
            Fault = fault;
        }
    }

    public long Line { get; }

    public bool IsOfOneSpin { get; }

    public InputException? Fault { get; }

    /// <summary>The number of the first printed orbital, from 1.</summary>
    public long FirstOrbital { get; private set; }

    public PrintedColumns Columns { get; } = new(fieldWidth: 10);

    public List<double> Energies { get; } = [];

    /// <summary>For each function, whether its label is like D 0 rather than XX.</summary>
    public List<bool> IsPure { get; } = [];

    private static bool IsRow(TextScanner scanner, int number) => scanner.TryInteger(out long stated) && stated == number
        && scanner.Rest.IndexOfAny((byte)'.', (byte)'*') >= 0;

    private void ReadBlock(TextScanner scanner, long first, int count)
    {
        if (Columns.Count == 0)
            FirstOrbital = first;
        else if (first != FirstOrbital + Columns.Count)
            throw scanner.Error($"orbital {first} follows orbital {FirstOrbital + Columns.Count - 1}; the log is damaged");
        Columns.StartBlock(count);
        scanner.NextFilledLine();
        if (!scanner.Take("Eigenvalues"u8))
            scanner.NextFilledLine();
        Energies.AddRange(Columns.Values(scanner, "orbital energies"));
        while (scanner.NextFilledLine() && IsRow(scanner, Columns.Rows + 1))
        {
            var label = Columns.AddRow(scanner);
            if (Columns.Count == 0)
                IsPure.Add(label.TrimEnd(" \t"u8) is [.., >= (byte)'0' and <= (byte)'9']);
        }
        Columns.EndBlock(scanner);
    }
}
