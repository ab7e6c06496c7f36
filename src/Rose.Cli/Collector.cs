using System.Runtime;

namespace Rose.Cli;

/// <summary>How the program sets up the garbage collector, beyond Runtime.props.</summary>
internal static class Collector
{
    /// <summary>
    /// Collecting in the background would only take a thread. It is turned off here and not in the runtime's settings: with that setting,
    /// a heap that fills the address space of <c>ulimit -v</c> crashes the collector, where it should run out of memory.
    /// </summary>
    public static void StayInForeground() => GCSettings.LatencyMode = GCLatencyMode.Batch;
}
