namespace Rose.Analysis.Lewis;

/// <summary>Sorting in which noise decides nothing.</summary>
internal static class Levels
{
    /// <summary>The positions by ascending value, in runs with no larger step than the tolerance; each run keeps its given order.</summary>
    public static List<int[]> Of(IReadOnlyList<double> values, double tolerance)
    {
        int[] order = Indices.SortedBy(values);
        var levels = new List<int[]>();
        for (int first = 0, end = 1; end <= order.Length; end++)
        {
            if (end == order.Length || values[order[end]] - values[order[end - 1]] > tolerance)
            {
                levels.Add([.. order[first..end].Order()]);
                first = end;
            }
        }
        return levels;
    }

    public static int[] LargestFirst(IEnumerable<double> values, double tolerance) =>
        [.. Of([.. values.Select(value => -value)], tolerance).SelectMany(level => level)];
}
