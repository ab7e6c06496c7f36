using Rose.Adapters;

namespace Rose.Host.Reading;

/// <summary>Of the files that one run writes step by step, its directory stands for the last.</summary>
internal static class Steps
{
    /// <summary>The files without those that a later step of their run has outdated.</summary>
    public static string[] Last(string[] files)
    {
        var earlier = files.Where(file => SeriesOf(file) is not null).GroupBy(SeriesOf).SelectMany(Earlier).ToHashSet();
        return Array.FindAll(files, file => !earlier.Contains(file));
    }

    /// <summary>Says that the file is the last of several steps, if it is.</summary>
    public static Notice? NoteOn(string file, string[] files)
    {
        if (SeriesOf(file) is not { } series || files.Count(other => SeriesOf(other) == series) is not (> 1 and var count))
            return null;
        return new(Codes.SeveralCalculations, $"the run wrote {count} steps, and the last was read", ("calculations", count))
        {
            IsNote = true,
            Advice = "give another step's file, or analyse all with `rose batch`",
        };
    }

    private static IEnumerable<string> Earlier(IEnumerable<string> series)
    {
        static (long, long) Counters(string file) => StepName.Of(file) is { } name ? (name.Step, name.Inner) : default;
        var last = series.Max(Counters);
        return series.Where(file => Counters(file) != last);
    }

    private static string? SeriesOf(string file) => StepName.Of(file) is { } name ? $"{name.Project}-{name.Key}" : null;
}
