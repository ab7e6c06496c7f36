using Rose.Adapters;

namespace Rose.Host.Reading;

/// <summary>Finds the files beside an input that its adapter names.</summary>
internal static class Neighbours
{
    /// <summary>A directory with more files of one ending is a collection, in which parts must be named.</summary>
    private const int MostOfAnEnding = 32;

    /// <summary>A directory's files in order, spelt as it is; the current directory's if the name is empty.</summary>
    public static string[] FilesIn(string directory)
    {
        string[] files = directory.Length == 0 ? [.. Directory.GetFiles(".").Select(file => file[2..])] : Directory.GetFiles(directory);
        Array.Sort(files, StringComparer.Ordinal);
        return files;
    }

    /// <summary>False also of a pipe or a device, which must not be opened: that could wait for ever.</summary>
    public static bool HasContent(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)) is FileInfo { Exists: true, Length: > 0 };
    }

    /// <summary>The file that this one points to, if it is there.</summary>
    public static string? Companion(InputFile file, IAdapter adapter) => adapter.Companion(file) is { } name ? Find(file, name) : null;

    /// <summary>The paths of the file's parts, as far as they exist.</summary>
    public static string[] Parts(InputFile file, IAdapter adapter, ReadOptions? options = null)
    {
        if (adapter is not IMultiFileAdapter several)
            return [];
        var names = PartNames(file, several);
        var further = several.FurtherParts(Open(file, names, Deferred), options ?? new());
        return [.. names.Concat(further).Select(name => Find(file, name)).OfType<string>()];
    }

    public static Dictionary<string, InputFile> OpenParts(InputFile file, IMultiFileAdapter adapter, ReadOptions options)
    {
        var parts = Open(file, PartNames(file, adapter), OpenPart);
        foreach (var (name, part) in Open(file, adapter.FurtherParts(parts, options), OpenPart))
            parts[name] = part;
        return parts;
    }

    /// <summary>The adapter's names, with each such as *.out replaced by the files that it stands for.</summary>
    private static IReadOnlyList<string> PartNames(InputFile file, IMultiFileAdapter adapter)
    {
        var names = adapter.Parts(file);
        if (!names.Any(name => name.StartsWith('*')))
            return names;
        string[] beside = Listed(Path.GetDirectoryName(file.Path) ?? "");
        static string Unpacked(string path) => Path.GetFileName(path.EndsWith(".gz", StringComparison.Ordinal) ? path[..^3] : path);
        IEnumerable<string> WithEnding(string ending)
        {
            string[] found = Array.FindAll(beside, path => Unpacked(path).EndsWith(ending, StringComparison.OrdinalIgnoreCase));
            return found.Length > MostOfAnEnding ? [] : found.Where(path => IsPart(file, path, adapter)).Select(Unpacked);
        }
        return [.. names.SelectMany(name => name is ['*', .. var ending] ? WithEnding(ending) : [name]).Distinct()];
    }

    private static string[] Listed(string directory)
    {
        try
        {
            return FilesIn(directory);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>A file that cannot be opened was not asked for by name, and is passed over.</summary>
    private static bool IsPart(InputFile file, string path, IMultiFileAdapter adapter)
    {
        try
        {
            return InputFiles.About(path, () => adapter.IsPart(file, OpenPart(path)));
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static Dictionary<string, InputFile> Open(InputFile file, IEnumerable<string> names, Func<string, InputFile> open)
    {
        var parts = new Dictionary<string, InputFile>();
        foreach (string name in names)
        {
            if (Find(file, name) is { } path)
                parts[name] = open(path);
        }
        return parts;
    }

    private static InputFile OpenPart(string path) =>
        InputFiles.About(path, () => HasContent(path) ? InputFiles.Open(path) : new(path, []));

    /// <summary>Most adapters name their parts without looking into any.</summary>
    private static InputFile Deferred(string path)
    {
        var part = new Lazy<InputFile>(() => OpenPart(path));
        return new(path, () => part.Value.Open());
    }

    private static string? Find(InputFile file, string name)
    {
        string path = Path.Combine(Path.GetDirectoryName(file.Path) ?? "", name);
        return Array.Find([path, path + ".gz"], candidate => candidate != file.Path && File.Exists(candidate));
    }
}
