using Rose.Adapters;
using Rose.Adapters.Restarts;
using Rose.Analysis.Evidence;
using Rose.Analysis.Method.Intrinsic;
using Rose.Host.Plugins;
using Rose.Host.Reading;
using Rose.Host.Wording;
using Rose.Integrals;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Host.Writing;

/// <summary>Writes orbitals in one adapter's format, as they are or projected on a template.</summary>
public sealed class OrbitalWriter
{
    private const string OtherState =
        "the open shell is no single determinant, so the input lines start another state; describe the open shell in the input yourself";

    private readonly AdapterCatalog catalog;
    private readonly InstalledAdapter entry;
    private readonly TemplateFile? chosen;
    private readonly string? basisName;

    private OrbitalWriter(AdapterCatalog catalog, InstalledAdapter entry, TemplateFile? chosen = null, string? basisName = null) =>
        (this.catalog, this.entry, this.chosen, this.basisName) = (catalog, entry, chosen, basisName);

    /// <summary>The usual ending of a file's name, without the dot.</summary>
    public string Extension => entry.Extension!;

    /// <summary>Whether the orbitals are projected: on the template that was given, or for a restart file on the input.</summary>
    public bool Projects => chosen is not null || IsRestart;

    /// <summary>Whether the files are a program's starting orbitals, which define no basis.</summary>
    internal bool IsRestart => entry.Adapter is IRestartWriter;

    private string Format => entry.Adapter.Format;

    /// <summary>The writer of a format, by its name or its extension; null if there is none.</summary>
    internal static OrbitalWriter? Named(AdapterCatalog catalog, string name) => Of(catalog,
        catalog.Writers.FirstOrDefault(entry => name.Equals(entry.Adapter.Format, StringComparison.OrdinalIgnoreCase))
        ?? catalog.Writers.FirstOrDefault(entry => name.Equals(entry.Extension, StringComparison.OrdinalIgnoreCase)));

    /// <summary>
    /// The writer of the named format, or else the one with the longest extension that is or ends the file's name; null if there is none.
    /// </summary>
    internal static OrbitalWriter? For(AdapterCatalog catalog, string path, string? name) => name is not null
        ? Named(catalog, name)
        : Of(catalog, catalog.Writers
            .Where(entry => $".{Path.GetFileName(path)}".EndsWith($".{entry.Extension}", StringComparison.OrdinalIgnoreCase))
            .MaxBy(entry => entry.Extension!.Length));

    /// <summary>The writer of the restart files of the program that wrote a template; null if there is none.</summary>
    internal static OrbitalWriter? ForTemplate(AdapterCatalog catalog, string path) =>
        Named(catalog, TemplateFile.Read(catalog, path).Format) is { IsRestart: true } writer ? writer : null;

    internal static string Unknown(AdapterCatalog catalog, string name) =>
        $"'{name}' names no format that Rose writes; choose one of {string.Join(", ", Formats(catalog))}";

    internal static IEnumerable<string> Formats(AdapterCatalog catalog) => catalog.Writers.Select(entry => entry.Adapter.Format);

    /// <summary>A writer of the same format that first brings the orbitals onto a template.</summary>
    /// <param name="template">A file or a directory that the target program wrote; null for none but the input.</param>
    /// <param name="basis">What that program calls the basis, where it needs to be told and the template does not say.</param>
    /// <exception cref="InputException">The template cannot be read.</exception>
    public OrbitalWriter Onto(string? template, string? basis) =>
        new(catalog, entry, template is null ? null : Read(template, basis), basis);

    /// <summary>Adds the file to the set, and returns what the user should know about it.</summary>
    /// <param name="files">The set.</param>
    /// <param name="path">The file's name.</param>
    /// <param name="orbitals">What to write.</param>
    /// <param name="source">The calculation that they come from, whose other contents are kept if it is in the same format.</param>
    public IReadOnlyList<string> Add(OutputFiles files, string path, Wavefunction orbitals, Calculation source)
    {
        var written = Write(files, path, orbitals, source);
        return [.. written.Warnings.Select(warning => warning.Message), .. written.Notes];
    }

    /// <summary>The same, with the account of the projection and the lines for the program's input.</summary>
    public WrittenOrbitals Write(OutputFiles files, string path, Wavefunction orbitals, Calculation source)
    {
        if (orbitals.Cell is not null || chosen?.Template.Calculation.Cell is not null)
            throw MoleculesOnly.Refusal($"writing {Format}");
        files.Protect(chosen?.Paths ?? []);
        if (entry.Adapter is IRestartWriter restart)
            return WriteRestart(restart, files, path, orbitals, chosen ?? InputAsTemplate(source));
        if (chosen is null)
            return new([path], WriteWhole(files, path, orbitals, source.Path, source.Format == Format ? source.File : null));

        var (projected, account, doubts) = chosen.Bring(orbitals, [], Format);
        var (original, electrons) = (chosen.Template.Format == Format ? chosen.Template.File : null, chosen.Template.Calculation.Electrons);
        var notes = WriteWhole(files, path, projected, chosen.Paths[0], original);
        if (original is not null && Math.Abs(electrons - projected.Electrons) > 0.5)
            notes.Add(Invariant($"the rest of the file is the template's, for {electrons:0} electrons; set the charge and spin anew"));
        return new([path], notes) { Projection = account, Warnings = doubts };
    }

    private static OrbitalWriter? Of(AdapterCatalog catalog, InstalledAdapter? entry) => entry is null ? null : new(catalog, entry);

    /// <summary>A writer's own adapter reads its templates, even where a plugin has taken over the reading of that format.</summary>
    private TemplateFile Read(string path, string? basis)
    {
        var readers = catalog.Preferring(entry);
        return new(readers, TemplateFile.Read(readers, path), basis);
    }

    private TemplateFile InputAsTemplate(Calculation source) =>
        source.Format == Format && catalog.Named(Format) != entry ? Read(source.Path, basisName) : new(catalog, source, basisName);

    private WrittenOrbitals WriteRestart(IRestartWriter writer, OutputFiles files, string path, Wavefunction orbitals, TemplateFile target)
    {
        var template = target.Template;
        var irreps = target.About(() => writer.Obstacle(template) is { } obstacle
            ? throw new Notice(Codes.TemplateUnsuited, obstacle) { Advice = chosen is null ? "name it with --onto" : null }.Refusal()
            : writer.Irreps(template));

        // A correlated calculation restarts from one set for both spins: the natural orbitals, unless others were made on purpose.
        if (orbitals is { Density.Kind: DensityKind.Correlated, Kind: OrbitalKind.Unrestricted })
            orbitals = orbitals.Sets[0].Labels is null ? SpinSum.Natural(orbitals) : SpinSum.InAlphaOrbitals(orbitals);
        var (projected, account, doubts) = target.Bring(orbitals, irreps, Format);
        var restart = target.About(() => writer.Write(projected, template, path));
        foreach (var file in restart.Files)
            files.Add(file.Path, file.Write);
        string[] paths = [.. restart.Files.Select(file => file.Path)];
        string[] notes = HasSharedOpenShell(projected) ? [.. restart.Notes, OtherState] : [.. restart.Notes];
        return new(paths, notes) { Projection = account, Warnings = doubts, InputLines = restart.InputLines };
    }

    /// <summary>As in an open-shell singlet or an averaged atom, which no count of alpha and beta electrons describes.</summary>
    private static bool HasSharedOpenShell(Wavefunction orbitals) =>
        orbitals is { Density.IsFractional: false, Kind: not OrbitalKind.RestrictedOpen, Sets: [{ Active: [] }, ..] }
        && orbitals.AllOccupations().Any(occupation => occupation > 0 && occupation < orbitals.FullOccupation);

    private List<string> WriteWhole(OutputFiles files, string path, Wavefunction orbitals, string input, InputFile? original)
    {
        var writer = entry.Writer!;
        var notes = new List<string>();
        if (orbitals.Basis.HasSlaterShells && writer.Obstacle(orbitals) is not null)
        {
            (orbitals, double error) = GaussianExpansion.Of(orbitals);
            notes.Add(Invariant($"Slater functions are expanded in Gaussians; no orbital changes by more than {error:0.0e0} in norm"));
        }
        if (writer.Obstacle(orbitals) is { } obstacle)
            throw new InputException(obstacle) { File = path };
        try
        {
            files.Add(path, stream => notes.AddRange(writer.Write(orbitals, stream, original)));
        }
        catch (InputException fault) when (fault.File is null)
        {
            // A writer finds fault only with what it takes from the input.
            fault.File = input;
            throw;
        }
        return notes;
    }
}
