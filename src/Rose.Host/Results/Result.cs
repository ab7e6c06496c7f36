using Rose.Algebra;
using Rose.Analysis;
using Rose.Analysis.Analyses.Populations;
using Rose.Analysis.Results;
using Rose.Host.Jobs;
using Rose.Host.Reading;
using Rose.Host.Wording;
using Rose.Model;

namespace Rose.Host.Results;

/// <summary>Charges and localized orbitals of one calculation. Atoms and fragments are counted from 0, in atomic units.</summary>
public sealed class Result
{
    private readonly Outcome outcome;

    private Result(Outcome outcome) => this.outcome = outcome;

    /// <summary>The settings.</summary>
    public required Job Job { get; init; }

    /// <summary>The molecule as it was read.</summary>
    public required Calculation Input { get; init; }

    /// <summary>The reference orbitals, in words. Charges compare only between results with the same.</summary>
    public required string Reference { get; init; }

    /// <summary>How well the references span the occupied orbitals.</summary>
    public required SpanQuality Span { get; init; }

    /// <summary>The atoms or molecular fragments. Ghost atoms are in none.</summary>
    public required IReadOnlyList<Fragment> Fragments { get; init; }

    /// <summary>
    /// The electrons of a correlated or smeared density that lie outside the intrinsic orbitals. The charges include them, shared by
    /// Löwdin populations.
    /// </summary>
    public double ElectronsOutside { get; private init; }

    /// <summary>The bonds between atoms, whatever the fragments are.</summary>
    public IReadOnlyList<Bond> Bonds => outcome.Bonds;

    /// <summary>Wiberg's bond orders between fragments, from 0.01 up, and those of all bonds.</summary>
    public required IReadOnlyList<BondOrder> BondOrders { get; init; }

    /// <summary>
    /// How clear the effective oxidation states are, from 0.5 where the last electron could as well go elsewhere, to 1 where the last
    /// filled fragment orbital is fuller than the first empty one by half an electron or more.
    /// </summary>
    public required double OxidationClarity { get; init; }

    /// <summary>The occupied and the valence virtual orbitals, for each spin.</summary>
    public required IReadOnlyList<OrbitalSpace> Spaces { get; init; }

    /// <summary>
    /// For a restricted open shell, the doubly occupied, singly occupied and valence virtual orbitals that serve both spins; else empty.
    /// </summary>
    public IReadOnlyList<OrbitalSpace> RestrictedSpaces => outcome.RestrictedSpaces;

    /// <summary>The ligands, metal atoms and molecules.</summary>
    public IReadOnlyList<Part> Parts { get; private init; } = [];

    /// <summary>What was done beyond localization, for each spin.</summary>
    public required IReadOnlyList<SpinSummary> Spins { get; init; }

    /// <summary>Repairs, guesses and doubts.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The same as data, in the same order; and after them the notes, which need no look.</summary>
    public IReadOnlyList<Notice> Notices { get; private init; } = [];

    /// <summary>Whether every space reached a maximum.</summary>
    public bool Converged => Spaces.All(space => space.Converged);

    /// <summary>Every file that was read.</summary>
    public IReadOnlyList<string> InputPaths { get; private init; } = [];

    /// <summary>The dipole, and each localized orbital's centre, spread and dipole. They are computed when first asked for.</summary>
    /// <exception cref="InputException">The calculation is periodic.</exception>
    public MolecularMoments Moments => Find<Lazy<MolecularMoments>>()?.Value ?? throw MoleculesOnly.Refusal("a dipole");

    /// <summary>The rings of bonded atoms, with their aromaticity indices. None are sought in a crystal.</summary>
    public IReadOnlyList<Ring> Rings => Find<List<Ring>>() ?? [];

    /// <summary>The Lewis structure and its donor-acceptor interactions; null unless <see cref="Job.Lewis"/> asked for them.</summary>
    public LewisStructure? Lewis => Find<LewisStructure>();

    private IReadOnlyList<IOrbitalBases> Bases =>
        Input.Wavefunction.Cell is null ? outcome.Bases : throw MoleculesOnly.Refusal("a complete set of orbitals");

    /// <summary>A restricted open shell is analysed spin by spin, but written as one set.</summary>
    private IReadOnlyList<IOrbitalBases> Written => Bases[0].Shared is { } shared ? [shared] : Bases;

    /// <summary>
    /// A complete orthonormal set with the input's density: orbitals left alone, localized occupied ones, valence virtuals, and the
    /// remaining virtuals. Recanonicalised orbitals take the place of the localized ones, fragment by fragment, if they were asked for.
    /// </summary>
    public Wavefunction LocalizedOrbitals() => With(bases => bases.Localized());

    /// <summary>
    /// The intrinsic orbitals, fragment by fragment, with their populations as occupations. They are no determinant.
    /// </summary>
    public Wavefunction IntrinsicOrbitals() => With(bases => bases.Intrinsic()) with { Density = Density.Scf };

    /// <summary>The same without the orbitals that complete the set, which in a large basis are nearly all of its cost.</summary>
    public Wavefunction IntrinsicOrbitalsAlone() => With(bases => bases.IntrinsicAlone()) with { Density = Density.Scf };

    /// <summary>
    /// A complete set in the order inactive occupied, active occupied, active virtual, the rest; null without an active space.
    /// </summary>
    public Wavefunction? ActiveOrbitals() => Job.Active.Count == 0 ? null : outcome.NaturalActive ?? With(bases => bases.Active());

    /// <summary>The unitary U that gives the first, or only, set of the <see cref="LocalizedOrbitals"/> as input U.</summary>
    public Matrix Rotation() => Written[0].Rotation();

    /// <summary>The Fock matrix within that set, with NaN where the input lacks the energies.</summary>
    public Matrix FockMatrix() => Written[0].FockMatrix();

    /// <summary>The unitary U with one spin's localized orbitals = input U; those that the input lacked count on from its last.</summary>
    /// <param name="spin">The position in <see cref="Spins"/>.</param>
    public Matrix Rotation(int spin) => Bases[spin].Rotation();

    /// <summary>The Fock matrix between one spin's localized orbitals, with NaN where the input lacks the energies.</summary>
    /// <param name="spin">The position in <see cref="Spins"/>.</param>
    public Matrix FockMatrix(int spin) => Bases[spin].FockMatrix();

    /// <summary>What an analysis found, by its type, such as <see cref="LewisStructure"/>; null if the job did not ask for it.</summary>
    public TFinding? Find<TFinding>()
        where TFinding : class => outcome.Findings.Find<TFinding>();

    internal static Result Of(Job job, Calculation input, ReferenceFiles references, Outcome outcome)
    {
        var populations = outcome.Findings.Find<PopulationFindings>()!;
        Notice[] all = [.. input.Wavefunction.Notices, .. references.Notices, .. outcome.Notices];
        Notice[] notices = [.. all.Select(Advice.AddedTo).DistinctBy(notice => notice.Message).OrderBy(notice => notice.IsNote)];
        string?[] paths = [input.Path, .. input.Parts, .. references.Sources.Select(source => source.Origin), job.Source, job.Onto];
        return new(outcome)
        {
            Job = job,
            Input = input,
            Reference = outcome.Reference,
            Span = outcome.Span,
            Fragments = populations.Fragments,
            ElectronsOutside = populations.ElectronsOutside,
            BondOrders = populations.BondOrders,
            OxidationClarity = populations.OxidationClarity,
            Spaces = outcome.Spaces,
            Parts = populations.Parts,
            Spins = outcome.Spins,
            Notices = notices,
            Warnings = [.. notices.Where(notice => !notice.IsNote).Select(notice => notice.Message)],
            InputPaths = [.. paths.OfType<string>()],
        };
    }

    private Wavefunction With(Func<IOrbitalBases, OrbitalSet> set) => Input.Wavefunction with
    {
        Kind = Written.Count == 2 ? OrbitalKind.Unrestricted : Input.Wavefunction.Kind,
        Sets = [.. Written.Select(set)],
        Nature = OrbitalNature.Localized,
        StoredFragments = null,
    };
}
