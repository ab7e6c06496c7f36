namespace Rose.Analysis.Basics;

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

    /// <summary>Splits each class into its levels of a value.</summary>
    public static List<int[]> Split(IEnumerable<int[]> classes, Func<int, double> value, double tolerance)
    {
        var parts = new List<int[]>();
        foreach (int[] members in classes)
            parts.AddRange(Of(Indices.Map(members, value), tolerance).Select(level => Indices.Pick(members, level)));
        return parts;
    }

    /// <summary>Items whose values are equal to the decimals keep their order.</summary>
    public static TItem[] LargestFirst<TItem>(IReadOnlyList<TItem> items, Func<TItem, double> value, int decimals) =>
        Indices.Pick(items, Indices.SortedBy([.. items.Select(item => -Math.Round(value(item), decimals))]));

    /// <summary>The positions of the shares that reach the least, largest first.</summary>
    public static int[] LargestFrom(double[] shares, double least, int decimals) =>
        LargestFirst(Indices.Where(shares.Length, k => shares[k] >= least), k => shares[k], decimals);

    /// <summary>One for each of the largest values, up to a count. Those that are level with the last one share what is left.</summary>
    public static double[] Fill(double[] values, double count, double tolerance)
    {
        const double Noise = 1e-6;
        if (count < Noise)
            return new double[values.Length];
        double last = values[Indices.SortedBy(values)[^Math.Min((int)Math.Ceiling(count - Noise), values.Length)]];
        bool IsLevel(double value) => Math.Abs(value - last) <= tolerance;
        bool IsAbove(double value) => value > last && !IsLevel(value);
        double share = (count - Array.FindAll(values, IsAbove).Length) / Array.FindAll(values, IsLevel).Length;
        return Array.ConvertAll(values, value => IsAbove(value) ? 1 : IsLevel(value) ? share : 0);
    }
}
