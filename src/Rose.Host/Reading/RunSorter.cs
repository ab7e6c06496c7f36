using Rose.Adapters;
using Rose.Analysis.Naming;

namespace Rose.Host.Reading;

/// <summary>
/// Sorts a directory's files into runs, and chooses a file for each. Names only say which files to compare: two that can both be read are
/// one run only if their densities agree. A file that has no rival is not read.
/// </summary>
internal sealed class RunSorter(Reader reader, ReadOptions options)
{
    /// <summary>More runs than this make a collection, in which files of unrelated names are not compared.</summary>
    private const int MostCompared = 8;

    private readonly Dictionary<string, (Fingerprint? Print, InputException? Fault)> trials = [];

    /// <summary>The runs, in the order of their paths. One whose file cannot be read is among them.</summary>
    public List<Run> Sort(IReadOnlyList<RunFile> files)
    {
        var parts = files.SelectMany(file => file.Parts).Select(Path.GetFullPath).ToHashSet();
        var own = files.Where(file => !file.IsPointer && !parts.Contains(Path.GetFullPath(file.Path))).ToList();
        if (own.Exists(file => file is { HoldsOrbitals: true, Role: not FileRole.Scratch }))
            own.RemoveAll(file => file.Role == FileRole.Scratch);

        var runs = own.GroupBy(file => Source(file, own).RunName).SelectMany(Namesakes).ToList();
        if (runs.Count is > 1 and <= MostCompared)
            runs = JoinNameless(Join(runs, IsRenamedCopy));
        return [.. runs.OrderBy(run => run.File.Path, StringComparer.Ordinal)];
    }

    /// <summary>The one run to take where only one can be, with a warning of the others. Null if none stands out.</summary>
    public Run? Foremost(List<Run> runs)
    {
        if (runs is [var only])
            return only;
        if (runs.FindAll(run => StepName.Of(run.File.Path) is not null) is [var written] && runs.TrueForAll(run => IsCopyOf(written, run)))
            return runs.Where(run => run != written).Aggregate(written, (own, copy) => own.Absorb(copy));
        if ((OwnAmongNamesakes(runs) ?? OnlyExported(runs)) is not { } best)
            return null;
        var rest = runs.Where(run => run != best).Select(run => run.File).ToList();
        if (!rest.TrueForAll(file => Compare(file, best.File, (left, right) => left.HasElementsOf(right))))
            return null;
        string[] names = [.. rest.Select(file => file.Name)];
        string text = $"{best.File.Name} was taken, but the directory has other orbitals of this molecule in {Names.Some(names)}";
        var doubt = new Notice(Codes.OtherOrbitalsBeside, text, ("files", names))
        {
            Advice = "give the file that you mean if it is another",
        };
        return best with { Notices = [.. best.Notices, doubt] };
    }

    /// <summary>Users add the cell to a copy of CP2K's file, for programs that cannot find it.</summary>
    private bool IsCopyOf(Run written, Run run) => Compare(written.File, run.File, (left, right) => left.HasOrbitalsOf(right));

    /// <summary>The program's own file, where the rest are exports of its name, such as the Molden file of an earlier attempt.</summary>
    private static Run? OwnAmongNamesakes(List<Run> runs)
    {
        var own = runs.MinBy(run => run.File.Role)!;
        bool IsNamesake(RunFile file) => file.RunName == own.File.RunName || (file.IsNameless && own.File.IsNameless);
        return runs.TrueForAll(run => run == own || (run.File.Role > own.File.Role && IsNamesake(run.File))) ? own : null;
    }

    /// <summary>The run whose orbitals the user has exported, where the rest, such as the one that it started from, were not.</summary>
    private static Run? OnlyExported(List<Run> runs)
    {
        var exported = runs.FindAll(run => run.Others.Prepend(run.File).Any(file => file.Role == FileRole.Export));
        return exported is [{ File.Role: FileRole.Original } only] ? only : null;
    }

    /// <summary>The file that a derived one is called after, as water.mdci.nat and water_atom8.gbw are after water.gbw.</summary>
    private static RunFile Source(RunFile file, List<RunFile> all)
    {
        if (file.Role != FileRole.Derived)
            return file;
        bool IsSource(RunFile other) => other.RunName == file.RunName
            || (file.IsNamedAfter(other) && (file.RunName[other.RunName.Length] == '.' || file.Extension == other.Extension));
        return all.Where(other => other.Role < FileRole.Derived && IsSource(other)).MaxBy(other => other.RunName.Length) ?? file;
    }

    private List<Run> Namesakes(IEnumerable<RunFile> namesakes)
    {
        var files = namesakes.OrderBy(file => (!file.HoldsOrbitals, file.Role)).ThenBy(file => file.Path, StringComparer.Ordinal).ToList();
        var rivals = files.FindAll(file => file is { HoldsOrbitals: true, Role: < FileRole.Derived });
        var readable = rivals.Count > 1 ? rivals.FindAll(IsReadable) : [];

        // The density that was asked for may be in a derived file alone.
        if (readable.Count == 0 && files.Count > 1 && options.Density == DensityChoice.Correlated)
            readable = [.. files.Where(file => file.HoldsOrbitals && IsReadable(file)).Take(1)];
        if (readable.Count == 0)
            return [new(files[0]) { Others = files[1..] }];

        var runs = Join(readable.ConvertAll(file => new Run(file)), (file, other) => Compare(file, other, (a, b) => a.HasDensityOf(b)));
        runs[0] = files.Except(readable).Aggregate(runs[0], (run, file) => PassOver(run, new(file)));
        return runs;
    }

    private List<Run> Join(List<Run> runs, Func<RunFile, RunFile, bool> areOne)
    {
        var joined = new List<Run>();
        foreach (var run in runs)
        {
            int twin = joined.FindIndex(other => areOne(run.File, other.File));
            if (twin < 0)
                joined.Add(run);
            else if (Rank(run.File).CompareTo(Rank(joined[twin].File)) < 0)
                joined[twin] = run.Absorb(joined[twin]);
            else
                joined[twin] = joined[twin].Absorb(run);
        }
        return joined;

        (bool, FileRole, bool, int) Rank(RunFile file) =>
            (file.IsNamedAsLocalized, file.Role, Trial(file).Print?.HasEnergies != true, file.RunName.Length);
    }

    /// <summary>
    /// Files of one kind that a user has named apart are two runs, even with one density. So are those of two programs, whose orbitals
    /// have other signs.
    /// </summary>
    private bool IsRenamedCopy(RunFile file, RunFile other)
    {
        bool kindsDiffer = (file.Format, file.Role) != (other.Format, other.Role);
        bool namesFit = file.IsNamedAfter(other) || other.IsNamedAfter(file) || file.IsNameless || other.IsNameless;
        if (file.IsNamedAsLocalized || other.IsNamedAsLocalized || (kindsDiffer && namesFit))
            return Compare(file, other, (left, right) => left.HasDensityOf(right));
        return kindsDiffer && Compare(file, other, (left, right) => left.HasOrbitalsOf(right));
    }

    /// <summary>A control file that cannot be read belongs to the Molden file beside it, if that is the only other run.</summary>
    private List<Run> JoinNameless(List<Run> runs)
    {
        bool IsLost(Run run) => run.File.IsNameless && !IsReadable(run.File);
        var lost = runs.Count > 1 ? runs.FindAll(IsLost) : [];
        return lost.Count > 0 && runs.Except(lost).ToList() is [var only] && IsReadable(only.File)
            ? [lost.Aggregate(only, PassOver)]
            : runs;
    }

    /// <summary>Warns if the other run's file would have been as good a choice, had it been readable.</summary>
    private Run PassOver(Run run, Run other)
    {
        var file = other.File;
        if (!file.HoldsOrbitals || file.Role > run.File.Role || trials.GetValueOrDefault(file.Path).Fault is not { } fault
            || fault.Notice.Code == Codes.DensityMissing)
        {
            return run.Absorb(other);
        }
        string text = $"{run.File.Name} was taken, since {file.Name} beside it cannot be used ({fault.Cause})";
        return run.Absorb(other with { Notices = [new(Codes.FilePassedOver, text, ("file", file.Name))] });
    }

    private bool IsReadable(RunFile file) => Trial(file).Print is not null;

    private bool Compare(RunFile file, RunFile other, Func<Fingerprint, Fingerprint, bool> agree) =>
        file.HoldsOrbitals && other.HoldsOrbitals && Trial(file).Print is { } left && Trial(other).Print is { } right && agree(left, right);

    private (Fingerprint? Print, InputException? Fault) Trial(RunFile file)
    {
        if (trials.TryGetValue(file.Path, out var known))
            return known;
        try
        {
            // An empty file may be a pipe, which must not be opened.
            var print = InputFiles.About(file.Path, () => Neighbours.HasContent(file.Path)
                ? new Fingerprint(reader.ReadAlone(file.Path, options).Wavefunction)
                : throw new InputException("the file is empty"));
            return trials[file.Path] = (print, null);
        }
        catch (InputException fault)
        {
            return trials[file.Path] = (null, fault);
        }
    }
}
