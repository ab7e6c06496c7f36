using Rose.Adapters;
using Rose.Analysis.Analyses;
using Rose.Analysis.Analyses.Between;
using Rose.Analysis.Analyses.Fragments;
using Rose.Analysis.Analyses.Frontier;
using Rose.Analysis.Analyses.Lewis;
using Rose.Method;
using Rose.Model;

namespace Rose.Host.Jobs;

/// <summary>
/// Everything that <c>rose localize</c> can be told. Where a setting is keyed by fragment, the key is its name, its number counted
/// from 1, or an element's symbol for all its single atoms.
/// </summary>
/// <param name="Molecule">An orbital file, or a directory that holds one.</param>
public sealed record Job(string Molecule)
{
    /// <summary>The molecule's charge and pseudopotential cores, where its file does not say.</summary>
    public ReadOptions Reading { get; init; } = new();

    /// <summary>Where the reference orbitals come from.</summary>
    public ReferenceSource Reference { get; init; }

    /// <summary>Reference calculations of atoms and molecular fragments. If there are none, a directory's own are used.</summary>
    public IReadOnlyList<FragmentFile> Fragments { get; init; } = [];

    /// <summary>Whether built-in atoms serve the atoms that no reference file covers; otherwise those are an error.</summary>
    public bool FillWithBuiltIn { get; init; }

    /// <summary>Which built-in atoms to use, or null to choose by the molecule's file.</summary>
    public Hamiltonian? Hamiltonian { get; init; }

    /// <summary>The largest root-mean-square deviation, in ångström, with which a fragment file may be moved into place.</summary>
    public double FitTolerance { get; init; } = 0.15;

    /// <summary>
    /// By a fragment's name, the atoms of its own file that saturate its cut bonds. A fragment in the molecule's frame needs none.
    /// </summary>
    public IReadOnlyList<AtomGroup> Caps { get; init; } = [];

    /// <summary>Sets of atoms that count as one fragment each.</summary>
    public IReadOnlyList<AtomGroup> Groups { get; init; } = [];

    /// <summary>Whether the ligands, metal atoms and molecules that Rose finds count as one fragment each.</summary>
    public bool AutoGroups { get; init; }

    /// <summary>Empty shells that join the built-in atoms of an element: <c>2p</c> for <c>Be</c>, or <c>5d+6p</c> for <c>Ba</c>.</summary>
    public IReadOnlyDictionary<string, string> ValenceShells { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// Whether atomic fragments are numbered element by element, as the original ROSE does, instead of in the atoms' order.
    /// </summary>
    public bool NumberByElement { get; init; }

    /// <summary>Which virtual orbitals a reference file supplies. The key <c>*</c> stands for every molecular fragment.</summary>
    public IReadOnlyDictionary<string, Virtuals> Virtuals { get; init; } = new Dictionary<string, Virtuals>();

    /// <summary>Whether the inner shells are left out of the references and passed through unchanged.</summary>
    public bool FreezeCore { get; init; }

    /// <summary>The number of orbitals or Kramers pairs to freeze in a reference file, instead of its atoms' inner shells.</summary>
    public IReadOnlyDictionary<string, int> CoreOrbitals { get; init; } = new Dictionary<string, int>();

    /// <summary>The number of orbitals or Kramers pairs to take from a reference file after the frozen ones.</summary>
    public IReadOnlyDictionary<string, int> ValenceOrbitals { get; init; } = new Dictionary<string, int>();

    /// <summary>Whether the references are first projected on the molecule's orbitals.</summary>
    public bool Preproject { get; init; }

    /// <summary>The formula for the intrinsic orbitals.</summary>
    public Construction Construction { get; init; }

    /// <summary>The linear algebra that builds them.</summary>
    public Solver Solver { get; init; }

    /// <summary>The power of the fragment weights whose sum is maximised: 2 or 4.</summary>
    public int Exponent { get; init; } = 4;

    /// <summary>Whether inner shells and valence orbitals are localized as one space, as in the paper.</summary>
    public bool MixCore { get; init; }

    /// <summary>Whether the Lewis structure and its donor-acceptor interactions are worked out.</summary>
    public bool Lewis
    {
        get => Asked<LewisAnalysis>() is not null;
        init => Analyses = With<LewisAnalysis>(value ? new LewisAnalysis() : null).Analyses;
    }

    /// <summary>How many canonical orbitals on either side of the gap are analysed; 0 for none.</summary>
    public int Frontier
    {
        get => Asked<FrontierAnalysis>()?.Count ?? 0;
        init => Analyses = With<FrontierAnalysis>(value != 0 ? new FrontierAnalysis(value) : null).Analyses;
    }

    /// <summary>
    /// Sets of atoms whose interacting pairs of orbitals are found: <c>2-3</c> against the rest, <c>1:2-3</c>, or <c>auto</c> for each
    /// ligand or molecule in turn.
    /// </summary>
    public IReadOnlyList<string> Between
    {
        get => Asked<BetweenAnalysis>()?.Cuts ?? [];
        init => Analyses = With<BetweenAnalysis>(value.Count > 0 ? new BetweenAnalysis(value) : null).Analyses;
    }

    /// <summary>Whether the natural orbitals for chemical valence are found. They need a file for every fragment.</summary>
    public bool Nocv
    {
        get => Asked<NocvAnalysis>() is not null;
        init => Analyses = With<NocvAnalysis>(value ? new NocvAnalysis() : null).Analyses;
    }

    /// <summary>The most sweeps and second-order steps for each space.</summary>
    public int MaxIterations { get; init; } = 500;

    /// <summary>Only canonical orbitals with energies in this range, in hartree, are localized. Charges are not affected.</summary>
    public EnergyWindow Window { get; init; } = EnergyWindow.All;

    /// <summary>The occupied orbitals to localize, counted from 0 in order of energy; null for all.</summary>
    public IReadOnlyList<int>? Orbitals { get; init; }

    /// <summary>Added to a fragment's weight when each orbital is assigned to the fragment with the largest.</summary>
    public IReadOnlyDictionary<string, double> Bias { get; init; } = new Dictionary<string, double>();

    /// <summary>Whether the Fock matrix is then diagonalised within each fragment's occupied, and within its virtual, orbitals.</summary>
    public bool Recanonicalize { get; init; }

    /// <summary>Sets of atoms whose fragments are recanonicalised together; charges and localization still go by fragment.</summary>
    public IReadOnlyList<AtomGroup> RecanonicalizeGroups { get; init; } = [];

    /// <summary>An xyz file whose fifth column names more such groups, or null.</summary>
    public string? FragmentXyz { get; init; }

    /// <summary>In which form the occupied orbitals are written.</summary>
    public OrbitalMode OccupiedMode { get; init; }

    /// <summary>In which form the virtual orbitals are written.</summary>
    public OrbitalMode VirtualMode { get; init; }

    /// <summary>Whether the valence virtuals are written. If not, correlating virtuals are made in the whole virtual space.</summary>
    public bool ValenceVirtuals { get; init; } = true;

    /// <summary>Whether virtual orbitals are made from the <see cref="CorrelatingBasis"/>, in the place of hard virtuals.</summary>
    public bool CorrelatingVirtuals { get; init; }

    /// <summary>A file of correlating functions, or null.</summary>
    public string? CorrelatingBasis { get; init; }

    /// <summary>The levels to take from it: 0 correlates the valence shell, and -1 the one below.</summary>
    public IReadOnlyList<int> CorrelatingLevels { get; init; } = [0];

    /// <summary>Other levels for some elements or atoms.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<int>> AtomLevels { get; init; } = new Dictionary<string, IReadOnlyList<int>>();

    /// <summary>A reference for a hard or correlating virtual is dropped if it adds no more than this squared norm to the others.</summary>
    public double RankTolerance { get; init; } = 1e-6;

    /// <summary>References that add equally much, to this share, are kept together.</summary>
    public double TieTolerance { get; init; } = 1e-4;

    /// <summary>Whether the virtual orbitals outside the valence space are localized too.</summary>
    public bool HardVirtuals { get; init; }

    /// <summary>The molecule's hard virtuals up to this energy, in hartree, are spanned exactly by the localized ones.</summary>
    public double HardVirtualCutoff { get; init; } = 2;

    /// <summary>A reference file's orbitals up to this energy, in hartree, serve as references for the hard virtuals.</summary>
    public double HardReferenceCutoff { get; init; } = 10;

    /// <summary>The targets of an active space: <c>Fe:3d</c>, <c>C2:2pz</c>, <c>C:pi</c>, <c>frag1:4-6</c>, <c>sigma C1-C2</c>.</summary>
    public IReadOnlyList<string> Active { get; init; } = [];

    /// <summary>An orbital is active if more than this share of it lies in the chosen intrinsic orbitals.</summary>
    public double ActiveThreshold { get; init; } = 0.1;

    /// <summary>
    /// Whether unrestricted orbitals get one active space, through their natural orbitals, instead of one for each spin. With null they
    /// do if a restart file is written.
    /// </summary>
    public bool? SharesActiveSpace { get; init; }

    /// <summary>Whether the result's orthonormality and density are measured.</summary>
    public bool Check { get; init; }

    /// <summary>What the table lists: atoms, kinds of orbital, or <c>all</c>. If nothing is named, it suits the molecule's size.</summary>
    public IReadOnlyList<string> Show { get; init; } = [];

    /// <summary>The formats of the files to write.</summary>
    public IReadOnlyList<string> Write { get; init; } = [];

    /// <summary>A file of the target program on which the written orbitals are projected; null for the input.</summary>
    public string? Onto { get; init; }

    /// <summary>What that program calls the basis, where it needs to be told and the template does not say.</summary>
    public string? BasisName { get; init; }

    /// <summary>The directory that the files go to.</summary>
    public string Out { get; init; } = ".";

    /// <summary>The orbitals for cube files: numbers from 1, ranges, words of their labels, or <c>all</c>.</summary>
    public IReadOnlyList<string> CubeOrbitals { get; init; } = [];

    /// <summary>The distance between a cube's grid points in bohr, or null to suit each orbital.</summary>
    public double? CubeSpacing { get; init; }

    /// <summary>The job file or INPUT_GENIBO that these settings came from, if any.</summary>
    public string? Source { get; init; }

    /// <summary>The analyses that are asked for, beyond those of every run.</summary>
    internal IReadOnlyList<Request> Analyses { get => Requests.All; private init => Requests = new(value); }

    private Requests Requests { get; init; } = new([]);

    /// <summary>Asks for an analysis in the place of any other of its kind; with null, for none of that kind.</summary>
    internal Job With<TAnalysis>(TAnalysis? analysis)
        where TAnalysis : struct, IAnalysis
    {
        var others = Analyses.Where(other => other.Kind != typeof(TAnalysis));
        return this with { Analyses = analysis is { } asked ? [.. others, Request.For(asked)] : [.. others] };
    }

    private TAnalysis? Asked<TAnalysis>()
        where TAnalysis : struct, IAnalysis =>
        Analyses.FirstOrDefault(request => request.Kind == typeof(TAnalysis))?.Analysis as TAnalysis?;
}
