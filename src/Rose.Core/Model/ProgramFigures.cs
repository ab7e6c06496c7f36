namespace Rose.Model;

/// <summary>What a program itself computed from one density, for the host to compare with its own figures.</summary>
/// <remarks>
/// Give as much as the file has. A difference is an alarm only where the figures are known to be of the same density: by
/// <see cref="AreOfTheOrbitals"/>, by an SCF's <see cref="Energy"/>, or by <see cref="Atoms"/> with <see cref="Occupations"/> and,
/// for an SCF, <see cref="OrbitalEnergies"/>.
/// </remarks>
/// <param name="Program">The program's name, as its users write it.</param>
public sealed record ProgramFigures(string Program)
{
    /// <summary>One for each of the wave function's atoms, in their order.</summary>
    public IReadOnlyList<double>? MullikenCharges { get; init; }

    /// <summary>The last digit to which the charges are printed. It matters if it is coarser than the default.</summary>
    public double ChargeResolution { get; init; } = 1e-4;

    /// <summary>The dipole of the nuclei and the electrons together, in atomic units.</summary>
    public Point? Dipole { get; init; }

    /// <summary>The point about which the dipole was taken. Without it, an ion's dipole is not compared.</summary>
    public Point? DipoleOrigin { get; init; }

    /// <summary>Whether the file ties these figures to the very orbitals and occupations that the adapter returns.</summary>
    public bool AreOfTheOrbitals { get; init; }

    /// <summary>Whether they are of a correlated or excited state, and not of the SCF.</summary>
    public bool AreCorrelated { get; init; }

    /// <summary>The geometry at which they were computed. It may be turned or moved from the orbitals'.</summary>
    public IReadOnlyList<Atom>? Atoms { get; init; }

    /// <summary>The total energy of their state, in hartree.</summary>
    public double? Energy { get; init; }

    /// <summary>The energies of the first orbitals, or of the first alpha ones, in hartree.</summary>
    public IReadOnlyList<double>? OrbitalEnergies { get; init; }

    /// <summary>The occupations of the same orbitals.</summary>
    public IReadOnlyList<double>? Occupations { get; init; }
}
