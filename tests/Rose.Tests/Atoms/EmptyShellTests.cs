using Rose.Atoms;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Atoms;

public sealed class EmptyShellTests
{
    /// <summary>With its only valence electron promoted, an alkali atom's level is its measured binding energy, less correlation.</summary>
    [Theory]
    [InlineData(3, "2p", -0.1302)]
    [InlineData(11, "3p", -0.1115)]
    [InlineData(19, "4p", -0.1002)]
    public void Levels_are_near_the_measured_ones(int element, string shell, double energy)
    {
        var atom = BuiltInAtoms.Get(new(element, default), [], Hamiltonian.NonRelativistic, shell);
        Assert.Equal(1, atom.Subshells.Single(subshell => subshell.Name == shell).Energy / energy, 0.05);
    }

    [Fact]
    public void Enlarged_atoms_are_orthonormal_in_every_set()
    {
        foreach (var (element, core) in new[] { (4, 0), (20, 10), (30, 0), (56, 46), (56, 54), (79, 60), (88, 0) })
        {
            foreach (var set in Enum.GetValues<Hamiltonian>())
            {
                var shells = BuiltInAtoms.EmptyShells(element);
                var atom = BuiltInAtoms.Get(new(element, default) { CoreElectrons = core }, [], set, shells);
                Assert.Equal(shells, atom.Subshells.TakeLast(shells.Count).Select(subshell => subshell.Name));
                Assert.True(OrbitalOverlaps.OrthonormalityError(new(atom.Shells), atom.Coefficients) < 1e-10);
            }
        }
    }

    [Fact]
    public void Atoms_are_enlarged_where_the_molecule_would_be_refused()
    {
        var result = Runs.Localize("s-block/be2-triplet.chk.gz");
        Assert.Equal("Be 2p", result.Notices.Single(notice => notice.Code == "references_enlarged").Facts["shells"]);
        Assert.Equal(0, result.Fragments[0].Charge, 1e-6);
        Assert.True(result.Span.Worst > 0.95);
    }

    [Fact]
    public void A_doubtful_span_is_mended_only_on_request()
    {
        string path = Paths.Fixture("s-block/bao.chk.gz");
        var plain = CommandLine.Run("localize", path, "--json");
        Assert.Equal(0.83, plain.Json.GetProperty("span").GetProperty("worst").GetDouble(), 0.01);
        Assert.Contains("--valence-shells", plain.Errors, StringComparison.Ordinal);
        var enlarged = CommandLine.Run("localize", path, "--valence-shells", "Be=2p,Ba=5d", "--json");
        Assert.DoesNotContain("poor_span", enlarged.Json.GetProperty("notices").ToString(), StringComparison.Ordinal);
        Assert.Contains("Be have no effect", enlarged.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_shell_that_cannot_be_added_is_refused() =>
        CommandLine.Run("localize", Paths.Fixture("s-block/bao.chk.gz"), "--valence-shells", "Ba=4d").AssertRefused(1, "5d and 6p");
}
