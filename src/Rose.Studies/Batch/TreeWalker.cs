using Rose.Adapters;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Reading;

namespace Rose.Studies.Batch;

/// <summary>One calculation of a batch.</summary>
/// <param name="Path">Its file, spelt as it was reached.</param>
internal sealed record BatchEntry(string Path)
{
    /// <summary>The reference files of its directory.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    /// <summary>The job file of its directory.</summary>
    public string? JobFile { get; init; }

    /// <summary>Why it cannot be used, where that is plain without reading it.</summary>
    public string? Fault { get; init; }
}

/// <summary>Finds one shard's calculations in directory trees. Reference files and Rose's own output do not count.</summary>
internal sealed class TreeWalker(RoseHost host, Shard shard)
{
    private readonly FileSniffer sniffer = new(host.Catalog);
    private readonly HashSet<string> seen = [];
    private readonly List<BatchEntry> entries = [];

    /// <summary>The calculations, each once and in natural order.</summary>
    public List<BatchEntry> Find(IEnumerable<string> paths)
    {
        // Links are followed last, so that a directory that can be reached in two ways goes by its own name.
        var directories = new PriorityQueue<string, (bool IsLink, int Found)>();
        int found = 0;
        foreach (string path in paths)
        {
            if (Directory.Exists(path))
                directories.Enqueue(Path.TrimEndingDirectorySeparator(path), (false, found++));
            else if (IsNew(path))
                Add(new(path));
        }
        while (directories.TryDequeue(out string? directory, out _))
        {
            foreach (string inner in Visit(directory))
                directories.Enqueue(inner, (new DirectoryInfo(inner).LinkTarget is not null, found++));
        }
        return [.. entries.OrderBy(entry => entry.Path, NaturalOrder.Instance)];
    }

    private static string[] Visible(string[] paths) =>
        [.. paths.Where(path => !Path.GetFileName(path).StartsWith('.')).Order(NaturalOrder.Instance)];

    private bool IsNew(string file) => seen.Add(file.Length == 0 ? file : Path.GetFullPath(file)) && shard.Holds(file);

    private void Add(BatchEntry entry) =>
        entries.Add(entry.Path.Length == 0 ? entry with { Fault = "the name is empty" }
            : FileSniffer.IsEmpty(entry.Path) ? entry with { Fault = "the file is empty" }
            : entry);

    /// <summary>Takes a directory's calculations, and returns its subdirectories.</summary>
    private string[] Visit(string directory)
    {
        try
        {
            if (!seen.Add(RealPath.Of(directory)))
                return [];
            AddFiles(Visible(Directory.GetFiles(directory)));
            return Visible(Directory.GetDirectories(directory));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            if (shard.Holds(directory))
                entries.Add(new(directory) { Fault = $"the directory cannot be read: {fault.Message}" });
            return [];
        }
    }

    private void AddFiles(string[] files)
    {
        string[] outputs = Array.FindAll(files, RunDirectory.IsOwnOutput);
        string[] references = References(files);
        string[] molecules = [.. files.Except(outputs).Except(references)];

        // With no molecule to serve, they are the calculations themselves.
        if (references.Length > 0 && !molecules.Any(sniffer.IsCalculation))
            (molecules, references) = (references, []);

        string? jobFile = JobLoader.DirectorySettings.Select(name => Array.Find(files, file => Path.GetFileName(file) == name))
            .FirstOrDefault(file => file is not null);
        foreach (string file in molecules.Where(IsNew).Where(sniffer.IsCalculation))
            Add(new(file) { References = references, JobFile = jobFile });
    }

    /// <summary>Files named fragN, and those named for an element, unless they are numbered frames or hold more than that atom.</summary>
    private string[] References(string[] files)
    {
        var atoms = files.Where(file => RunDirectory.Element(file) is not null && sniffer.IsCalculation(file))
            .ToLookup(file => char.IsAsciiDigit(RunDirectory.Stem(file)[0]));
        return
        [
            .. files.Where(file => RunDirectory.FragmentNumber(file) is not null && sniffer.IsCalculation(file)),
            .. atoms[true].Any(IsNotItsAtom) ? [] : atoms[true],
            .. atoms[false].Where(file => !IsNotItsAtom(file)),
        ];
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
