using static System.FormattableString;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>Judges references: they must span the occupied orbitals, and the molecule's basis must hold them.</summary>
internal static class SpanCheck
{
    /// <summary>Below these shares of an occupied orbital, the references are refused and doubted.</summary>
    private const double LeastSpan = 0.5, GoodSpan = 0.9;

    /// <summary>A crystal is judged by its worst combination of bands, which in a metal may be nearly empty ones.</summary>
    private const double GoodSpanOfBands = 0.8;

    /// <summary>Below this share of a free atom's orbital, the molecule's basis does not hold it.</summary>
    private const double LeastHeld = 0.2;

    /// <summary>The gravest doubt at any of one spin's k-points, or null if there is none.</summary>
    /// <exception cref="InputException">The references do not suit the molecule.</exception>
    public static Notice? Of<T>(Projection<T>[] points)
        where T : unmanaged, IScalar<T>
    {
        int[] worstFirst = Indices.SortedBy(Array.ConvertAll(points, point => point.Span.Append(1).Min()));
        return Array.ConvertAll(worstFirst, k => At(points[k]))[0];
    }

    private static Notice? At<T>(Projection<T> projection)
        where T : unmanaged, IScalar<T>
    {
        double[] span = projection.Span;
        int references = projection.Held.Length;
        int worst = span.Length == 0 ? -1 : Array.IndexOf(span, span.Min());
        if (span.Length > references)
        {
            string text = $"the {references} reference orbitals cannot span {span.Length} occupied ones, " +
                $"least of all {Occupied(projection, worst)}";
            throw new Notice(Codes.TooFewReferences, text, ("references", references), ("occupied", span.Length)).Refusal();
        }

        CheckBasis(projection);
        if (worst < 0 || span[worst] >= (projection.IsPeriodic ? GoodSpanOfBands : GoodSpan))
            return null;
        var doubt = new Notice(
            Codes.PoorSpan,
            Invariant($"the references span only {100 * span[worst]:0} % of {Occupied(projection, worst)}"),
            ("span", span[worst]),
            ("orbital", projection.Orbitals.Positions[projection.Frozen + worst] + 1),
            ("spin", Names.Of(projection.Orbitals.Spin)));
        return span[worst] >= LeastSpan ? doubt : throw doubt.Refusal();
    }

    private static void CheckBasis<T>(Projection<T> projection)
        where T : unmanaged, IScalar<T>
    {
        var (held, references) = (projection.Held, projection.References);
        int[] lost = Indices.Where(held.Length, t => held[t] < LeastHeld && references.Locate(t).Part.Atoms.Length == 1);
        int available = projection.Orbitals.Count - projection.Frozen;
        if (lost.Length == 0 && available >= held.Length)
            return;

        string[] names = [.. lost.Select(references.Describe).Distinct()];
        string lack = names.Length > 0 ? $"it lacks {Names.Some(names)}" : $"it gives {available} orbitals for {held.Length} references";
        throw new Notice(Codes.BasisBelowMinimal, $"its basis cannot hold a minimal basis: {lack}", ("lacking", names)).Refusal();
    }

    private static string Occupied<T>(Projection<T> projection, int index)
        where T : unmanaged, IScalar<T>
    {
        var orbitals = projection.Orbitals;
        int orbital = projection.Frozen + index;
        int number = orbitals.Positions[orbital] + 1;
        string name = Names.Prefix(orbitals.Spin) + (orbitals.Point is { } k ? $"band {number} at k-point {k + 1}" : $"orbital {number}");
        return double.IsNaN(orbitals.Energies[orbital]) ? name : Invariant($"{name} ({orbitals.Energies[orbital]:0.000} hartree)");
    }
}
