namespace Rose.Adapters.Wfn.Primitives;

/// <summary>The space that some vectors span, by Gram-Schmidt with the largest remainder first.</summary>
internal static class RowSpace
{
    /// <summary>An orthonormal basis that leaves less than the tolerance of each vector; null if it exceeds the most axes.</summary>
    public static List<double[]>? Of(IEnumerable<double[]> vectors, double tolerance, int most)
    {
        List<double[]> remainders = [.. vectors.Select(vector => (double[])vector.Clone())], axes = [];
        while (remainders.MaxBy(Norm) is { } largest && !(Norm(largest) <= tolerance))
        {
            if (axes.Count == most)
                return null;
            remainders.Remove(largest);
            // Taking the earlier axes out once more keeps that of a small remainder orthogonal to them.
            axes.ForEach(earlier => Remove(earlier, largest));
            double[] axis = Unit(largest);
            remainders.ForEach(remainder => Remove(axis, remainder));
            axes.Add(axis);
        }
        return axes;
    }

    public static double[] Unit(double[] vector)
    {
        double norm = Norm(vector);
        return norm == 0 ? vector : Array.ConvertAll(vector, value => value / norm);
    }

    public static double Norm(double[] vector) => Math.Sqrt(Dot(vector, vector));

    public static double Dot(double[] left, double[] right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
            sum += left[i] * right[i];
        return sum;
    }

    private static void Remove(double[] axis, double[] vector)
    {
        double share = Dot(axis, vector);
        for (int i = 0; i < vector.Length; i++)
            vector[i] -= share * axis[i];
    }
}
