using System.Runtime.InteropServices;

namespace Rose.Native;

/// <summary>
/// Only a runtime can load a plugin. So this process becomes the .NET build, which keeps its streams, its signals and its exit code.
/// </summary>
internal static partial class HandOver
{
    /// <summary>Keeps two native programs from handing over to each other for ever.</summary>
    private const string Mark = "ROSE_HANDED_OVER";

    private const string Plugins = "ROSE_PLUGINS";

    /// <exception cref="InputException">There is no .NET build, or it does not start. Otherwise this never returns.</exception>
    public static void ToDotnetBuild(string[] arguments, IReadOnlyList<string> plugins)
    {
        string folder = Path.GetDirectoryName(plugins[0])!;
        if (Environment.GetEnvironmentVariable(Mark) is { } earlier)
            throw Refusal(folder, $"{earlier} is not that build");
        string program = DotnetBuild.Find() ?? throw Refusal(folder, "none was found");

        SetVariable(Mark, program, overwrite: 1);
        SetVariable(Plugins, string.Join(Path.PathSeparator, PluginFolders(plugins)), overwrite: 1);
        Execute(program, [program, .. arguments, null]);
        throw Refusal(folder, $"{program} does not start ({Marshal.GetLastPInvokeErrorMessage()})");
    }

    /// <summary>The other build looks beside itself, so it must be told of what lies beside this one.</summary>
    private static IEnumerable<string> PluginFolders(IReadOnlyList<string> plugins)
    {
        if (Environment.GetEnvironmentVariable(Plugins) is { } named)
            yield return named;
        string home = Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory), own = Path.Combine(home, "plugins");
        if (Directory.Exists(own))
            yield return own;
        if (plugins.Any(file => Path.GetDirectoryName(file) == home))
            yield return home;
    }

    private static InputException Refusal(string folder, string obstacle)
    {
        string text = $"the plugin in {folder} needs the .NET build of Rose, and {obstacle}";
        var notice = new Notice(Codes.PluginNeedsDotnet, text, ("location", folder))
        {
            Advice = "install .NET 10 and Rose's .NET tool (in Rose's source: `dotnet pack`, then " +
                $"`dotnet tool install --global rose --source artifacts/packages`), or name that build's program in {DotnetBuild.Variable}",
        };
        return notice.Refusal();
    }

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial void SetVariable(string name, string value, int overwrite);

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial void Execute(string path, string?[] arguments);
}
