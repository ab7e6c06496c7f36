namespace Rose.Analysis.Method.Embedding;

/// <summary>
/// Prunes vectors to independent ones, by taking next the one that adds most to those taken. Vectors that would add equally much, as
/// symmetry partners do, are taken together, so that none of them is displaced by an unlike one.
/// </summary>
internal static class IndependentSet
{
    /// <summary>The columns that are kept, ascending.</summary>
    /// <param name="vectors">In an orthonormal basis.</param>
    /// <param name="floor">A vector that adds no more than this squared norm is dropped.</param>
    /// <param name="tie">Squared norms within this share of each other are equal.</param>
    public static int[] Of<T>(Matrix<T> vectors, double floor, double tie)
        where T : unmanaged, IScalar<T>
    {
        // The overlaps of what the vectors have beyond those taken.
        var rest = vectors.Adjoint * vectors;
        var kept = new SortedSet<int>();
        double Added(int j) => kept.Count == vectors.Rows || kept.Contains(j) ? 0 : rest[j, j].Re;
        int[] all = Indices.Range(0, vectors.Columns);
        for (double most; (most = all.Select(Added).DefaultIfEmpty().Max()) > floor;)
        {
            foreach (int j in Array.FindAll(all, j => Added(j) >= (1 - tie) * most))
            {
                if (Added(j) <= floor)
                    continue;
                var column = rest.SelectColumns([j]);
                Products.Accumulate(rest, -1 / Added(j), column, false, column, true);
                kept.Add(j);
            }
        }
        return [.. kept];
    }
}
