using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

namespace Rose.Web;

/// <summary>What Page/worker.js calls. Files go through the runtime's file system, which is in memory, and answers are JSON.</summary>
internal static partial class Program
{
    private static readonly Workbench Bench = new(new Stages());

    [JSExport]
    public static string[] Formats() => Bench.Formats();

    [JSExport]
    public static string Analyse(string directory, string path, string[] flags, string moreFlags) =>
        Answer.Of(() => Bench.Analyse(directory, path, flags, moreFlags));

    [JSExport]
    public static string Write(string format, string directory) => Answer.Of(() => Bench.Write(format, directory));

    [JSImport("report", "worker")]
    private static partial void Report(string stage);

    private static void Main()
    {
    }

    private sealed class Stages : IProgress<string>
    {
        public void Report(string value) => Program.Report(value);
    }
}
