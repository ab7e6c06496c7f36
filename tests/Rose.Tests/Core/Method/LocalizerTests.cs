using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Method.Localization;

namespace Rose.Tests.Core.Method;

public sealed class RealLocalizerTests : LocalizerTests<Real>;

public sealed class ComplexLocalizerTests : LocalizerTests<Complex>;

public sealed class QuaternionLocalizerTests : LocalizerTests<Quaternion>;

public abstract class LocalizerTests<T>
    where T : unmanaged, IScalar<T>
{
    private readonly Random random = new(2);

    [Theory]
    [InlineData(2, false)]
    [InlineData(4, false)]
    [InlineData(4, true)]
    public void Derivatives_equal_finite_differences(int exponent, bool sparse)
    {
        const double Step = 1e-4;
        var (functional, orbitals) = RandomProblem(exponent);

        // Many fragments that no orbital reaches make the molecule a large one.
        if (sparse)
            (functional, orbitals) = (new(new([.. Enumerable.Repeat(1, 200), 5, 1, 4, 1, 3, 2]), exponent), orbitals.Below(200));
        var x = LocalModel<T>.AntiHermitianPart(Matrices.Random<T>(random, orbitals.Columns, orbitals.Columns));
        double At(double t) => functional.Value(orbitals * Lowdin.Orthonormalize((t * x).AddToDiagonal(1)));
        var model = new LocalModel<T>(orbitals, functional);

        Assert.Equal((At(Step) - At(-Step)) / (2 * Step), Vectors.Dot(model.Gradient.Components, x.Components), 1e-6);
        var image = model.HessianTimes(x, x.Zeros(x.Rows, x.Columns));
        Assert.Equal((At(Step) + At(-Step) - 2 * At(0)) / (Step * Step), Vectors.Dot(image.Components, x.Components), 1e-5);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void A_pair_turns_to_the_highest_point_of_its_circle(int exponent)
    {
        var (functional, orbitals) = RandomProblem(exponent);
        var pair = new OrbitalPairs<T>(orbitals, functional, 0).Examine(1, 0);
        double At(double angle)
        {
            var turned = orbitals.Copy();
            new OrbitalPairs<T>(turned, functional, 0).Rotate(1, 0, pair.Phase, angle);
            return functional.Value(turned);
        }

        Assert.InRange(At(pair.Profile.BestAngle()) - Enumerable.Range(0, 400).Max(i => At(i * Math.PI / 800)), -1e-12, 1e-4);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void Fragments_of_one_row_give_what_they_give_with_a_row_of_zeros_added(int exponent)
    {
        const int Rows = 19;
        var orbitals = Lowdin.Orthonormalize(Matrices.Random<T>(random, Rows, 2));
        var padded = Matrix<T>.From(2 * Rows, 2, (i, j) => i % 2 == 0 ? orbitals[i / 2, j] : 0);
        double[] Examine(Matrix<T> pair, int size)
        {
            var found = new OrbitalPairs<T>(pair, new(new(Enumerable.Repeat(size, Rows)), exponent), 0).Examine(1, 0);
            return [found.Profile.Slope, found.Profile.Curvature, found.Profile.BestAngle(), found.Contrast, found.MainWeight];
        }

        Matrices.AssertClose(Examine(padded, 2), Examine(orbitals, 1), 1e-12);
    }

    [Fact]
    public void A_symmetric_pair_at_its_minimum_is_turned_whatever_its_phase()
    {
        T phase = Scalars.Phase(Matrices.Random<T>(random, 1, 1)[0, 0]);
        var orbitals = Matrix<T>.From(2, 2, (i, j) => (j == 0 ? 1 : phase * (1 - 2 * i)) * Math.Sqrt(0.5));
        var functional = new Functional(new([1, 1]), 4);

        new JacobiSweep(functional, 1e-12).Run(orbitals);

        Assert.Equal(2, functional.Value(orbitals), 1e-14);
    }

    [Fact]
    public void The_check_leaves_a_saddle_point_and_accepts_the_maximum_of_a_Huckel_ring()
    {
        var functional = new Functional(new(Enumerable.Repeat(1, 6)), 4);
        var canonical =
            Lowdin.Orthonormalize(Matrix<T>.From(6, 3, (k, j) => j == 0 ? 1 : Math.Cos(k * Math.PI / 3 - (j - 1) * Math.PI / 2)));
        var kekule = Lowdin.Orthonormalize(canonical * (canonical.Adjoint * Matrix<T>.From(6, 3, (k, j) => k / 2 == j ? 1 : 0)));
        Matrix<T>? Escape(Matrix<T> orbitals) => new NewtonStep<T>(orbitals, functional, new(orbitals, functional)).Escape();

        var (best, convergence) = new Localizer<T>(functional, 100).Run(canonical, orbitals => orbitals.Adjoint * orbitals);

        Assert.InRange(new LocalModel<T>(kekule, functional).GradientNorm, 0, 1e-14);
        Assert.True(functional.Value(Escape(kekule)!) > functional.Value(kekule));
        Assert.Null(Escape(best));
        Assert.Equal(3 * (Math.Pow(1 / 2.0, 4) + 2 * Math.Pow(2 / 9.0, 4) + Math.Pow(1 / 18.0, 4)), convergence.Functional, 1e-12);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void Even_a_space_with_no_local_structure_converges(int exponent)
    {
        var (functional, space) = RandomProblem(exponent);
        var (orbitals, convergence) = new Localizer<T>(functional, 500).Run(space, some => some.Adjoint * some);

        Assert.True(convergence.Converged);
        Assert.InRange(convergence.Gradient, 0, 1e-10);
        Matrices.AssertClose(space * space.Adjoint, orbitals * orbitals.Adjoint, 1e-12);
    }

    private (Functional Functional, Matrix<T> Orbitals) RandomProblem(int exponent) =>
        (new(new([5, 1, 4, 1, 3, 2]), exponent), Lowdin.Orthonormalize(Matrices.Random<T>(random, 16, 7)));
}
