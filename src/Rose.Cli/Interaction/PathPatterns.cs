using System.IO.Enumeration;
using Rose.Analysis.Naming;
using Rose.Host.Reading;

namespace Rose.Cli.Interaction;

/// <summary>
/// Expands <c>*</c> and <c>?</c>, which Windows' shells leave to the program. As in other shells, a pattern passes over hidden files,
/// and stays as it is if nothing matches. A file that has the very name is meant itself.
/// </summary>
internal static class PathPatterns
{
    /// <summary>Each pattern's matches are in natural order, so that frame2 comes before frame10.</summary>
    public static string[] Expand(IEnumerable<string> paths) => [.. paths.SelectMany(Expand)];

    /// <exception cref="UsageException">The pattern matches several paths.</exception>
    public static string One(string path)
    {
        string[] matches = Expand(path);
        return matches.Length == 1
            ? matches[0]
            : throw new UsageException($"{path} matches {Names.Some(matches, most: 3)}; give one, or analyse all with `rose batch`");
    }

    private static string[] Expand(string path)
    {
        if (!IsPattern(path) || Path.Exists(path))
            return [path];
        string[] matches = [.. Matches(Path.TrimEndingDirectorySeparator(path)).Order(NaturalOrder.Instance)];
        if (Path.EndsInDirectorySeparator(path))
            matches = Array.FindAll(matches, Directory.Exists);
        return matches.Length > 0 ? matches : [path];
    }

    /// <summary>A root such as <c>\\?\C:\</c> has a question mark of its own.</summary>
    private static bool IsPattern(string path) => path.AsSpan(Path.GetPathRoot(path.AsSpan()).Length).ContainsAny('*', '?');

    private static IEnumerable<string> Matches(string path)
    {
        string parent = Path.GetDirectoryName(path)!, name = Path.GetFileName(path);
        var folders = IsPattern(parent) ? Matches(parent).Where(Directory.Exists) : [parent];
        return from folder in folders
               from match in IsPattern(name) ? NamesIn(folder, name) : [name]
               where Path.Exists(Path.Combine(folder, match))
               select Path.Combine(folder, match);
    }

    private static IEnumerable<string> NamesIn(string folder, string pattern)
    {
        bool Matches(string name) => (name[0] != '.' || pattern[0] == '.')
            && FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: OperatingSystem.IsWindows());

        string listed = folder.Length == 0 ? "." : folder;
        string[] entries = Directory.Exists(listed) ? Directory.GetFileSystemEntries(listed) : [];
        return entries.Select(entry => Path.GetFileName(entry)).Where(Matches);
    }
}
