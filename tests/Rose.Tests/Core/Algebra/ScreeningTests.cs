using Rose.Algebra;

namespace Rose.Tests.Core.Algebra;

public sealed class RealScreeningTests : ScreeningTests<Real>;

public sealed class ComplexScreeningTests : ScreeningTests<Complex>;

public sealed class QuaternionScreeningTests : ScreeningTests<Quaternion>;

/// <summary>Matrices that fall off with distance, large enough for whole stretches of a product to be left out.</summary>
public abstract class ScreeningTests<T>
    where T : unmanaged, IScalar<T>
{
    private readonly Random random = new(5);

    [Theory]
    [InlineData(1e-16)]
    [InlineData(1e-6)]
    public void A_screened_product_errs_by_no_more_than_the_terms_that_it_may_leave_out(double negligible)
    {
        var (a, b) = (Falling(150, 290), Falling(290, 70));
        var expected = Matrix<T>.From(a.Rows, b.Columns, (i, j) =>
            Enumerable.Range(0, a.Columns).Aggregate(default(T), (sum, k) => sum + a[i, k] * b[k, j]));
        var screened = new Screened(negligible);
        double bound = 1e-14 + a.Columns * T.Dimension * negligible;

        Matrices.AssertClose(expected, screened.Times(a, b), bound);
        Matrices.AssertClose(expected, screened.AdjointTimes(a.Adjoint.ToMatrix(), b), bound);
        Matrices.AssertClose(expected, screened.TimesAdjoint(a, b.Adjoint.ToMatrix()), bound);
    }

    [Fact]
    public void No_screening_hides_a_NaN()
    {
        var a = Falling(100, 100);
        a[99, 0] = double.NaN;

        Assert.True(double.IsNaN(new Screened(1e-3).Times(a, new Matrix<T>(100, 100)).LargestModulus()));
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(1)]
    [InlineData(1e20)]
    public void Solutions_and_inverse_roots_are_as_accurate_on_any_scale(double scale)
    {
        var vectors = Falling(140, 140).Scale(0.1).AddToDiagonal(1);
        var gram = (vectors.Adjoint * vectors).Scale(scale);
        var solution = Falling(140, 30);
        var root = Lowdin.Orthonormalize(Matrix<T>.Identity(140), gram);

        Matrices.AssertClose(solution, Cholesky.Of(gram).Solve(gram * solution), 1e-12);
        Matrices.AssertClose(Matrix<T>.Identity(140), root * gram * root, 1e-12);
    }

    [Fact]
    public void Columns_are_reordered_in_place_as_they_are_selected()
    {
        var matrix = Matrices.Random<T>(random, 5, 9);
        int[] order = [3, 1, 0, 2, 5, 4, 8, 6, 7];

        Matrices.AssertClose(matrix.SelectColumns(order), matrix.ReorderColumns(order), 0);
    }

    private Matrix<T> Falling(int rows, int columns)
    {
        var matrix = Matrices.Random<T>(random, rows, columns);
        return Matrix<T>.From(rows, columns, (i, j) => matrix[i, j] * Math.Exp(-100 * Math.Abs((double)i / rows - (double)j / columns)));
    }
}
