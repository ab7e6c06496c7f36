using Rose.Adapters;
using Rose.Adapters.Restarts;

namespace Rose.Host.Plugins;

/// <summary>An adapter that the host found.</summary>
/// <param name="Adapter">The adapter.</param>
/// <param name="Location">The assembly that it came from.</param>
public sealed record InstalledAdapter(IAdapter Adapter, string Location)
{
    /// <summary>The adapter as a writer, or null if it writes nothing, or only restart files.</summary>
    public IOrbitalWriter? Writer => Adapter as IOrbitalWriter;

    /// <summary>The usual ending of the files that it writes, of either kind; null if it only reads.</summary>
    public string? Extension => (Adapter as IRestartWriter)?.Extension ?? Writer?.Extension;
}

/// <summary>A plugin that could not be loaded. The others work regardless.</summary>
/// <param name="Location">The file or folder.</param>
/// <param name="Cause">Why not.</param>
public sealed record PluginFailure(string Location, string Cause);
