namespace Rose.Host.Results;

/// <summary>An atom or a molecular fragment, and the electrons that it holds.</summary>
public sealed record Fragment
{
    internal Fragment()
    {
    }

    /// <summary>Its name, such as C1 or frag2.</summary>
    public required string Name { get; init; }

    /// <summary>Its atoms, ascending.</summary>
    public required IReadOnlyList<int> Atoms { get; init; }

    /// <summary>Its nuclear charge less the population of its intrinsic orbitals and frozen core.</summary>
    public required double Charge { get; init; }

    /// <summary>Its alpha less its beta population, or the length of its <see cref="SpinVector"/>; NaN if it is not known.</summary>
    public required double Spin { get; init; }

    /// <summary>Its expectation value of the Pauli matrices; null unless the orbitals are spinors without Kramers pairs.</summary>
    public Point? SpinVector { get; init; }

    /// <summary>Its effectively unpaired electrons, whatever their spin; null unless the density is correlated or smeared.</summary>
    public double? Unpaired { get; init; }

    /// <summary>The sum of its atoms' Mulliken charges, for comparison.</summary>
    public required double MullikenCharge { get; init; }

    /// <summary>Its oxidation state by IUPAC's definition. Equivalent atoms share electrons evenly, so it can be fractional.</summary>
    public required double OxidationState { get; init; }

    /// <summary>How clear that state is, from 0 where an orbital could as well go elsewhere, to 1.</summary>
    public double OxidationConfidence { get; init; }

    /// <summary>The orbital that decides the state, if that is doubtful.</summary>
    public DecidingOrbital? OxidationDoubt { get; init; }

    /// <summary>The other readings of a doubtful state, the closest first.</summary>
    public IReadOnlyList<OxidationAlternative> OxidationAlternatives { get; init; } = [];

    /// <summary>Its state if whole electrons go to the fullest eigenvectors of the fragments' blocks of the density matrix.</summary>
    public double EffectiveOxidationState { get; init; }

    /// <summary>The electrons in each of its atoms' subshells. Empty for a molecular reference, whose orbitals belong to no atom.</summary>
    public required IReadOnlyList<ShellPopulation> Shells { get; init; }

    /// <summary>The file that its reference orbitals came from, or null for built-in and stored ones.</summary>
    public string? ReferenceFile { get; init; }

    /// <summary>The root-mean-square deviation, in ångström, if that file's fragment had to be moved into place.</summary>
    public double? Fit { get; init; }
}

/// <summary>The electrons in one subshell of one atom.</summary>
/// <param name="Atom">The atom.</param>
/// <param name="Name">The subshell, such as 3d.</param>
/// <param name="Electrons">Its population.</param>
/// <param name="IsCore">Whether it is an inner shell.</param>
public sealed record ShellPopulation(int Atom, string Name, double Electrons, bool IsCore)
{
    /// <summary>The angular momentum.</summary>
    internal int L => "spdf".IndexOf(Name[^1], StringComparison.Ordinal);

    /// <summary>Those of its electrons that have j = l - 1/2; null unless the orbitals are spinors.</summary>
    internal double? LowerLevel { get; init; }

    /// <summary>Its electrons by j; none unless the orbitals are spinors.</summary>
    internal LevelShare[] ByJ() => LowerLevel is { } lower ? LevelShare.Of(Atom, Name, L, Electrons, lower) : [];
}

/// <summary>The share of the occupied orbitals that lies within the references, before these are polarised. It should be near 1.</summary>
/// <param name="Mean">The average over the occupied orbitals.</param>
/// <param name="Worst">The smallest.</param>
/// <param name="WorstOrbital">The position of that orbital in the input's set.</param>
/// <param name="WorstSpin">Its spin.</param>
public sealed record SpanQuality(double Mean, double Worst, int WorstOrbital, Spin WorstSpin);
