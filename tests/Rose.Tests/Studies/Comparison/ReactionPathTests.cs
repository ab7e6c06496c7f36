using System.Text.Json;

namespace Rose.Tests.Studies.Comparison;

public class ReactionPathTests
{
    private static readonly string Scan = Paths.Fixture("sn2");

    [Fact]
    public void Only_the_attacking_lone_pair_and_the_breaking_bond_move_in_an_SN2()
    {
        using var scratch = new Scratch();

        var path = CommandLine.Run("compare", "--path", Scan, "--json", "--write", "html", "--out", scratch.Root).Json;

        Assert.Equal(Enumerable.Range(1, 10).Select(Frame), path.Items("calculations").Select(frame => frame.Word("path")));
        Assert.Equal([("sigma C1-Cl3", "lone pair Cl3"), ("lone pair F2", "sigma C1-F2")], Moving(path));
        foreach (var orbital in path.Items("orbitals"))
        {
            double[] change = orbital.Values("change");
            if (orbital.GetProperty("moves").GetBoolean())
                Assert.Equal(change.Order(), change);
            else
                Assert.InRange(change.Max(), 0, 0.05);
        }
        Assert.Empty(path.Items("warnings"));
        Assert.Contains("lone pair F2 → sigma C1-F2", File.ReadAllText(scratch["path.html"]), StringComparison.Ordinal);
    }

    [Fact]
    public void Files_are_followed_in_the_order_given() => Assert.Equal(
        [("lone pair Cl3", "sigma C1-Cl3"), ("sigma C1-F2", "lone pair F2")],
        Moving(CommandLine.Run("compare", "--path", Frame(10), Frame(7), Frame(4), Frame(1), "--json").Json).Order());

    [Fact]
    public void The_ends_of_a_reaction_are_not_one_molecule() =>
        CommandLine.Run("compare", Frame(1), Frame(10)).AssertRefused(1, "C1-Cl3", "C1-F2", "--path");

    [Fact]
    public void Frames_must_keep_their_electrons() =>
        CommandLine.Run("compare", "--path", Paths.Fixture("compare/water.molden.gz"), Paths.Fixture("compare/water_cation.molden.gz"))
            .AssertRefused(1, "water_cation", "same charge");

    [Fact]
    public void An_empty_frame_is_not_passed_over()
    {
        using var scratch = new Scratch();
        File.Copy(Frame(1), scratch["1.molden.gz"]);
        File.WriteAllText(scratch["2.molden"], "");
        File.Copy(Frame(3), scratch["3.molden.gz"]);

        CommandLine.Run("compare", "--path", scratch.Root).AssertRefused(1, "2.molden", "empty");
    }

    private static string Frame(int number) => Path.Combine(Scan, $"frame{number}.molden.gz");

    private static IEnumerable<(string?, string?)> Moving(JsonElement path) => path.Items("orbitals")
        .Where(orbital => orbital.GetProperty("moves").GetBoolean())
        .Select(orbital => (orbital.Word("label"), orbital.Items("partners")[^1].Word("label")));
}
