using Rose.Host.Jobs;

namespace Rose.Analysis.Settings;

/// <summary>An atom that is known by its element and position, and the group that it is to be in.</summary>
internal sealed record LabelledAtom(int Element, Point Position, string Label);

/// <summary>What is prepared for a calculation that follows.</summary>
/// <param name="Recanonicalize">Whether the Fock matrix is diagonalised within each fragment or group.</param>
/// <param name="HardVirtualCutoff">The energy up to which hard virtuals are spanned exactly; null leaves them alone.</param>
/// <param name="Active">The targets of an active space.</param>
/// <param name="ActiveThreshold">The share in them above which an orbital is active.</param>
/// <param name="Check">Whether the final orbitals' errors are measured.</param>
internal sealed record EmbeddingSettings(
    bool Recanonicalize, double? HardVirtualCutoff, IReadOnlyList<string> Active, double ActiveThreshold, bool Check)
{
    /// <summary>Fragments that are recanonicalised together.</summary>
    public IReadOnlyList<AtomGroup> Groups { get; init; } = [];

    /// <summary>More such groups, by their atoms' positions.</summary>
    public IReadOnlyList<LabelledAtom> Labels { get; init; } = [];

    public OrbitalMode OccupiedMode { get; init; }

    public OrbitalMode VirtualMode { get; init; }

    /// <summary>Whether the valence virtuals are among the virtual orbitals that are made.</summary>
    public bool ValenceVirtuals { get; init; } = true;

    /// <summary>The functions for correlating virtuals, which take the place of hard ones; null for none.</summary>
    public CorrelatingBasis? Correlating { get; init; }

    /// <summary>Whether unrestricted orbitals get one active space for both spins.</summary>
    public bool SharesActive { get; init; }

    public double RankTolerance { get; init; }

    public double TieTolerance { get; init; }

    public bool NeedsDeterminant => Recanonicalize || HardVirtualCutoff is not null || Correlating is not null
        || OccupiedMode != OrbitalMode.Localized || VirtualMode != OrbitalMode.Localized;
}
