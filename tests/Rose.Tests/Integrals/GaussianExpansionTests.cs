using Rose.Algebra;
using Rose.Integrals;
using Rose.Integrals.Slater;
using Rose.Model;
using Rose.Tests.Adapters.Adf;

namespace Rose.Tests.Integrals;

public class GaussianExpansionTests
{
    [Fact]
    public void Every_Slater_shell_has_a_short_and_close_fit()
    {
        for (int n = 1; n <= 12; n++)
        {
            for (int l = 0; l < Math.Min(n, 8); l++)
            {
                var fit = GaussianFit.Of(n, l);
                var gaussian = Shell.Gaussian(0, default, l, true, fit.Exponents, fit.Coefficients);
                double overlap = Overlap.Between(new([Shell.Slater(0, default, l, true, n, 1)]), new([gaussian]))[0, 0].Re;
                Assert.True(Math.Abs(2 - 2 * overlap) < 3e-5 * 3e-5, $"n = {n}, l = {l}: the overlap is {overlap}.");
            }
        }
    }

    [Fact]
    public void The_stated_error_is_what_a_grid_finds()
    {
        var orbitals = SampleRun.Orbitals.Block(.., ..4);
        var slater = Calculation(OrbitalKind.Restricted, orbitals, [0, 2, 2, 0]);
        var box = Box.Around(SampleRun.Positions, 6, 0.13);

        var (expanded, error) = GaussianExpansion.Of(slater);

        double onGrid = OrbitalValues.On(box, slater.Basis, orbitals).Zip(
            OrbitalValues.On(box, expanded.Basis, expanded.Sets[0].Coefficients),
            (exact, near) => Math.Sqrt(Math.Pow(box.Step, 3) * exact.Zip(near, (u, v) => (double)(u - v) * (u - v)).Sum())).Max();
        Assert.False(expanded.Basis.HasSlaterShells);
        Assert.InRange(error, 1e-6, 1e-4);
        Assert.InRange(onGrid / error, 0.7, 1.3);
        Assert.InRange(OrbitalOverlaps.OrthonormalityError(expanded.Basis, expanded.Sets[0].Coefficients), 0, 1e-12);
    }

    [Fact]
    public void Spinors_are_expanded_as_real_orbitals_are()
    {
        var pairs = Spinors.AsPairs(SampleRun.Orbitals) * Matrices.Unitary<Quaternion>(new(4), 12);
        foreach (var orbitals in new Matrix[] { pairs, Spinors.Expand(pairs) })
        {
            var kind = orbitals == pairs ? OrbitalKind.Kramers : OrbitalKind.Spinor;

            var (expanded, error) = GaussianExpansion.Of(Calculation(kind, orbitals, new double[orbitals.Columns]));

            Assert.InRange(error, 1e-6, 1e-4);
            Assert.InRange(OrbitalOverlaps.OrthonormalityError(expanded.Basis, expanded.Sets[0].Coefficients), 0, 1e-12);
        }
    }

    private static Wavefunction Calculation(OrbitalKind kind, Matrix orbitals, double[] occupations) =>
        new() { Atoms = [], Basis = SampleRun.Basis, Kind = kind, Sets = [new(orbitals, null, occupations)] };
}
