using System.Runtime.ExceptionServices;

namespace Rose;

/// <summary>
/// Spreads independent tasks over the cores, on as many threads as can be had. <c>DOTNET_PROCESSOR_COUNT</c> limits how many are used.
/// </summary>
internal static class Workers
{
    /// <summary>How often a thread looks for news before it sleeps. Waking it takes longer than many a task.</summary>
    private const int Spins = 500;

    /// <summary>A loop stands here once for each helper that it could use. This is also the lock of the counts below.</summary>
    private static readonly Queue<Loop> Offered = new();

    private static volatile bool anyOffered;
    private static int helpers, sleepers;
    private static bool isThreadRefused;

    public static int Count => Environment.ProcessorCount;

    /// <summary>Runs the body for 0 to count - 1, handing out one index at a time. A task's exception is rethrown as it is.</summary>
    public static void For(int count, Action<int> body, bool threaded = true) => For(count, threaded ? Count : 1, body);

    /// <summary>The same on no more than so many threads, this one included.</summary>
    public static void For(int count, int mostAtOnce, Action<int> body)
    {
        int threads = Math.Min(Math.Min(mostAtOnce, Count), count);
        if (threads > 1)
        {
            new Loop(count, body).Run(threads);
            return;
        }
        for (int i = 0; i < count; i++)
            body(i);
    }

    private static void Offer(Loop loop, int wanted)
    {
        lock (Offered)
        {
            while (helpers < wanted && !isThreadRefused)
            {
                isThreadRefused = Threads.TryStart(Serve) is null;
                helpers += isThreadRefused ? 0 : 1;
            }
            while (Offered.TryPeek(out var earlier) && earlier.IsHandedOut)
                Offered.Dequeue();
            for (int helper = 0; helper < Math.Min(wanted, helpers); helper++)
                Offered.Enqueue(loop);
            anyOffered = Offered.Count > 0;
            for (int sleeper = 0; sleeper < Math.Min(wanted, sleepers); sleeper++)
                Monitor.Pulse(Offered);
        }
    }

    private static void Serve()
    {
        while (true)
            NextOffered().Help();
    }

    private static Loop NextOffered()
    {
        for (int spin = 0; spin < Spins && !anyOffered; spin++)
            Thread.SpinWait(4);
        lock (Offered)
        {
            while (Offered.Count == 0)
            {
                sleepers++;
                Monitor.Wait(Offered);
                sleepers--;
            }
            anyOffered = Offered.Count > 1;
            return Offered.Dequeue();
        }
    }

    /// <summary>The caller works too and waits only for tasks already begun, so a loop ends even if no helper comes.</summary>
    private sealed class Loop(int count, Action<int> task)
    {
        private readonly StepWatch? watch = StepWatch.OfThread;
        private Action<int>? body = task;
        private int taken;
        private int finished;
        private ExceptionDispatchInfo? failure;

        public bool IsHandedOut => Volatile.Read(ref taken) >= count;

        public void Run(int threads)
        {
            Offer(this, threads - 1);
            Execute();
            for (int spin = 0; spin < 4 * Spins && Volatile.Read(ref finished) < count; spin++)
                Thread.SpinWait(4);
            lock (this)
            {
                while (Volatile.Read(ref finished) < count)
                    Monitor.Wait(this);
            }

            // The queue may still hold this loop, and must not keep the body's matrices alive.
            body = null;
            failure?.Throw();
        }

        public void Help()
        {
            StepWatch.OfThread = watch;
            Execute();
        }

        private void Execute()
        {
            for (int index; (index = Interlocked.Increment(ref taken) - 1) < count;)
            {
                try
                {
                    if (failure is null)
                        body!(index);
                }
                catch (Exception exception)
                {
                    failure ??= ExceptionDispatchInfo.Capture(exception);
                }
                if (Interlocked.Increment(ref finished) == count)
                {
                    lock (this)
                        Monitor.Pulse(this);
                }
            }
        }
    }
}
