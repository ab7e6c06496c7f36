using Rose.Host;
using Rose.Host.Reading;

namespace Rose.Studies.Batch;

/// <summary>Finds one shard's calculations in directory trees.</summary>
internal sealed class TreeWalker(RoseHost host, BatchSettings settings)
{
    private readonly HashSet<string> seen = [];
    private readonly List<BatchEntry> entries = [];
    private readonly List<string[]> listings = [];

    public TreeWalker(RoseHost host, Shard shard)
        : this(host, new BatchSettings { Shard = shard })
    {
    }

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
        foreach (var entry in SortListings().Where(entry => IsNew(entry.Path)))
            Add(entry);
        return [.. entries.OrderBy(entry => entry.Path, NaturalOrder.Instance)];
    }

    private static string[] Visible(string[] paths) =>
        [.. paths.Where(path => !Path.GetFileName(path).StartsWith('.')).Order(NaturalOrder.Instance)];

    /// <summary>Turbomole's NumForce copies the run, and repeats it at displaced geometries.</summary>
    private static bool IsWorkDirectory(string directory, string[] filesBeside) =>
        Path.GetFileName(directory) == "numforce" && filesBeside.Any(file => Path.GetFileName(file) == "control");

    /// <summary>Telling twins apart means reading them, so the directories share the workers.</summary>
    private IEnumerable<BatchEntry> SortListings()
    {
        var finder = new EntryFinder(host, settings);
        Func<List<BatchEntry>>[] tasks = [.. listings.SelectMany(finder.Tasks)];
        var found = new List<BatchEntry>[tasks.Length];
        Threads.For(tasks.Length, settings.Workers, task => found[task] = tasks[task]());
        return found.SelectMany(own => own);
    }

    private bool IsNew(string file) => seen.Add(file.Length == 0 ? file : Path.GetFullPath(file)) && settings.Shard.Holds(file);

    private void Add(BatchEntry entry) =>
        entries.Add(entry.Path.Length == 0 ? entry with { Fault = "the name is empty" }
            : FileSniffer.IsEmpty(entry.Path) ? entry with { Fault = "the file is empty" }
            : entry);

    /// <summary>Lists a directory's files, and returns its subdirectories.</summary>
    private string[] Visit(string directory)
    {
        try
        {
            if (!seen.Add(RealPath.Of(directory)))
                return [];
            string[] files = Visible(Directory.GetFiles(directory));
            listings.Add(files);
            return Array.FindAll(Visible(Directory.GetDirectories(directory)), inner => !IsWorkDirectory(inner, files));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            if (settings.Shard.Holds(directory))
                entries.Add(new(directory) { Fault = $"the directory cannot be read: {fault.Message}" });
            return [];
        }
    }
}
