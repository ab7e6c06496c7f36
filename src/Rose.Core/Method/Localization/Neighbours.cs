using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Method.Localization;

/// <summary>
/// The pairs of orbitals of which one has weight on a main fragment of the other. Any other pair is distant: it is near a steep
/// maximum, whose curvature follows from the two orbitals alone.
/// </summary>
internal static class Neighbours
{
    /// <summary>The shares of an orbital's largest weight that make a fragment a main one, and one that it reaches.</summary>
    private const double Main = 0.1, Reached = 0.002;

    /// <summary>For each orbital, its neighbours among the earlier ones, in ascending order.</summary>
    /// <param name="weights">The share of each fragment (row) in each orbital (column).</param>
    public static int[][] Of(Matrix<Real> weights)
    {
        int[] orbitals = Indices.Range(0, weights.Columns);
        int[][] main = Array.ConvertAll(orbitals, i => Fragments(weights.ColumnComponents(i), Main));
        int[][] reached = Array.ConvertAll(orbitals, i => Fragments(weights.ColumnComponents(i), Reached));
        List<int>[] mainlyOn = ByFragment(main, weights.Rows), reaching = ByFragment(reached, weights.Rows);

        bool[] isNear = new bool[weights.Columns];
        return Array.ConvertAll(orbitals, i =>
        {
            Array.Clear(isNear);
            Mark(isNear, main[i], reaching);
            Mark(isNear, reached[i], mainlyOn);
            return Marked(isNear.AsSpan(0, i));
        });
    }

    private static int[] Fragments(Span<double> weights, double share)
    {
        double least = share * Vectors.LargestModulus(weights);
        var fragments = new List<int>();
        for (int k = 0; k < weights.Length; k++)
        {
            if (weights[k] >= least)
                fragments.Add(k);
        }
        return [.. fragments];
    }

    private static List<int>[] ByFragment(int[][] byOrbital, int fragments)
    {
        var orbitals = Array.ConvertAll(Indices.Range(0, fragments), _ => new List<int>());
        for (int i = 0; i < byOrbital.Length; i++)
        {
            foreach (int k in byOrbital[i])
                orbitals[k].Add(i);
        }
        return orbitals;
    }

    private static void Mark(bool[] marks, int[] fragments, List<int>[] orbitalsOn)
    {
        foreach (int k in fragments)
        {
            foreach (int j in orbitalsOn[k])
                marks[j] = true;
        }
    }

    private static int[] Marked(Span<bool> marks)
    {
        int[] positions = new int[marks.Count(true)];
        for (int found = 0, next = 0; found < positions.Length; found++, next++)
            positions[found] = next += marks[next..].IndexOf(true);
        return positions;
    }
}
