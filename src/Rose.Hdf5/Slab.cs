using PureHDF.Selections;

namespace Rose.Hdf5;

/// <summary>Neighbouring elements of an array that form a block in it. The library reads less than 2 GiB at a time.</summary>
/// <param name="First">The number of elements before them, in row-major order.</param>
/// <param name="Count">How many they are.</param>
/// <param name="Selection">The block; null if it is the whole array.</param>
internal sealed record Slab(int First, int Count, HyperslabSelection? Selection)
{
    /// <summary>Cuts an array into slabs of at most so many elements, across the slowest axis whose slices are that small.</summary>
    public static List<Slab> Covering(int[] shape, int length, int most)
    {
        if (length <= most)
            return [new(0, length, null)];
        int axis = 0, slice = length / shape[0];
        while (slice > most)
            slice /= shape[++axis];

        var slabs = new List<Slab>();
        for (int first = 0; first < length; first += slabs[^1].Count)
        {
            ulong[] starts = Indices(shape, first);
            int slices = Math.Min(most / slice, shape[axis] - (int)starts[axis]);
            ulong[] extents = [.. shape.Select((extent, i) => (ulong)(i < axis ? 1 : i == axis ? slices : extent))];
            slabs.Add(new(first, slices * slice, new(shape.Length, starts, extents)));
        }
        return slabs;
    }

    private static ulong[] Indices(int[] shape, int element)
    {
        ulong[] indices = new ulong[shape.Length];
        for (int axis = shape.Length - 1; axis >= 0; axis--)
        {
            indices[axis] = (ulong)(element % shape[axis]);
            element /= shape[axis];
        }
        return indices;
    }
}
