using Rose.Adapters;
using Rose.Model;
using Rose.Tests.Adapters.Text;
using static Rose.Tests.Adapters.Text.Samples;

namespace Rose.Tests.Adapters.Gaussian;

public class FchkWritingTests
{
    private static readonly string Radical = Load("amino-radical/uhf.fchk");

    [Theory]
    [InlineData(OrbitalKind.Restricted)]
    [InlineData(OrbitalKind.RestrictedOpen)]
    [InlineData(OrbitalKind.Unrestricted)]
    [InlineData(OrbitalKind.Spinor)]
    [InlineData(OrbitalKind.Kramers)]
    public void Any_orbitals_read_back_with_the_same_density(OrbitalKind kind)
    {
        var written = Awkward.Of(kind);
        var read = Read(Write("fchk", written)).Wavefunction;
        Assert.Equal(kind, read.Kind);
        Assert.Equal(written.Atoms, read.Atoms);
        AssertSameDensity(written, read, 1e-7);
    }

    [Fact]
    public void Written_from_nothing_the_records_are_Psi4s_own() => AssertSameRecords(
        Radical,
        Write("fchk", Read(Radical).Wavefunction),
        "Alpha MO coefficients", "Beta Orbital Energies", "Total SCF Density", "Spin SCF Density");

    [CorpusFact]
    public void Two_component_records_are_Gaussians_own()
    {
        string original = File.ReadAllText(Paths.Corpus("fchk/g16_sg_ghf_spinorbit.fch")).ReplaceLineEndings("\n");
        AssertSameRecords(original, Write("fchk", Read(original).Wavefunction), "Alpha MO coefficients", "Total SCF Density");
    }

    [Fact]
    public void Other_records_are_kept_and_stale_ones_dropped()
    {
        string kept = $"{"Dipole Moment",-43}R   N=           1\n  1.25000000E+00\n";
        string stale = $"{"Alpha Amplitudes",-43}R   N=           1\n  7.00000000E-01\n";
        string written = Write("fchk", Read(Radical).Wavefunction, Radical + stale + kept);
        Assert.EndsWith(kept, written, StringComparison.Ordinal);
        Assert.Equal(
            FchkText.Labels(Radical + kept).Append("Number of point charges in /Mol/").Order(StringComparer.Ordinal),
            FchkText.Labels(written).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Nothing_is_left_of_the_originals_state()
    {
        var radical = Read(Radical).Wavefunction;
        var pairs = new OrbitalSet(radical.Sets[0].Coefficients.SelectColumns([0, 1, 2, 3, 4]), null, [2, 2, 2, 2, 2]);
        var anion = radical with { Kind = OrbitalKind.Restricted, Sets = [pairs] };
        string written = Write("fchk", anion, Radical);
        var read = Read(written).Wavefunction;
        Assert.Equal((OrbitalKind.Restricted, -1), (read.Kind, read.StatedCharge));
        Assert.Empty(read.Warnings);
        AssertSameDensity(anion, read, 1e-7);
        Assert.DoesNotMatch("UHF|Beta|Spin SCF", written);
        Assert.Matches("Number of independent functions +I +5\n", written);
    }

    [Fact]
    public void Fractional_occupations_are_kept_for_use_as_a_reference()
    {
        var whole = Awkward.Of(OrbitalKind.Restricted);
        var fractional = whole with { Sets = [whole.Sets[0] with { Occupations = [2, 0.25, 1.75, 1.5, 0.5, 2] }] };
        string written = Write("fchk", fractional);
        AssertSameDensity(fractional, Read(written, new ReadOptions { IsReference = true }).Wavefunction, 1e-7);
    }

    private static void AssertSameRecords(string expected, string actual, params string[] labels) =>
        Assert.All(labels, label => Matrices.AssertClose(FchkText.Values(expected, label), FchkText.Values(actual, label), 1e-6));
}
