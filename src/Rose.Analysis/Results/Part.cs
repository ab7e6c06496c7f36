namespace Rose.Host.Results;

/// <summary>A ligand, a molecule or one metal atom.</summary>
public sealed record Part
{
    internal Part()
    {
    }

    /// <summary>Its formula, numbered like CO.2 where there are several; for one atom, that atom's name.</summary>
    public required string Name { get; init; }

    /// <summary>Such as C5H5 or NH3.</summary>
    public required string Formula { get; init; }

    /// <summary>Its atoms, ascending.</summary>
    public required IReadOnlyList<int> Atoms { get; init; }

    /// <summary>Whether it is a metal atom.</summary>
    public required bool IsMetal { get; init; }

    /// <summary>In how many directions it never ends: 1 for a chain, 2 for a sheet, 3 for a network. It is then one cell's share.</summary>
    public int Dimensions { get; init; }

    /// <summary>Its charge, or null if the analysis cannot tell it from the rest of a fragment.</summary>
    public required double? Charge { get; init; }

    /// <summary>Its alpha less its beta population, or null likewise, or if the file has no spin density.</summary>
    public required double? Spin { get; init; }

    /// <summary>The sum of its fragments' spin vectors, if they have any. The <see cref="Spin"/> is then its length.</summary>
    public Point? SpinVector { get; init; }

    /// <summary>The sum of its atoms' oxidation states.</summary>
    public required double OxidationState { get; init; }

    /// <summary>How clear that state is, from 0 where an orbital could as well go elsewhere, to 1.</summary>
    public required double OxidationConfidence { get; init; }

    /// <summary>The orbital that decides the state, if that is doubtful.</summary>
    public required DecidingOrbital? OxidationDoubt { get; init; }

    /// <summary>The other readings of a doubtful state, the closest first.</summary>
    public IReadOnlyList<OxidationAlternative> OxidationAlternatives { get; init; } = [];

    /// <summary>The formal number of d electrons of a metal of the d or f block.</summary>
    public double? DElectrons { get; init; }

    /// <summary>The formal number of f electrons of a lanthanide or actinide.</summary>
    public double? FElectrons { get; init; }
}

/// <summary>A localized orbital that has no clear owner.</summary>
/// <param name="Label">Its name.</param>
/// <param name="Spin">Its spin.</param>
/// <param name="Index">Its <see cref="LocalizedOrbital.Index"/>, or null if the settings made the result's orbitals differ from it.</param>
/// <param name="Weights">The atoms that hold 1 % or more of it, largest first.</param>
public sealed record DecidingOrbital(string Label, Spin Spin, int? Index, IReadOnlyList<AtomWeight> Weights);
