using System.Reflection;

namespace Rose.Tests.Architecture;

/// <summary>The projects under src, as source and as compiled.</summary>
internal static class Projects
{
    private static readonly string[] Programs = ["Rose.Cli", "Rose.Native", "Rose.Web"];

    public static string[] Libraries { get; } =
        [.. Directory.GetDirectories(Folder("")).Select(folder => Path.GetFileName(folder)).Except(Programs)];

    public static string Folder(string project) => Path.Combine(Paths.Repository, "src", project);

    public static Assembly Load(string project) => Assembly.Load(project == "Rose.Cli" ? "rose" : project);

    public static IEnumerable<string> Sources(string project) => Directory.GetFiles(Folder(project), "*.cs", SearchOption.AllDirectories)
        .Where(file => FolderOf(project, file) is not ("obj" or "bin"));

    /// <summary>The project's own directory counts as the folder ".".</summary>
    public static string FolderOf(string project, string file, int depth = 1)
    {
        string[] folders = Path.GetRelativePath(Folder(project), file).Split(Path.DirectorySeparatorChar)[..^1];
        return folders.Length == 0 ? "." : string.Join('/', folders.Take(depth));
    }
}
