using System.Text;
using System.Text.RegularExpressions;
using Rose.Cli;
using Rose.Cli.Interaction;

namespace Rose.Tests.Manual;

/// <summary>A scratch stand-in for a clone, which is the current directory while it lasts. So its tests run beside no others.</summary>
internal sealed partial class Clone : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string before = Environment.CurrentDirectory;

    public Clone() => Environment.CurrentDirectory = scratch.Root;

    /// <summary>Copies a file or a folder of the repository.</summary>
    public void Copy(string name, string target)
    {
        string source = Path.Combine(Paths.Repository, name);
        if (Directory.Exists(source))
        {
            foreach (string entry in Directory.GetFileSystemEntries(source).Select(entry => Path.GetFileName(entry)))
                Copy(Path.Combine(name, entry), Path.Combine(target, entry));
            return;
        }
        Directory.CreateDirectory(Path.GetDirectoryName(scratch[target])!);
        File.Copy(source, scratch[target], overwrite: true);
    }

    /// <summary>Copies the folders of fixtures and samples that a text names.</summary>
    public void Provide(string text)
    {
        foreach (string folder in Folder().Matches(text).Select(match => match.Value).Where(folder => !Path.Exists(scratch[folder])))
            Copy(folder, folder);
    }

    /// <summary>Runs the program, and gives its output and its messages as a terminal shows them.</summary>
    public static (int ExitCode, string Output) Run(IReadOnlyList<string> arguments)
    {
        using var screen = new MemoryStream();
        using var terminal = new Terminal(screen, screen);
        var code = Application.Run(arguments, terminal);
        return ((int)code, Encoding.UTF8.GetString(screen.ToArray()));
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = before;
        scratch.Dispose();
    }

    [GeneratedRegex(@"\b(fixtures|samples)/[\w-]+")]
    private static partial Regex Folder();
}

[CollectionDefinition(nameof(Clone), DisableParallelization = true)]
public sealed class InAClone;
