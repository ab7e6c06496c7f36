using Rose.Adapters;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Analysis.Method;

public class NaturalActiveSpaceTests
{
    private const string Cation = "restarts/uhf.chk.gz";

    [Fact]
    public void Unrestricted_orbitals_keep_two_sets_unless_one_is_asked_for() =>
        Assert.Equal(2, Runs.Localize(Cation, job => job with { Active = ["sigma"] }).ActiveOrbitals()!.Sets.Count);

    [Fact]
    public void One_space_from_unrestricted_orbitals_has_the_bonds_and_the_unpaired_electron()
    {
        var result = Runs.Localize(Cation, job => job with { Active = ["sigma"], SharesActiveSpace = true });
        Assert.All(result.Spins, spin => Assert.Equal((1, 7, 7.0), (spin.Active!.Inactive, spin.Active.Orbitals, spin.Active.Electrons)));

        var (active, input) = (result.ActiveOrbitals()!, result.Input.Wavefunction);
        Assert.Equal(OrbitalKind.RestrictedOpen, active.Kind);
        Assert.Equal([2.0, 2, 2, 2, 1, 0], active.Sets[0].Occupations.Take(6));
        Assert.InRange(OrbitalOverlaps.OrthonormalityError(active.Basis, active.Sets[0].Coefficients), 0, 1e-10);

        // The natural orbital of occupation 1 holds one alpha electron and no beta one.
        Matrices.AssertClose([1, 0], [.. input.Sets.Select(spin => Electrons(active, [4], spin))], 1e-8);
    }

    [Theory]
    [InlineData("correlated/water-ccsd.molden.gz", "sigma", 4, 4)]
    [InlineData("correlated/oxygen.chk.gz", "O:pi", 6, 4)]
    [InlineData("correlated/twisted-ethene.chk.gz", "pi", 2, 2)]
    public void The_active_space_of_a_correlated_density_holds_its_electrons(string fixture, string target, int electrons, int orbitals)
    {
        var result = Runs.Localize(fixture, job => job with { Active = [target], Reading = new() { Density = DensityChoice.Correlated } });
        var (space, active) = (result.Spins[0].Active!, result.ActiveOrbitals()!);
        Assert.Equal((electrons, orbitals), (space.Electrons, space.Orbitals));
        Assert.Equal(result.Input.Wavefunction.Electrons, active.Electrons, 1e-6);
        Assert.Equal(electrons, Electrons(active, active.Sets[0].Active, result.Input.Wavefunction.Sets[0]), 0.15);
    }

    private static double Electrons(Wavefunction orbitals, IReadOnlyList<int> chosen, OrbitalSet density)
    {
        var dual = (Matrix<Real>)orbitals.Sets[0].Coefficients.SelectColumns(chosen).Transformed(Overlap.Of(orbitals.Basis));
        var overlaps = dual.Adjoint * (Matrix<Real>)density.Coefficients;
        return density.Occupations.Select((occupation, j) => occupation * overlaps.ColumnComponents(j).ToArray().Sum(x => x * x)).Sum();
    }
}
