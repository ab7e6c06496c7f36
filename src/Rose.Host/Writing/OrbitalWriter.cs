using Rose.Adapters;
using Rose.Host.Plugins;
using Rose.Host.Reading;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Host.Writing;

/// <summary>Writes orbitals in one adapter's format.</summary>
public sealed class OrbitalWriter
{
    private readonly string format;
    private readonly IOrbitalWriter writer;

    private OrbitalWriter(string format, IOrbitalWriter writer) => (this.format, this.writer) = (format, writer);

    /// <summary>The usual ending of a file's name, without the dot.</summary>
    public string Extension => writer.Extension;

    /// <summary>The writer of a format, by its name or its extension; null if there is none.</summary>
    internal static OrbitalWriter? Named(AdapterCatalog catalog, string name) =>
        Of(catalog.Named(name))
            ?? Of(catalog.Adapters.FirstOrDefault(entry => name.Equals(entry.Writer?.Extension, StringComparison.OrdinalIgnoreCase)));

    /// <summary>
    /// The writer of the named format, or else the one with the longest extension that ends the file's name; null if there is none.
    /// </summary>
    internal static OrbitalWriter? For(AdapterCatalog catalog, string path, string? name) => name is not null
        ? Named(catalog, name)
        : Of(catalog.Adapters
            .Where(entry => entry.Writer is { } writer && path.EndsWith("." + writer.Extension, StringComparison.OrdinalIgnoreCase))
            .MaxBy(entry => entry.Writer!.Extension.Length));

    internal static string Unknown(AdapterCatalog catalog, string name) =>
        $"'{name}' names no format that Rose writes; choose one of {string.Join(", ", Formats(catalog))}";

    internal static IEnumerable<string> Formats(AdapterCatalog catalog) =>
        catalog.Adapters.Where(entry => entry.Writer is not null).Select(entry => entry.Adapter.Format);

    /// <summary>Adds the file to the set, and returns what the user should know about it.</summary>
    /// <param name="files">The set.</param>
    /// <param name="path">The file's name.</param>
    /// <param name="orbitals">What to write.</param>
    /// <param name="source">The calculation that they come from, whose other contents are kept if it is in the same format.</param>
    public IReadOnlyList<string> Add(OutputFiles files, string path, Wavefunction orbitals, Calculation source)
    {
        var notes = new List<string>();
        if (orbitals.Basis.HasSlaterShells && writer.Obstacle(orbitals) is not null)
        {
            (orbitals, double error) = GaussianExpansion.Of(orbitals);
            notes.Add(FormattableString.Invariant(
                $"Slater functions are expanded in Gaussians; no orbital changes by more than {error:0.0e0} in norm"));
        }
        if (writer.Obstacle(orbitals) is { } obstacle)
            throw new InputException(obstacle) { File = path };
        try
        {
            files.Add(path, stream => notes.AddRange(writer.Write(orbitals, stream, source.Format == format ? source.File : null)));
        }
        catch (InputException fault) when (fault.File is null)
        {
            // A writer finds fault only with what it takes from the input.
            fault.File = source.Path;
            throw;
        }
        return notes;
    }

    private static OrbitalWriter? Of(InstalledAdapter? entry) => entry?.Writer is { } writer ? new(entry.Adapter.Format, writer) : null;
}
