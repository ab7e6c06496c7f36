namespace Rose.Model;

/// <summary>What a file says that its orbitals are. The host decides what follows from it.</summary>
public enum OrbitalNature
{
    /// <summary>The file does not say.</summary>
    Unstated,

    /// <summary>The eigenvectors of an SCF's Fock matrix, or of a correlated density.</summary>
    Canonical,

    /// <summary>Mixed among themselves, as localized orbitals are. Any energies are only the diagonal of the Fock matrix.</summary>
    Localized,

    /// <summary>The guess from which an SCF starts.</summary>
    Guess,

    /// <summary>The orbitals of a transition, which describe no state.</summary>
    Transition,
}
