using Rose.Analysis.Bonding;

namespace Rose.Analysis.Oxidation;

/// <summary>
/// Atoms that neither their bonds nor their electrons tell apart. The bonds alone would equate the two metals of a mixed-valence
/// complex, and exact symmetry would miss a ring that is only nearly regular.
/// </summary>
internal static class EquivalentAtoms
{
    /// <summary>Populations that differ by less, in electrons, are alike.</summary>
    private const double Alike = 0.05;

    /// <summary>For each atom, the first that is equivalent to it.</summary>
    /// <param name="bonds">The molecule.</param>
    /// <param name="populations">Properties of the atoms that must agree.</param>
    public static int[] Of(Connectivity bonds, params double[][] populations)
    {
        int[] classes = Refined(Numbered([.. bonds.Atoms.Select(atom => atom.IsGhost ? 0 : (long)atom.Element)]), bonds);
        foreach (double[] values in populations)
            classes = Split(classes, values);
        return Refined(classes, bonds);
    }

    private static int[] Numbered(long[] keys)
    {
        var first = new Dictionary<long, int>();
        return Array.ConvertAll(Indices.Range(0, keys.Length), atom => first.TryAdd(keys[atom], atom) ? atom : first[keys[atom]]);
    }

    /// <summary>Splits the classes by those of their atoms' neighbours, until none splits.</summary>
    private static int[] Refined(int[] classes, Connectivity bonds)
    {
        while (true)
        {
            long[] keys = new long[classes.Length];
            for (int atom = 0; atom < keys.Length; atom++)
            {
                var neighbours = bonds.Neighbours(atom);
                keys[atom] = Scrambled(-1 - classes[atom]);
                for (int i = 0; i < neighbours.Count; i++)
                    keys[atom] += Scrambled(classes[neighbours[i]]);
            }
            int[] finer = Numbered(keys);
            if (finer.AsSpan().SequenceEqual(classes))
                return classes;
            classes = finer;
        }
    }

    /// <summary>A hash, so that a sum stands for a set.</summary>
    private static long Scrambled(long value)
    {
        for (int round = 0; round < 3; round++)
            value = ((value ^ (value >>> 31)) + 1) * 6364136223846793005;
        return value;
    }

    /// <summary>Splits the classes at the gaps in their values.</summary>
    private static int[] Split(int[] classes, double[] values)
    {
        int[] order = Indices.Sorted(classes.Length, (a, b) =>
            classes[a] != classes[b] ? classes[a] - classes[b] : values[a].CompareTo(values[b]));
        long[] keys = new long[classes.Length];
        for (int i = 1; i < order.Length; i++)
        {
            var (before, atom) = (order[i - 1], order[i]);
            keys[atom] = keys[before] + (classes[atom] != classes[before] || values[atom] - values[before] > Alike ? 1 : 0);
        }
        return Numbered(keys);
    }
}
