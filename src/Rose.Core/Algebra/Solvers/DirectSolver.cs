namespace Rose.Algebra.Solvers;

/// <summary>The default route: factorisations that spend their time in matrix products.</summary>
internal sealed class DirectSolver<T> : ISolver<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>The overlap's inverse root magnifies rounding errors by the square of its size; beyond this, they are mended.</summary>
    private const double WellConditioned = 10;

    public Matrix<T> Solve(Matrix<T> a, Matrix<T> b) => Cholesky.Of(a).Solve(b);

    /// <summary>The vectors' rows are delocalized orbitals, but their overlap matrix is local, so the iteration runs on that.</summary>
    public Matrix<T> Orthonormalize(Matrix<T> vectors)
    {
        var root = Lowdin.InverseRoot(Cholesky.Of(vectors.Adjoint * vectors));
        var result = Screened.ToRounding.Times(vectors, root);
        return root.LargestModulus() > WellConditioned ? Lowdin.Orthonormalize(result) : result;
    }

    public Matrix<T> Range(Matrix<T> matrix, int rank) => PivotedCholesky.OfProjector(matrix * matrix.Adjoint, rank);

    public Eigensystem<T> Diagonalize(Matrix<T> hermitian) => Eigen.Of(hermitian);
}
