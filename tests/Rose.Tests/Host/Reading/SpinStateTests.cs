using Rose.Adapters;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Tests.Host.Reading;

public sealed class SpinStateTests
{
    private const string Unstated = "exports/tellane.wfn";

    [Theory]
    [InlineData("singlet.wfx")]
    [InlineData("singlet.mwfn")]
    [InlineData("singlet.xml")]
    [InlineData("turbomole_singlet")]
    [InlineData("o2_rhf_shared.chk")]
    public void A_stated_singlet_with_two_single_electrons_has_no_spin(string name) =>
        AssertHasNoSpin(Runs.Localize($"assumptions/{name}"));

    [CorpusFact]
    public void Orca_500_is_a_known_release_that_states_its_spin()
    {
        AssertHasNoSpin(Runs.Host.Localize(Paths.Corpus("assumptions/public/orca500_singlet.gbw.gz")));
        var triplet = Runs.Host.Localize(Paths.Corpus("assumptions/public/orca500_triplet.gbw.gz"));
        Assert.Equal(2, triplet.Fragments.Sum(fragment => fragment.Spin), 1e-6);
        Assert.Empty(triplet.Input.Wavefunction.Notices);
    }

    [CorpusFact]
    public void A_molden_file_of_a_singlet_needs_the_multiplicity()
    {
        string path = Paths.Corpus("assumptions/public/bdf_singlet.molden.gz");
        Assert.Contains(Runs.Host.Read(path).Wavefunction.Notices, notice => notice.Code == Codes.HighSpinAssumed);
        AssertHasNoSpin(Runs.Host.Localize(Runs.Host.LoadJob(path) with { Reading = new() { Multiplicity = 1 } }));
    }

    [Fact]
    public void High_spin_is_announced_until_the_multiplicity_settles_it()
    {
        Assert.Equal([Codes.HighSpinAssumed], Read(Unstated, null).Notices.Select(notice => notice.Code));
        Assert.Equal((OrbitalKind.RestrictedOpen, 0), (Read(Unstated, 3).Kind, Read(Unstated, 3).Notices.Count));
        var singlet = CommandLine.Run("localize", Paths.Fixture(Unstated), "--multiplicity", "1", "--json").Json;
        Assert.All(singlet.Items("fragments"), fragment => Assert.Equal(0, fragment.Value("spin")));
    }

    [Theory]
    [InlineData("dialects/nwchem-rohf.molden")]
    [InlineData("exports/ammonia.wfn")]
    [InlineData("exports/cation.wfn")]
    public void A_doublet_or_a_closed_shell_gets_no_message(string name) => Assert.Empty(Read(name, null).Notices);

    [Theory]
    [InlineData(Unstated, 2)]
    [InlineData(Unstated, 5)]
    [InlineData("exports/ammonia.wfn", 3)]
    [InlineData("exports/cation.wfn", 4)]
    [InlineData("exports/casscf.wfn", 2)]
    public void A_multiplicity_that_the_orbitals_cannot_have_is_refused(string name, int multiplicity) =>
        Assert.Equal(Codes.MultiplicityMismatch, Assert.Throws<InputException>(() => Read(name, multiplicity)).Notice.Code);

    [Fact]
    public void Overruling_the_files_multiplicity_is_announced()
    {
        var triplet = Read("assumptions/singlet.wfx", 3);
        Assert.Equal(OrbitalKind.RestrictedOpen, triplet.Kind);
        Assert.Equal(Codes.MultiplicityOverridden, Assert.Single(triplet.Notices).Code);
    }

    [Fact]
    public void Natural_orbitals_have_no_spin_only_in_a_singlet()
    {
        Assert.False(Read("exports/casscf.wfn", null).HasKnownSpin);
        Assert.False(Read("exports/casscf.wfn", 3).HasKnownSpin);
        Assert.True(Read("exports/casscf.wfn", 1).HasKnownSpin);
    }

    [Fact]
    public void A_doublet_of_three_single_electrons_has_unknown_spins()
    {
        var water = Runs.Read(Calculations.Water);
        var set = water.Sets[0] with { Occupations = [2, 2, 2, 1, 1, 1, .. new double[water.Sets[0].Count - 6]] };
        var result = Runs.Host.Localize(water with { Sets = [set], StatedCharge = 1, StatedMultiplicity = 2 });
        Assert.All(result.Fragments, fragment => Assert.True(double.IsNaN(fragment.Spin)));
    }

    [Theory]
    [InlineData("assumptions/singlet.wfx", OrbitalKind.Restricted)]
    [InlineData("exports/tellane.mwfn", OrbitalKind.RestrictedOpen)]
    public void A_written_molden_file_keeps_the_spin(string name, OrbitalKind kind)
    {
        using var scratch = new Scratch();
        var input = Runs.Host.Read(Paths.Fixture(name));
        Runs.Host.Write(input.Wavefunction, input, scratch["copy.molden"]);
        var copy = Runs.Host.Read(scratch["copy.molden"]).Wavefunction;
        Assert.Equal(kind, copy.Kind);
        Assert.DoesNotContain(copy.Notices, notice => notice.Code == Codes.HighSpinAssumed);
    }

    [Fact]
    public void A_written_fchk_file_does_not_state_that_a_singlet_is_a_triplet()
    {
        using var scratch = new Scratch();
        var run = CommandLine.Run("convert", Paths.Fixture("assumptions/o2_rhf_shared.chk"), scratch["copy.fchk"]);
        Assert.Contains("high spin", run.Errors, StringComparison.Ordinal);
        Assert.Contains(Runs.Host.Read(scratch["copy.fchk"]).Wavefunction.Notices, notice => notice.Code == Codes.HighSpinAssumed);
        var singlet = Runs.Host.Read(scratch["copy.fchk"], new ReadOptions { Multiplicity = 1 }).Wavefunction;
        Assert.Equal((OrbitalKind.Restricted, 16), (singlet.Kind, Math.Round(singlet.Electrons)));
    }

    [Fact]
    public void A_checkpoint_has_the_spin_of_its_orbitals_and_not_that_of_its_template()
    {
        using var scratch = new Scratch();
        string singlet = Paths.Fixture("assumptions/o2_rhf_shared.chk");
        CommandLine.Run("convert", singlet, scratch["triplet.chk"], "--multiplicity", "3");
        CommandLine.Run("convert", singlet, scratch["singlet.chk"], "--onto", scratch["triplet.chk"]);
        CommandLine.Run("convert", scratch["triplet.chk"], scratch["again.chk"], "--onto", singlet);

        OrbitalKind KindOf(string name) => Runs.Host.Read(scratch[name]).Wavefunction.Kind;
        Assert.Equal(OrbitalKind.RestrictedOpen, KindOf("triplet.chk"));
        Assert.Equal(OrbitalKind.Restricted, KindOf("singlet.chk"));
        Assert.Equal(OrbitalKind.RestrictedOpen, KindOf("again.chk"));
    }

    private static Wavefunction Read(string fixture, int? multiplicity) =>
        Runs.Host.Read(Paths.Fixture(fixture), new ReadOptions { Multiplicity = multiplicity }).Wavefunction;

    private static void AssertHasNoSpin(Result result)
    {
        Assert.All(result.Fragments, fragment => Assert.Equal(0, fragment.Spin));
        Assert.DoesNotContain(result.Notices, notice => notice.Code is Codes.HighSpinAssumed or Codes.UnknownRelease);
    }
}
