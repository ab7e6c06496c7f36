using System.CommandLine;
using Rose.Host;

namespace Rose.Cli.Interaction;

/// <summary>What all commands share: the terminal and the host with its plugins.</summary>
internal sealed class Session(Terminal terminal, Action<IReadOnlyList<string>>? handOver)
{
    public Terminal Terminal => terminal;

    public Option<string[]> Plugins { get; } = new("--plugins")
    {
        Description = "A folder with further adapters; so is each folder in ROSE_PLUGINS. Repeatable.",
        HelpName = "DIR",
        Recursive = true,
    };

    public Option<bool> JsonMessages { get; } = new("--json-messages")
    {
        Description = "Give each warning and error on standard error as a line of JSON, with its code.",
        Recursive = true,
    };

    public static Option<bool> JsonOption() => new("--json") { Description = "Print JSON instead of tables." };

    /// <summary>Loads the adapters, and reports those that fail.</summary>
    public RoseHost Host(ParseResult parsed)
    {
        var host = new RoseHost(parsed.GetValue(Plugins) ?? []);
        if (host.Catalog.NeedingRuntime.Count > 0)
            handOver?.Invoke(host.Catalog.NeedingRuntime);
        terminal.Warn(host.PluginFailures.Select(failure => new Notice(
            Codes.PluginNotLoaded, $"the plugin {failure.Location} was not loaded: {failure.Cause}", ("location", failure.Location))));
        return host;
    }
}
