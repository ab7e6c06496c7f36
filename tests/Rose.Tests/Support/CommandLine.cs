using System.Text;
using System.Text.Json;
using Rose.Cli;
using Rose.Cli.Interaction;

namespace Rose.Tests.Support;

/// <summary>What a run of the program printed.</summary>
internal sealed record CliRun(int ExitCode, string Output, string Errors)
{
    /// <summary>The output of a run that must have succeeded.</summary>
    public JsonElement Json
    {
        get
        {
            Assert.True(ExitCode == 0, Errors);
            return JsonElement.Parse(Output);
        }
    }

    /// <summary>Asserts the exit code, no result, and one line of error that mentions each of the words.</summary>
    public void AssertRefused(int exitCode, params string[] words)
    {
        Assert.Equal((exitCode, ""), (ExitCode, Output));
        string message = Assert.Single(Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        Assert.StartsWith("error: ", message, StringComparison.Ordinal);
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
    }
}

/// <summary>Runs the program within the test process.</summary>
internal static class CommandLine
{
    public static CliRun Run(params string[] arguments)
    {
        using MemoryStream output = new(), errors = new();
        using var terminal = new Terminal(output, errors);
        var code = Application.Run(arguments, terminal);
        return new((int)code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }
}
