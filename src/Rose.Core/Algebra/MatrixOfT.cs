using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rose.Algebra.Kernels;

namespace Rose.Algebra;

/// <summary>A dense column-major matrix. Operators return new matrices and leave their operands alone.</summary>
/// <typeparam name="T">The algebra.</typeparam>
public sealed class Matrix<T> : Matrix
    where T : unmanaged, IScalar<T>
{
    /// <summary>A matrix of zeros.</summary>
    public Matrix(int rows, int columns)
        : base(rows, columns, T.Dimension, cleared: true)
    {
    }

    private Matrix(int rows, int columns, bool cleared)
        : base(rows, columns, T.Dimension, cleared)
    {
    }

    /// <summary>The conjugate transpose, as a view that products use without a copy.</summary>
    public Adjoint<T> Adjoint => new(this);

    /// <summary>All the elements, column after column.</summary>
    public Span<T> Elements => MemoryMarshal.Cast<double, T>(Components);

    /// <summary>One element.</summary>
    public ref T this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, T>(ref Storage[(column * Rows + row) * T.Dimension]);
    }

    /// <summary>The matrix product.</summary>
    public static Matrix<T> operator *(Matrix<T> left, Matrix<T> right) => Products.Of(left, false, right, false);

    /// <summary>The product with a real number.</summary>
    public static Matrix<T> operator *(double factor, Matrix<T> matrix) => new Matrix<T>(matrix.Rows, matrix.Columns).Add(factor, matrix);

    /// <summary>The sum.</summary>
    public static Matrix<T> operator +(Matrix<T> left, Matrix<T> right) => left.Copy().Add(1, right);

    /// <summary>The difference.</summary>
    public static Matrix<T> operator -(Matrix<T> left, Matrix<T> right) => left.Copy().Add(-1, right);

    /// <summary>The unit matrix.</summary>
    public static Matrix<T> Identity(int size) => new Matrix<T>(size, size).AddToDiagonal(1);

    /// <summary>A matrix whose elements are a function of row and column.</summary>
    public static Matrix<T> From(int rows, int columns, Func<int, int, T> element)
    {
        var result = Uninitialized(rows, columns);
        for (int j = 0; j < columns; j++)
        {
            for (int i = 0; i < rows; i++)
                result[i, j] = element(i, j);
        }
        return result;
    }

    /// <summary>One column, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Column(int column) => MemoryMarshal.Cast<double, T>(Storage.AsSpan(column * Rows * T.Dimension, Rows * T.Dimension));

    /// <inheritdoc/>
    public override Matrix<T> Zeros(int rows, int columns) => new(rows, columns);

    /// <inheritdoc/>
    public override Matrix<T> SelectColumns(IReadOnlyList<int> columns) => (Matrix<T>)base.SelectColumns(columns);

    /// <inheritdoc/>
    public override Matrix<T> SelectRows(IReadOnlyList<int> rows) => (Matrix<T>)base.SelectRows(rows);

    /// <inheritdoc/>
    public override Matrix<T> Transformed(Matrix<Real> spinFreeOperator) => (Matrix<T>)base.Transformed(spinFreeOperator);

    /// <summary>An independent copy.</summary>
    public Matrix<T> Copy()
    {
        var result = Uninitialized(Rows, Columns);
        result.SetBlock(0, 0, this);
        return result;
    }

    /// <summary>A copy of a rectangular part.</summary>
    public Matrix<T> Block(Range rows, Range columns)
    {
        var (firstColumn, columnCount) = columns.GetOffsetAndLength(Columns);
        var result = Uninitialized(rows.GetOffsetAndLength(Rows).Length, columnCount);
        result.ForEachColumn(j => Column(firstColumn + j)[rows].CopyTo(result.Column(j)));
        return result;
    }

    internal Submatrix<T> Part(Range rows, Range columns) => new(this, rows, columns);

    /// <summary>Overwrites the part whose first element is at the given row and column.</summary>
    public void SetBlock(int row, int column, Matrix<T> block) =>
        block.ForEachColumn(j => block.Column(j).CopyTo(Column(column + j)[row..]));

    internal static Matrix<T> Uninitialized(int rows, int columns) => new(rows, columns, cleared: false);

    /// <summary>The columns of all the parts, side by side.</summary>
    public static Matrix<T> Join(params IReadOnlyList<Matrix<T>> parts)
    {
        int columns = 0;
        foreach (var part in parts)
            columns += part.Columns;
        var result = new Matrix<T>(parts[0].Rows, columns);
        columns = 0;
        foreach (var part in parts)
        {
            result.SetBlock(0, columns, part);
            columns += part.Columns;
        }
        return result;
    }

    /// <summary>A copy with this many rows of zeros on top.</summary>
    internal Matrix<T> Below(int rows)
    {
        var result = new Matrix<T>(rows + Rows, Columns);
        result.SetBlock(rows, 0, this);
        return result;
    }

    /// <summary>Adds a multiple of another matrix in place.</summary>
    public Matrix<T> Add(double factor, Matrix<T> other)
    {
        if (other.Rows != Rows || other.Columns != Columns)
            throw new ArgumentException($"Cannot add {other.Rows} x {other.Columns} to {Rows} x {Columns}.", nameof(other));
        if (IsLarge)
            ForEachColumn(j => Vectors.AddScaled(ColumnComponents(j), other.ColumnComponents(j), factor));
        else
            Vectors.AddScaled(Components, other.Components, factor);
        return this;
    }

    /// <summary>Multiplies by a real number in place.</summary>
    public Matrix<T> Scale(double factor)
    {
        if (IsLarge)
            ForEachColumn(j => Vectors.Scale(ColumnComponents(j), factor));
        else
            Vectors.Scale(Components, factor);
        return this;
    }

    /// <summary><see cref="SelectColumns"/> in place, for an order that names each column once.</summary>
    internal Matrix<T> ReorderColumns(int[] order)
    {
        var held = new T[Rows];
        bool[] isPlaced = new bool[Columns];
        for (int first = 0; first < Columns; first++)
        {
            if (isPlaced[first])
                continue;
            Column(first).CopyTo(held);
            for (int j = first; !isPlaced[j]; j = order[j])
            {
                (order[j] == first ? held : Column(order[j])).CopyTo(Column(j));
                isPlaced[j] = true;
            }
        }
        return this;
    }

    /// <summary>Makes each column's first largest element real and positive, in place.</summary>
    internal Matrix<T> FixPhases()
    {
        // Squared elements this close are those of symmetry partners.
        const double Equal = 1e-6;
        ForEachColumn(j =>
        {
            var column = Column(j);
            T largest = default;
            foreach (var element in column)
                largest = element.NormSquared > largest.NormSquared + Equal ? element : largest;
            Vectors.Multiply(column, column, Scalars.Phase(largest).Conjugate);
        });
        return this;
    }

    internal Matrix<T> Clear()
    {
        if (IsLarge)
            ForEachColumn(j => Column(j).Clear());
        else
            Components.Clear();
        return this;
    }

    /// <summary>Adds a multiple of the unit matrix in place.</summary>
    public Matrix<T> AddToDiagonal(double value)
    {
        for (int i = 0; i < Math.Min(Rows, Columns); i++)
            this[i, i] += value;
        return this;
    }

    /// <summary>A copy with each row multiplied by its factor.</summary>
    public Matrix<T> WithRowsScaled(ReadOnlySpan<double> factors)
    {
        var result = Uninitialized(Rows, Columns);
        for (int j = 0; j < Columns; j++)
        {
            Span<T> from = Column(j), to = result.Column(j);
            for (int i = 0; i < to.Length; i++)
                to[i] = from[i] * factors[i];
        }
        return result;
    }

    /// <summary>The largest modulus of an element; NaN if an element is.</summary>
    public double LargestModulus() => LargestModulus(lessOnDiagonal: 0);

    /// <summary>The largest modulus of an element of this matrix less the unit matrix; NaN if an element is.</summary>
    internal double DistanceFromIdentity() => LargestModulus(lessOnDiagonal: 1);

    private double LargestModulus(double lessOnDiagonal)
    {
        double largest = 0;
        for (int j = 0; j < Columns; j++)
        {
            var column = Column(j);
            largest = Math.Max(largest, LargestModulus(column[..Math.Min(j, Rows)]));
            if (j >= Rows)
                continue;
            largest = Math.Max(largest, Math.Sqrt((column[j] - lessOnDiagonal).NormSquared));
            largest = Math.Max(largest, LargestModulus(column[(j + 1)..]));
        }
        return largest;
    }

    private static double LargestModulus(Span<T> elements)
    {
        if (T.Dimension == 1)
            return Vectors.LargestModulus(MemoryMarshal.Cast<T, double>(elements));
        double largest = 0;
        foreach (var element in elements)
            largest = Math.Max(largest, element.NormSquared);
        return Math.Sqrt(largest);
    }
}
