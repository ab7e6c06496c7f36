using System.Text;
using Rose.Model;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Logs;

public sealed class LogTests
{
    private const string Gaussian = "logs/gaussian-cation.log", Orca = "logs/orca-cation.out";

    public static TheoryData<string> Files => ExpectedCharges.Fixtures("logs");

    [Theory]
    [MemberData(nameof(Files))]
    public void A_log_gives_the_charges_of_its_calculation(string name)
    {
        var read = Samples.Fixture($"logs/{name}");
        Matrices.AssertClose(ExpectedCharges.Of("logs", name), read.MullikenCharges, 1e-4);
        bool isTellane = name.Contains("tellane", StringComparison.Ordinal);
        Assert.Equal(isTellane ? OrbitalKind.RestrictedOpen : OrbitalKind.Unrestricted, read.Wavefunction.Kind);
        Assert.Equal(isTellane ? 46 : 0, read.Wavefunction.Atoms[0].CoreElectrons);
        Assert.Empty(read.Wavefunction.Notices);
        Assert.True(Assert.Single(read.Checks).Agrees);
    }

    [Theory]
    [InlineData(Gaussian, @"(?<=^ +2  H +)0\.\d")]
    [InlineData(Orca, @"(?<=^ +1 H : +)0\.\d")]
    public void Charges_that_differ_from_the_printed_ones_are_an_alarm(string fixture, string charge)
    {
        var read = Samples.Read(Samples.Load(fixture).Edit(charge, "0.9"));
        Assert.Equal(Codes.DiffersFromProgram, Assert.Single(read.Wavefunction.Notices).Code);
    }

    [CorpusFact]
    public void Real_logs_give_their_charges_or_their_refusal()
    {
        var refusals = new Dictionary<string, string>
        {
            ["g09_pop_regular.log.gz"] = "only orbitals 33 to 42",
            ["orca60_no_basis.out.gz"] = "PrintBasis",
        };
        foreach (var read in ExpectedCharges.AssertCorpus("logs", refusals))
        {
            Assert.Empty(read.Wavefunction.Notices);
            Assert.InRange(Assert.Single(read.Checks).LargestDifference, 0, 1e-4);
            Assert.True(Runs.Host.Reader.HoldsOrbitals(read.Path), read.Path);
        }
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Damage_to_a_log_is_harmless_or_announced(string name) => Damage.AssertNoticed(Paths.Fixture($"logs/{name}"));

    [Theory]
    [MemberData(nameof(Files))]
    public void Encodings_and_blanks_do_not_change_a_log(string name)
    {
        string untidy = Samples.Load($"logs/{name}").Replace("\n", " \t\r\n\r\n", StringComparison.Ordinal);
        var read = Samples.Read([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(untidy)]);
        Samples.AssertSameCharges(Samples.Fixture($"logs/{name}"), read, 0);
    }

    [Theory]
    [InlineData(Gaussian, "Molecular Orbital", " Mulliken")]
    [InlineData(Orca, "MOLECULAR ORBITALS", "MULLIKEN")]
    public void A_log_that_ends_within_its_orbitals_is_refused_as_cut_short(string fixture, string first, string after)
    {
        string text = Samples.Load(fixture);
        for (int end = text.Before(first).Length; end < text.Before(after).Length; end += 97)
            Samples.AssertRefused(() => Samples.Read(text[..end]), "cut short");
    }

    [Theory]
    [InlineData(Gaussian, "logs/gaussian-tellane.log", " Mulliken", " SCF Done")]
    [InlineData(Orca, "logs/orca-tellane.out", "MULLIKEN", "MOLECULAR ORBITALS")]
    public void The_last_orbitals_are_taken_unless_the_run_broke_off_after_moving_on(string last, string first, string charges, string scf)
    {
        string earlier = Samples.Load(first), later = Samples.Load(last);
        Samples.AssertSameCharges(Samples.Fixture(last), Samples.Read(earlier + later), 0);
        Samples.AssertRefused(() => Samples.Read(earlier + later.Before(scf)), "cut short", "moved on");
        Samples.Read(later[..(later.Before(charges).Length + 60)]).AssertWarns("cut short");
    }

    [Theory]
    [InlineData(Gaussian, "AO basis set", "not the basis", "gfinput")]
    [InlineData(Gaussian, "Molecular Orbital Coefficients", "formchk", "pop=full gfinput")]
    [InlineData(Gaussian, "Beta Molecular", "not the beta ones", "incomplete")]
    [InlineData(Orca, "BASIS SET IN", "not the basis", "PrintBasis")]
    [InlineData(Orca, "MOLECULAR ORBITALS", ".gbw", "PrintBasis PrintMOs")]
    public void A_missing_section_is_named_with_the_way_out(string fixture, string heading, string cause, string wayOut) =>
        Samples.AssertRefused(() => Samples.Read(Samples.Load(fixture).Edit(heading, "other", count: 2)), cause, wayOut);

    [Fact]
    public void Orbitals_that_start_above_the_first_are_refused_as_pop_regular()
    {
        string text = Samples.Load("logs/gaussian-tellane.log").Edit(@"^ +1 +2 +3 +4 +5\n(.*\n)+?(?= +6 +7 +8)", "");
        Samples.AssertRefused(() => Samples.Read(text), "only orbitals 6 to", "pop=full");
    }

    [Fact]
    public void A_virtual_coefficient_that_was_too_wide_costs_only_the_virtual_orbitals()
    {
        var read = Samples.Read(Samples.Load(Gaussian).Edit(@"(V\n +Eigenvalues.*\n.*).{10}$", "$1**********"));
        Samples.AssertSameCharges(Samples.Fixture(Gaussian), read, 1e-12);
        Assert.Equal(5, read.Wavefunction.Sets[0].Count);
    }
}
