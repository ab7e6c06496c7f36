using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Host.Jobs;
using static System.FormattableString;

namespace Rose.Analysis.Method.Fragments;

/// <summary>What is asked of one reference calculation.</summary>
/// <param name="Virtuals">Which of its virtual orbitals to take.</param>
/// <param name="Core">How many orbitals to freeze, or null for its atoms' inner shells if the core is frozen.</param>
/// <param name="Valence">How many to take after those, or null to go by <paramref name="Virtuals"/>.</param>
internal sealed record Selection(Virtuals Virtuals, int? Core, int? Valence)
{
    /// <summary>An atom's empty p shell, such as 4p, to take as well.</summary>
    public string? EmptyShell { get; init; }
}

/// <summary>Takes the reference orbitals from a fragment's own calculation, in its own frame and algebra.</summary>
/// <param name="source">The calculation.</param>
/// <param name="inMolecule">Its atoms, with the pseudopotential cores that they have in the molecule.</param>
/// <param name="settings">The settings.</param>
internal sealed class OrbitalSelector(FragmentSource source, IReadOnlyList<Atom> inMolecule, ReferenceSettings settings)
{
    /// <summary>Valence virtuals have over 0.9 of their norm in the minimal basis; diffuse canonical ones far less.</summary>
    private const double ValenceShare = 0.85;

    /// <summary>A virtual orbital with this share in the built-in atom's empty p shell is of that kind.</summary>
    private const double LeastInEmptyShell = 0.1;

    private const int PShell = 3;

    private readonly Wavefunction own = source.Calculation;
    private readonly int columnsPerOrbital = source.Calculation.Kind == OrbitalKind.Spinor ? 2 : 1;
    private readonly Lazy<AtomicFunctions> yardstick = new(() => new(inMolecule, source.RealAtoms));

    public Reference Select(Selection selection, bool bySpin)
    {
        int occupied = own.Sets.Max(set => set.Occupations.Count(occupation => occupation > 0));
        occupied += occupied % columnsPerOrbital;
        int minimal = Math.Max(occupied, columnsPerOrbital * own.Atoms.Sum(MinimalBasis.Size));
        bool valenceVirtuals = selection.Virtuals.AreValence && source.RealAtoms.Length > 1;
        var (sets, count) = valenceVirtuals ? ValenceSpace.Of(own) : ([.. own.Sets.Select(set => InOrder(set, minimal))], minimal);
        if (!bySpin)
            sets = [sets.MaxBy(set => set.Electrons)!];

        int core = columnsPerOrbital * (selection.Core ?? (settings.FreezeCore ? inMolecule.Sum(MinimalBasis.FrozenSize) : 0));
        int replaced = columnsPerOrbital * (own.Atoms.Sum(MinimalBasis.Size) - inMolecule.Sum(MinimalBasis.Size));
        if (selection.Valence is { } valence)
            count = replaced + core + columnsPerOrbital * valence;
        else if (selection.Virtuals.Number is { } virtuals)
            count = occupied + columnsPerOrbital * virtuals;
        else
            count = selection.Virtuals.Cutoff is { } cutoff ? CountBelow(sets[0], occupied, cutoff) : WholeLevels(sets[0], count);
        if (selection.EmptyShell is { } empty)
            (sets, count) = ([.. sets.Select(set => WithShellNext(set, count, empty))], count + columnsPerOrbital * PShell);
        CheckCounts(sets.Min(set => set.Count), count, core, replaced);

        bool takesCanonicalVirtuals = !valenceVirtuals && source.RealAtoms.Length > 1 && count > occupied;
        ReferenceOrbitals[] spins = [.. sets.Select(set => Split(set, count, core, replaced, bySpin))];
        return new("", [], own.Basis.Shells, source.Caps.Length > 0 ? new CapRemoval(source, yardstick.Value).From(spins) : spins)
        {
            Notices = takesCanonicalVirtuals ? JudgeVirtuals(sets[0], occupied, count) : [],
            EmptyShell = selection.EmptyShell,
            Determinant = source.Caps.Length > 0 ? [] : OwnState.Determinant(own),
        };
    }

    private static void CheckCounts(int available, int count, int core, int replaced)
    {
        if (available < count)
        {
            string text = $"it holds {available} orbitals, but {count} are needed as references";
            throw new Notice(Codes.ReferenceLacksOrbitals, text, ("available", available), ("needed", count)).Refusal();
        }
        if (core + replaced > count)
        {
            string text = $"{core} of its orbitals are to be frozen, but only {count - replaced} serve as references";
            throw new Notice(Codes.TooManyFrozen, text, ("frozen", core), ("references", count - replaced)).Refusal();
        }
    }

    private static double Energy(OrbitalSet set, int orbital) => set.Energies?[orbital] ?? double.NaN;

    private static int CountBelow(OrbitalSet set, int first, double cutoff) =>
        first + Enumerable.Range(first, Math.Max(0, set.Count - first)).TakeWhile(j => Energy(set, j) <= cutoff).Count();

    /// <summary>A free atom must stay spherical, so a degenerate level is taken whole.</summary>
    private int WholeLevels(OrbitalSet set, int count) =>
        source.RealAtoms.Length == 1 && count is > 0 && count < set.Count ? CountBelow(set, count, Energy(set, count - 1) + 1e-7) : count;

    /// <summary>
    /// Occupied first, by energy. A file that lists valence virtuals ahead of lower ones, as Rose's own do, keeps its order.
    /// </summary>
    private OrbitalSet InOrder(OrbitalSet set, int minimal)
    {
        int[] byEnergy = OrbitalOrder.OccupiedFirst(set, byEnergy: true), asListed = OrbitalOrder.OccupiedFirst(set, byEnergy: false);
        int occupied = set.Occupations.Count(occupation => occupation > 0);
        bool listsValence = minimal <= set.Count && byEnergy[occupied..minimal].Except(asListed[occupied..minimal]).Any()
            && Shares(set, asListed[occupied..minimal]).Min() > ValenceShare;
        if (!listsValence)
            return set.Pick(byEnergy);
        int[] valence = asListed[occupied..minimal];
        return set.Pick([.. byEnergy[..occupied], .. byEnergy.Intersect(valence), .. byEnergy[occupied..].Except(valence)]);
    }

    /// <summary>Puts an atom's lowest p orbitals after those that are taken; its empty d or s ones can lie lower.</summary>
    private OrbitalSet WithShellNext(OrbitalSet set, int taken, string shell)
    {
        var functions = new AtomicFunctions(inMolecule, source.RealAtoms, shell);
        double[] gains = [.. functions.Shares(own.Basis, set.Coefficients)
            .Zip(yardstick.Value.Shares(own.Basis, set.Coefficients), (with, without) => with - without)];
        int[] all = Indices.Range(0, set.Count);
        int[] next = [.. all.Skip(taken).Where(j => gains[j] > LeastInEmptyShell).Take(columnsPerOrbital * PShell)];
        return set.Pick([.. all.Take(taken), .. next, .. all.Skip(taken).Except(next)]);
    }

    private double[] Shares(OrbitalSet set, int[] orbitals) => yardstick.Value.Shares(own.Basis, set.Coefficients.SelectColumns(orbitals));

    private Notice[] JudgeVirtuals(OrbitalSet set, int occupied, int count)
    {
        double share = Shares(set, Indices.Range(occupied, count - occupied)).Average();
        string text =
            Invariant($"only {100 * share:0} % of its reference virtuals is valence in character, so charges depend on its basis");
        return share < ValenceShare ? [new(Codes.DiffuseReferenceVirtuals, text, ("valence_share", share))] : [];
    }

    /// <summary>Orbitals that the molecule's pseudopotential replaces are those least like its atoms' remaining shells.</summary>
    private ReferenceOrbitals Split(OrbitalSet set, int count, int core, int replaced, bool bySpin)
    {
        int[] taken = Indices.Range(0, count);
        if (replaced > 0)
        {
            int[] occupied = Indices.Where(count, j => set.Occupations[j] > 0);
            int[] leastAlikeFirst = Indices.Pick(occupied, Indices.SortedBy(Shares(set, occupied)));
            taken = [.. taken.Except(leastAlikeFirst.Take(replaced))];
        }
        int[] extra = Indices.Where(set.Count, j => j >= count && Energy(set, j) <= settings.HardReferenceCutoff);
        var all = set.Coefficients;
        return new(
            all.SelectColumns(taken[..core]), all.SelectColumns(taken[core..]), all.SelectColumns(extra),
            Array.ConvertAll(taken[core..], j => double.IsNaN(Energy(set, j)) ? j : Energy(set, j)))
        {
            Own = OwnState.Orbitals(own, set.Pick(taken[core..]), bySpin),
        };
    }
}
