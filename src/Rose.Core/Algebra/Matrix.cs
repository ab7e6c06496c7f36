using Rose.Algebra.Kernels;

namespace Rose.Algebra;

/// <summary>
/// A dense column-major matrix in any of the three algebras, with what can be done without knowing which.
/// Every instance is a <see cref="Matrix{T}"/> of <see cref="Real"/>, <see cref="Complex"/> or <see cref="Quaternion"/>.
/// </summary>
public abstract class Matrix
{
    internal const int LargeLength = 200_000;

    private protected Matrix(int rows, int columns, int dimension, bool cleared)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        long length = (long)rows * columns * dimension;
        if (length > Array.MaxLength)
            throw new InputException($"a matrix of {rows} x {columns} is more than Rose can hold");
        (Rows, Columns, Dimension) = (rows, columns, dimension);
        Storage = LargeArrays.Allocate((int)length, cleared);
    }

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    /// <summary>Doubles per element: 1 if real, 2 if complex, 4 if quaternion.</summary>
    public int Dimension { get; }

    /// <summary>The elements as doubles, column after column, with each element's components together.</summary>
    public Span<double> Components => Storage;

    internal double[] Storage { get; }

    /// <summary>Whether a single pass over the elements is worth sharing among threads.</summary>
    internal bool IsLarge => Storage.Length > LargeLength;

    /// <summary>One column of <see cref="Components"/>.</summary>
    public Span<double> ColumnComponents(int column) => Storage.AsSpan(column * Rows * Dimension, Rows * Dimension);

    /// <summary>A matrix of zeros in the same algebra.</summary>
    public abstract Matrix Zeros(int rows, int columns);

    /// <summary>A copy of the given columns, in the given order.</summary>
    public virtual Matrix SelectColumns(IReadOnlyList<int> columns)
    {
        var result = Zeros(Rows, columns.Count);
        result.ForEachColumn(j => ColumnComponents(columns[j]).CopyTo(result.ColumnComponents(j)));
        return result;
    }

    /// <summary>A copy of the given rows, in the given order.</summary>
    public virtual Matrix SelectRows(IReadOnlyList<int> rows)
    {
        int[] picked = [.. rows];
        var result = Zeros(picked.Length, Columns);
        result.ForEachColumn(j => Gather(ColumnComponents(j), picked, Dimension, result.ColumnComponents(j)));
        return result;
    }

    /// <summary>
    /// The product of a real, spin-free operator and these orbitals. Complex spinors, whose rows hold the alpha block and then
    /// the beta block, have twice as many rows as the operator has columns; it then acts on each block.
    /// </summary>
    public virtual Matrix Transformed(Matrix<Real> spinFreeOperator) => Products.SpinFree(spinFreeOperator, this);

    /// <summary>Overwrites the elements with those of an array that holds them row after row, as C and NumPy do.</summary>
    public void CopyFromRows(ArraySegment<double> rows) => Transposition.Copy(rows, Storage, Rows, Columns, Dimension);

    /// <summary>Writes the elements into an array row after row.</summary>
    public void CopyToRows(ArraySegment<double> rows) => Transposition.Copy(Storage, rows, Columns, Rows, Dimension);

    /// <summary>This very matrix if it is in the given algebra, or else a real one widened to that.</summary>
    internal Matrix<T> As<T>()
        where T : unmanaged, IScalar<T> => this as Matrix<T> ?? Matrix<T>.From(Rows, Columns, (i, j) => ((Matrix<Real>)this)[i, j].Re);

    /// <summary>Runs the body for each column; in a large matrix, on all cores and in runs of neighbours.</summary>
    internal void ForEachColumn(Action<int> body)
    {
        const int Run = 32;
        Workers.For((Columns + Run - 1) / Run, threaded: IsLarge, body: task =>
        {
            for (int j = task * Run; j < Math.Min((task + 1) * Run, Columns); j++)
                body(j);
        });
    }

    private static void Gather(Span<double> from, int[] rows, int dimension, Span<double> to)
    {
        for (int c = 0; c < dimension; c++)
        {
            for (int i = 0; i < rows.Length; i++)
                to[i * dimension + c] = from[rows[i] * dimension + c];
        }
    }
}
