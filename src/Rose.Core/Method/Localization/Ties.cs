using Rose.Algebra;

namespace Rose.Method.Localization;

/// <summary>
/// Settles what the functional leaves open. Orbitals that no fragment tells apart, such as the three bonds of N2 or an atom's core
/// and lone pairs, are made canonical among themselves, which gives sigma and pi rather than bent bonds.
/// </summary>
internal static class Ties
{
    /// <summary>Below this contrast, the functional is flat to rounding.</summary>
    public const double Exact = 1e-13;

    /// <summary>Bonds this alike differ only by the noise of a file's few decimals or an integration grid.</summary>
    private const double BetweenBonds = 1e-8;

    private const double Degenerate = 1e-7;

    public static bool Holds<T>(Pair<T> pair) => pair.Contrast < (pair.MainWeight < 0.9 ? BetweenBonds : Exact);

    /// <summary>Makes each set of tied orbitals canonical.</summary>
    /// <param name="orbitals">Localized orbitals, changed in place.</param>
    /// <param name="functional">What they maximise.</param>
    /// <param name="energyMatrix">The matrix of the operator that decides, between some of the orbitals.</param>
    public static void Settle<T>(Matrix<T> orbitals, Functional functional, Func<Matrix<T>, Matrix<T>> energyMatrix)
        where T : unmanaged, IScalar<T>
    {
        foreach (var group in Groups(orbitals, functional))
        {
            var tied = orbitals.SelectColumns(group);
            var (energies, rotation) = Eigen.Of(energyMatrix(tied));
            var canonical = tied * rotation;
            for (int first = 0, end; first < group.Count; first = end)
            {
                for (end = first + 1; end < group.Count && energies[end] - energies[end - 1] < Degenerate;)
                    end++;
                var level = AlongAxes(canonical.Block(.., first..end));
                for (int i = first; i < end; i++)
                    level.Column(i - first).CopyTo(orbitals.Column(group[i]));
            }
        }
    }

    /// <summary>A basis of a degenerate level that follows the intrinsic orbitals instead of rounding errors.</summary>
    private static Matrix<T> AlongAxes<T>(Matrix<T> level)
        where T : unmanaged, IScalar<T>
    {
        if (level.Columns == 1)
            return level;
        int[] rows = Indices.Where(level.Rows, t =>
            Enumerable.Range(0, level.Columns).Any(i => level[t, i].NormSquared > 1e-4 / level.Rows));
        var part = level.SelectRows(rows);
        return level * Lowdin.Orthonormalize(part.Adjoint * PivotedCholesky.OfProjector(part * part.Adjoint, level.Columns));
    }

    /// <summary>Sets of two or more orbitals in which every pair ties.</summary>
    private static List<List<int>> Groups<T>(Matrix<T> orbitals, Functional functional)
        where T : unmanaged, IScalar<T>
    {
        var weights = functional.Fragments.Weights(orbitals);
        var pairs = new OrbitalPairs<T>(orbitals, functional, Exact / 10, weights);
        int[][] neighbours = Neighbours.Of(weights);
        var groups = new List<int>?[orbitals.Columns];
        for (int i = 0; i < orbitals.Columns; i++)
        {
            // A group goes by its first orbital, and orbitals that tie are neighbours.
            bool Admits(int first) => groups[first]?.TrueForAll(j => Holds(pairs.Examine(i, j))) ?? false;
            int home = Array.FindIndex(neighbours[i], Admits);
            if (home >= 0)
                groups[neighbours[i][home]]!.Add(i);
            else
                groups[i] = [i];
        }
        return [.. groups.OfType<List<int>>().Where(group => group.Count > 1)];
    }
}
