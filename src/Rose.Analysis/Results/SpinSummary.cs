namespace Rose.Host.Results;

/// <summary>
/// The sizes of one spin's spaces, and what was done beyond localization. Counts are of orbitals, Kramers pairs or spinors.
/// </summary>
public sealed record SpinSummary
{
    internal SpinSummary()
    {
    }

    /// <summary>The spin.</summary>
    public required Spin Spin { get; init; }

    /// <summary>The number of frozen core orbitals.</summary>
    public required int Frozen { get; init; }

    /// <summary>The number of intrinsic orbitals.</summary>
    public required int Intrinsic { get; init; }

    /// <summary>The localized hard virtuals, if they were asked for.</summary>
    public required HardVirtualCounts? HardVirtuals { get; init; }

    /// <summary>Each fragment's or group's recanonicalised orbital energies; empty unless they were asked for.</summary>
    public required IReadOnlyList<FragmentEnergies> Recanonicalized { get; init; }

    /// <summary>The active space, if one was asked for.</summary>
    public required ActiveSpace? Active { get; init; }

    /// <summary>The result's own errors, if they were asked for.</summary>
    public required ResultCheck? Check { get; init; }

    /// <summary>For a restricted open shell, the same of the one set that is written for both spins.</summary>
    public SpinSummary? Shared { get; init; }

    /// <summary>For each intrinsic orbital, the atoms of the reference that it comes from.</summary>
    internal IReadOnlyList<int[]> IntrinsicAtoms { get; init; } = [];

    /// <summary>In a crystal, gives the home cell's intrinsic orbitals, with rows as in <see cref="OrbitalSpace.Coefficients"/>.</summary>
    internal Func<OrbitalSet>? CellOrbitals { get; init; }
}

/// <summary>How exactly the localized set stands for the input.</summary>
/// <param name="Orthonormality">The largest element of C^H S C - 1.</param>
/// <param name="Density">The largest change of the density matrix, in the basis of the input's orbitals.</param>
public sealed record ResultCheck(double Orthonormality, double Density);

/// <summary>How the hard virtuals were localized.</summary>
/// <param name="Available">The molecule's virtual orbitals outside the valence space.</param>
/// <param name="Important">How many of the lowest the localized ones span exactly.</param>
/// <param name="PerFragment">The number of localized ones on each fragment.</param>
public sealed record HardVirtualCounts(int Available, int Important, IReadOnlyList<int> PerFragment)
{
    /// <summary>The number of correlating functions, if the orbitals were made from such; otherwise 0.</summary>
    public int CorrelatingFunctions { get; init; }
}

/// <summary>The eigenvalues of the Fock matrix within the orbitals assigned to one fragment, ascending.</summary>
/// <param name="Occupied">Those of its occupied orbitals.</param>
/// <param name="Virtual">Those of its valence and hard virtuals together.</param>
public sealed record FragmentEnergies(IReadOnlyList<double> Occupied, IReadOnlyList<double> Virtual)
{
    /// <summary>The name of the fragment, or of the group of fragments that was recanonicalised together.</summary>
    public string Name { get; init; } = "";
}

/// <summary>An AVAS active space, by the share that each of its orbitals has in the chosen intrinsic orbitals.</summary>
/// <param name="Inactive">The number of orbitals before the first active one.</param>
/// <param name="Occupied">The shares of the occupied active orbitals.</param>
/// <param name="Virtual">The shares of the virtual active orbitals.</param>
public sealed record ActiveSpace(int Inactive, IReadOnlyList<double> Occupied, IReadOnlyList<double> Virtual)
{
    /// <summary>The electrons in the active orbitals: of both spins, unless each spin has orbitals of its own.</summary>
    public double Electrons { get; init; }

    /// <summary>Whether it was chosen among the natural orbitals of both spins together, which then share it.</summary>
    public bool IsFromNaturalOrbitals { get; init; }

    /// <summary>The number of active orbitals.</summary>
    public int Orbitals => Occupied.Count + Virtual.Count;
}
