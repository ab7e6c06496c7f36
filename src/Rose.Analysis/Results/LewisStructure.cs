namespace Rose.Host.Results;

/// <summary>A bond of a Lewis structure.</summary>
/// <param name="Atoms">Its two or three atoms, ascending.</param>
/// <param name="Order">Its pairs of electrons, of both spins together: 1.5 where only one spin has a second bond.</param>
public sealed record LewisBond(IReadOnlyList<int> Atoms, double Order);

/// <summary>An atom of a Lewis structure.</summary>
/// <param name="Atom">The atom.</param>
/// <param name="FormalCharge">Its nuclear charge less its own electrons and its share of those in its bonds.</param>
/// <param name="LoneElectrons">Its valence electrons that are in no bond.</param>
public sealed record LewisAtom(int Atom, double FormalCharge, double LoneElectrons);

/// <summary>The Lewis structure that holds the most density, and the interactions by which the molecule departs from it.</summary>
public sealed record LewisStructure
{
    /// <summary>One hartree in kcal/mol.</summary>
    public const double KcalPerHartree = 627.5094740631;

    internal LewisStructure()
    {
    }

    /// <summary>For each spin, the inner shells, the filled orbitals and the empty ones. They span the intrinsic orbitals.</summary>
    public required IReadOnlyList<LewisOrbital> Orbitals { get; init; }

    /// <summary>The bonds.</summary>
    public required IReadOnlyList<LewisBond> Bonds { get; init; }

    /// <summary>The atoms that are not ghosts.</summary>
    public required IReadOnlyList<LewisAtom> Atoms { get; init; }

    /// <summary>The share of the electrons that the filled orbitals hold.</summary>
    public required double Share { get; init; }

    /// <summary>The same for the valence electrons alone.</summary>
    public required double ValenceShare { get; init; }

    /// <summary>Whether this one structure serves: all interactions are weak, filled orbitals nearly full, and like bonds alike.</summary>
    public required bool IsAdequate { get; init; }

    /// <summary>The atoms over which resonance spreads electrons that the structure has in one place, ascending.</summary>
    public IReadOnlyList<int> ResonanceAtoms { get; init; } = [];

    /// <summary>Whether there is a Fock matrix to give energies.</summary>
    public required bool HasEnergies { get; init; }

    /// <summary>The weak interactions, strongest first: from 0.05 kcal/mol or, without energies, from 1e-4 electrons.</summary>
    public required IReadOnlyList<Interaction> Interactions { get; init; }

    /// <summary>Those that are too strong for a second-order energy, by the charge that they move.</summary>
    public required IReadOnlyList<Interaction> StrongInteractions { get; init; }

    /// <summary>The sums between ligands, metals and molecules, from 1e-4 electrons.</summary>
    public required IReadOnlyList<PartInteraction> BetweenParts { get; init; }

    /// <summary>The metals that are drawn without their dative bonds, having too few orbitals to bind all ligands alike.</summary>
    public required IReadOnlyList<int> DativeMetals { get; init; }
}
