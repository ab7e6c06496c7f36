namespace Rose.Analysis.Geometry;

/// <summary>Tells atoms apart by their bonds.</summary>
public static class AtomClasses
{
    /// <summary>Splits classes by those of their atoms' neighbours until none splits. Each atom gets the first of its class.</summary>
    public static int[] Refined(IReadOnlyList<int> classes, Func<int, IReadOnlyList<int>> neighbours)
    {
        int[] atoms = Indices.Range(0, classes.Count), current = Numbered(Array.ConvertAll(atoms, atom => (long)classes[atom]));
        long Surroundings(int atom)
        {
            long sum = Hash(-1 - current[atom]);
            foreach (int other in neighbours(atom))
                sum += Hash(current[other]);
            return sum;
        }

        while (Numbered(Array.ConvertAll(atoms, Surroundings)) is var finer && !finer.AsSpan().SequenceEqual(current))
            current = finer;
        return current;
    }

    private static int[] Numbered(long[] keys)
    {
        var first = new Dictionary<long, int>();
        return Array.ConvertAll(Indices.Range(0, keys.Length), atom => first.TryAdd(keys[atom], atom) ? atom : first[keys[atom]]);
    }

    /// <summary>Lets a sum stand for a set.</summary>
    private static long Hash(long value)
    {
        for (int round = 0; round < 3; round++)
            value = ((value ^ (value >>> 31)) + 1) * 6364136223846793005;
        return value;
    }
}
