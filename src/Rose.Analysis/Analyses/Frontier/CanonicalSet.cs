using Rose.Algebra.Kernels;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Frontier;

/// <summary>One of the calculation's own orbitals. A degenerate level may be mixed in any way, so the weights are its mean.</summary>
/// <param name="Number">Its place within its spin, from 1: by energy, and the occupied ones first.</param>
/// <param name="Position">Its position in the input's set, from 0.</param>
/// <param name="Level">The numbers of the orbitals that are degenerate with it, its own included.</param>
/// <param name="Orbital">The orbital itself, with its own weights.</param>
/// <param name="Composition">The weights in the atoms' intrinsic orbitals.</param>
/// <param name="ByJ">The same by j; empty for real orbitals.</param>
/// <param name="Outside">What lies beyond the intrinsic orbitals.</param>
/// <param name="Localized">The weights in the localized orbitals, largest first.</param>
internal sealed record CanonicalOrbital(
    int Number, int Position, int[] Level, AnalysedOrbital Orbital, ShellWeight[] Composition, LevelShare[] ByJ, double Outside,
    (LocalizedOrbital Orbital, double Weight)[] Localized);

/// <summary>
/// One spin's orbitals as the file has them, in order. The intrinsic and the localized orbitals are kept in these, so a row of their
/// matrices gives an orbital's overlaps with them.
/// </summary>
internal sealed class CanonicalSet<T>
    where T : unmanaged, IScalar<T>
{
    private const double SmallestLocalized = 1e-4;

    private readonly MolecularStructure<T> structure;
    private readonly OrbitalSet own;
    private readonly IReadOnlyList<double>? energies;
    private readonly NamedSpin<T> localized;
    private readonly int[] positions;
    private readonly int[][] levelOf;

    private CanonicalSet(MolecularStructure<T> structure, int spin)
    {
        var molecule = structure.Molecule;
        (this.structure, own, SpinIndex) = (structure, molecule.Sets[spin], spin);
        energies = OrbitalEnergies.Canonical(molecule, own);
        localized = structure.Orbitals.Shared ?? structure.Orbitals.Spins[spin];
        Spin = molecule.Sets.Count == 1 ? Spin.Both : Atomic.Orbitals.Spin;
        AreNatural = molecule.Density.Kind == DensityKind.Correlated;

        double least = molecule.Density.IsFractional ? molecule.FullOccupation / 2.0 - 1e-6 : 0;
        bool IsEmpty(int p) => !(own.Occupations[p] > least);
        double Key(int p) => AreNatural ? -own.Occupations[p] : EnergyAt(p) ?? double.MaxValue;
        positions = Indices.Sorted(own.Count, (p, q) => IsEmpty(p) == IsEmpty(q) ? Key(p).CompareTo(Key(q)) : IsEmpty(p) ? 1 : -1);
        Occupied = positions.Count(p => !IsEmpty(p));

        int[] all = Indices.Range(0, Count);
        var equallyFull = Levels.Split([all], Occupation, Thresholds.DegenerateOccupations);
        levelOf = Array.ConvertAll(all, k => new[] { k });
        var levels = Levels.Split(equallyFull, k => Energy(k) ?? LevelWithoutEnergy(k), Thresholds.DegenerateEnergies);
        foreach (int[] level in levels)
            Array.ForEach(level, k => levelOf[k] = level);
    }

    public Spin Spin { get; }

    /// <summary>Its position among the spins of the intrinsic orbitals. A restricted open shell takes alpha's, which span it.</summary>
    public int SpinIndex { get; }

    public bool AreNatural { get; }

    public int Count => positions.Length;

    /// <summary>The number below the gap.</summary>
    public int Occupied { get; }

    public IntrinsicBasis<T> Atomic => structure.Atomic.Intrinsic.Spins[SpinIndex];

    public static CanonicalSet<T>[] Of(MolecularStructure<T> structure) =>
        Array.ConvertAll(Indices.Range(0, structure.Molecule.Sets.Count), spin => new CanonicalSet<T>(structure, spin));

    public double? Energy(int k) => EnergyAt(positions[k]);

    public double Occupation(int k) => own.Occupations[positions[k]];

    /// <summary>Up to so many orbitals below the gap, and so many above it.</summary>
    public int[] AroundGap(int below, int above) => Indices.Where(Count, k => k >= Occupied - below && k - Occupied < above);

    public int[] WholeLevels(int[] orbitals) => [.. orbitals.SelectMany(k => levelOf[k]).Distinct().Order()];

    /// <summary>Some orbitals in the intrinsic ones of a basis.</summary>
    public Matrix<T> In(IntrinsicBasis<T> basis, int[] orbitals) => basis.InIntrinsic(RowsIn(basis, orbitals));

    public CanonicalOrbital Describe(int k)
    {
        var (level, shells) = (levelOf[k], Atomic.Character.Shells);
        var amplitudes = Compositions.OnAtoms(Atomic, In(Atomic, level));
        var alone = Compositions.Of(shells, amplitudes.SelectColumns([Array.IndexOf(level, k)]));
        Matrix Coefficients() => own.Coefficients.SelectColumns([positions[k]]);
        var orbital = new AnalysedOrbital(Name(k), Spin, Energy(k), Occupation(k), alone, Coefficients);
        double outside = Math.Max(0, 1 - Vectors.NormSquared(amplitudes.Elements) / level.Length);
        return new(
            k + 1, positions[k], Array.ConvertAll(level, other => other + 1), orbital, Compositions.Of(shells, amplitudes),
            SpinOrbitLevels<T>.Weights(shells, amplitudes), outside, InLocalized(level));
    }

    private double? EnergyAt(int p) => energies?[p] is { } energy && double.IsFinite(energy) ? energy : null;

    /// <summary>Natural orbitals are degenerate by their occupations alone; of others, nothing is known.</summary>
    private double LevelWithoutEnergy(int k) => AreNatural && Math.Abs(Occupation(k) - Math.Round(Occupation(k))) > 1e-3 ? 0 : 1e9 + k;

    private string Name(int k)
    {
        if (!AreNatural && Energy(k) is null)
            return FormattableString.Invariant($"orbital {k + 1}");
        return k < Occupied
            ? GapNames.Of(AreNatural ? "HONO" : "HOMO", k + 1 - Occupied)
            : GapNames.Of(AreNatural ? "LUNO" : "LUMO", k - Occupied);
    }

    private int[] RowsIn(IntrinsicBasis<T> basis, int[] orbitals) =>
        Array.ConvertAll(orbitals, k => Array.IndexOf(basis.Orbitals.Positions, positions[k]));

    private (LocalizedOrbital Orbital, double Weight)[] InLocalized(int[] level)
    {
        int[] rows = RowsIn(structure.Intrinsic.Spins[SpinIndex], level);
        var shares =
            from space in localized.Localized
            from entry in space.Space.Orbitals.Index()
            let weight = rows.Average(row => space.Block.Vectors[row, entry.Index].NormSquared)
            where weight >= SmallestLocalized
            select (Orbital: entry.Item, Weight: weight);
        return Levels.LargestFirst([.. shares], share => share.Weight, decimals: 6);
    }
}
