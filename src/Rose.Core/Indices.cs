namespace Rose;

/// <summary>Lists of positions, as orbitals are picked and ordered by.</summary>
public static class Indices
{
    /// <summary>So many positions from the start on.</summary>
    public static int[] Range(int start, int count)
    {
        int[] result = new int[count];
        for (int i = 0; i < count; i++)
            result[i] = start + i;
        return result;
    }

    /// <summary>The positions below the count that are wanted.</summary>
    public static int[] Where(int count, Func<int, bool> wanted)
    {
        var result = new List<int>();
        for (int i = 0; i < count; i++)
        {
            if (wanted(i))
                result.Add(i);
        }
        return [.. result];
    }

    /// <summary>The positions in ascending order of their keys; equal keys keep their order.</summary>
    public static int[] SortedBy(IReadOnlyList<double> keys) => Sorted(keys.Count, (i, j) => keys[i].CompareTo(keys[j]));

    /// <summary>The positions in the order that the comparison gives; equal ones keep their order.</summary>
    public static int[] Sorted(int count, Comparison<int> comparison)
    {
        int[] order = Range(0, count);
        Array.Sort(order, (i, j) => comparison(i, j) is var sign and not 0 ? sign : i - j);
        return order;
    }

    /// <summary>A value for each item. Unlike the framework's generic code for value types, this can be precompiled.</summary>
    internal static TValue[] Map<TItem, TValue>(IReadOnlyList<TItem> items, Func<TItem, TValue> value)
    {
        var result = new TValue[items.Count];
        for (int i = 0; i < result.Length; i++)
            result[i] = value(items[i]);
        return result;
    }

    /// <summary>The positions below the count that share a key, in the order of each key's first position.</summary>
    internal static List<int[]> Groups(int count, Func<int, int> key)
    {
        var places = new Dictionary<int, int>();
        var groups = new List<List<int>>();
        for (int i = 0; i < count; i++)
        {
            int own = key(i);
            if (places.TryAdd(own, groups.Count))
                groups.Add([]);
            groups[places[own]].Add(i);
        }
        return groups.ConvertAll(group => group.ToArray());
    }

    /// <summary>The values at the positions.</summary>
    public static T[] Pick<T>(IReadOnlyList<T> values, IReadOnlyList<int> positions)
    {
        var result = new T[positions.Count];
        for (int i = 0; i < result.Length; i++)
            result[i] = values[positions[i]];
        return result;
    }
}
