using Rose.Adapters;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Reading;

namespace Rose.Studies.Batch;

/// <summary>Makes an entry of each run among a directory's files. Reference files and Rose's own output are none.</summary>
internal sealed class EntryFinder(RoseHost host, BatchSettings settings)
{
    /// <summary>A directory with more files is sorted name by name, so that a shard need not open those of all the others.</summary>
    private const int MostSortedTogether = 100;

    /// <summary>So many of a directory's molecules are read to see whether its free atoms are their references.</summary>
    private const int MostTried = 8;

    private readonly FileSniffer sniffer = new(host.Catalog);

    /// <summary>The work that finds the entries, in independent pieces. It leaves out pieces in which the shard has no file.</summary>
    public IEnumerable<Func<List<BatchEntry>>> Tasks(string[] files)
    {
        if (!files.Any(settings.Shard.Holds))
            return [];
        string[] references = References(files);
        string[] molecules = [.. files.Where(file => !RunDirectory.IsOwnOutput(file)).Except(references)];

        // With no molecule to serve, they are the calculations themselves.
        if (references.Length > 0 && !molecules.Any(sniffer.IsCalculation))
            (molecules, references) = (references, []);

        string? jobFile = JobLoader.DirectorySettings.Select(name => Array.Find(files, file => Path.GetFileName(file) == name))
            .FirstOrDefault(file => file is not null);
        if (AreLoneAtoms(references, molecules, jobFile))
            (molecules, references) = ([.. files.Intersect(molecules.Concat(references))], []);
        var pieces = molecules.GroupBy(file => molecules.Length > MostSortedTogether ? PieceOf(file) : "");
        string[] withoutLogs = Array.FindAll(references, file => sniffer.Examine(file)?.Role != FileRole.Log);
        return pieces.Where(piece => piece.Any(settings.Shard.Holds))
            .Select(piece => new Func<List<BatchEntry>>(() => Entries(piece, ReferencesOf, jobFile)));

        string[] ReferencesOf(RunFile molecule) => molecule.Role == FileRole.Log ? references : withoutLogs;
    }

    private static string PieceOf(string path) => new RunFile(path) is { IsNameless: false } file ? file.RunName : "";

    private List<BatchEntry> Entries(IEnumerable<string> paths, Func<RunFile, string[]> referencesOf, string? jobFile)
    {
        List<RunFile> files = [.. paths.Select(sniffer.Examine).OfType<RunFile>()];
        var job = files.Count > 1 ? Load(jobFile) : null;
        var runs = new RunSorter(host.Reader, settings.Job(job ?? new("")).Reading).Sort(files);
        return [.. runs.Select(run => AsNamedIn(job, run))
            .Select(run => new BatchEntry(run.File.Path) { Run = run, References = referencesOf(run.File), JobFile = jobFile })];
    }

    /// <summary>A job file that names one of a run's files has made the choice.</summary>
    private static Run AsNamedIn(Job? job, Run run) =>
        run.Others.FirstOrDefault(file => job is not null && Path.GetFullPath(file.Path) == Path.GetFullPath(job.Molecule)) is { } named
            ? new(named)
            : run;

    private Job? Load(string? jobFile)
    {
        try
        {
            return jobFile is null ? null : host.LoadJob(jobFile);
        }
        catch (InputException)
        {
            // Each of its rows will say what is wrong with it.
            return null;
        }
    }

    /// <summary>Files named fragN, and those named for an element, but for numbered frames, crystals and molecules.</summary>
    private string[] References(string[] files)
    {
        var atoms = files.Where(file => RunDirectory.Element(file) is not null && sniffer.IsCalculation(file))
            .Where(file => !host.Reader.IsPeriodic(file))
            .GroupBy(RunDirectory.Stem).ToLookup(namesakes => char.IsAsciiDigit(namesakes.Key[0]));
        string[] numbered = [.. atoms[true].SelectMany(namesakes => namesakes)];
        return
        [
            .. files.Where(file => RunDirectory.FragmentNumber(file) is not null && sniffer.IsCalculation(file)),
            .. numbered.Any(IsNotItsAtom) ? [] : numbered,
            .. atoms[false].Where(namesakes => !namesakes.Any(IsNotItsAtom)).SelectMany(namesakes => namesakes),
        ];
    }

    /// <summary>Free atoms that serve none of the molecules beside them are calculations of their own, such as a scan's limit.</summary>
    private bool AreLoneAtoms(string[] references, string[] molecules, string? jobFile)
    {
        int?[] elements = Array.ConvertAll(references, RunDirectory.Element);
        if (elements.Length == 0 || elements.Contains(null))
            return false;
        var job = settings.Job(Load(jobFile) ?? new(""));
        if (job is not { Reference: ReferenceSource.Auto, FillWithBuiltIn: false, Fragments: [] })
            return false;

        bool MayBeServed(string molecule)
        {
            try
            {
                return host.Reader.ReadAlone(molecule, job.Reading).Wavefunction.Atoms
                    .All(atom => atom.IsGhost || elements.Contains(atom.Element));
            }
            catch (InputException)
            {
                return true;
            }
        }
        return !molecules.Where(sniffer.IsCalculation).Take(MostTried).Any(MayBeServed);
    }

    private bool IsNotItsAtom(string file)
    {
        try
        {
            return !FileSniffer.IsEmpty(file) && !host.Read(file, new ReadOptions { IsReference = true }).Wavefunction.Atoms
                .Where(atom => !atom.IsGhost).Select(atom => atom.Element).SequenceEqual([RunDirectory.Element(file)!.Value]);
        }
        catch (InputException)
        {
            // A damaged reference stays one, so that its molecules fail instead of quietly getting other references.
            return false;
        }
    }
}
