using System.Buffers;
using Rose.Adapters.Text;

namespace Rose.Adapters.Gamess.Log;

/// <summary>Orbitals in blocks of a few columns: their numbers, a value each, perhaps their irreps, and a row for each function.</summary>
internal sealed class OrbitalTable
{
    private const int WidestBlock = 20;

    private static readonly SearchValues<byte> OfColumnNumbers = SearchValues.Create("0123456789 \t"u8);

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
    private static int Width(TextScanner scanner, int first)
    {
        if (scanner.Rest.ContainsAnyExcept(OfColumnNumbers))
            return 0;
        int width = 0;
        while (width < WidestBlock && scanner.TryInteger(out long number) && number == first + width)
            width++;
        return scanner.Rest.IsEmpty ? width : 0;
    }

    /// <summary>The parts of a label run together, as in "C 1XXXX", so the coefficients are found by their decimal points.</summary>
    private static void SkipLabel(TextScanner scanner)
    {
        var label = scanner.Rest[..Math.Max(scanner.Rest.IndexOf((byte)'.'), 0)].TrimEnd("0123456789"u8);
        scanner.Skip(label is [.., (byte)'-'] ? label.Length - 1 : label.Length);
    }

    private void ReadBlock(TextScanner scanner, int width, int functions)
    {
        scanner.NextFilledLine();
        for (int j = 0; j < width; j++)
        {
            Values.Add(scanner.TryReal(out double value) ? value : double.NaN);
            Columns.Add(new double[functions]);
        }
        if (scanner.NextFilledLine() && !scanner.Rest.Contains((byte)'.'))
            scanner.NextFilledLine();

        for (int i = 0; i < functions; i++)
        {
            if (!scanner.TryInteger(out long row) || row != i + 1 || scanner.IsUnterminated)
                throw scanner.Error($"the orbitals break off before row {i + 1} of {functions}; the file is truncated or damaged");
            SkipLabel(scanner);
            for (int j = width; j > 0; j--)
                Columns[^j][i] = scanner.Real("an orbital coefficient");
            scanner.NextFilledLine();
        }
    }
}
