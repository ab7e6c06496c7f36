using Rose.Cli.Interaction;

namespace Rose.Tests.Cli;

public sealed class PathPatternTests : IDisposable
{
    private readonly Scratch scratch = new();

    public PathPatternTests()
    {
        foreach (string name in (string[])["s10.fchk", "s2.fchk", ".hidden.fchk", "a/x.fchk", "b/x.fchk", "b/y.fchk"])
        {
            Directory.CreateDirectory(Path.GetDirectoryName(scratch[name])!);
            File.Copy(Paths.Fixture("water/psi4.fchk"), scratch[name]);
        }
    }

    [Theory]
    [InlineData("*.fchk", "s2.fchk s10.fchk")]
    [InlineData("s?.fchk", "s2.fchk")]
    [InlineData(".*.fchk", ".hidden.fchk")]
    [InlineData("*/y.fchk", "b/y.fchk")]
    [InlineData("*/*.fchk", "a/x.fchk b/x.fchk b/y.fchk")]
    [InlineData("*/", "a b")]
    [InlineData("*.molden", "*.molden")]
    [InlineData("nowhere/*.fchk", "nowhere/*.fchk")]
    public void A_pattern_gives_what_a_shell_would_in_natural_order(string pattern, string expected) => Assert.Equal(
        expected.Split(' ').Select(name => Path.GetFullPath(scratch[name])),
        PathPatterns.Expand([scratch[pattern]]).Select(Path.GetFullPath));

    [Fact]
    public void Batch_and_compare_take_patterns()
    {
        Assert.Contains("2 files: 2 ok", CommandLine.Run("batch", scratch["*.fchk"]).Errors, StringComparison.Ordinal);
        Assert.Contains("s10", CommandLine.Run("compare", scratch["*.fchk"]).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_command_for_one_file_takes_a_pattern_with_one_match_only()
    {
        Assert.Equal(0, CommandLine.Run("localize", scratch["s?.fchk"]).ExitCode);
        CommandLine.Run("localize", scratch["*.fchk"]).AssertRefused(2, "s2.fchk", "s10.fchk", "rose batch");
    }

    [Theory]
    [InlineData("localize")]
    [InlineData("inspect")]
    [InlineData("batch")]
    [InlineData("compare")]
    [InlineData("compare --path")]
    public void A_path_that_does_not_exist_is_called_that(string command)
    {
        CommandLine.Run([.. command.Split(' '), scratch["nowhere"]]).AssertRefused(1, "nowhere: there is no such file or directory");
        CommandLine.Run([.. command.Split(' '), scratch["*.gbw"]]).AssertRefused(1, "*.gbw: there is no such file or directory");
    }

    public void Dispose() => scratch.Dispose();
}
