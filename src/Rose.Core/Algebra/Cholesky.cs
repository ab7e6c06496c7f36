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
        double[] floors = new double[matrix.Rows];
        for (int i = 0; i < floors.Length; i++)
            floors[i] = SmallestPivot * Math.Abs(matrix[i, i].Re);
        return new(InverseFactor(matrix, floors, 0));
    }

    private static Matrix<T> InverseFactor<T>(Matrix<T> matrix, double[] floors, int offset)
        where T : unmanaged, IScalar<T>
    {
        if (matrix.Rows <= DirectSize)
            return DirectInverseFactor(matrix.Copy(), floors, offset);

        int half = matrix.Rows / 2;
        var upper = InverseFactor(matrix.Block(..half, ..half), floors, offset);
        var coupling = matrix.Block(half.., ..half) * upper.Adjoint;
        var lower = InverseFactor(matrix.Block(half.., half..).Add(-1, coupling * coupling.Adjoint), floors, offset + half);

        var result = new Matrix<T>(matrix.Rows, matrix.Rows);
        result.SetBlock(0, 0, upper);
        result.SetBlock(half, half, lower);
        result.SetBlock(half, 0, (lower * (coupling * upper)).Scale(-1));
        return result;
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
    private readonly Matrix<T> inverseFactor;

    internal Cholesky(Matrix<T> inverseFactor) => this.inverseFactor = inverseFactor;

    /// <summary>M^-1 B.</summary>
    public Matrix<T> Solve(Matrix<T> right) => inverseFactor.Adjoint * (inverseFactor * right);

    /// <summary>V L^-H: Gram-Schmidt on vectors whose overlap matrix is M.</summary>
    public Matrix<T> Orthonormalize(Matrix<T> vectors) => vectors * inverseFactor.Adjoint;
}
