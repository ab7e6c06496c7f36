using Rose.Adapters;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Adapters.OpenMolcas;

/// <summary>The charges, spins and energies are those that OpenMolcas printed.</summary>
public class OpenMolcasTests
{
    private static readonly string Averaged = Paths.Fixture("openmolcas/sa.rasscf.h5.gz");

    [Theory]
    [InlineData("water.scf.h5", new[] { -0.38874332, 0.19507374, 0.19366957 }, 1e-7)]
    [InlineData("water-cartesian.scf.h5", new[] { -0.87284477, 0.43633878, 0.43650599 }, 1e-7)]
    [InlineData("amino-uhf.scf.h5", new[] { -0.20619511, 0.20619511 / 2, 0.20619511 / 2 }, 1e-7)]
    [InlineData("ecp.scf.h5.gz", new[] { 0.0671, -0.0671 }, 1e-4)]
    public void An_SCF_has_the_Mulliken_charges_of_OpenMolcas(string name, double[] charges, double tolerance)
    {
        var calculation = Runs.Host.Read(Paths.Fixture($"openmolcas/{name}"));
        Assert.InRange(calculation.OrthonormalityError, 0, 1e-9);
        Matrices.AssertClose(charges, calculation.MullikenCharges, tolerance);
        Assert.Empty(calculation.Wavefunction.Notices);
    }

    [Theory]
    [InlineData(1, -75.7765909, 0.3799, 0.9617)]
    [InlineData(2, -75.31687149, 1.2255, 1.8911)]
    public void Each_root_has_its_own_energy_charges_and_spins(int root, double energy, double charge, double spin)
    {
        var calculation = Runs.Host.Read(Averaged, new ReadOptions { Root = root });
        var state = calculation.Wavefunction;
        Assert.Equal(energy, state.Energy!.Value, 1e-7);
        Assert.Equal(charge, calculation.MullikenCharges[0], 1e-4);
        Assert.Equal(spin, OrbitalOverlaps.MullikenPopulations(state with { Sets = [state.SpinDensity!] })[0], 1e-4);
        Assert.Equal(3, state.StatedMultiplicity);
        Assert.Empty(state.Notices);
    }

    [Fact]
    public void Without_a_root_the_average_is_read_and_announced()
    {
        var calculation = Runs.Host.Read(Averaged);
        Assert.Equal((0.3799 + 1.2255) / 2, calculation.MullikenCharges[0], 1e-4);
        Assert.Equal(Codes.StatesAveraged, Assert.Single(calculation.Wavefunction.Notices).Code);
    }

    [Theory]
    [InlineData("openmolcas/sa.rasscf.h5.gz", 3)]
    [InlineData("openmolcas/water.scf.h5", 1)]
    [InlineData("water/psi4.fchk", 2)]
    public void A_root_that_the_file_lacks_is_refused(string name, int root) => Assert.Equal(
        Codes.RootMissing, Assert.Throws<InputException>(() => Runs.Host.Read(Paths.Fixture(name), new() { Root = root })).Notice.Code);

    [Fact]
    public void A_guess_is_known_as_one() => Assert.Equal(OrbitalNature.Guess, Runs.Read("openmolcas/water-cartesian.guessorb.h5").Nature);

    [Fact]
    public void A_truncated_file_is_refused()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["cut.h5"], File.ReadAllBytes(Paths.Fixture("openmolcas/water.scf.h5"))[..20_000]);
        CommandLine.Run("localize", scratch["cut.h5"]).AssertRefused(1, "cut short");
    }

    [Fact]
    public void The_orbital_file_marks_the_active_space_of_the_run()
    {
        using var scratch = new Scratch();
        var run = CommandLine.Run("convert", Averaged, scratch["start.Orb"], "--root", "2");
        Assert.Contains("nactel=4 0 0\nspin=3\n", run.Errors, StringComparison.Ordinal);

        // The run had inactive=2 0 1 0 and ras2=3 1 1 0.
        var marks = File.ReadAllLines(scratch["start.Orb"]).SkipWhile(line => line != "#INDEX").Where(line => line[0] == '0');
        Assert.Equal(["0 ii222sssss", "0 2sss", "0 i2sssss", "0 ss"], marks);
    }
}
