using Rose.Studies.Batch;

namespace Rose.Tests.Studies.Batch;

public sealed class ResumeTests : IDisposable
{
    private const int Files = 5;

    private readonly Tree tree = new();
    private readonly string table;

    public ResumeTests()
    {
        table = tree.Beside("table.csv");
        for (int n = 1; n <= Files; n++)
            tree.Copy($"run{n}/water.molden.gz", n % 2 == 0 ? "water" : "water_cation");
    }

    public void Dispose() => tree.Dispose();

    [Fact]
    public void A_journal_cut_anywhere_resumes_to_the_same_table()
    {
        string expected = tree.Batch().Output;
        tree.Batch("--out", table);
        byte[] journal = File.ReadAllBytes(table + ".journal");
        int[] ends = Indices.Where(journal.Length, i => journal[i] == '\n');

        foreach (int length in ends.SelectMany(end => new[] { Math.Max(0, end - 30), end + 1 }).Append(4))
        {
            File.Delete(table);
            File.WriteAllBytes(table + ".journal", journal[..length]);

            // The header, an empty line and the mark of a run come before the rows.
            int whole = Math.Clamp(ends.Count(end => end < length) - 3, 0, Files);
            var run = tree.Batch("--out", table);

            Assert.Equal((0, expected), (run.ExitCode, File.ReadAllText(table)));
            Assert.Contains(whole > 0 ? $"failed; {whole} kept" : "failed; wrote", run.Errors, StringComparison.Ordinal);
        }
        Assert.Contains($"{Files} kept", tree.Batch("--out", table).Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Changed_and_new_files_are_analysed_again()
    {
        tree.Batch("--out", table);
        tree.Copy("run1/water.molden.gz", "hi_ecp");
        tree.Copy("run0/water.molden.gz");

        Assert.Contains($"{Files - 1} kept", tree.Batch("--out", table).Errors, StringComparison.Ordinal);
        Assert.Equal(tree.Batch().Output, File.ReadAllText(table));
    }

    [Fact]
    public void Links_that_loop_end_neither_the_search_nor_the_table()
    {
        // Windows grants links to few users.
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(tree["run1/back"], tree.Root);
            File.CreateSymbolicLink(tree["run1/self.molden"], "self.molden");
        }
        else
        {
            File.WriteAllText(tree["run1/self.molden"], "");
        }

        Assert.Contains($"{Files} ok, 0 not converged, 1 failed; wrote", tree.Batch("--out", table).Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Other_settings_need_a_restart()
    {
        tree.Batch("--out", table);

        tree.Batch("--out", table, "--freeze-core").AssertRefused(1, "--freeze-core", "cannot mix", "--restart");
        Assert.Equal(0, tree.Batch("--out", table, "--freeze-core", "--restart").ExitCode);
        Assert.Equal(tree.Batch("--freeze-core").Output, File.ReadAllText(table));
    }

    [Fact]
    public void Other_files_and_running_batches_are_left_alone()
    {
        File.WriteAllText(table, "mine");
        tree.Batch("--out", table).AssertRefused(1, "exists");
        tree.Batch("--out", tree["run1/water.molden.gz"], "--restart").AssertRefused(1, "never overwrites");
        using (Journal.Resume(table + ".journal", new("", Shard.Whole), restart: false))
            tree.Batch("--out", table, "--restart").AssertRefused(1, "another rose batch");
        Assert.Equal("mine", File.ReadAllText(table));
    }

    [Fact]
    public void Shards_merge_into_the_undivided_table()
    {
        File.WriteAllText(tree["run3/empty.fchk"], "");
        string[] parts = [.. Enumerable.Range(1, 3).Select(number => RunShard(number, 3))];

        var merged = Merge([.. parts, "--out", table]);

        Assert.Equal((4, tree.Batch().Output), (merged.ExitCode, File.ReadAllText(table)));
        Assert.Equal(tree.Batch("--json").Output, Merge([.. parts, "--json"]).Output);
    }

    [Fact]
    public void A_merge_needs_every_shard_finished_and_alike()
    {
        string first = RunShard(1, 2);
        Merge(first).AssertRefused(1, "missing", "2/2");
        Merge(first, RunShard(2, 3)).AssertRefused(1, "overlaps");
        Merge(first, RunShard(2, 2, "--freeze-core")).AssertRefused(1, "cannot mix");

        string second = RunShard(2, 2, "--restart");
        File.WriteAllLines(second + ".journal", File.ReadAllLines(second + ".journal")[..^1]);
        Merge(first, second).AssertRefused(1, "2/2 is not finished");
    }

    private static CliRun Merge(params string[] arguments) => CommandLine.Run(["batch", "--merge", .. arguments]);

    private string RunShard(int number, int count, params string[] flags)
    {
        string part = tree.Beside($"part{number}of{count}.csv");
        tree.Batch(["--shard", $"{number}/{count}", "--out", part, .. flags]);
        return part;
    }
}
