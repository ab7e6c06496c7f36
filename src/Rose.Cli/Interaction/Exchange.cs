using System.CommandLine;
using Rose.Host;
using Rose.Host.Results;
using Rose.Reports.Files;

namespace Rose.Cli.Interaction;

/// <summary>
/// Hidden flags with which the Python package gets the files that it needs from the same run, apart from those that its user asks for.
/// </summary>
internal sealed class Exchange
{
    private readonly Option<string> directory = new("--exchange") { Hidden = true };
    private readonly Option<string[]> formats = new("--exchange-format") { Hidden = true };

    public Exchange(Command command)
    {
        command.Add(directory);
        command.Add(formats);
    }

    public void Write(ParseResult parsed, RoseHost host, Result result)
    {
        if (parsed.GetValue(directory) is { } folder)
            ResultFiles.Write(host, result, parsed.GetValue(formats) ?? [], folder);
    }
}
