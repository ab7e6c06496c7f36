using System.Runtime.InteropServices;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Text;

/// <summary>
/// Collects orbitals that a log prints in blocks of a few columns. Numbers have a fixed count of decimals, by which they are told
/// apart where they touch. A field of asterisks is a number that was too wide.
/// </summary>
/// <param name="fieldWidth">The characters that a number takes up.</param>
public sealed class PrintedColumns(int fieldWidth)
{
    private const int WidestBlock = 20;

    private readonly List<double[]> columns = [];
    private readonly List<double> block = [];
    private int width;

    /// <summary>The number of orbitals in the finished blocks.</summary>
    public int Count => columns.Count;

    /// <summary>The number of rows so far in the current block.</summary>
    public int Rows => width == 0 ? 0 : block.Count / width;

    /// <summary>The first number and the count, if the line holds only consecutive whole numbers. The line is left unread.</summary>
    public static (long First, int Count)? Numbering(TextScanner scanner)
    {
        scanner.RestartLine();
        int count = scanner.TryInteger(out long first) ? 1 : 0;
        while (count is > 0 and <= WidestBlock && scanner.TryInteger(out long next))
            count = next == first + count ? count + 1 : 0;
        bool isWhole = count is > 0 and <= WidestBlock && scanner.Rest.IsEmpty;
        scanner.RestartLine();
        return isWhole ? (first, count) : null;
    }

    /// <summary>The coefficients of an orbital in the finished blocks; NaN where one was too wide.</summary>
    public double[] Column(int orbital) => columns[orbital];

    /// <summary>Begins a block of so many orbitals.</summary>
    public void StartBlock(int orbitals)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(orbitals, WidestBlock);
        width = orbitals;
        block.Clear();
    }

    /// <summary>The line's numbers, one for each orbital of the block; NaN where one was too wide.</summary>
    /// <param name="scanner">The log.</param>
    /// <param name="what">What they are, for the message: "energies".</param>
    /// <exception cref="InputException">There are more or fewer.</exception>
    public double[] Values(TextScanner scanner, string what)
    {
        double[] values = new double[width];
        Read(scanner, values, what);
        return values;
    }

    /// <summary>Adds the line as the block's next row, and returns the label before its numbers.</summary>
    /// <exception cref="InputException">It has more or fewer numbers than the block has orbitals.</exception>
    public ReadOnlySpan<byte> AddRow(TextScanner scanner)
    {
        if (Rows == Limits.BasisFunctions)
            throw scanner.Error($"the table of orbitals has more than {Limits.BasisFunctions} rows");
        CollectionsMarshal.SetCount(block, block.Count + width);
        return Read(scanner, CollectionsMarshal.AsSpan(block)[^width..], "coefficients");
    }

    /// <summary>Ends the block.</summary>
    /// <exception cref="InputException">It has another number of rows than the first.</exception>
    public void EndBlock(TextScanner scanner)
    {
        int rows = Rows;
        if (rows == 0 || (columns.Count > 0 && rows != columns[0].Length))
            throw Fault(scanner, $"a block of orbitals ends after {rows} rows");
        Limits.Check(columns.Count + width, rows, "orbitals", scanner.Place);
        for (int j = 0; j < width; j++)
        {
            double[] column = new double[rows];
            for (int i = 0; i < rows; i++)
                column[i] = block[i * width + j];
            columns.Add(column);
        }
    }

    /// <summary>The orbitals. If a coefficient of an empty one was too wide to print, all the empty ones are left out.</summary>
    /// <exception cref="InputException">One of an occupied orbital was.</exception>
    public OrbitalSet ToSet(IReadOnlyList<double> energies, IReadOnlyList<double> occupations)
    {
        int[] unreadable = Indices.Where(Count, j => Array.Exists(columns[j], double.IsNaN));
        if (Array.Exists(unreadable, j => occupations[j] != 0))
            throw new InputException("a coefficient of an occupied orbital was too wide to print; use the run's own orbital file");
        var coefficients = new Matrix<Real>(columns[0].Length, Count);
        for (int j = 0; j < Count; j++)
            columns[j].CopyTo(coefficients.ColumnComponents(j));
        var set = new OrbitalSet(coefficients, energies, occupations);
        return unreadable.Length > 0 ? set.Occupied() : set;
    }

    private static InputException Fault(TextScanner scanner, string finding) => scanner.Error(scanner.IsUnterminated
        ? "the log is cut short within its orbitals; copy it again, or wait for the run to end"
        : $"{finding}; the log is damaged");

    private ReadOnlySpan<byte> Read(TextScanner scanner, Span<double> values, string what)
    {
        var line = scanner.Line.TrimEnd(" \t"u8);
        int first = line.IndexOfAny((byte)'.', (byte)'*'), count = 0;
        int decimals = DecimalsOfLast(line);
        int start = first < 0 ? line.Length : line[first] == '*' ? first : StartOfNumber(line, first);
        var rest = line[start..];
        while (count < values.Length && TakeNumber(ref rest, decimals, out values[count]))
            count++;
        return count == values.Length && rest.IsEmpty ? line[..start] : throw Fault(scanner, $"expected {values.Length} {what}");
    }

    private static int DecimalsOfLast(ReadOnlySpan<byte> line)
    {
        var fraction = line[(line.LastIndexOf((byte)'.') + 1)..];
        int end = fraction.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        return end < 0 ? fraction.Length : end;
    }

    private static int StartOfNumber(ReadOnlySpan<byte> line, int point)
    {
        int start = line[..point].LastIndexOfAnyExceptInRange((byte)'0', (byte)'9') + 1;
        return start > 0 && line[start - 1] == '-' ? start - 1 : start;
    }

    private bool TakeNumber(ref ReadOnlySpan<byte> rest, int decimals, out double value)
    {
        value = double.NaN;
        rest = rest.TrimStart(" \t"u8);
        bool isTooWide = rest is [(byte)'*', ..];
        int length = isTooWide ? fieldWidth : rest.IndexOf((byte)'.') + 1 + decimals;
        if (length <= decimals || length > rest.Length || (!isTooWide && NumberParser.Real(rest[..length], out value) != length))
            return false;
        rest = rest[length..];
        return true;
    }
}
