using Rose.Algebra;
using Rose.Cli.Interaction;

namespace Rose.Tests.Cli;

public class ProgressTests
{
    [Fact]
    public void The_line_keeps_the_share_and_the_step_when_the_stage_is_too_long()
    {
        using var watch = new StepWatch();
        using var step = new WorkStep("overlap integrals", 8);
        step.Advance(3);
        string line = ProgressLine.Text(2.5, $"Reading {new string('x', 200)}", watch.Latest(TimeSpan.Zero));
        Assert.Matches("^   2.5 s 37 %  Reading x+: overlap integrals$", line);
    }

    [Fact]
    public void Products_on_any_thread_advance_a_step_that_counts_them()
    {
        var matrix = new Matrix<Complex>(50, 50);
        using var watch = new StepWatch();
        using var step = WorkStep.OfProducts("", 16 * Math.Pow(50, 3), Complex.Dimension);
        Workers.For(8, task => _ = matrix * matrix);
        Assert.Equal(0.5, step.Share, 1e-12);
    }

    [Fact]
    public void A_step_that_has_ended_gives_way_to_the_one_around_it()
    {
        using var watch = new StepWatch();
        using var outer = new WorkStep("outer", 1);
        using (var inner = new WorkStep("inner", 1))
            Assert.Same(inner, watch.Latest(TimeSpan.Zero));
        Assert.Same(outer, watch.Latest(TimeSpan.Zero));
    }
}
