using Rose.Host;
using Rose.Model;

namespace Rose.Tests.Host.Plugins;

public class SampleAdapterTests
{
    private static readonly RoseHost Host = new(SamplePlugin.Folder);

    [Theory]
    [InlineData("water", OrbitalKind.Restricted, new[] { -0.38874332, 0.19507374, 0.19366957 })]
    [InlineData("water-cartesian", OrbitalKind.Restricted, new[] { -0.87284477, 0.43633878, 0.43650599 })]
    [InlineData("amino-uhf", OrbitalKind.Unrestricted, new[] { -0.20619511, 0.20619511 / 2, 0.20619511 / 2 })]
    public void Mulliken_charges_are_those_of_OpenMolcas(string name, OrbitalKind kind, double[] charges)
    {
        var calculation = Host.Read(Paths.Fixture($"openmolcas/{name}.scf.h5"));
        Assert.Equal(("openmolcas", kind), (calculation.Format, calculation.Wavefunction.Kind));
        Assert.InRange(calculation.OrthonormalityError, 0, 1e-9);
        Matrices.AssertClose(charges, calculation.MullikenCharges, 1e-7);
    }

    [Fact]
    public void Orbitals_of_another_module_are_refused() => Assert.Contains("give the .scf.h5 file",
        Assert.Throws<InputException>(() => Host.Read(Paths.Fixture("openmolcas/water-cartesian.guessorb.h5"))).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_truncated_file_is_refused()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["cut.h5"], File.ReadAllBytes(Paths.Fixture("openmolcas/water.scf.h5"))[..20_000]);
        Assert.Equal(scratch["cut.h5"], Assert.Throws<InputException>(() => Host.Read(scratch["cut.h5"])).File);
    }
}
