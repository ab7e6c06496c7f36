using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Rose.Release.Tests;

/// <summary>What a program printed.</summary>
internal sealed record Printed(int ExitCode, string Output, string Errors)
{
    /// <summary>The output of a run that must have succeeded.</summary>
    public JsonElement Json
    {
        get
        {
            Assert.True(ExitCode == 0, Errors);
            return JsonElement.Parse(Output);
        }
    }
}

/// <summary>One of the release's programs, unpacked beside the tests, with whatever runs it on Linux x64.</summary>
internal sealed class Build(params string[] command)
{
    private static readonly string Unpacked = Path.Combine(AppContext.BaseDirectory, "unpacked");

    private static readonly Lazy<Build> NativeBuild = new(() => new(Unpack("linux-x64.tar.gz")));
    private static readonly Lazy<Build> ArmBuild =
        new(() => new("qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", Unpack("linux-arm64.tar.gz")));
    private static readonly Lazy<Build> WindowsBuild = new(() => new("wine", Unpack("win-x64.zip") + ".exe"));

    public static string? Release { get; } =
        Environment.GetEnvironmentVariable("ROSE_RELEASE") is { Length: > 0 } path ? Path.GetFullPath(path, Paths.Repository) : null;

    public static Build Native => NativeBuild.Value;

    public static Build Arm => ArmBuild.Value;

    public static Build Windows => WindowsBuild.Value;

    public IReadOnlyList<string> Command => command;

    /// <summary>The release's one file that ends so.</summary>
    public static string File(string ending) => Assert.Single(Directory.GetFiles(Release!, "*" + ending, SearchOption.AllDirectories));

    /// <summary>Unpacks an archive as a user would, and returns its program's path.</summary>
    public static string Unpack(string ending)
    {
        string folder = Path.Combine(Unpacked, ending);
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        Directory.CreateDirectory(folder);
        if (ending.EndsWith(".zip", StringComparison.Ordinal))
            System.IO.Compression.ZipFile.ExtractToDirectory(File(ending), folder);
        else
            Assert.Equal(0, new Build("tar").RunIn(folder, "-xf", File(ending)).ExitCode);
        return Path.Combine(Assert.Single(Directory.GetDirectories(folder)), "rose");
    }

    public Printed RunIn(string directory, params string[] arguments)
    {
        var start = new ProcessStartInfo(command[0], [.. command.Skip(1), .. arguments])
        {
            WorkingDirectory = directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "C.UTF-8" },
        };
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{command[^1]} hangs");
        }
        return new(process.ExitCode, output.Result, errors.Result);
    }

    public JsonElement Localize(string path, params string[] flags) =>
        RunIn(Path.GetDirectoryName(path)!, ["localize", Path.GetFileName(path), "--json", .. flags]).Json;
}
