using Rose.Analysis.Bonding;
using Rose.Analysis.Evidence;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>The oxidation state of some atoms together.</summary>
/// <param name="State">The sum of theirs.</param>
/// <param name="Confidence">That of the closest decision which would change it.</param>
/// <param name="Doubt">The orbital of that decision, if it is too close to rely on.</param>
/// <param name="Alternatives">What the close decisions would make of it, the closest first.</param>
internal sealed record AssignedState(double State, double Confidence, DecidingOrbital? Doubt, OxidationAlternative[] Alternatives);

/// <summary>The state of each atom, and the decisions that it rests on.</summary>
internal sealed class OxidationStates
{
    private readonly BondGraph bonds;
    private readonly bool isTightBinding;

    /// <summary>For each atom, the valence electrons that it is given in s and in d orbitals.</summary>
    private readonly double[] sElectrons, dElectrons;

    /// <summary>For each atom whose state cannot be trusted whatever the decisions are, the orbital that is least its own.</summary>
    private readonly Dictionary<int, DecidingOrbital> distrusted = [];

    private double[] states = [];
    private Reading[] readings = [];
    private ClearDecisions clear = null!;
    private bool isMetallic;

    private OxidationStates(BondGraph bonds, bool isTightBinding)
    {
        (this.bonds, this.isTightBinding) = (bonds, isTightBinding);
        (sElectrons, dElectrons) = (new double[bonds.Atoms.Count], new double[bonds.Atoms.Count]);
    }

    /// <summary>The atoms with a state or a charge that no compound has.</summary>
    public int[] Impossible { get; private set; } = [];

    public static OxidationStates Of<T>(MolecularStructure<T> structure)
        where T : unmanaged, IScalar<T>
    {
        var (bonds, classes) = (structure.Bonds, structure.Equivalents);
        if (Metals.Include(structure.Molecule))
            return OfMetal(structure.Molecule, bonds, classes);
        var (layers, intrinsic) = FormalOrbitals<T>.Of(structure);
        var ownership = new Ownership<T>(layers, bonds);
        double[] ofAtoms = CoreCharges.Of(intrinsic);
        double[] coreCharges = Array.ConvertAll(Indices.Range(0, classes.Length), site => ofAtoms[bonds.Supercell.AtomOf(site)]);
        bool HasSpin(int atom) => Math.Abs(structure.Atomic.Spin(atom)) > LeastRadicalSpin;
        var counter = new Readings<T>(ownership, bonds, coreCharges, classes, HasSpin);
        var count = counter.Count([]);

        var result = new OxidationStates(bonds, TightBinding.Made(structure.Molecule)) { states = count.States(coreCharges, classes) };
        var decisions = ownership.Decisions().Select(result.Weighed).ToList();
        static bool IsClose(Decision decision) => decision.Confidence < DoubtfulConfidence;
        result.readings = decisions.Exists(IsClose) ? [.. counter.Of(decisions.Where(IsClose)).Where(result.IsPossible)] : [];
        result.clear = new(decisions.Where(decision => !IsClose(decision)), count.Ties, bonds, classes);
        result.Impossible = Indices.Where(classes.Length, atom =>
            !PossibleStates.Admits(bonds, atom, result.states[atom]) || !PossibleStates.AdmitsCharge(bonds, atom, structure.Charge(atom)));
        result.CountShells(ownership);
        result.Distrust(ownership);
        return result;
    }

    public AssignedState Of(IReadOnlyList<int> atoms)
    {
        double Sum(double[] each) => Math.Round(atoms.Sum(atom => each[atom]), 6) + 0.0;
        double state = Sum(states);
        if (double.IsNaN(state))
            return new(state, 0, null, []);
        var others = Array.FindAll(readings, reading => Math.Abs(Sum(reading.States) - state) > 1e-4);
        OxidationAlternative[] alternatives = others.Length == 0 ? [] : [.. others
            .Select(reading => new OxidationAlternative(Sum(reading.States), reading.Condition)).DistinctBy(other => other.OxidationState)];

        if (atoms.Select(distrusted.GetValueOrDefault).FirstOrDefault(orbital => orbital is not null) is { } weakest)
            return new(state, 0, others.FirstOrDefault()?.Orbital ?? weakest, alternatives);
        return others is [var closest, ..]
            ? new(state, closest.Confidence, closest.Orbital, alternatives)
            : new(state, clear.Confidence(atoms), null, []);
    }

    /// <summary>The atoms that have another reading.</summary>
    public int[] Doubtful() =>
        Indices.Where(states.Length, atom => Array.Exists(readings, reading => Math.Abs(reading.States[atom] - states[atom]) > 1e-4));

    /// <summary>Whether it is a bonded d or f metal in a tight-binding calculation. Those of group 12 have no d shell there.</summary>
    public bool IsRough(int atom)
    {
        int element = bonds.Atoms[atom].Element, block = PeriodicTable.Block(element);
        bool hasOpenShell = block == 3 || (block == 2 && PeriodicTable.ValenceElectrons(element) < 12);
        return isTightBinding && hasOpenShell && bonds.Neighbours(atom).Count > 0;
    }

    /// <summary>The formal d and f counts of an atom, where its block has them.</summary>
    public (double? D, double? F) Configuration(int atom)
    {
        if (isMetallic)
            return default;
        int element = bonds.Atoms[atom].Element;
        double left = PeriodicTable.ValenceElectrons(element) - states[atom];
        static double Within(double count, int most) => Math.Round(Math.Clamp(count, 0, most), 6);
        return PeriodicTable.Block(element) switch
        {
            2 => (Within(bonds.Neighbours(atom).Count == 0 ? dElectrons[atom] : left, 10), null),
            3 => (Within(dElectrons[atom], 10), Within(left - sElectrons[atom] - dElectrons[atom], 14)),
            _ => (null, null),
        };
    }

    /// <summary>Without localized orbitals to give out, the states are known only for an element, where they are zero.</summary>
    private static OxidationStates OfMetal(Wavefunction metal, BondGraph bonds, int[] classes)
    {
        bool isElement = metal.Atoms.Where(atom => !atom.IsGhost).DistinctBy(atom => atom.Element).Count() == 1;
        double state = isElement && Math.Abs(metal.Charge) * bonds.Supercell.CellCount < 0.5 ? 0 : double.NaN;
        return new(bonds, isTightBinding: false)
        {
            states = Array.ConvertAll(classes, _ => state),
            clear = new([], [], bonds, classes),
            isMetallic = true,
        };
    }

    private Decision Weighed(Decision decision) =>
        isTightBinding && decision.Atoms.Any(IsRough) ? decision with { Confidence = decision.Confidence * TightBindingTrust } : decision;

    private bool IsPossible(Reading reading) => Enumerable.Range(0, states.Length)
        .All(atom => reading.States[atom] == states[atom] || PossibleStates.Admits(bonds, atom, reading.States[atom]));

    private void CountShells<T>(Ownership<T> ownership)
        where T : unmanaged, IScalar<T>
    {
        foreach (var orbital in ownership.Orbitals)
        {
            var owners = ownership[orbital].Owners;
            foreach (var owner in owners.Where(owner => bonds.IsMetal(owner.Atom)))
            {
                var shell = ownership.NameOf(orbital).Profile.MainShell(owner.Atom);
                if (shell is { IsCore: false, L: < 3 })
                    (shell.L == 2 ? dElectrons : sElectrons)[owner.Atom] += orbital.Electrons / owners.Length;
            }
        }
    }

    /// <summary>One impossible atom discredits its whole molecule, and a rough metal its donor atoms.</summary>
    private void Distrust<T>(Ownership<T> ownership)
        where T : unmanaged, IScalar<T>
    {
        if (Impossible.Length == 0 && !isTightBinding)
            return;
        var broken = bonds.Molecules.Where(molecule => molecule.Intersect(Impossible).Any()).SelectMany(molecule => molecule);
        var rough = Indices.Where(states.Length, IsRough).SelectMany(metal => bonds.Neighbours(metal).Append(metal));
        foreach (int atom in broken.Union(rough))
        {
            double Share(FormalOrbital orbital) => Array.Find(ownership.NameOf(orbital).Profile.Atoms, on => on.Atom == atom)?.Weight ?? 0;
            if (ownership.Orbitals.MinBy(orbital => Math.Abs(Share(orbital) - 0.5)) is { } weakest)
                distrusted[atom] = ownership.Describe(weakest);
        }
    }
}
