using Rose.Host.Plugins;

namespace Rose.Host.Writing;

/// <summary>The words that <c>--write</c> takes.</summary>
internal static class OutputFormats
{
    /// <summary>Those that are reports rather than an adapter's orbital files.</summary>
    public static readonly string[] Reports = ["html", "cube", "csv", "json", "npy", "original"];

    /// <summary>The reports, and each writing adapter by its name and by its extension.</summary>
    public static string[] All(AdapterCatalog catalog) =>
        [.. OrbitalWriter.Formats(catalog).Concat(Reports)
            .Concat(catalog.Writers.Select(entry => entry.Extension!.ToLowerInvariant())).Distinct()];
}
