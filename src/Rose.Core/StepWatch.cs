namespace Rose;

/// <summary>
/// Sees the <see cref="WorkStep"/>s of the thread that made it, and of those that help that thread, until it is disposed of. Another
/// thread asks it how far the work has come.
/// </summary>
public sealed class StepWatch : IDisposable
{
    private readonly List<WorkStep> open = [];
    private readonly StepWatch? outer = OfThread;

    /// <summary>Begins to watch this thread.</summary>
    public StepWatch() => OfThread = this;

    [field: ThreadStatic]
    internal static StepWatch? OfThread { get; set; }

    /// <summary>Of the steps that have lasted so long, the one that began last; null if there is none.</summary>
    public WorkStep? Latest(TimeSpan leastAge)
    {
        lock (this)
            return open.FindLast(step => Environment.TickCount64 - step.Began >= leastAge.TotalMilliseconds);
    }

    /// <summary>Stops watching. The thread that made it must call this.</summary>
    public void Dispose() => OfThread = outer;

    internal void Add(WorkStep step)
    {
        lock (this)
            open.Add(step);
    }

    internal void Remove(WorkStep step)
    {
        lock (this)
            open.Remove(step);
    }

    internal void CountProduct(double multiplications)
    {
        lock (this)
        {
            foreach (var step in open)
                step.Advance(step.CountsProducts ? multiplications : 0);
        }
    }
}
