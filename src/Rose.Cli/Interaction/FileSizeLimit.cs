using System.Runtime.InteropServices;

namespace Rose.Cli.Interaction;

/// <summary>Under <c>ulimit -f</c> the system kills a program whose file grows too large, unless it has asked for an error instead.</summary>
internal static class FileSizeLimit
{
    /// <summary>SIGXFSZ and SIG_IGN, which are the same on Linux and macOS.</summary>
    private const int FileTooLarge = 25, Ignore = 1;

    public static void MakeAnError()
    {
        if (!OperatingSystem.IsWindows())
            _ = Signal(FileTooLarge, Ignore);
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int signal, nint handler);
}
