namespace Rose.Host.Results;

/// <summary>How far a donor and an acceptor mix, and what a chemist would call that.</summary>
public enum InteractionKind
{
    /// <summary>Little enough for second-order theory.</summary>
    Weak,

    /// <summary>So far that the structure with the electrons moved counts about as much.</summary>
    Resonance,

    /// <summary>A lone pair and a sigma antibond that are one three-centre four-electron bond.</summary>
    Hypervalent,

    /// <summary>A coordinate bond, or back-donation as strong as one.</summary>
    Dative,
}

/// <summary>The delocalization of a filled Lewis orbital into an empty one of the same spin.</summary>
public sealed record Interaction
{
    internal Interaction()
    {
    }

    /// <summary>The filled orbital.</summary>
    public required LewisOrbital Donor { get; init; }

    /// <summary>The empty one.</summary>
    public required LewisOrbital Acceptor { get; init; }

    /// <summary>How far they mix.</summary>
    public required InteractionKind Kind { get; init; }

    /// <summary>The electrons that pass from the donor to the acceptor.</summary>
    public required double Charge { get; init; }

    /// <summary>The second-order stabilization in hartree, positive. Null without orbital energies, or unless the mixing is weak.</summary>
    public required double? Energy { get; init; }

    /// <summary>For a strong interaction, the exact stabilization of the two orbitals alone, in hartree. Null without energies.</summary>
    public double? TwoLevelEnergy { get; init; }

    /// <summary>The modulus of the Fock matrix's element between the two, in hartree.</summary>
    public required double? Coupling { get; init; }

    /// <summary>For real orbitals, whether their overlap is bonding with the signs that their coefficients have.</summary>
    public required bool IsInPhase { get; init; }
}

/// <summary>The sum of every interaction from one ligand, metal or molecule to another.</summary>
/// <param name="Donor">The giving part's name.</param>
/// <param name="DonorAtoms">Its atoms.</param>
/// <param name="Acceptor">The taking part's name.</param>
/// <param name="AcceptorAtoms">Its atoms.</param>
/// <param name="Charge">The electrons that pass.</param>
/// <param name="Energy">The stabilization in hartree, or null if one of the interactions has none.</param>
public sealed record PartInteraction(
    string Donor, IReadOnlyList<int> DonorAtoms, string Acceptor, IReadOnlyList<int> AcceptorAtoms, double Charge, double? Energy);
