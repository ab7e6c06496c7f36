namespace Rose.Cli.Diagnosis;

/// <summary>How far off a guess is, in units of the tolerance: the sum of squares guides a search, the largest ends it.</summary>
internal readonly record struct Misfit(double Squares, double Largest)
{
    public bool Fits => Largest <= 1;

    public Misfit With(double deviation) => new(Squares + deviation * deviation, Math.Max(Largest, Math.Abs(deviation)));

    public bool IsClearlyBelow(Misfit other) => Squares < 0.999 * other.Squares;
}

/// <summary>The outcome of a search for an adapter's mistakes.</summary>
/// <param name="Findings">The mistakes.</param>
/// <param name="IsComplete">Whether mending them would make the orbitals orthonormal.</param>
internal sealed record Explanation(IReadOnlyList<Finding> Findings, bool IsComplete);

/// <summary>Looks for the order and signs of one family that fit best, by steepest descent from each start.</summary>
internal static class MapSearch
{
    public static (ShellMap Map, Misfit Misfit) Best(IEnumerable<ShellMap> starts, Func<ShellMap, Misfit> misfit)
    {
        const int MostStarts = 4;
        (ShellMap Map, Misfit Misfit)[] rated = [.. starts.Select(map => (map, misfit(map)))];
        var best = rated[0];
        foreach (var start in rated.OrderBy(start => start.Misfit.Squares).Take(MostStarts))
        {
            if (!best.Misfit.Fits && Descend(start, misfit) is var end && end.Misfit.IsClearlyBelow(best.Misfit))
                best = end;
        }

        // A symmetric molecule leaves some signs open; do not blame the adapter for those.
        for (int i = 0; i < best.Map.Factors.Length && best.Misfit.Fits; i++)
        {
            if (best.Map.Factors[i] < 0 && misfit(best.Map.Flipped(i)) is { Fits: true } unflipped)
                best = (best.Map.Flipped(i), unflipped);
        }
        return best;
    }

    private static (ShellMap Map, Misfit Misfit) Descend((ShellMap Map, Misfit Misfit) current, Func<ShellMap, Misfit> misfit)
    {
        while (!current.Misfit.Fits)
        {
            var next = current.Map.Neighbours().Select(map => (Map: map, Misfit: misfit(map))).MinBy(step => step.Misfit.Squares);
            if (!next.Misfit.IsClearlyBelow(current.Misfit))
                break;
            current = next;
        }
        return current;
    }
}
