using Rose.Algebra.Kernels;

namespace Rose.Algebra;

/// <summary>A rectangular part of a matrix, in place.</summary>
internal readonly struct Submatrix<T>
    where T : unmanaged, IScalar<T>
{
    private const int Strip = 16;

    private readonly Matrix<T> whole;
    private readonly int firstRow, firstColumn;

    public Submatrix(Matrix<T> whole, Range rows, Range columns)
    {
        this.whole = whole;
        (firstRow, Rows) = rows.GetOffsetAndLength(whole.Rows);
        (firstColumn, Columns) = columns.GetOffsetAndLength(whole.Columns);
    }

    public int Rows { get; }

    public int Columns { get; }

    public Span<T> Column(int column) => whole.Column(firstColumn + column).Slice(firstRow, Rows);

    /// <summary>The same without so many of its first rows.</summary>
    public Submatrix<T> Below(int rows) => new(whole, (firstRow + rows)..(firstRow + Rows), firstColumn..(firstColumn + Columns));

    /// <summary>Its doubles, with the components of each element in as many rows.</summary>
    public Operand AsOperand(bool transposed) => new(whole.Storage, Rows * T.Dimension, Columns, transposed)
    {
        Start = (firstColumn * whole.Rows + firstRow) * T.Dimension,
        Leading = whole.Rows * T.Dimension,
    };

    public Submatrix<T> Clear()
    {
        for (int j = 0; j < Columns; j++)
            Column(j).Clear();
        return this;
    }

    /// <summary>Forms the conjugate transpose.</summary>
    public Matrix<T> Adjoint()
    {
        var result = Matrix<T>.Uninitialized(Columns, Rows);
        CopyAdjointTo(result.Part(.., ..));
        return result;
    }

    /// <summary>Goes by strips of columns, so that both sides stay in the cache.</summary>
    public void CopyAdjointTo(Submatrix<T> target)
    {
        var source = this;
        Workers.For((Columns + Strip - 1) / Strip, threaded: (long)Rows * Columns * T.Dimension > Matrix.LargeLength, body: strip =>
            source.CopyStripTo(target, strip * Strip));
    }

    private void CopyStripTo(Submatrix<T> target, int first)
    {
        var elements = whole.Elements;
        int width = Math.Min(Strip, Columns - first), stride = whole.Rows;
        for (int i = 0; i < Rows; i++)
        {
            var to = target.Column(i).Slice(first, width);
            for (int j = 0, from = (firstColumn + first) * stride + firstRow + i; j < to.Length; j++, from += stride)
                to[j] = elements[from].Conjugate;
        }
    }
}
