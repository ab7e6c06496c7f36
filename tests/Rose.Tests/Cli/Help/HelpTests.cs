using System.Text.RegularExpressions;

namespace Rose.Tests.Cli.Help;

public sealed class HelpTests
{
    [Theory]
    [InlineData("localize")]
    [InlineData("inspect")]
    [InlineData("convert")]
    [InlineData("compare")]
    [InlineData("batch")]
    public void Help_lists_each_flag_of_a_command_once_within_100_columns(string command)
    {
        var flags = CommandLine.Run("options").Json.GetProperty("options").EnumerateArray()
            .Where(option => option.GetProperty("command").GetString() == command)
            .Select(option => option.GetProperty("name").GetString()!);

        var help = CommandLine.Run(command, "--help");

        Assert.Equal((0, ""), (help.ExitCode, help.Errors));
        var listed = Regex.Matches(help.Output, "^  --([a-z-]+)", RegexOptions.Multiline).Select(match => match.Groups[1].Value);
        Assert.Equal(flags.Concat(["help", "json-messages"]).Order(), listed.Order());
        Assert.All(help.Output.Split('\n'), line => Assert.InRange(line.TrimEnd().Length, 0, 100));
    }

    [Fact]
    public void Examples_and_the_common_options_come_before_the_named_groups()
    {
        string help = CommandLine.Run("localize", "-h").Output;

        var titles = help.Split('\n').Select(line => line.TrimEnd()).Where(line => line.EndsWith(':') && line[0] != ' ');
        Assert.Equal(["Examples:", "Arguments:", "Common options:", "Reading the file:"], titles.Take(4));
    }

    [Fact]
    public void A_default_is_shown_and_a_mere_example_is_not()
    {
        string help = CommandLine.Run("localize", "--help").Output;

        Assert.Contains("Default: 500.", help, StringComparison.Ordinal);
        Assert.DoesNotContain("Default: 3.", help, StringComparison.Ordinal);
    }
}
