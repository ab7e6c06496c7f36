using System.Globalization;
using Rose.Adapters;
using Rose.Analysis.Naming;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>The orbital files of a directory, and the part that each plays by its name.</summary>
internal sealed class RunDirectory
{
    private static readonly string[] OwnOutputs = ["localized", "intrinsic", "active", "iao", "ribo", "ibo", "avas"];

    private readonly Reader reader;
    private readonly string path;
    private readonly ReadOptions options;
    private readonly string[] files;

    public RunDirectory(Reader reader, string path, ReadOptions? options = null)
    {
        (this.reader, this.path, this.options) = (reader, path, options ?? new());
        files = InputFiles.About(path, () => Neighbours.FilesIn(path));
    }

    /// <summary>The name up to its first dot.</summary>
    public static string Stem(string file) => Path.GetFileName(Path.TrimEndingDirectorySeparator(file)).Split('.')[0];

    /// <summary>N of a file named fragN, or null.</summary>
    public static int? FragmentNumber(string file) =>
        Stem(file) is var stem && stem.StartsWith("frag", StringComparison.OrdinalIgnoreCase) ? Number(stem[4..]) : null;

    /// <summary>The element of a file named like C or 006, or null. Case counts, so that CO is not cobalt.</summary>
    public static int? Element(string file)
    {
        string stem = Stem(file);
        if (stem.Length == 3 && Number(stem) is int number and > 0 && number <= Elements.Count)
            return number;
        return Elements.Find(stem) is { } element && Elements.Symbol(element) == stem ? element : null;
    }

    /// <summary>Whether the file is named like a result of Rose or of the original.</summary>
    public static bool IsOwnOutput(string file) => OwnOutputs.Contains(Stem(file));

    /// <summary>The molecular fragments by their numbers, then the free atoms; one file for each. Logs serve only a log.</summary>
    public List<string> References(string molecule, Func<string, bool>? wanted = null)
    {
        var sorter = new RunSorter(reader, new() { IsReference = true });
        var named = files.Where(wanted ?? IsReference).Where(file => IsReference(file) && !AreNamesakes(file, molecule));
        var found = WithOrbitals(named);
        if (found.Exists(IsLog) && reader.Survey(molecule)?.Role != FileRole.Log)
            found.RemoveAll(IsLog);
        var rivals = found.GroupBy(Rank).Where(group => group.Count() > 1).SelectMany(group => group);
        var usable = found.Except(rivals.Where(file => reader.IsPeriodic(file.Path)));
        return [.. usable.GroupBy(Rank).OrderBy(group => group.Key).Select(group => OnlyOne(sorter.Sort([.. group])))];

        static int Rank(RunFile file) => FragmentNumber(file.Path) ?? int.MaxValue / 2 + Element(file.Path)!.Value;

        string OnlyOne(List<Run> runs) => runs is [var first, var second, ..]
            ? throw Fault($"{first.File.Name} and {second.File.Name} are the same reference; remove one, or name the files with --fragment")
            : runs[0].File.Path;
    }

    /// <summary>The file of <see cref="MoleculeRun"/>.</summary>
    public string Molecule() => MoleculeRun().File.Path;

    /// <exception cref="InputException">No run, or more than one, could be the molecule.</exception>
    public Run MoleculeRun()
    {
        var sorter = new RunSorter(reader, options);
        var runs = Runs(sorter);
        if (runs.Count == 0)
        {
            string deeper = Directory.EnumerateDirectories(path).Any() ? ". `rose batch` searches its subdirectories too" : "";
            throw Fault($"it holds no orbital file that Rose reads{Leftovers.In(path, reader)}{deeper}");
        }
        string[] names = [.. runs.Select(run => Path.GetRelativePath(path, run.File.Path))];
        var run = sorter.Foremost(runs) ?? throw Fault(
            $"several files could be the molecule: {Names.Some(names, most: 20)}; give one of them, or analyse all with `rose batch`");
        return Steps.NoteOn(run.File.Path, files) is { } note ? run with { Notices = [.. run.Notices, note] } : run;
    }

    /// <summary>The files that could be the molecule: each run's choice, and then those that it was preferred to.</summary>
    public List<string> Candidates()
    {
        var runs = Runs(new(reader, options));
        return [.. runs.Select(run => run.File).Concat(runs.SelectMany(run => run.Others)).Select(file => file.Path)];
    }

    private static bool AreNamesakes(string file, string other) => new RunFile(file).RunName == new RunFile(other).RunName
        && Path.GetDirectoryName(Path.GetFullPath(file)) == Path.GetDirectoryName(Path.GetFullPath(other));

    /// <summary>The runs that could be the molecule, of the likeliest sort that there is.</summary>
    private List<Run> Runs(RunSorter sorter)
    {
        Func<string, bool>[] sorts =
        [
            file => Stem(file).Equals("molecule", StringComparison.OrdinalIgnoreCase)
                || Stem(file) == "CHECKPOINT" || Path.GetFileName(file) is "adf.rkf" or "adf.rkf.gz",
            MayBeMolecule,
            file => IsReference(file) || IsOwnOutput(file),
        ];
        foreach (var sort in sorts)
        {
            var found = WithOrbitals(Steps.Last(files).Where(sort));

            // A crystal may be called after its element, as the atoms beside it are.
            if (sort == sorts[^1] && found.Count > 1 && found.FindAll(file => reader.IsPeriodic(file.Path)) is [_, ..] crystals)
                found = crystals;
            if (found.Exists(IsLog) && (found.Exists(OutranksLogs) || WithOrbitals(files.Where(MayBeMolecule)).Exists(OutranksLogs)))
                found.RemoveAll(IsLog);
            if (found.Count > 0)
                return sorter.Sort(found);
        }

        // AMS keeps its results one level down.
        var results = Directory.GetDirectories(path).Where(inner => inner.EndsWith(".results", StringComparison.Ordinal));
        return [.. results.Order(StringComparer.Ordinal).SelectMany(inner => new RunDirectory(reader, inner, options).Runs(sorter))];
    }

    private List<RunFile> WithOrbitals(IEnumerable<string> paths) =>
        [.. paths.Select(reader.Survey).OfType<RunFile>().Where(file => file is { HoldsOrbitals: true, IsPointer: false })];

    private static bool IsLog(RunFile file) => file.Role == FileRole.Log;

    private static bool OutranksLogs(RunFile file) => file.Role < FileRole.Scratch;

    private static bool MayBeMolecule(string file) => !IsReference(file) && !IsOwnOutput(file);

    private static bool IsReference(string file) => FragmentNumber(file) is not null || Element(file) is not null;

    private static int? Number(string digits) =>
        digits.Length < 7 && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private InputException Fault(string cause) => new(cause) { File = path };
}
