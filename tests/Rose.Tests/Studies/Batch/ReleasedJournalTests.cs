namespace Rose.Tests.Studies.Batch;

/// <summary>The journals of earlier releases, in fixtures/stored.</summary>
public class ReleasedJournalTests
{
    [Theory]
    [InlineData("stored/batch")]
    [InlineData("stored/0.2/batch")]
    public void Released_shards_merge_to_the_table_that_their_release_made(string folder)
    {
        var run = CommandLine.Run("batch", "--merge", Paths.Fixture($"{folder}/part1.csv"), Paths.Fixture($"{folder}/part2.csv"));
        Assert.Equal((0, File.ReadAllText(Paths.Fixture($"{folder}/merged.csv"))), (run.ExitCode, run.Output));
    }

    [Fact]
    public void Resuming_computes_its_rows_again_and_keeps_the_old_ones_in_the_journal()
    {
        using var scratch = new Scratch();
        scratch.CopyFixtures("stored/batch");
        string old = File.ReadAllText(scratch["whole.csv.journal"]);
        string[] command = ["batch", Paths.Fixture("water/psi4.fchk"), "--out", scratch["whole.csv"]];

        var first = CommandLine.Run(command);
        Assert.Equal(0, first.ExitCode);
        Assert.Contains("begun by Rose 0.1.0, so its rows were computed again", first.Errors, StringComparison.Ordinal);
        Assert.Equal(CommandLine.Run(command[..2]).Output, File.ReadAllText(scratch["whole.csv"]));
        Assert.StartsWith(old, File.ReadAllText(scratch["whole.csv.journal"]), StringComparison.Ordinal);

        var second = CommandLine.Run(command);
        Assert.Contains("1 kept", second.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("warning", second.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Other_flags_are_still_refused()
    {
        using var scratch = new Scratch();
        scratch.CopyFixtures("stored/batch");
        CommandLine.Run("batch", Paths.Fixture("water/psi4.fchk"), "--out", scratch["whole.csv"], "--freeze-core")
            .AssertRefused(1, "cannot mix settings");
    }
}
