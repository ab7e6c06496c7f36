using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Rose.Host.Reading;

/// <summary>
/// Opens files without disturbing the program that is writing them. On Unix, .NET takes a shared lock on every file that it opens for
/// reading, and HDF5 then fails the writer's next save.
/// </summary>
internal static partial class Unlocked
{
    /// <summary>Opens a file for reading, with no lock. Others may write, replace or delete it meanwhile.</summary>
    /// <exception cref="IOException">It cannot be opened.</exception>
    public static FileStream OpenRead(string path)
    {
        if (OperatingSystem.IsWindows() || OperatingSystem.IsBrowser())
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

        const int Interrupted = 4;
        int closeOnExec = OperatingSystem.IsLinux() ? 0x80000 : OperatingSystem.IsMacOS() ? 0x1000000 : 0;
        byte[] name = Encoding.UTF8.GetBytes($"{Path.GetFullPath(path)}\0");
        int descriptor;
        while ((descriptor = Open(name, closeOnExec)) < 0)
        {
            if (Marshal.GetLastPInvokeError() is var error and not Interrupted)
                throw new IOException(Marshal.GetPInvokeErrorMessage(error));
        }
        return new(new SafeFileHandle(descriptor, ownsHandle: true), FileAccess.Read);
    }

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true)]
    private static partial int Open(byte[] path, int flags);
}
