using System.Diagnostics;
using Rose.Reports.Text;

namespace Rose.Cli.Interaction;

/// <summary>
/// The time so far, the current step and the share of it that is done, on one line that appears only if the work takes a while and is
/// then erased. It follows the work of the thread that made it.
/// </summary>
internal sealed class ProgressLine : IProgress<string>, IDisposable
{
    private const int Width = 78, FirstMilliseconds = 700, LaterMilliseconds = 200;

    /// <summary>Shorter steps would only flicker.</summary>
    private static readonly TimeSpan LeastAge = TimeSpan.FromMilliseconds(300);

    private readonly TextWriter errors;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly StepWatch watch = new();
    private string stage = "";
    private bool shown, finished;

    public ProgressLine(TextWriter errors)
    {
        this.errors = errors;
        Threads.TryStart(DrawUntilFinished);
    }

    /// <summary>A long stage loses its end, since the step's name says more.</summary>
    public static string Text(double seconds, string stage, WorkStep? step)
    {
        string share = step is null ? "" : $"{Math.Min(99, (int)(100 * step.Share))} %";
        string start = $"{Figures.Fixed(seconds, 1),6} s {share,4}  ", detail = step is { Name: [_, ..] } ? $": {step.Name}" : "";
        int room = Math.Clamp(Width - start.Length - detail.Length, 0, stage.Length);
        return $"{start}{stage[..room]}{detail}".PadRight(Width)[..Width];
    }

    public void Report(string value) => stage = TextTable.Printable(value);

    public void Dispose()
    {
        watch.Dispose();
        lock (clock)
        {
            finished = true;
            Monitor.Pulse(clock);
            if (shown)
                errors.Write($"\r{new string(' ', Width)}\r");
        }
    }

    private void DrawUntilFinished()
    {
        lock (clock)
        {
            while (!finished && !Monitor.Wait(clock, shown ? LaterMilliseconds : FirstMilliseconds) && !finished)
            {
                shown = true;
                errors.Write($"\r{Text(clock.Elapsed.TotalSeconds, stage, watch.Latest(LeastAge))}");
            }
        }
    }
}
