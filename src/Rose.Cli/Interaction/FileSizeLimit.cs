using System.Runtime.InteropServices;

namespace Rose.Cli.Interaction;

/// <summary>Under <c>ulimit -f</c> a program whose file grows too large is killed, unless it has asked for an error instead.</summary>
internal static class FileSizeLimit
{
    /// <summary>SIGXFSZ and SIG_IGN, which are the same on Linux and macOS.</summary>
    private const int FileTooLarge = 25, Ignore = 1;

    public static void MakeAnError()
    {
        if (!OperatingSystem.IsWindows())
            _ = Signal(FileTooLarge, Ignore);
    }

    /// <summary>The runtime reports that error as a length that is out of range.</summary>
    public static bool IsCauseOf(Exception fault) =>
        fault is ArgumentOutOfRangeException { ParamName: "value" } && fault.Message.Contains("file length", StringComparison.Ordinal);

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int signal, nint handler);
}
