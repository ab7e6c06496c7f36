namespace Rose.Algebra.Kernels;

/// <summary>How much of a product is needed. The default is all of it.</summary>
/// <param name="RowsPerDiagonal">If not 0, only the rows from this multiple of the column on.</param>
/// <param name="Negligible">Terms up to this size, before the product's factor, may be left out of each sum.</param>
internal readonly record struct Needed(int RowsPerDiagonal, double Negligible)
{
    /// <summary>Without those that screening saves.</summary>
    public double Multiplications(int rows, int columns, int depth) => (RowsPerDiagonal == 0 ? 1 : 0.5) * rows * columns * depth;
}
