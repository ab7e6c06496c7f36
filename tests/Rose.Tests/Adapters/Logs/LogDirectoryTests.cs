using Rose.Tests.Adapters.Text;
using Rose.Tests.Studies.Batch;

namespace Rose.Tests.Adapters.Logs;

public sealed class LogDirectoryTests : IDisposable
{
    private readonly Tree tree = new();
    private readonly string gaussian = Samples.Load("logs/gaussian-cation.log"), orca = Samples.Load("logs/orca-cation.out");

    public void Dispose() => tree.Dispose();

    [Theory]
    [InlineData("job.log")]
    [InlineData("slurm-7.out")]
    [InlineData("molecule.log")]
    public void A_log_ranks_below_any_file_of_a_run(string name)
    {
        File.WriteAllText(tree[name], gaussian);
        File.WriteAllText(tree["job.chk"], "\0\0\0\0");
        Assert.Equal("gaussian-log", Samples.Open(tree.Root).Format);
        File.Copy(Paths.Fixture("exports/cation.wfn"), tree["job.wfn"]);
        Assert.Equal("wfn", Samples.Open(tree.Root).Format);
    }

    [Fact]
    public void A_log_named_as_a_reference_serves_only_a_log()
    {
        File.WriteAllText(tree["frag1.log"], gaussian);
        File.WriteAllText(tree["job.log"], gaussian);
        Assert.Contains("fragments from frag1.log", tree.Batch().Output, StringComparison.Ordinal);
        Assert.Contains("fragments from frag1.log", CommandLine.Run("localize", tree.Root).Output, StringComparison.Ordinal);
        File.Copy(Paths.Fixture("exports/cation.wfn"), tree["job.wfn"]);
        Assert.Contains("built-in atoms", tree.Batch().Output, StringComparison.Ordinal);
        Assert.Contains("built-in atoms", CommandLine.Run("localize", tree.Root).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_batch_has_rows_only_for_logs_that_were_asked_for_orbitals_and_have_no_better_file()
    {
        string silent = gaussian.Edit("pop=full gfinput", "opt gfinput");
        File.WriteAllText(tree["a.log"], gaussian);
        File.WriteAllText(tree["b.out"], orca);
        File.WriteAllText(tree["c.log"], silent.Before(" SCF Done"));
        File.WriteAllText(tree["d.out"], orca.Edit("PrintMOs", "").Before("MOLECULAR ORBITALS"));
        File.WriteAllText(tree["e.out"], orca);
        tree.Copy("e.molden.gz");
        File.WriteAllText(tree["second-job.log"], silent + " 1\\1\\GINC\\SP\\\\#P UHF/gen pop=fu\n ll gfinput\\\\title\\\\@\n");
        Assert.Equal(["a.log", "b.out", "e.molden.gz", "second-job.log"], tree.Rows(tree.Batch("--json").Output).Select(row => row.Name));
    }

    [Fact]
    public void A_directory_of_logs_without_orbitals_names_the_keywords()
    {
        File.WriteAllText(tree["a.log"], gaussian.Edit("pop=full gfinput", "opt").Before(" AO basis"));
        File.WriteAllText(tree["b.out"], orca.Edit("PrintMOs", "").Before("MOLECULAR ORBITALS"));
        CommandLine.Run("localize", tree.Root).AssertRefused(1, "formchk", "pop=full gfinput", ".gbw", "PrintBasis PrintMOs");
    }
}
