using Rose.Adapters;
using Rose.Host.Reading;
using Rose.Model;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Exports;

/// <summary>A calculation gives the same answer from each format as from the Molden file that PySCF wrote of it.</summary>
public class TwinTests
{
    private static readonly ReadOptions Correlated = new() { Density = DensityChoice.Correlated };

    public static TheoryData<string> Determinants =>
    [
        "ammonia-cartesian.xml",
        .. from molecule in (string[])["ammonia", "cation", "tellane"]
           from format in (string[])["wfn", "wfx", "mwfn", "xml", "log", "dat"]
           select $"{molecule}.{format}",
    ];

    [Theory]
    [MemberData(nameof(Determinants))]
    public void A_determinant_gives_its_twins_charges(string name)
    {
        var read = Exported.Alone(name);
        // A log has six decimals.
        AssertTwins(Exported.Twin(name), read, name.EndsWith(".log", StringComparison.Ordinal) ? 1e-5 : 1e-6);
        string[] codes = name switch
        {
            "tellane.xml" => ["cores_inferred"],
            "tellane.wfn" or "tellane.wfx" => ["high_spin_assumed"],
            _ => [],
        };
        Assert.Equal(codes, read.Codes());
    }

    [Theory]
    [InlineData("ammonia.log")]
    [InlineData("cation.log")]
    [InlineData("tellane.log")]
    public void A_log_and_its_punch_file_give_the_digits_of_one_and_the_energies_of_the_other(string name)
    {
        var (read, twin) = (Samples.Fixture($"exports/{name}"), Exported.Twin(name));
        AssertTwins(twin, read, 1e-7);
        Assert.Equal(twin.Wavefunction.Sets.Select(set => set.Count), read.Wavefunction.Sets.Select(set => set.Count));
        Assert.Equal(twin.Wavefunction.Sets[^1].Energies![1], read.Wavefunction.Sets[^1].Energies![1], 1e-4);
    }

    /// <summary>A log has four decimals of an occupation.</summary>
    [Theory]
    [InlineData("casscf.wfn", 1e-6)]
    [InlineData("casscf.xml", 1e-6)]
    [InlineData("casscf.log", 1e-4)]
    [InlineData("mp2.log", 2e-4)]
    public void Natural_orbitals_give_their_twins_charges(string name, double tolerance)
    {
        var read = Samples.Fixture($"exports/{name}", Correlated);
        Assert.Equal(DensityKind.Correlated, read.Wavefunction.Density.Kind);
        AssertTwins(Exported.Twin(name), read, tolerance);
    }

    [Fact]
    public void The_scf_is_read_where_there_are_two_densities_and_the_other_is_named()
    {
        var (molpro, gamess) = (Samples.Fixture("exports/casscf.xml"), Samples.Fixture("exports/mp2.log"));
        AssertTwins(molpro, gamess, 1e-6);
        Assert.Equal((DensityKind.Scf, DensityKind.Scf), (molpro.Wavefunction.Density.Kind, gamess.Wavefunction.Density.Kind));
        Assert.Equal(["scf_density_used", "scf_density_used"], [.. molpro.Codes(), .. gamess.Codes()]);
        Assert.Empty(Samples.Fixture("exports/mp2.log", new() { Density = DensityChoice.Scf }).Codes());
    }

    internal static void AssertTwins(Calculation expected, Calculation actual, double tolerance)
    {
        Assert.Equal(expected.Wavefunction.Kind, actual.Wavefunction.Kind);
        Assert.Equal(Nuclei(expected), Nuclei(actual));
        Samples.AssertSameCharges(expected, actual, tolerance);
        Matrices.AssertClose(Runs.Localize(expected.Wavefunction).Charges(), Runs.Localize(actual.Wavefunction).Charges(), tolerance);

        static IEnumerable<(int, int)> Nuclei(Calculation read) =>
            read.Wavefunction.Atoms.Select(atom => (atom.Element, atom.CoreElectrons));
    }
}
