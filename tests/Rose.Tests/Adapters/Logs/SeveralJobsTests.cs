using Rose.Adapters;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Logs;

public sealed class SeveralJobsTests
{
    private const string Gaussian = "logs/gaussian-cation.log", Orca = "logs/orca-cation.out";

    [Theory]
    [InlineData(Gaussian, "logs/gaussian-tellane.log")]
    [InlineData(Orca, "logs/orca-tellane.out")]
    public void Another_calculation_before_the_last_is_announced_but_a_repeat_is_not(string last, string other)
    {
        Assert.Equal([Codes.SeveralCalculations], CodesOf(Samples.Load(other) + Samples.Load(last)));
        Assert.Empty(CodesOf(Samples.Load(last) + Samples.Load(last)));
    }

    [Theory]
    [InlineData("$$$$$$$$$$$$$$$$  JOB NUMBER  2 $$$$$$$$$$$$$$", true)]
    [InlineData("COMPOUND JOB  2", true)]
    [InlineData("*   GEOMETRY OPTIMIZATION CYCLE   2   *", false)]
    public void Orca_marks_a_new_job_apart_from_a_new_cycle(string mark, bool isJob)
    {
        string first = Samples.Load(Orca).Edit(@"-74\.7", "-74.6");
        string second = Samples.Load(Orca).Edit(@"^.*O   R   C   A.*$", mark.Replace("$", "$$", StringComparison.Ordinal));
        Assert.Equal(isJob, CodesOf(first + second).Contains(Codes.SeveralCalculations));
    }

    [Theory]
    [InlineData(Gaussian, "Molecular Orbital Coefficients", "SCF Done")]
    [InlineData(Orca, "MOLECULAR ORBITALS", "Total Energy")]
    public void A_later_job_without_orbitals_is_announced_unless_it_repeats_the_scf(string fixture, string table, string energy)
    {
        string first = Samples.Load(fixture), repeat = first.Edit(table, "Natural Orbital Coefficients", count: 2);
        Assert.Empty(CodesOf(first + repeat));
        Assert.Equal([Codes.SeveralCalculations], CodesOf(first + repeat.Edit(energy, "CASSCF")));
    }

    [Fact]
    public void A_run_that_analysed_another_density_says_that_the_scf_was_taken()
    {
        string text = Samples.Load(Gaussian).Edit("using the SCF", "using the MP2");
        Samples.Read(text).AssertWarns("MP2 density");
        Assert.Empty(Samples.Read(text, new() { Density = DensityChoice.Scf }).Wavefunction.Notices);
    }

    [Fact]
    public void The_orbitals_of_a_fragment_are_refused_but_the_supermolecules_are_read()
    {
        string text = Samples.Load(Gaussian).Edit("Multiplicity = 2", "$0 in supermolecule\n Charge =  0 Multiplicity = 1 in fragment 1.");
        Assert.Empty(CodesOf(text));
        Samples.AssertRefused(() => Samples.Read(text.Edit("5 alpha", "4 alpha")), "counterpoise");
    }

    private static string[] CodesOf(string log) => [.. Samples.Read(log).Wavefunction.Notices.Select(notice => notice.Code)];
}
