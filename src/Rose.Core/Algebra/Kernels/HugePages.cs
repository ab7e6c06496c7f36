using System.Runtime.InteropServices;

namespace Rose.Algebra.Kernels;

/// <summary>
/// Asks Linux to back a large array with pages of 2 MB. Touching fresh memory 4 kB at a time costs more than most sums on it, above all
/// in a virtual machine.
/// </summary>
internal static unsafe class HugePages
{
    private const int Size = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>Only advice: where it is not taken, nothing changes.</summary>
    public static void Request(double[] array)
    {
        if (array.Length >= Size / sizeof(double) && OperatingSystem.IsLinux())
            Advise(array);
    }

    private static void Advise(double[] array)
    {
        fixed (double* start = array)
        {
            nuint first = ((nuint)start + Size - 1) / Size * Size;
            nuint end = (nuint)(start + array.Length) / Size * Size;
            if (end > first)
                _ = Advise(first, end - first, AdviseHugePages);
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nuint start, nuint length, int advice);
}
