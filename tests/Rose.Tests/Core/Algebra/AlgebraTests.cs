using Rose.Algebra;

namespace Rose.Tests.Core.Algebra;

public sealed class RealAlgebraTests : AlgebraTests<Real>;

public sealed class ComplexAlgebraTests : AlgebraTests<Complex>;

public sealed class QuaternionAlgebraTests : AlgebraTests<Quaternion>;

public abstract class AlgebraTests<T>
    where T : unmanaged, IScalar<T>
{
    private readonly Random random = new(1);

    [Theory]
    [InlineData(0, 3, 2)]
    [InlineData(3, 0, 2)]
    [InlineData(1, 1, 1)]
    [InlineData(25, 7, 9)]
    [InlineData(101, 300, 99)]
    public void Products_equal_the_sums_that_define_them(int rows, int depth, int columns)
    {
        var (a, b) = (Matrices.Random<T>(random, rows, depth), Matrices.Random<T>(random, depth, columns));
        var expected = Matrix<T>.From(rows, columns, (i, j) =>
            Enumerable.Range(0, depth).Aggregate(default(T), (sum, k) => sum + a[i, k] * b[k, j]));

        Matrices.AssertClose(expected, a * b, 1e-12);
        Matrices.AssertClose(expected, a.Adjoint.ToMatrix().Adjoint * b, 1e-12);
        Matrices.AssertClose(expected, a * b.Adjoint.ToMatrix().Adjoint, 1e-12);
        Matrices.AssertClose(a * a.Copy().Adjoint, a * a.Adjoint, 1e-12);
    }

    [Fact]
    public void A_real_operator_acts_like_its_promotion()
    {
        var (map, orbitals) = (Matrices.Random<Real>(random, 11, 7), Matrices.Random<T>(random, 7, 5));
        Matrices.AssertClose(Matrix<T>.From(11, 7, (i, j) => map[i, j].Re) * orbitals, orbitals.Transformed(map), 1e-13);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    [InlineData(70)]
    public void Cholesky_solves(int size)
    {
        var (vectors, right) = (Matrices.Random<T>(random, 2 * size, size), Matrices.Random<T>(random, size, 4));
        var matrix = vectors.Adjoint * vectors;
        Matrices.AssertClose(right, matrix * Cholesky.Of(matrix).Solve(right), 1e-11);
    }

    [Fact]
    public void Dependent_vectors_are_reported()
    {
        var vectors = Matrices.Random<T>(random, 9, 4).SelectColumns([0, 1, 2, 1, 3]);
        Assert.Equal(3, Assert.Throws<SingularMatrixException>(() => Cholesky.Of(vectors.Adjoint * vectors)).Index);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(40)]
    public void Eigenvectors_recover_a_known_degenerate_spectrum(int size)
    {
        double[] spectrum = [.. Enumerable.Range(0, size).Select(i => i / 3 - 2.0)];
        var unitary = Matrices.Unitary<T>(random, size);
        var matrix = unitary.Adjoint * unitary.WithRowsScaled(spectrum);

        var (values, vectors) = Eigen.Of(matrix);

        Matrices.AssertClose(spectrum, values, 1e-12);
        Matrices.AssertClose(Matrix<T>.Identity(size).WithRowsScaled(spectrum), vectors.Adjoint * (matrix * vectors), 1e-12);
    }

    [Fact]
    public void Lowdin_vectors_are_orthonormal_with_a_positive_Hermitian_overlap_to_the_originals()
    {
        var vectors = Matrices.Random<T>(random, 40, 33);
        var result = Lowdin.Orthonormalize(vectors);
        var overlap = result.Adjoint * vectors;

        Assert.InRange((result.Adjoint * result).DistanceFromIdentity(), 0, 1e-14);
        Matrices.AssertClose(overlap.Adjoint.ToMatrix(), overlap, 1e-12);
        Assert.True(Eigen.Of(overlap).Values[0] > 0);
        Matrices.AssertClose(result, Lowdin.Orthonormalize(vectors, vectors.Adjoint * vectors), 1e-12);
    }

    [Fact]
    public void The_pivoted_factor_of_a_projector_is_an_orthonormal_basis_of_its_range()
    {
        var vectors = Lowdin.Orthonormalize(Matrices.Random<T>(random, 130, 105));
        var (factor, _) = PivotedCholesky.Of(vectors * vectors.Adjoint, 130, 1e-10);

        Matrices.AssertClose(Matrix<T>.Identity(105), factor.Adjoint * factor, 1e-12);
        Matrices.AssertClose(vectors * vectors.Adjoint, factor * factor.Adjoint, 1e-12);
    }
}
