namespace Rose.Analysis.Labels;

/// <summary>Orders an orbital's shares so that rounding errors cannot swap symmetry partners.</summary>
internal static class Shares
{
    /// <summary>The positions of the shares that reach the least, largest first; those equal to the decimals keep their order.</summary>
    public static int[] LargestFirst(double[] shares, double least, int decimals)
    {
        int[] present = Indices.Where(shares.Length, k => shares[k] >= least);
        double[] keys = Array.ConvertAll(present, k => -Math.Round(shares[k], decimals));
        return Indices.Pick(present, Indices.SortedBy(keys));
    }
}
