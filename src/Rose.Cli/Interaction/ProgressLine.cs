using System.Diagnostics;
using Rose.Reports.Text;

namespace Rose.Cli.Interaction;

/// <summary>The current step and the time so far, on one line that appears only if the work takes a while and is then erased.</summary>
internal sealed class ProgressLine : IProgress<string>, IDisposable
{
    private const int Width = 78;

    private readonly TextWriter errors;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Timer timer;
    private string step = "";
    private bool shown, finished;

    public ProgressLine(TextWriter errors)
    {
        this.errors = errors;
        timer = new(_ => Draw(), null, dueTime: 700, period: 200);
    }

    public void Report(string value) => step = TextTable.Printable(value);

    public void Dispose()
    {
        timer.Dispose();
        lock (clock)
        {
            finished = true;
            if (shown)
                errors.Write($"\r{new string(' ', Width)}\r");
        }
    }

    private void Draw()
    {
        lock (clock)
        {
            if (finished)
                return;
            shown = true;
            errors.Write($"\r{$"{Figures.Fixed(clock.Elapsed.TotalSeconds, 1),6} s  {step}".PadRight(Width)[..Width]}");
        }
    }
}
