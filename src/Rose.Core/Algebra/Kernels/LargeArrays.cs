using System.Runtime.InteropServices;

namespace Rose.Algebra.Kernels;

/// <summary>Allocates the storage of matrices, of which a large molecule's are nearly all of the process's memory.</summary>
internal static unsafe class LargeArrays
{
    /// <summary>From this size on, the runtime keeps an array on a heap that only a full collection clears.</summary>
    private const int SeldomCollected = 85_000;

    private const int HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>Dead matrices may pile up to this many bytes, or to the given share of what was alive at the last collection.</summary>
    private const long LeastGarbage = 40 << 20;

    private const double GarbageShare = 0.07;

    private static long allowance = LeastGarbage;

    public static double[] Allocate(int length, bool cleared)
    {
        long bytes = (long)length * sizeof(double);
        if (bytes >= SeldomCollected && Interlocked.Add(ref allowance, -bytes) < 0)
            Collect(bytes);
        double[] array = cleared ? new double[length] : GC.AllocateUninitializedArray<double>(length);
        if (bytes >= HugePage && OperatingSystem.IsLinux())
            AskForHugePages(array);
        return array;
    }

    /// <summary>Left alone, the collector waits until the dead matrices take as much room as the live ones.</summary>
    private static void Collect(long wanted)
    {
        GC.Collect();
        long alive = GC.GetTotalMemory(forceFullCollection: false);
        Volatile.Write(ref allowance, Math.Max(LeastGarbage, (long)(GarbageShare * alive)) - wanted);
    }

    /// <summary>
    /// Touching fresh memory 4 kB at a time costs more than most sums on it, above all in a virtual machine. This is only advice: where
    /// Linux does not take it, nothing changes.
    /// </summary>
    private static void AskForHugePages(double[] array)
    {
        fixed (double* start = array)
        {
            nuint first = ((nuint)start + HugePage - 1) / HugePage * HugePage;
            nuint end = (nuint)(start + array.Length) / HugePage * HugePage;
            if (end > first)
                _ = Advise(first, end - first, AdviseHugePages);
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nuint start, nuint length, int advice);
}
