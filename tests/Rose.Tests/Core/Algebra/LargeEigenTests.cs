using Rose.Algebra;
using Rose.Method;

namespace Rose.Tests.Core.Algebra;

public sealed class RealLargeEigenTests : LargeEigenTests<Real>
{
    [Fact]
    public void The_second_difference_matrix_has_its_closed_form_spectrum()
    {
        const int Size = 900;
        var matrix = Matrix<Real>.From(Size, Size, (i, j) => i == j ? 2 : Math.Abs(i - j) == 1 ? -1 : 0);
        double[] expected = [.. Enumerable.Range(1, Size).Select(k => 2 - 2 * Math.Cos(k * Math.PI / (Size + 1)))];
        Matrices.AssertClose(expected, AssertSolved(matrix), 1e-13);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-8)]
    [InlineData(1e-14)]
    [InlineData(0)]
    public void Glued_Wilkinson_matrices_get_orthogonal_vectors_within_their_clusters(double glue) =>
        AssertSolved(Matrix<Real>.From(315, 315, (i, j) =>
            i == j ? Math.Abs(i % 21 - 10) : Math.Abs(i - j) != 1 ? 0 : Math.Max(i, j) % 21 == 0 ? glue : 1));

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e-30)]
    [InlineData(1e-160)]
    public void A_chain_with_one_strong_link_is_solved_however_weak_the_others(double weak) =>
        AssertSolved(Matrix<Real>.From(200, 200, (i, j) => Math.Abs(i - j) != 1 ? 0 : i + j == 1 ? 1e6 : weak));

    [Theory]
    [InlineData(0.9)]
    [InlineData(0.3)]
    public void Rows_and_columns_graded_either_way_are_solved(double ratio)
    {
        AssertSolved(Matrix<Real>.From(200, 200, (i, j) => Math.Cos(i * j) * Math.Pow(ratio, i + j)));
        AssertSolved(Matrix<Real>.From(200, 200, (i, j) => Math.Cos(i * j) * Math.Pow(ratio, 398 - i - j)));
    }

    [Fact]
    public void A_matrix_of_ones_has_one_eigenvalue_of_its_size_and_zeros() =>
        Matrices.AssertClose([.. new double[199], 200], AssertSolved(Matrix<Real>.From(200, 200, (_, _) => 1)), 1e-11);

    [Fact]
    public void Many_skewed_vectors_get_their_known_orthonormal_factor()
    {
        var random = new Random(3);
        var (orthonormal, axes) = (Matrices.Unitary<Real>(random, 410), Matrices.Unitary<Real>(random, 410));
        var stretch = Products.Hermitian(axes, axes.WithRowsScaled([.. Enumerable.Range(0, 410).Select(k => Math.Pow(0.985, k))]));
        Matrices.AssertClose(orthonormal, Lowdin.OrthonormalizeSkewed(orthonormal * stretch), 1e-11);
    }

    [Fact]
    public void A_matrix_that_is_not_a_number_ends_with_values_that_are_not()
    {
        var matrix = Matrix<Real>.From(200, 200, (i, j) => i + j == 7 ? double.NaN : Math.Sin(i * j));
        Assert.Contains(Eigen.Embedded(matrix).Values, double.IsNaN);
    }
}

public sealed class ComplexLargeEigenTests : LargeEigenTests<Complex>;

public sealed class QuaternionLargeEigenTests : LargeEigenTests<Quaternion>;

public abstract class LargeEigenTests<T>
    where T : unmanaged, IScalar<T>
{
    private readonly Random random = new(1);

    [Theory]
    [InlineData("even", 129)]
    [InlineData("even", 421)]
    [InlineData("triples", 194)]
    [InlineData("projector", 160)]
    [InlineData("graded", 163)]
    [InlineData("clusters", 200)]
    [InlineData("tiny", 130)]
    [InlineData("zero", 130)]
    public void A_known_spectrum_is_recovered_with_orthonormal_vectors(string kind, int size)
    {
        double[] spectrum = [.. Enumerable.Range(0, size).Select(i => kind switch
        {
            "even" => 2.0 * i / size - 1,
            "triples" => i / 3 * 0.01,
            "projector" => i < size / 3 ? 0 : 1,
            "graded" => Math.Pow(0.8, size - i),
            "clusters" => i / 50 + 1e-13 * i,
            "tiny" => 1e-40 * i,
            _ => 0,
        })];
        var unitary = Matrices.Unitary<T>(random, size);
        double[] values = AssertSolved(Products.Hermitian(unitary, unitary.WithRowsScaled(spectrum)));
        Matrices.AssertClose(spectrum, values, 1e-13 * spectrum[^1]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(45)]
    public void The_rest_of_a_large_space_is_orthonormal_canonical_and_apart_from_what_was_taken(int count)
    {
        const int First = 7, Size = 200;
        double[] energies = [.. Enumerable.Range(0, First + Size).Select(i => Math.Sqrt(i))];
        var fock = new Fock(energies);
        var taken = Matrices.Unitary<T>(random, Size).Block(.., ..count).Below(First);

        var rest = fock.CanonicalBeyond(taken, First);

        var all = Matrix<T>.Join(Matrix<T>.Identity(First + Size).Block(.., ..First), taken, rest);
        Matrices.AssertClose(Matrix<T>.Identity(First + Size), all.Adjoint * all, 1e-13);
        double[] ascending = [.. fock.Diagonal(rest).Order()];
        Matrices.AssertClose(Matrix<T>.Identity(Size - count).WithRowsScaled(ascending), fock.Within(rest)!, 1e-12);
    }

    protected static double[] AssertSolved(Matrix<T> matrix)
    {
        var (values, vectors) = Eigen.Embedded(matrix.Copy());
        var unit = Matrix<T>.Identity(matrix.Rows);
        Assert.Equal(values.Order(), values);
        Matrices.AssertClose(unit, vectors.Adjoint * vectors, 2e-14);
        Matrices.AssertClose(vectors * unit.WithRowsScaled(values), matrix * vectors, 2e-14 * values.Max(Math.Abs));
        return values;
    }
}
