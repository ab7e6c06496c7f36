using Rose.Adapters;

namespace Rose.Host.Reading;

/// <summary>Finds the files beside an input that its adapter names.</summary>
internal static class Neighbours
{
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
        var names = several.Parts(file);
        var further = several.FurtherParts(Open(file, names, Deferred), options ?? new());
        return [.. names.Concat(further).Select(name => Find(file, name)).OfType<string>()];
    }

    public static Dictionary<string, InputFile> OpenParts(InputFile file, IMultiFileAdapter adapter, ReadOptions options)
    {
        var parts = Open(file, adapter.Parts(file), OpenPart);
        foreach (var (name, part) in Open(file, adapter.FurtherParts(parts, options), OpenPart))
            parts[name] = part;
        return parts;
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
