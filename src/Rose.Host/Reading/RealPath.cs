namespace Rose.Host.Reading;

/// <summary>Tells whether two paths lead to the same file or directory.</summary>
internal static class RealPath
{
    /// <summary>The full path with every link in it followed.</summary>
    public static string Of(string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;
        var entry = new FileInfo(Path.Combine(Of(parent), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : Of(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
