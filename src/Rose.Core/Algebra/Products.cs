using System.Buffers;
using System.Runtime.InteropServices;
using Rose.Algebra.Kernels;

namespace Rose.Algebra;

/// <summary>
/// Matrix products in all three algebras, each as one real product. Multiplying by a number from the left is a real linear map on
/// the components of the other factor, so A B is the real representation of A times the stored doubles of B; that of A^H is its transpose.
/// </summary>
public static class Products
{
    private const int MirrorTile = 16;

    /// <summary>Fresh memory costs a small product more than its arithmetic, so representations up to this size reuse theirs.</summary>
    private const int LargestPooled = 1 << 21;

    /// <summary>op(left) op(right). A matrix times its own adjoint is recognised as Hermitian.</summary>
    internal static Matrix<T> Of<T>(
        Matrix<T> left, bool leftAdjoint, Matrix<T> right, bool rightAdjoint, bool hermitian = false, double negligible = 0)
        where T : unmanaged, IScalar<T>
    {
        var result = new Matrix<T>(leftAdjoint ? left.Columns : left.Rows, rightAdjoint ? right.Rows : right.Columns);
        return Into(result, left, leftAdjoint, right, rightAdjoint, hermitian, negligible);
    }

    /// <summary>The same, in a given matrix of zeros.</summary>
    internal static Matrix<T> Into<T>(
        Matrix<T> zeros, Matrix<T> left, bool leftAdjoint, Matrix<T> right, bool rightAdjoint,
        bool hermitian = false, double negligible = 0)
        where T : unmanaged, IScalar<T>
    {
        hermitian |= ReferenceEquals(left, right) && leftAdjoint != rightAdjoint;
        Accumulate(zeros, 1, left, leftAdjoint, right, rightAdjoint, hermitian, negligible);
        if (hermitian)
            MirrorLowerTriangle(zeros);
        return zeros;
    }

    /// <summary>A^H B where that is known to be Hermitian, at half the cost.</summary>
    public static Matrix<T> Hermitian<T>(Matrix<T> a, Matrix<T> b)
        where T : unmanaged, IScalar<T> => Of(a, true, b, false, hermitian: true);

    /// <summary>
    /// Adds factor op(left) op(right) to the target; with <paramref name="lowerOnly"/>, elements above the diagonal are undefined.
    /// </summary>
    internal static void Accumulate<T>(
        Matrix<T> target, double factor, Matrix<T> left, bool leftAdjoint, Matrix<T> right, bool rightAdjoint,
        bool lowerOnly = false, double negligible = 0)
        where T : unmanaged, IScalar<T> =>
        Accumulate(target.Part(.., ..), factor, left.Part(.., ..), leftAdjoint, right.Part(.., ..), rightAdjoint, lowerOnly, negligible);

    /// <summary>The same for parts of matrices. The target must not overlap a factor.</summary>
    internal static void Accumulate<T>(
        Submatrix<T> target, double factor, Submatrix<T> left, bool leftAdjoint, Submatrix<T> right, bool rightAdjoint,
        bool lowerOnly = false, double negligible = 0)
        where T : unmanaged, IScalar<T>
    {
        if (rightAdjoint && T.Dimension > 1)
            (right, rightAdjoint) = (right.Adjoint().Part(.., ..), false);
        Operand a = left.AsOperand(leftAdjoint), b = right.AsOperand(rightAdjoint);
        long length = (long)left.Rows * left.Columns * T.Dimension * T.Dimension;
        bool pooled = T.Dimension > 1 && length < LargestPooled;
        if (T.Dimension > 1)
        {
            double[] real = pooled
                ? ArrayPool<double>.Shared.Rent((int)length)
                : Matrix<T>.Uninitialized(left.Rows, left.Columns * T.Dimension).Storage;
            Represent(left, MemoryMarshal.Cast<double, T>(real.AsSpan()));
            a = new(real, left.Rows * T.Dimension, left.Columns * T.Dimension, leftAdjoint);
        }

        if (a.Columns != b.Rows || a.Rows != target.Rows * T.Dimension || b.Columns != target.Columns)
            throw new ArgumentException($"Cannot multiply {left.Rows} x {left.Columns} by {right.Rows} x {right.Columns}.");
        Gemm.Accumulate(target.AsOperand(transposed: false), factor, a, b, new(lowerOnly ? T.Dimension : 0, negligible));
        if (pooled)
            ArrayPool<double>.Shared.Return(a.Data);
    }

    /// <summary>A real operator applied to each component, and each spin block, of the orbitals.</summary>
    internal static Matrix SpinFree(Matrix<Real> map, Matrix orbitals)
    {
        int dimension = orbitals.Dimension;
        int blocks = orbitals is Matrix<Complex> && orbitals.Rows != map.Columns ? 2 : 1;
        if (orbitals.Rows != blocks * map.Columns)
            throw new ArgumentException($"An operator on {map.Columns} functions cannot act on {orbitals.Rows} rows.");

        int vectors = blocks * orbitals.Columns;
        var result = orbitals.Zeros(blocks * map.Rows, orbitals.Columns);
        double[] input = dimension == 1
            ? orbitals.Storage
            : TransposeEach(orbitals.Storage, dimension, map.Columns, new double[orbitals.Storage.Length]);
        double[] output = dimension == 1 ? result.Storage : new double[result.Storage.Length];
        Gemm.Accumulate(output, 1, new(map.Storage, map.Rows, map.Columns, false), new(input, map.Columns, vectors * dimension, false), 0);
        if (dimension > 1)
            TransposeEach(output, map.Rows, dimension, result.Storage);
        return result;
    }

    /// <summary>Transposes each of the consecutive rows x columns matrices, which parts or joins the components of a vector.</summary>
    private static double[] TransposeEach(double[] from, int rows, int columns, double[] to)
    {
        for (int start = 0; start < from.Length; start += rows * columns)
        {
            for (int j = 0; j < columns; j++)
            {
                for (int i = 0; i < rows; i++)
                    to[start + i * columns + j] = from[start + j * rows + i];
            }
        }
        return to;
    }

    /// <summary>Column c of the representation of an element is that element times the c-th unit.</summary>
    private static void Represent<T>(Submatrix<T> matrix, Span<T> result)
        where T : unmanaged, IScalar<T>
    {
        for (int c = 0; c < T.Dimension; c++)
        {
            T unit = default;
            MemoryMarshal.Cast<T, double>(new Span<T>(ref unit))[c] = 1;
            for (int j = 0; j < matrix.Columns; j++)
                Vectors.Multiply(result.Slice((j * T.Dimension + c) * matrix.Rows, matrix.Rows), matrix.Column(j), unit);
        }
    }

    private static void MirrorLowerTriangle<T>(Matrix<T> matrix)
        where T : unmanaged, IScalar<T>
    {
        Workers.For((matrix.Columns + MirrorTile - 1) / MirrorTile, threaded: matrix.IsLarge, body: strip =>
        {
            int first = strip * MirrorTile;
            for (int i = first; i < matrix.Rows; i++)
            {
                var to = matrix.Column(i);
                for (int j = first; j < Math.Min(first + MirrorTile, i); j++)
                    to[j] = matrix[i, j].Conjugate;
            }
        });
        for (int i = 0; i < matrix.Rows; i++)
            matrix[i, i] = matrix[i, i].Re;
    }
}
