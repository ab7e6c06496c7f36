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
        var inverse = new Matrix<T>(matrix.Rows, matrix.Rows);
        Invert(matrix, floors, screened, inverse, 0);
        return new(inverse, screened);
    }

    /// <summary>Writes the matrix's L^-1 into the result, from the offset on the diagonal on.</summary>
    private static void Invert<T>(Matrix<T> matrix, double[] floors, Screened screened, Matrix<T> result, int offset)
        where T : unmanaged, IScalar<T>
    {
        if (matrix.Rows <= DirectSize)
        {
            result.SetBlock(offset, offset, DirectInverseFactor(matrix.Copy(), floors, offset));
            return;
        }

        int half = matrix.Rows / 2, middle = offset + half, end = offset + matrix.Rows;
        Invert(matrix.Block(..half, ..half), floors, screened, result, offset);
        var upper = result.Block(offset..middle, offset..middle);
        var coupling = screened.TimesAdjoint(matrix.Block(half.., ..half), upper);

        // Only the lower triangle is ever read.
        var rest = matrix.Block(half.., half..);
        Products.Accumulate(rest, -1, coupling, false, coupling, true, lowerOnly: true, screened.Negligible);
        Invert(rest, floors, screened, result, middle);
        var lower = result.Block(middle..end, middle..end);
        result.SetBlock(middle, offset, screened.Times(lower, screened.Times(coupling, upper), into: coupling).Scale(-1));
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
