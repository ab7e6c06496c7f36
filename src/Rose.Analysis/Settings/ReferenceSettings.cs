using Rose.Host.Jobs;

namespace Rose.Analysis.Settings;

/// <summary>Which references to use, and how to divide them into fragments. As it stands, it asks for the built-in atoms.</summary>
internal sealed record ReferenceSettings
{
    public IReadOnlyList<FragmentSource> Sources { get; init; } = [];

    public bool FillWithBuiltIn { get; init; }

    public Hamiltonian? Hamiltonian { get; init; }

    /// <summary>The largest RMSD, in ångström, with which a source may be moved into place.</summary>
    public double FitTolerance { get; init; }

    public IReadOnlyList<AtomGroup> Groups { get; init; } = [];

    public bool AutoGroups { get; init; }

    /// <summary>For each element's symbol, the empty shells that join its built-in atoms, such as <c>5d+6p</c>.</summary>
    public IReadOnlyDictionary<string, string> ValenceShells { get; init; } = new Dictionary<string, string>();

    public bool NumberByElement { get; init; }

    public bool FreezeCore { get; init; }

    public bool Preproject { get; init; }

    public IReadOnlyDictionary<string, Virtuals> Virtuals { get; init; } = new Dictionary<string, Virtuals>();

    public IReadOnlyDictionary<string, int> CoreOrbitals { get; init; } = new Dictionary<string, int>();

    public IReadOnlyDictionary<string, int> ValenceOrbitals { get; init; } = new Dictionary<string, int>();

    /// <summary>The energy up to which a source's further orbitals are kept for the hard virtuals; null keeps none.</summary>
    public double? HardReferenceCutoff { get; init; }
}
