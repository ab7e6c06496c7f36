namespace Rose.Algebra.Kernels;

/// <summary>A factor or the result of a real product: column-major doubles, read as stored or transposed.</summary>
internal readonly struct Operand(double[] data, int storedRows, int storedColumns, bool transposed)
{
    public double[] Data => data;

    /// <summary>Where the first element is, if this is a part of a larger matrix.</summary>
    public int Start { get; init; }

    /// <summary>From one stored column to the next.</summary>
    public int Leading { get; init; } = storedRows;

    public bool Transposed => transposed;

    public int Rows { get; } = transposed ? storedColumns : storedRows;

    public int Columns { get; } = transposed ? storedRows : storedColumns;

    public int RowStride => transposed ? Leading : 1;

    public int ColumnStride => transposed ? 1 : Leading;
}
