namespace Rose.Analysis.Bonding;

/// <summary>When an orbital is shared evenly enough for electronegativity to decide whose it is.</summary>
internal static class Ownership
{
    /// <summary>The share that the more electronegative side needs, for each unit of the other's: a bond is a bond up to 75:25.</summary>
    public const double InBond = 1 / 3.0;

    /// <summary>A metal keeps an orbital sooner, from 62:38, unless it is a sigma bond: back-donation does not oxidise it.</summary>
    private const double FromMetal = 0.6;

    /// <summary>The share that a ligand needs, for each unit of a metal's.</summary>
    public static double LeastClaim(bool isSigmaBond) => isSigmaBond ? InBond : FromMetal;
}
