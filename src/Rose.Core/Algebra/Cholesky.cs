using Rose.Algebra.Kernels;

namespace Rose.Algebra;

/// <summary>Factorises Hermitian positive definite matrices as L L^H, by halves, so that nearly all the work is matrix products.</summary>
public static class Cholesky
{
    private const int DirectSize = 24;

    /// <summary>A pivot this small, relative to its diagonal element, means linear dependence.</summary>
    private const double SmallestPivot = 1e-12;

    /// <exception cref="SingularMatrixException">The matrix is not positive definite.</exception>
    public static Cholesky<T> Of<T>(Matrix<T> matrix)
        where T : unmanaged, IScalar<T>
    {
        double[] diagonal = Array.ConvertAll(Indices.Range(0, matrix.Rows), i => Math.Abs(matrix[i, i].Re));
        double[] floors = Array.ConvertAll(diagonal, element => SmallestPivot * element);

        // Whichever of the matrix and its inverse is the smaller says what rounding would lose.
        double scale = 1;
        foreach (double element in diagonal)
            scale = Math.Min(scale, Math.Min(element, 1 / element));
        var screened = new Screened(scale * Screened.ToRounding.Negligible);
        var inverse = matrix.Copy();
        Invert(inverse, 0, matrix.Rows, floors, screened.Negligible);
        return new(inverse, screened);
    }

    /// <summary>Overwrites a block on the diagonal, of which only the lower triangle is read, with its L^-1.</summary>
    private static void Invert<T>(Matrix<T> work, int start, int end, double[] floors, double negligible)
        where T : unmanaged, IScalar<T>
    {
        if (end - start <= DirectSize)
        {
            work.SetBlock(start, start, DirectInverseFactor(work.Block(start..end, start..end), floors, start));
            return;
        }

        int middle = (start + end) / 2;
        Submatrix<T> first = work.Part(start..middle, start..middle), second = work.Part(middle..end, middle..end);
        Submatrix<T> below = work.Part(middle..end, start..middle), spare = work.Part(start..middle, middle..end);
        Invert(work, start, middle, floors, negligible);

        // The spare block takes the adjoint of L's off-diagonal block, and then that of L^-1.
        Products.Accumulate(spare.Clear(), 1, first, false, below, true, negligible: negligible);
        Products.Accumulate(second, -1, spare, true, spare, false, lowerOnly: true, negligible);
        Invert(work, middle, end, floors, negligible);
        Products.Accumulate(below.Clear(), 1, second, false, spare, true, negligible: negligible);
        Products.Accumulate(spare.Clear(), -1, first, true, below, true, negligible: negligible);
        spare.CopyAdjointTo(below);
        spare.Clear();
    }

    /// <summary>The column operations that turn the matrix into L turn the unit matrix into L^-H.</summary>
    private static Matrix<T> DirectInverseFactor<T>(Matrix<T> work, double[] floors, int offset)
        where T : unmanaged, IScalar<T>
    {
        var inverse = Matrix<T>.Identity(work.Rows);
        for (int j = 0; j < work.Rows; j++)
        {
            double pivot = work[j, j].Re;
            if (!(pivot > floors[offset + j]))
                throw new SingularMatrixException(offset + j);
            Vectors.Scale(work.ColumnComponents(j), 1 / Math.Sqrt(pivot));
            Vectors.Scale(inverse.ColumnComponents(j), 1 / Math.Sqrt(pivot));
            for (int k = j + 1; k < work.Rows; k++)
            {
                T factor = work[k, j].Conjugate * -1;
                Vectors.AddProduct(work.Column(k)[k..], work.Column(j)[k..], factor);
                Vectors.AddProduct(inverse.Column(k), inverse.Column(j), factor);
            }
        }
        return inverse.Adjoint.ToMatrix();
    }
}

/// <summary>A matrix M = L L^H, held as L^-1.</summary>
public sealed class Cholesky<T>
    where T : unmanaged, IScalar<T>
{
    internal Cholesky(Matrix<T> inverseFactor, Screened screened) => (InverseFactor, Screened) = (inverseFactor, screened);

    internal Matrix<T> InverseFactor { get; }

    /// <summary>What products on the scale of the matrix or of its inverse may leave out.</summary>
    internal Screened Screened { get; }

    /// <summary>M^-1 B.</summary>
    public Matrix<T> Solve(Matrix<T> right)
    {
        var screened = new Screened(Screened.Negligible * Vectors.LargestModulus(right.Components));
        return screened.AdjointTimes(InverseFactor, screened.Times(InverseFactor, right));
    }

    /// <summary>V L^-H: Gram-Schmidt on vectors whose overlap matrix is M.</summary>
    public Matrix<T> Orthonormalize(Matrix<T> vectors) => vectors * InverseFactor.Adjoint;
}
