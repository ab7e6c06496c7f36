namespace Rose.Tests.Host.Jobs;

public class IdleOptionTests
{
    [Theory]
    [InlineData("water/psi4.fchk", "--virtuals 3")]
    [InlineData("water/psi4.fchk", "--fill-builtin")]
    [InlineData("water/psi4.fchk", "--fit-tolerance 0.3")]
    [InlineData("water/psi4.fchk", "--hard-reference-cutoff 5")]
    [InlineData("water/psi4.fchk", "--avas-threshold 0.5")]
    [InlineData("dirac/h2o_x2c", "--virtuals valence")]
    [InlineData("dirac/h2o_x2c", "--hamiltonian scalar")]
    public void An_option_with_nothing_to_act_on_says_so(string fixture, string option)
    {
        var run = CommandLine.Run(["localize", Paths.Fixture(fixture), .. option.Split(' ')]);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains($"{option.Split(' ')[0]} has no effect", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bare_count_of_virtuals_reaches_an_atoms_file()
    {
        string[] files = [Paths.Fixture("embedding/be2_triplet.chk.gz"), "--fragment", Paths.Fixture("embedding/be_atom.chk.gz")];
        var (bare, named) = (Localize("3"), Localize("Be=3"));
        Assert.Equal((0, named.Output, named.Errors), (bare.ExitCode, bare.Output, bare.Errors));

        CliRun Localize(string virtuals) => CommandLine.Run(["localize", .. files, "--virtuals", virtuals]);
    }
}
