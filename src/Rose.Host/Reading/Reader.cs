using Rose.Adapters;
using Rose.Analysis.Naming;
using Rose.Host.Plugins;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>The one way from a file to a wavefunction: recognise, read, pass the gate, settle what the file leaves open.</summary>
internal sealed class Reader(AdapterCatalog catalog)
{
    /// <summary>What the adapters can say about files that none of them reads.</summary>
    public IEnumerable<LeftoverAdvice> Advice =>
        catalog.Adapters.Select(entry => entry.Adapter).OfType<ILeftoverAdvisor>().SelectMany(advisor => advisor.Leftovers);

    /// <summary>Reads an orbital file, or the molecule's file in a directory.</summary>
    /// <param name="path">The file or directory.</param>
    /// <param name="options">What the user says of it.</param>
    /// <param name="beforeGate">Sees the orbitals before any work is done on them, and may refuse them.</param>
    public Calculation Read(string path, ReadOptions options, Action<Wavefunction>? beforeGate = null) => Directory.Exists(path)
        ? Read(new RunDirectory(this, path, options).MoleculeRun(), options, beforeGate)
        : WithChecks(ReadAlone(path, options, beforeGate), options);

    /// <summary>Reads an orbital file, without a look at the run's logs.</summary>
    public Calculation ReadAlone(string path, ReadOptions options, Action<Wavefunction>? beforeGate = null) => InputFiles.About(path, () =>
    {
        var (file, adapter) = MainFile(path);
        return InputFiles.About(file.Path, () => ReadFile(file, adapter, options, beforeGate));
    });

    /// <summary>Reads the file that was chosen for a run, and says what it was chosen over.</summary>
    public Calculation Read(Run run, ReadOptions options, Action<Wavefunction>? beforeGate = null)
    {
        var input = Read(run.File.Path, options, beforeGate);
        string[] others = [.. run.Others.Select(file => file.Name)];
        string[] choice = others.Length == 0 ? [] : [$"{run.File.Name} was taken; the same run left {Names.Some(others)}"];
        var told = input.Wavefunction with
        {
            Notes = [.. choice, .. input.Wavefunction.Notes],
            Notices = [.. run.Notices, .. input.Wavefunction.Notices],
        };
        return input.With(told);
    }

    /// <exception cref="InputException">No adapter knows the file.</exception>
    public (InputFile File, IAdapter Adapter) Recognise(string path)
    {
        var file = InputFiles.Open(path);
        if (file.Head.IsEmpty)
            throw new InputException("the file is empty");
        if (catalog.ReaderOf(file) is { } adapter)
            return (file, adapter);
        var formats = catalog.Adapters.Where(entry => entry.Adapter.Reads).Select(entry => entry.Adapter.Format);
        throw new InputException(Leftovers.Of(file, Advice) is { } known
            ? $"it is {known.What}, which is in no format that Rose reads; {known.WayOut}"
            : $"it is in no format that Rose reads ({string.Join(", ", formats)}); " +
                "give the run's directory, or the file that holds its orbitals");
    }

    /// <summary>Whether the file is in a known format and is not merely a relative of those with orbitals.</summary>
    public bool HoldsOrbitals(string path) => Survey(path) is { HoldsOrbitals: true };

    /// <summary>Whether the file holds a crystal, by its own account. It is read, so ask only where the answer decides something.</summary>
    public bool IsPeriodic(string path)
    {
        try
        {
            return Neighbours.HasContent(path) && InputFiles.About(path, () =>
            {
                var (file, adapter) = MainFile(path);
                return ReadUnchecked(file, adapter, new() { IsReference = true }).Cell is not null;
            });
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>What its adapter says of a file without reading its orbitals; null if there is none, or it cannot be opened.</summary>
    public RunFile? Survey(string path)
    {
        try
        {
            return InputFiles.About(path, () => Neighbours.HasContent(path) && InputFiles.Open(path) is var file
                && catalog.ReaderOf(file) is { } adapter ? Survey(file, adapter) : null);
        }
        catch (InputException fault)
        {
            return fault.InnerException is IOException or UnauthorizedAccessException or InvalidDataException ? null : new(path);
        }
    }

    public static RunFile Survey(InputFile file, IAdapter adapter) => Guarded(adapter, () => new RunFile(file.Path, adapter.Format)
    {
        Role = adapter.Role(file),
        HoldsOrbitals = adapter.HoldsOrbitals(file),
        IsPointer = Neighbours.Companion(file, adapter) is not null,
        Parts = Neighbours.Parts(file, adapter),
    });

    /// <summary>The files that reading this path depends on, besides itself.</summary>
    public IReadOnlyList<string> FilesBehind(string path)
    {
        try
        {
            return InputFiles.About<IReadOnlyList<string>>(path, () =>
            {
                if (Directory.Exists(path))
                    return [.. Neighbours.FilesIn(path).Select(Survey).OfType<RunFile>().SelectMany(file => file.Parts.Prepend(file.Path))];
                string main = Neighbours.HasContent(path) ? MainFile(path).File.Path : path;
                return [.. (Survey(main)?.Parts ?? []).Prepend(main).Where(file => file != path)];
            });
        }
        catch (InputException)
        {
            return [];
        }
    }

    /// <summary>What the adapter makes of the file, before any check.</summary>
    public static Wavefunction ReadUnchecked(InputFile file, IAdapter adapter, ReadOptions options)
    {
        var stated = Guarded(adapter, () => adapter is IMultiFileAdapter several
            ? several.Read(file, Neighbours.OpenParts(file, several, options), options)
            : adapter.Read(file, options));
        return GivenCell.Apply(stated, options);
    }

    /// <summary>Passes orbitals through the gate, and settles what they leave open.</summary>
    public static Calculation Admit(InputFile file, string format, Wavefunction wavefunction, ReadOptions options)
    {
        var (settled, error) = Admission.Of(GivenCell.Apply(wavefunction, options), options);
        return new(file, format, settled, error);
    }

    public static TResult Guarded<TResult>(IAdapter adapter, Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is not (InputException or IOException or UnauthorizedAccessException or OutOfMemoryException))
        {
            throw new InputException($"the {adapter.Format} adapter failed on it ({fault.GetType().Name}: {fault.Message})", inner: fault);
        }
    }

    private Calculation WithChecks(Calculation input, ReadOptions options) =>
        options.IsReference ? input : InputFiles.About(input.Path, () => ProgramChecks.Of(input, RunLogs.Figures(input, catalog)));

    /// <summary>The file that this one points to or is a part of; otherwise itself.</summary>
    private (InputFile File, IAdapter Adapter) MainFile(string path)
    {
        var (file, adapter) = Recognise(path);
        string? main = Guarded(adapter, () =>
            Neighbours.Companion(file, adapter) ?? (adapter is IMultiFileAdapter && !adapter.HoldsOrbitals(file) ? OwnerOf(path) : null));
        return main is null ? (file, adapter) : InputFiles.About(main, () => Recognise(main));
    }

    private string? OwnerOf(string part)
    {
        string full = Path.GetFullPath(part);
        var owners = Neighbours.FilesIn(Path.GetDirectoryName(part) ?? "").Select(Survey).OfType<RunFile>()
            .Where(file => file.Parts.Select(Path.GetFullPath).Contains(full));
        return owners.MinBy(file => file.Role)?.Path;
    }

    private static Calculation ReadFile(InputFile file, IAdapter adapter, ReadOptions options, Action<Wavefunction>? beforeGate)
    {
        var stated = Natures.WithName(ReadUnchecked(file, adapter, options), file.Path, options);
        beforeGate?.Invoke(stated);
        var (settled, error) = Admission.Of(stated, options);
        return new(file, adapter.Format, settled, error) { Parts = Neighbours.Parts(file, adapter, options) };
    }
}
