namespace Rose.Native;

/// <summary>Finds the .NET build of Rose: in <c>ROSE_DOTNET</c>, else on the <c>PATH</c>, else among the user's .NET tools.</summary>
internal static class DotnetBuild
{
    public const string Variable = "ROSE_DOTNET";

    private const string Program = "rose";

    /// <summary>The path of its program, or null.</summary>
    public static string? Find()
    {
        if (Setting(Variable) is { } named)
            return Directory.Exists(named) ? Path.Combine(named, Program) : named;

        // A relative folder would let the directory that is being analysed supply the program.
        var folders = (Setting("PATH") ?? "").Split(Path.PathSeparator).Append(ToolsFolder()).Where(Path.IsPathFullyQualified);
        return folders.Select(folder => Path.Combine(folder, Program)).FirstOrDefault(IsDotnetBuild);
    }

    private static string? Setting(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string ToolsFolder() => Path.Combine(Setting("DOTNET_CLI_HOME") ?? Setting("HOME") ?? "", ".dotnet", "tools");

    /// <summary>A published program has its assembly beside it, and an installed tool its store.</summary>
    private static bool IsDotnetBuild(string path)
    {
        try
        {
            if (!File.Exists(path))
                return false;
            string program = File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
            string folder = Path.GetDirectoryName(program)!;
            return program != Environment.ProcessPath
                && (File.Exists(Path.Combine(folder, "rose.dll")) || Directory.Exists(Path.Combine(folder, ".store", Program)));
        }
        catch (IOException)
        {
            // Links that run in a circle.
            return false;
        }
    }
}
