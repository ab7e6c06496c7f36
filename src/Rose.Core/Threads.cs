using System.Runtime.InteropServices;

namespace Rose;

/// <summary>
/// Starts threads that the work can do without. A login node limits address space and processes, and the runtime's own pool aborts the
/// program when it meets such a limit.
/// </summary>
public static class Threads
{
    private const int StackBytes = 1536 << 10;

    /// <summary>The address space that must be free: the C library may take 64 MB for the thread, and the runtime needs some too.</summary>
    private const int HeadroomBytes = 96 << 20;

    /// <summary>A background thread that does the work, or null if the system has none to spare.</summary>
    public static Thread? TryStart(ThreadStart work)
    {
        if (OperatingSystem.IsBrowser())
            return null;
        try
        {
            Marshal.FreeHGlobal(Marshal.AllocHGlobal(HeadroomBytes));
            var thread = new Thread(work, StackBytes) { IsBackground = true };
            thread.Start();
            return thread;
        }
        catch (Exception fault) when (fault is OutOfMemoryException or ThreadStartException)
        {
            return null;
        }
    }

    /// <summary>
    /// Runs long tasks from 0 to count - 1, on this thread and on as many more as are allowed and can be had. After a task has thrown, no
    /// other is begun, and its exception is rethrown.
    /// </summary>
    public static void For(int count, int mostAtOnce, Action<int> task) => Workers.For(count, mostAtOnce, task);
}
