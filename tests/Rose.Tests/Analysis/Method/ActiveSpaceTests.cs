using Rose.Algebra;
using Rose.Analysis.Geometry;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Model;
using Rose.Tests.Hdf5;

namespace Rose.Tests.Analysis.Method;

/// <summary>The sizes for the radicals and ethylene are those of PySCF's AVAS; the others follow from the Lewis structures.</summary>
public class ActiveSpaceTests
{
    private const string Vinyl = "embedding/vinyl_rohf.chk.gz", Ethylene = "embedding/ethene_tilted.chk.gz";

    [Theory]
    [InlineData(Vinyl, "C:2px", 3, 3)]
    [InlineData(Vinyl, "C:pi", 3, 3)]
    [InlineData(Vinyl, "pi C1-C2", 3, 3)]
    [InlineData("embedding/formyl_rohf.chk.gz", "C:2p,O:2p", 9, 8)]
    [InlineData("embedding/formyl_rohf.chk.gz", "unpaired", 1, 1)]
    [InlineData(Ethylene, "C:pi", 2, 2)]
    [InlineData("dirac/c2h4_4c/d2h.h5.gz", "C:pi", 2, 2)]
    [InlineData(Ethylene, "pi* C2-C1", 2, 2)]
    [InlineData(Ethylene, "sigma C-H,pi", 10, 10)]
    [InlineData("small/nitrogen.molden.gz", "N:pi", 4, 4)]
    [InlineData("small/nitrogen.molden.gz", "pi N1-N2,sigma N1-N2", 6, 6)]
    [InlineData("formamide/formamide.fchk", "C:pi,N:pi,O:pi", 4, 3)]
    [InlineData("water/psi4.fchk", "lone pair O", 4, 2)]
    [InlineData("embedding/copper_chloride.molden.gz", "Cu:3d,4d", 10, 10)]
    [InlineData("pyscf/water-x2c.chk.gz", "O:pi,3p", 2, 4)]
    public void An_active_space_is_one_set_with_the_inputs_density(string fixture, string targets, int electrons, int orbitals)
    {
        var result = Runs.Localize(fixture, job => job with { Active = [targets] });
        var (space, written) = (result.Spins[0].Active!, result.ActiveOrbitals()!);

        Assert.Equal((electrons, orbitals), (space.Electrons, space.Orbitals));
        var set = Assert.Single(written.Sets);
        Assert.Equal(electrons, set.Occupations.Skip(space.Inactive).Sum());
        Assert.Equal(set.Occupations.OrderDescending(), set.Occupations);
        Assert.InRange(written.OrthonormalityError(), 0, 1e-10);
        Hdf5Files.AssertSameDensity(result.Input.Wavefunction, written, 1e-6);
    }

    [Fact]
    public void Pi_functions_turn_with_the_molecule()
    {
        var turn = new RigidMotion(new(0.5, 0.1, 0.7, 0.5), new(1, 2, 3));
        var active = Runs.Localize(turn.Apply(Runs.Read("small/benzene.molden.gz")), new("memory") { Active = ["C:pi"] }).Spins[0].Active!;
        Matrices.AssertClose([1, 1, 1, 1, 1, 1], [.. active.Occupied, .. active.Virtual], 1e-8);
    }

    [Fact]
    public void Unpaired_spinors_give_the_space_of_their_orbitals_twice()
    {
        var (orbitals, job) = (Runs.Read(Ethylene), new Job("memory") { Active = ["C:pi", "C1:3p"] });
        var (real, spinors) = (Runs.Localize(orbitals, job), Runs.Localize(orbitals.AsPairs().AsSpinors(), job));
        double[] twice = [.. real.Spins[0].Active!.Virtual.SelectMany(share => new[] { share, share })];
        Matrices.AssertClose(twice, spinors.Spins[0].Active!.Virtual, 1e-8);
    }

    [Fact]
    public void Unrestricted_spins_get_the_open_shell_in_the_same_place()
    {
        var spins = Runs.Localize("amino-radical/uhf.fchk", job => job with { Active = ["sigma N-H"] }).Spins;
        var spaces = spins.Select(spin => spin.Active!);
        Assert.Equal([(2, 5, 3.0), (2, 5, 2.0)], spaces.Select(space => (space.Inactive, space.Orbitals, space.Electrons)));
    }

    [Fact]
    public void A_restricted_open_shell_is_written_as_one_set_and_keeps_each_spins_rotation()
    {
        var result = Runs.Localize(Vinyl, job => job with { HardVirtuals = true });
        var (input, written) = (result.Input.Wavefunction, result.LocalizedOrbitals());
        var canonical = (Matrix<Real>)input.Sets[0].Coefficients;

        Assert.Equal(OrbitalKind.RestrictedOpen, written.Kind);
        Assert.Equal(input.Sets[0].Occupations, Assert.Single(written.Sets).Occupations);
        Hdf5Files.AssertSameDensity(input, written);
        Matrices.AssertClose(written.Sets[0].Coefficients, canonical * (Matrix<Real>)result.Rotation(), 1e-10);
        Assert.Equal(15, Assert.Single(result.IntrinsicOrbitals().Sets).Electrons, 1e-10);

        var beta = result.Spaces.First(space => space.Spin == Spin.Beta);
        Matrices.AssertClose(beta.Coefficients, (canonical * (Matrix<Real>)result.Rotation(1)).Block(.., ..7), 1e-10);
    }

    [Theory]
    [InlineData("embedding/ethane.molden.gz", "C:pi", "C has no pi function")]
    [InlineData(Ethylene, "sigma C1-O2", "no localized orbital is labelled")]
    [InlineData(Ethylene, "C:3d", "as a second shell 3s, 3p")]
    [InlineData("embedding/first_amide.molden.gz", "O:3p", "no room for a second shell 3p on O4")]
    public void A_target_that_names_nothing_is_refused(string fixture, string target, string cause) =>
        CommandLine.Run("localize", Paths.Fixture(fixture), "--avas", target).AssertRefused(1, cause);

    [CorpusFact]
    public void Water_ammonia_gives_the_originals_shares()
    {
        var job = Runs.Host.LoadJob(Paths.Corpus("dirac/repacked/water_ammonia_nr"));
        var active = Runs.Host.Localize(job with { Active = ["1:4-5", "2:4-5"], ActiveThreshold = 1e-14 }).Spins[0].Active!;

        // The original printed these from a PySCF run of its own, which is converged less tightly.
        Matrices.AssertClose([0.00039748, 0.00664025, 0.96851291, 0.99999821], active.Occupied, 1e-6);
        Matrices.AssertClose([0.99960252, 0.99335975, 0.03148709, 0.00000179], active.Virtual, 1e-6);
    }
}
