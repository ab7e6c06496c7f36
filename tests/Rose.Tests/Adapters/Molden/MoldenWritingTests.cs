using Rose.Model;
using Rose.Tests.Adapters.Text;
using static Rose.Tests.Adapters.Text.Samples;

namespace Rose.Tests.Adapters.Molden;

public class MoldenWritingTests
{
    [Theory]
    [InlineData(OrbitalKind.Restricted, false)]
    [InlineData(OrbitalKind.Restricted, true)]
    [InlineData(OrbitalKind.RestrictedOpen, true)]
    [InlineData(OrbitalKind.Unrestricted, true)]
    public void Any_real_orbitals_read_back_with_the_same_density(OrbitalKind kind, bool mixed)
    {
        var written = Awkward.Of(kind, mixed);
        var read = Read(Write("molden", written)).Wavefunction;
        Assert.Equal(kind, read.Kind);
        Assert.Equal(written.Atoms, read.Atoms);
        Assert.Empty(read.Warnings);
        Assert.Equal(written.Sets[0].Energies!.Select(Rounded), read.Sets[0].Energies!.Select(Rounded));
        Assert.Equal(!mixed, read.Basis.Shells.Any(shell => shell.IsPure));
        AssertSameDensity(written, read, 1e-11);
    }

    [Fact]
    public void A_state_without_beta_electrons_is_not_taken_for_a_closed_shell()
    {
        var closed = Awkward.Of(OrbitalKind.Restricted);
        var open = closed with { Kind = OrbitalKind.RestrictedOpen, Sets = [closed.Sets[0] with { Occupations = [1, 0, 1, 1, 0, 1] }] };
        Assert.Equal([4, 0], Read(Write("molden", open)).Wavefunction.Sets.Select(set => set.Electrons));
    }

    [Fact]
    public void The_file_has_only_what_other_readers_agree_on()
    {
        string text = Write("molden", Awkward.Of(OrbitalKind.Restricted, mixed: false));
        Assert.Equal(
            ["[Molden Format]", "[Atoms] AU", "[Nval]", "[Core]", "[GTO]", "[5D]", "[7F]", "[9G]", "[allow_larger_g]", "[MO]"],
            text.Split('\n').Where(line => line.Contains('[')));
        Assert.Matches(@"\nI +1 +53 ", text);
        Assert.Matches(@"Sym= \S*I1-H2\S*\n", text);
    }

    [Fact]
    public void Spinors_are_sent_to_formats_that_hold_them() =>
        Assert.Matches("spinors.*dirac, pyscf or fchk", Writer("molden").Obstacle(Awkward.Of(OrbitalKind.Kramers)));

    private static double Rounded(double energy) => Math.Round(energy, 12);
}
