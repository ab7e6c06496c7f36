namespace Rose.Analysis.Basics;

internal static class InteractionThresholds
{
    // Frontier orbitals, fragments and their interactions

    /// <summary>Orbitals form one level within this many hartree and electrons: above a grid's noise, below what a table shows.</summary>
    public const double DegenerateEnergies = 1e-4, DegenerateOccupations = 1e-4;

    /// <summary>A fragment's orbital is a SOMO from this share of its electrons up to 1 less this. Donors keep over 0.7.</summary>
    public const double HalfFilledFrom = 0.35;

    /// <summary>An atom's orbital is named by its j if that has this share. Without spin-orbit coupling, p3/2 has 0.67.</summary>
    public const double LeastInNamedJ = 0.85;

    /// <summary>A localized orbital is named after a fragment's level if most of it comes from there.</summary>
    public const double LeastInNamedLevel = 0.5;

    /// <summary>A fragment is flat or linear within this distance. Bound ethene bends by 0.15, and ammonia by 0.28.</summary>
    public const double FlatWithin = 0.2;

    /// <summary>A pair is a donation if one orbital is fuller by this share. Nitrobenzene's C-N has 0.16, and H3N-BH3 0.52.</summary>
    public const double LeastDonorExcess = 0.4;

    /// <summary>The same between a metal and its ligands, where chemists expect one. Cr and its six CO have 0.21 and 0.27.</summary>
    public const double LeastExcessAtMetal = 0.18;

    /// <summary>Molecules meet at the atoms whose order is this part of the largest between them.</summary>
    public const double LeastOfStrongestContact = 0.3;

    /// <summary>A pair has no symmetry to tell if the product of its orbitals' shares where the sets meet is less than this.</summary>
    public const double LeastAtJunction = 0.01;

    /// <summary>A fragment's orbital may lose this share to the molecule's basis: rounding does, but another basis loses more.</summary>
    public const double MostLostToBasis = 1e-4;

    /// <summary>An empty orbital with less of itself in the intrinsic orbitals is merely diffuse, and stays out of a diagram.</summary>
    public const double LeastValenceInDiagram = 0.3;
}
