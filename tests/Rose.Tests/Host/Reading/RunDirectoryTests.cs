using System.IO.Compression;
using Rose.Adapters;
using Rose.Model;
using Rose.Tests.Adapters.Orca;
using Rose.Tests.Adapters.Text;
using Rose.Tests.Adapters.Turbomole;
using Rose.Tests.Studies.Batch;
using static Rose.Tests.Host.Reading.Calculations;

namespace Rose.Tests.Host.Reading;

/// <summary>Directories as programs leave them, for <c>rose localize</c> and in a batch.</summary>
public sealed class RunDirectoryTests : IDisposable
{
    private const string Twin = "water/psi4.molden", OtherBasis = "compare/water.molden.gz";

    private readonly Tree tree = new();

    public void Dispose() => tree.Dispose();

    [Fact]
    public void The_converged_orbitals_are_taken_among_all_that_ORCA_leaves()
    {
        WriteGbw("job.gbw", Water);
        foreach (string name in new[] { "job.loc", "job.qro", "job.mdci.nat", "job.ges", "job.gbw.tmp", "job_atom8.gbw", "guess.gbw" })
            WriteGbw(name, Cation);
        File.WriteAllText(tree["job.json"], new OrcaFiles(Runs.Read(Water)).Json());
        Copy(Twin, "job.molden.input");
        Copy(Twin, "for_viewing.molden");
        File.WriteAllText(tree["job.out"], "   * O   R   C   A *\n");

        var read = AssertOneRun("job.gbw");
        Assert.Empty(read.Warnings);
        Assert.StartsWith("job.gbw was taken; the same run left", read.Notes[0], StringComparison.Ordinal);
        Assert.Contains("job.gbw", CommandLine.Run("localize", tree.Root).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_derived_file_serves_where_its_run_left_no_other()
    {
        WriteGbw("job.ges", Cation);
        WriteGbw("job.loc", Water);
        WriteGbw("job.uno", Cation);
        AssertOneRun("job.loc");
    }

    [Fact]
    public void The_density_that_is_asked_for_chooses_the_file()
    {
        var water = Runs.Read(Water);
        double[] natural = [2, 1.99, 1.98, 1.97, 1.96, 0.05, 0.03, 0.02, .. new double[16]];
        WriteGbw("job.gbw", Water);
        File.WriteAllBytes(tree["job.mp2nat"], new OrcaFiles(water with { Sets = [water.Sets[0] with { Occupations = natural }] }).Gbw());

        AssertOneRun("job.gbw");
        var read = Runs.Host.Read(tree.Root, new() { Density = DensityChoice.Correlated });
        Assert.Equal((tree["job.mp2nat"], "MP2"), (read.Path, read.Wavefunction.Density.Method));
        Assert.Equal(tree["job.mp2nat"], tree.Batch("--json", "--density", "correlated").Json.Word("path"));
    }

    [Fact]
    public void A_localized_copy_yields_to_the_canonical_orbitals()
    {
        Copy(Twin, "water.molden");
        var result = Runs.Localize(Water);
        Runs.Host.Write(result.LocalizedOrbitals(), result.Input, tree["boys.fchk"]);
        AssertOneRun("water.molden");
    }

    [Fact]
    public void A_stale_twin_is_announced_and_is_a_row_of_its_own()
    {
        WriteGbw("job.gbw", Water);
        Copy(Rohf, "job.molden");

        var read = Runs.Host.Read(tree.Root);
        Assert.Equal((tree["job.gbw"], "other_orbitals_beside"), (read.Path, Assert.Single(read.Wavefunction.Notices).Code));
        Assert.Equal(["job.gbw", "job.molden"], Rows());
    }

    [Fact]
    public void The_run_that_was_exported_stands_out_from_the_one_that_it_started_from()
    {
        WriteGbw("first.gbw", Rohf);
        WriteGbw("job.gbw", Water);
        CommandLine.Run("localize", tree.Root).AssertRefused(1, "first.gbw, job.gbw");

        Copy(Twin, "job.molden.input");
        var read = Runs.Host.Read(tree.Root);
        Assert.Equal(tree["job.gbw"], read.Path);
        Assert.Contains("first.gbw", Assert.Single(read.Wavefunction.Warnings), StringComparison.Ordinal);
        Assert.Equal(["first.gbw", "job.gbw"], Rows());
    }

    [Theory]
    [InlineData("water/nwchem.molden", "nwchem.molden")]
    [InlineData(OtherBasis, "psi4_small.molden")]
    [InlineData("small/nitrogen.molden.gz", "psi4.molden")]
    [InlineData(Water, "psi4_again.fchk")]
    public void Different_runs_stay_apart(string fixture, string name)
    {
        Copy(Water, "psi4.fchk");
        Copy(fixture, name);
        CommandLine.Run("localize", tree.Root).AssertRefused(1, "several files", "psi4.fchk", name);
        Assert.Equal(2, Rows().Length);
    }

    [Fact]
    public void A_twin_stands_in_for_a_file_that_cannot_be_read()
    {
        File.WriteAllBytes(tree["job.gbw"], new OrcaFiles(Runs.Read(Water)).Gbw()[..^100]);
        Copy(Twin, "job.molden");
        Assert.Contains("truncated", Assert.Single(AssertOneRun("job.molden").Warnings), StringComparison.Ordinal);
        Assert.Contains("file_passed_over", tree.Batch("--json").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_Turbomole_directory_is_one_run_with_its_backups_and_its_twin()
    {
        new TurbomoleFiles(Runs.Read(Cation)).WriteTo(tree.Root);
        new TurbomoleFiles(Runs.Read(Water)).WriteTo(tree.Root);
        new TurbomoleFiles(Runs.Read(Water)).WriteTo(tree["numforce"]);
        File.Copy(tree["control"], tree["control.old"]);
        Copy(Twin, "molden.input");
        AssertOneRun("control");
        Assert.Equal(tree["control"], Runs.Host.Read(tree["mos"]).Path);

        File.WriteAllText(tree["control"], File.ReadAllText(tree["control"]).Edit("symmetry c1", "symmetry td"));
        Assert.Equal("file_passed_over", Assert.Single(AssertOneRun("molden.input").Notices).Code);
    }

    [Theory]
    [InlineData("control")]
    [InlineData("coord")]
    [InlineData("basis")]
    [InlineData("mos")]
    public void A_batch_notices_a_change_in_any_part(string part)
    {
        new TurbomoleFiles(Runs.Read(Water)).WriteTo(tree.Root);
        string[][] commands = [["batch", tree.Root, "--out", tree.Beside("a.csv")], ["batch", tree["mos"], "--out", tree.Beside("b.csv")]];
        Array.ForEach(commands, command => CommandLine.Run(command));
        File.WriteAllText(tree["energy"], "$energy\n$end\n");
        Assert.All(commands, command => Assert.Contains("1 kept", CommandLine.Run(command).Errors, StringComparison.Ordinal));

        File.AppendAllText(tree[part], "\n");
        Assert.All(commands, command => Assert.DoesNotContain("kept", CommandLine.Run(command).Errors, StringComparison.Ordinal));
    }

    [Fact]
    public void Parts_may_be_compressed_and_are_never_overwritten()
    {
        new TurbomoleFiles(Runs.Read(Water)).WriteTo(tree.Root);
        using (var packed = new GZipStream(File.Create(tree["mos.gz"]), CompressionLevel.Fastest))
            packed.Write(File.ReadAllBytes(tree["mos"]));
        File.Delete(tree["mos"]);

        AssertOneRun("control");
        CommandLine.Run("convert", tree.Root, tree["coord"], "--to", "molden").AssertRefused(1, "never overwrites");
    }

    [Fact]
    public void References_may_have_twins()
    {
        foreach (string name in new[] { "molecule", "frag1", "frag2" })
        {
            string fixture = $"water-dimer/cc-pvdz/{name}.molden.gz";
            Copy(fixture, $"{name}.molden.gz");
            WriteGbw($"{name}.gbw", fixture);
            WriteGbw($"{name}.ges", Cation);
        }

        var result = Runs.Host.Localize(tree.Root);
        Assert.Equal(["molecule.gbw", "frag1.gbw", "frag2.gbw"], result.InputPaths.Select(Path.GetFileName));
        Matrices.AssertClose(Runs.Localize("water-dimer/cc-pvdz").Charges(), result.Charges(), 1e-6);
        Assert.Equal(result.Reference, tree.Batch("--json").Json.Word("reference"));
    }

    [Fact]
    public void Fragments_may_be_directories_and_a_batch_notices_their_changes()
    {
        string Write(string name, string directory) =>
            new TurbomoleFiles(Runs.Read($"water-dimer/cc-pvdz/{name}.molden.gz")).WriteTo(directory);
        Write("molecule", tree.Root);
        string[] flags = ["--fragment", Write("frag1", tree.Beside("left")) + "/", "--fragment", Write("frag2", tree.Beside("right"))];

        var fragments = CommandLine.Run(["localize", tree.Root, "--json", .. flags]).Json.Items("fragments");
        Assert.Equal(["left", "right"], fragments.Select(fragment => fragment.Word("name")));
        Matrices.AssertClose(Runs.Localize("water-dimer/cc-pvdz").Charges(), [.. fragments.Select(each => each.Value("charge"))], 1e-6);

        string Resume() => tree.Batch(["--out", tree.Beside("table.csv"), .. flags]).Errors;
        Resume();
        Assert.Contains("1 kept", Resume(), StringComparison.Ordinal);
        File.AppendAllText(tree.Beside("right/basis"), "\n");
        Assert.DoesNotContain("kept", Resume(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_job_file_keeps_the_twin_that_it_names()
    {
        WriteGbw("job.gbw", Water);
        Copy(Twin, "job.molden");
        File.WriteAllText(tree["rose.yaml"], "molecule: job.molden\nfreeze-core: true\n");

        var row = tree.Batch("--json").Json;
        Assert.Equal(tree["job.molden"], row.Word("path"));
        Assert.EndsWith("core frozen", row.Word("reference"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(120)]
    public void Shards_agree_on_each_runs_file(int logs)
    {
        string[] runs = [.. Enumerable.Range(1, 6).Select(run => $"scan.{run}.fchk")];
        foreach (string run in runs)
        {
            Copy(Water, run);
            Copy(Twin, Path.ChangeExtension(run, "molden"));
        }
        for (int log = 0; log < logs; log++)
            File.WriteAllText(tree[$"{log}.log"], "done");

        Assert.Equal(runs, Enumerable.Range(1, 3).SelectMany(shard => Rows("--shard", $"{shard}/3")).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("water.chk", "\0\0\0\0\u0001\0\0\0", "formchk")]
    [InlineData("water.movecs", "\0\0\0\0", "moldenfile")]
    [InlineData("water.log", " Entering Gaussian System, Link 0=g16\n", "formchk")]
    [InlineData("slurm-7.out", "Psi4: An Open-Source Ab Initio Electronic Structure Package\nafter TURBOMOLE\n", "fchk(wfn")]
    [InlineData("notes.txt", "nothing yet", "rose adapters")]
    public void What_cannot_be_read_is_named_with_its_way_out(string name, string content, string wayOut)
    {
        File.WriteAllText(tree[name], content);
        CommandLine.Run("localize", tree.Root).AssertRefused(1, "no orbital file", name, wayOut);
        if (name != "notes.txt")
            CommandLine.Run("localize", tree[name]).AssertRefused(1, wayOut);
        var batch = tree.Batch();
        Assert.Contains(wayOut, batch.Errors + batch.Output, StringComparison.Ordinal);
    }

    private void Copy(string fixture, string name) => File.Copy(Paths.Fixture(fixture), tree[name]);

    private void WriteGbw(string name, string fixture) => File.WriteAllBytes(tree[name], new OrcaFiles(Runs.Read(fixture), "4.0").Gbw());

    private string[] Rows(params string[] flags) => [.. tree.Rows(tree.Batch(["--json", .. flags]).Output).Select(row => row.Name)];

    private Wavefunction AssertOneRun(string name)
    {
        var read = Runs.Host.Read(tree.Root);
        Assert.Equal(tree[name], read.Path);
        Assert.Equal([name], Rows());
        return read.Wavefunction;
    }
}
