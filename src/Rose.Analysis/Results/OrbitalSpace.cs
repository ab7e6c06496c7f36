namespace Rose.Host.Results;

/// <summary>Which electrons a set of orbitals is for.</summary>
public enum Spin
{
    /// <summary>Both spins, or spinors.</summary>
    Both,

    /// <summary>Alpha electrons.</summary>
    Alpha,

    /// <summary>Beta electrons.</summary>
    Beta,
}

/// <summary>Orbitals of one spin and occupation that were localized among themselves.</summary>
public sealed class OrbitalSpace
{
    private readonly Lazy<Matrix> coefficients;
    private readonly Func<AtomicExpansion> onAtoms;

    internal OrbitalSpace(Func<Matrix> coefficients, Func<AtomicExpansion> onAtoms) =>
        (this.coefficients, this.onAtoms) = (new(coefficients), onAtoms);

    /// <summary>The spin.</summary>
    public required Spin Spin { get; init; }

    /// <summary>The electrons in each orbital or Kramers pair, or their mean where they differ; 0 for the valence virtuals.</summary>
    public required double Occupation { get; init; }

    /// <summary>Whether these are the active orbitals of a CASSCF, each with an occupation of its own.</summary>
    public bool IsActive { get; init; }

    /// <summary>The sum over the orbitals of the powers of their fragment weights.</summary>
    public required double Functional { get; init; }

    /// <summary>Whether the functional reached a point that was checked to be a maximum.</summary>
    public required bool Converged { get; init; }

    /// <summary>Sweeps and second-order steps together.</summary>
    public required int Iterations { get; init; }

    /// <summary>The Euclidean norm of the functional's derivatives by all the pair angles.</summary>
    public required double Gradient { get; init; }

    /// <summary>The orbitals, by ascending energy.</summary>
    public required IReadOnlyList<LocalizedOrbital> Orbitals { get; init; }

    /// <summary>Whether these are occupied orbitals, not valence virtuals.</summary>
    public bool IsOccupied => Occupation > 0;

    /// <summary>The orbitals in the molecule's basis functions, one per column. On a mesh, in those of each of its cells in turn.</summary>
    public Matrix Coefficients => coefficients.Value;

    /// <summary>The orbitals in the atoms' intrinsic orbitals. On a mesh, the atoms count on through its cells.</summary>
    public AtomicExpansion OnAtoms() => onAtoms();

    /// <summary>The same orbitals, described anew.</summary>
    internal OrbitalSpace With(IReadOnlyList<LocalizedOrbital> orbitals, Spin spin, double occupation) => new(() => Coefficients, onAtoms)
    {
        Spin = spin,
        Occupation = occupation,
        IsActive = IsActive,
        Functional = Functional,
        Converged = Converged,
        Iterations = Iterations,
        Gradient = Gradient,
        Orbitals = orbitals,
    };
}
