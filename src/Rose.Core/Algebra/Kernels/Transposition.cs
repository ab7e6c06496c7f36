namespace Rose.Algebra.Kernels;

/// <summary>Exchanges the two indices of an array, a band of lines at a time, so that both sides stay in the cache.</summary>
internal static class Transposition
{
    private const int Band = 32;

    /// <summary>The source has so many lines of a length, and each element so many components.</summary>
    public static void Copy(ArraySegment<double> from, ArraySegment<double> to, int lines, int length, int dimension) =>
        Workers.For((length + Band - 1) / Band, threaded: from.Count > Matrix.LargeLength, body: band =>
            CopyBand(from, to, lines, length, dimension, band * Band));

    private static void CopyBand(ReadOnlySpan<double> from, Span<double> to, int lines, int length, int dimension, int first)
    {
        int width = Math.Min(Band, length - first), step = length * dimension;
        for (int top = 0; top < lines; top += Band)
        {
            for (int j = first; j < first + width; j++)
            {
                var target = to.Slice((j * lines + top) * dimension, Math.Min(Band, lines - top) * dimension);
                for (int part = 0; part < dimension; part++)
                {
                    for (int i = part, source = top * step + j * dimension + part; i < target.Length; i += dimension, source += step)
                        target[i] = from[source];
                }
            }
        }
    }
}
