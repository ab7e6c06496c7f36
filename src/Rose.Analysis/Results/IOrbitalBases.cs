namespace Rose.Analysis.Results;

/// <summary>The complete orbital sets of one spin, in whichever algebra. Each is assembled only when it is asked for.</summary>
internal interface IOrbitalBases
{
    /// <summary>For a restricted open shell, the sets that both spins share, which are the ones to write.</summary>
    IOrbitalBases? Shared { get; }

    OrbitalSet Localized();

    OrbitalSet Intrinsic();

    /// <summary>The first orbitals of <see cref="Intrinsic"/>, without those that complete them.</summary>
    OrbitalSet IntrinsicAlone();

    OrbitalSet Active();

    /// <summary>The unitary U with localized = input U; orbitals that the file lacked count on from its last.</summary>
    Matrix Rotation();

    /// <summary>The Fock matrix between the localized orbitals, with NaN where the file lacks the energies.</summary>
    Matrix FockMatrix();
}
