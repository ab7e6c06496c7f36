using Rose.Adapters.Text;

namespace Rose.Adapters.Gamess.Log;

/// <summary>Orbitals in blocks of a few columns: their numbers, a value each, perhaps their irreps, and a row for each function.</summary>
internal sealed class OrbitalTable
{
    private readonly PrintedColumns printed = new(fieldWidth: 11);

    public List<double[]> Columns { get; } = [];

    /// <summary>The energies, or the occupations of natural orbitals; NaN where they were too wide to print.</summary>
    public List<double> Values { get; } = [];

    /// <summary>Reads the table that starts on the current line, if one does, and stops on the first line after it.</summary>
    public static OrbitalTable? Read(TextScanner scanner, int functions)
    {
        var table = new OrbitalTable();
        while (Width(scanner, table.Columns.Count + 1) is > 0 and var width)
        {
            int count = Limits.Check(table.Columns.Count + width, functions, "orbitals", scanner.Place);
            scanner.CheckRoom((long)count * functions, "orbital coefficients");
            table.ReadBlock(scanner, width, functions);
        }
        return table.Columns.Count > 0 ? table : null;
    }

    /// <summary>How many orbitals the current line numbers, from the first on; 0 if it is no such line.</summary>
    private static int Width(TextScanner scanner, int first) =>
        PrintedColumns.Numbering(scanner) is var (number, count) && number == first ? count : 0;

    private void ReadBlock(TextScanner scanner, int width, int functions)
    {
        scanner.NextFilledLine();
        for (int j = 0; j < width; j++)
            Values.Add(scanner.TryReal(out double value) ? value : double.NaN);
        if (scanner.NextFilledLine() && !scanner.Rest.Contains((byte)'.'))
            scanner.NextFilledLine();

        printed.StartBlock(width);
        for (int i = 0; i < functions; i++)
        {
            if (!scanner.TryInteger(out long row) || row != i + 1 || scanner.IsUnterminated)
                throw scanner.Error($"the orbitals break off before row {i + 1} of {functions}; the file is truncated or damaged");
            if (scanner.Rest.Contains((byte)'*'))
                throw scanner.Error("an orbital coefficient was too wide for the program that wrote it");
            printed.AddRow(scanner);
            scanner.NextFilledLine();
        }
        printed.EndBlock(scanner);
        while (Columns.Count < printed.Count)
            Columns.Add(printed.Column(Columns.Count));
    }
}
