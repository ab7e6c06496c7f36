using Rose.Analysis.Naming;
using Rose.Host;
using Rose.Host.Results;
using Rose.Host.Writing;
using Rose.Model;
using Rose.Reports.Csv;
using Rose.Reports.Cube;
using Rose.Reports.Json;
using Rose.Reports.Viewer;

namespace Rose.Reports.Files;

/// <summary>What was written.</summary>
/// <param name="Paths">The files.</param>
/// <param name="Notes">What the user should know about them.</param>
public sealed record WrittenFiles(IReadOnlyList<string> Paths, IReadOnlyList<string> Notes)
{
    /// <summary>For each format that was projected on a template, the set that its program should start from.</summary>
    public IReadOnlyList<WrittenOrbitals> Starts { get; init; } = [];
}

/// <summary>Writes the files that a result's job asks for: all of them whole, or none.</summary>
public sealed class ResultFiles
{
    private readonly RoseHost host;
    private readonly Result result;
    private readonly OutputFiles files;
    private readonly string directory;
    private readonly List<string> notes = [];
    private readonly List<WrittenOrbitals> starts = [];
    private readonly string? template;

    private ResultFiles(RoseHost host, Result result, OutputFiles files, string directory, string? template) =>
        (this.host, this.result, this.files, this.directory, this.template) = (host, result, files, directory, template);

    /// <summary>Writes the formats of the job's <c>Write</c> into its <c>Out</c> directory, as <c>rose localize --write</c> does.</summary>
    /// <exception cref="InputException">A format is unknown or cannot hold the orbitals, or a file cannot be written.</exception>
    public static WrittenFiles Write(RoseHost host, Result result) =>
        Write(host, result, result.Job.Write, result.Job.Out, result.Job.Onto);

    /// <summary>Writes the given formats into a directory, whatever the job asks for.</summary>
    /// <exception cref="InputException">A format is unknown or cannot hold the orbitals, or a file cannot be written.</exception>
    public static WrittenFiles Write(RoseHost host, Result result, IEnumerable<string> formats, string directory) =>
        Write(host, result, formats, directory, template: null);

    private static WrittenFiles Write(RoseHost host, Result result, IEnumerable<string> formats, string directory, string? template)
    {
        using var files = new OutputFiles(result.InputPaths);
        var writer = new ResultFiles(host, result, files, directory, template);
        foreach (string format in formats)
            writer.Add(format);
        return new(files.Commit(), [.. writer.notes.Distinct()]) { Starts = writer.starts };
    }

    private void Add(string format)
    {
        switch (format)
        {
            case "html":
                files.Add(InOut("localized.html"), stream => ViewerPage.Write(result, stream));
                break;
            case "cube":
                AddCubes();
                break;
            case "csv":
                files.Add(InOut("localized.csv"), stream => ResultCsv.WriteOrbitals(result, stream));
                files.Add(InOut("charges.csv"), stream => ResultCsv.WriteCharges(result, stream));
                files.Add(InOut("bonds.csv"), stream => ResultCsv.WriteBonds(result, stream));
                break;
            case "json":
                files.Add(InOut("localized.json"), stream => ResultJson.Write(result, stream));
                break;
            case "npy":
                AddMatrices();
                break;
            case "original":
                AddOrbitals(OriginalsWriter(), "ribo", "iao", "avas", name => $"{name}.{OriginalsWriter().Extension.Split('.')[^1]}");
                break;
            default:
                var writer = host.WriterOf(format)
                    ?? throw new InputException(
                        $"'{format}' is no format that Rose writes; {Names.Suggest(format, host.WritableFormats)}");
                writer = writer.Onto(template, result.Job.BasisName);
                if (writer.Projects)
                    AddStart(writer);
                else
                    AddOrbitals(writer, "localized", "intrinsic", "active", name => $"{name}.{writer.Extension}");
                break;
        }
    }

    private void AddCubes()
    {
        var orbitals = CubeSelection.Of(result, notes).ToList();
        using var step = new WorkStep($"{orbitals.Count} cubes", orbitals.Count);
        foreach (var orbital in orbitals)
        {
            files.Add(InOut(CubeFile.Name(orbital)), stream => CubeFile.Write(result, orbital, stream, notes));
            step.Advance(1);
        }
    }

    /// <summary>The original ROSE answers in the format of its input, and knows only these.</summary>
    private OrbitalWriter OriginalsWriter() =>
        host.WriterOf(result.Input.Format is "dirac" or "fchk" ? result.Input.Format : "generic")
        ?? throw new InputException("the adapter for the original ROSE's files is not installed");

    private void AddOrbitals(OrbitalWriter writer, string localized, string intrinsic, string active, Func<string, string> fileName)
    {
        void Add(string name, Wavefunction orbitals) =>
            notes.AddRange(writer.Add(files, InOut(fileName(name)), orbitals, result.Input).Select(note => $"{fileName(name)}: {note}"));
        Add(localized, result.LocalizedOrbitals());
        Add(intrinsic, result.IntrinsicOrbitals());
        if (result.ActiveOrbitals() is { } activeOrbitals)
            Add(active, activeOrbitals);
    }

    /// <summary>The intrinsic orbitals are no determinant, so no program can start from them.</summary>
    private void AddStart(OrbitalWriter writer)
    {
        WrittenOrbitals Add(string stem, Wavefunction orbitals)
        {
            string name = $"{stem}.{writer.Extension}";
            var written = writer.Write(files, InOut(name), orbitals, result.Input);
            notes.AddRange(written.Notes.Select(note => $"{name}: {note}"));
            return written;
        }
        if (result.ActiveOrbitals() is not { } active)
        {
            starts.Add(Add("localized", result.LocalizedOrbitals()));
            return;
        }
        starts.Add(Add("active", active));
        try
        {
            Add("localized", result.LocalizedOrbitals());
        }
        catch (InputException fault) when (fault.Notice.Code == Codes.SymmetryBroken)
        {
            notes.Add($"localized.{writer.Extension} was not written, since only the active set has the template's symmetry");
        }
    }

    /// <summary>A restricted open shell has both: the matrices of its one set, and those of each spin's own localized orbitals.</summary>
    private void AddMatrices()
    {
        if (result.Spins is [_] or [{ Shared: not null }, _])
        {
            files.Add(InOut("rotation.npy"), stream => Npy.Write(result.Rotation(), stream));
            files.Add(InOut("fock.npy"), stream => Npy.Write(result.FockMatrix(), stream));
        }
        foreach (int spin in Indices.Where(result.Spins.Count, spin => result.Spins[spin].Spin != Spin.Both))
        {
            string suffix = "_" + Names.Of(result.Spins[spin].Spin);
            files.Add(InOut($"rotation{suffix}.npy"), stream => Npy.Write(result.Rotation(spin), stream));
            files.Add(InOut($"fock{suffix}.npy"), stream => Npy.Write(result.FockMatrix(spin), stream));
        }
    }

    private string InOut(string name) => directory == "." ? name : Path.Combine(directory, name);
}
