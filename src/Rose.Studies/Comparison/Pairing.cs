using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Host.Results;

namespace Rose.Studies.Comparison;

/// <summary>An orbital's counterpart in another calculation.</summary>
/// <param name="Orbital">The counterpart.</param>
/// <param name="Overlap">The overlap with the span of the counterparts of the orbital's whole set.</param>
/// <param name="Direct">The overlap with the counterpart alone.</param>
public sealed record Partner(ComparedOrbital Orbital, double Overlap, double Direct)
{
    /// <summary>Whether the two calculations mix the set's members differently.</summary>
    public bool IsMixed => Overlap - Direct > 0.005;
}

/// <summary>An orbital and its amplitudes in the <see cref="CommonBasis"/>.</summary>
internal sealed record PlacedOrbital(ComparedOrbital Orbital, Matrix<Quaternion> Vector)
{
    public static List<PlacedOrbital> All(IEnumerable<ComparedOrbital> orbitals, Matrix<Quaternion> amplitudes) =>
        [.. orbitals.Select(orbital => new PlacedOrbital(orbital, amplitudes.SelectColumns([orbital.Column])))];
}

/// <summary>
/// Pairs orbitals so that their squared overlaps add up to the most. Localization hardly fixes how two pi bonds, an atom's lone pairs or
/// a ring's Kekulé structures are mixed. Such orbitals form a set, and each is measured against all the set's counterparts.
/// </summary>
internal static class Pairing
{
    /// <summary>Pi or multicentre orbitals that both have this weight on some fragment are conjugated.</summary>
    private const double Shared = 0.05;

    /// <summary>For each of the orbitals its counterpart among the candidates, or null if they run out.</summary>
    public static Partner?[] Of(List<PlacedOrbital> orbitals, List<PlacedOrbital> candidates)
    {
        var partners = new Partner?[orbitals.Count];
        if (orbitals.Count == 0 || candidates.Count == 0)
            return partners;

        var overlaps = Join(orbitals).Adjoint * Join(candidates);
        bool Suits(int i, int j) => CanPair(orbitals[i].Orbital, candidates[j].Orbital);
        int[] chosen = Assignment.Best(orbitals.Count, candidates.Count, (i, j) => Suits(i, j) ? 1 + overlaps[i, j].NormSquared : 0);
        foreach (var set in Sets(Indices.Where(chosen.Length, i => chosen[i] >= 0 && Suits(i, chosen[i])), orbitals))
        {
            var span = Span(set.Select(i => candidates[chosen[i]].Vector));
            foreach (int i in set)
            {
                double direct = Math.Min(1, Math.Sqrt(overlaps[i, chosen[i]].NormSquared));
                partners[i] = new(candidates[chosen[i]].Orbital, Math.Clamp(Norm(span.Adjoint * orbitals[i].Vector), direct, 1), direct);
            }
        }
        return partners;
    }

    private static Matrix<Quaternion> Join(List<PlacedOrbital> orbitals) =>
        Matrix<Quaternion>.Join(orbitals.ConvertAll(orbital => orbital.Vector));

    private static bool CanPair(ComparedOrbital a, ComparedOrbital b) =>
        a.IsOccupied == b.IsOccupied && (a.Spin == b.Spin || a.Spin == Spin.Both || b.Spin == Spin.Both);

    private static List<List<int>> Sets(int[] members, List<PlacedOrbital> orbitals)
    {
        var sets = new List<List<int>>();
        foreach (int i in members)
        {
            var joined = sets.FindAll(set => set.Exists(other => BelongTogether(orbitals[i].Orbital, orbitals[other].Orbital)));
            sets.RemoveAll(joined.Contains);
            sets.Add([.. joined.SelectMany(set => set), i]);
        }
        return sets;
    }

    private static bool BelongTogether(ComparedOrbital a, ComparedOrbital b)
    {
        static IEnumerable<int> Reach(ComparedOrbital orbital) =>
            orbital.Orbital.Weights.TakeWhile(weight => weight.Weight >= Shared).Select(weight => weight.Fragment);
        return a.IsOccupied == b.IsOccupied && a.Spin == b.Spin && a.Orbital.Type == b.Orbital.Type
            && (a.IsNamedLike(b) || (a.Orbital.Type is OrbitalType.Pi or OrbitalType.Multicentre && Reach(a).Intersect(Reach(b)).Any()));
    }

    /// <summary>An orthonormal basis of the vectors. Two spinors that are nearly Kramers partners give one pair, not two.</summary>
    private static Matrix<Quaternion> Span(IEnumerable<Matrix<Quaternion>> vectors)
    {
        const double Independent = 0.5;
        var span = new Matrix<Quaternion>(vectors.First().Rows, 0);
        foreach (var vector in vectors)
        {
            var rest = span.Columns == 0 ? vector : vector - span * (span.Adjoint * vector);
            if (Norm(rest) is var norm and > Independent)
                span = Matrix<Quaternion>.Join(span, 1 / norm * rest);
        }
        return span;
    }

    private static double Norm(Matrix<Quaternion> vector) => Math.Sqrt(Vectors.NormSquared(vector.Elements));
}
