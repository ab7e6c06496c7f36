using Rose.Algebra.Kernels;
using Rose.Analysis.Bonding;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>The oxidation state of some atoms together.</summary>
/// <param name="State">The sum of theirs.</param>
/// <param name="Confidence">That of the closest decision which would change it.</param>
/// <param name="Doubt">The orbital of that decision, if it is too close to rely on.</param>
internal sealed record AssignedState(double State, double Confidence, DecidingOrbital? Doubt);

/// <summary>The state of each atom, and the decisions that it rests on.</summary>
internal sealed class OxidationStates
{
    private readonly BondGraph bonds;
    private readonly List<Decision>[] decisions;

    /// <summary>For each atom, the valence electrons that it is given in s and in d orbitals.</summary>
    private readonly double[] sElectrons, dElectrons;

    private double[] states = [];

    /// <summary>
    /// For each atom, the closest decision about any atom that is equivalent to it, since localized orbitals need not have the molecule's
    /// symmetry; and the closest of those that reach beyond that atom's ligand.
    /// </summary>
    private Decision?[] closest = [], closestBeyondPiece = [];

    private OxidationStates(BondGraph bonds)
    {
        this.bonds = bonds;
        decisions = [.. bonds.Atoms.Select(_ => new List<Decision>())];
        (sElectrons, dElectrons) = (new double[bonds.Atoms.Count], new double[bonds.Atoms.Count]);
    }

    public static OxidationStates Of<T>(MolecularStructure<T> structure)
        where T : unmanaged, IScalar<T>
    {
        var (bonds, classes) = (structure.Bonds, structure.Equivalents);
        var (result, count) = (new OxidationStates(bonds), new ElectronCount(bonds));
        var (layers, intrinsic) = FormalOrbitals<T>.Of(structure);
        foreach (var layer in layers)
        {
            var assignments = new IonicApproximation<T>(bonds).Assign(layer.Orbitals);
            for (int i = 0; i < assignments.Length; i++)
            {
                count.Add(assignments[i], layer.Electrons);
                result.Record(layer, i, assignments[i]);
            }
        }
        result.states = count.States(CoreCharges(intrinsic), classes);
        result.closest = result.Closest(classes, _ => true);
        result.closestBeyondPiece = result.Closest(classes, alternative => alternative.Atoms.DistinctBy(bonds.PieceOf).Count() > 1);
        return result;
    }

    public AssignedState Of(IReadOnlyList<int> atoms)
    {
        double state = Math.Round(atoms.Sum(atom => states[atom]), 6) + 0.0;
        var inside = atoms.ToHashSet();
        var relevant = atoms is [var only] ? [closest[only]]
            : inside.SetEquals(bonds.Pieces[bonds.PieceOf(atoms[0])].Atoms) ? atoms.Select(atom => closestBeyondPiece[atom])
            : atoms.SelectMany(atom => decisions[atom]).Where(decision => !decision.Alternative.Atoms.All(inside.Contains));
        var deciding = relevant.MinBy(Confidence);
        return new(state, Confidence(deciding), Confidence(deciding) < DoubtfulConfidence ? deciding!.Orbital() : null);
    }

    /// <summary>The formal d and f counts of an atom, where its block has them.</summary>
    public (double? D, double? F) Configuration(int atom)
    {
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

    /// <summary>A warning that names the doubtful atoms, if there are any.</summary>
    public IEnumerable<Notice> Doubts()
    {
        int[] doubtful = Indices.Where(closest.Length, atom => Confidence(closest[atom]) < DoubtfulConfidence);
        if (doubtful.Length == 0)
            yield break;
        string[] names = Array.ConvertAll(doubtful, atom => Names.Of(bonds.Atoms, atom));
        var orbital = closest.MinBy(Confidence)!.Orbital();
        string label = Names.Prefix(orbital.Spin) + orbital.Label;
        string text = $"the oxidation states of {Names.Some(names)} are doubtful: the orbital '{label}' has no clear owner";
        yield return new(Codes.DoubtfulOxidationState, text, ("atoms", names), ("orbital", label));
    }

    private static double Confidence(Decision? decision) => decision?.Alternative.Confidence ?? 1;

    /// <summary>Each nuclear charge less the frozen electrons. A molecular fragment's fill its emptiest inner shells.</summary>
    private static double[] CoreCharges<T>(IntrinsicMolecule<T> intrinsic)
        where T : unmanaged, IScalar<T>
    {
        double[] charges = [.. intrinsic.Molecule.Atoms.Select(atom => (double)atom.NuclearCharge)];
        var basis = intrinsic.Spins[0];
        var held = new Lazy<Matrix<T>>(() => basis.Character.Amplitudes(basis.InIntrinsic(basis.Occupied)).Adjoint.ToMatrix());
        foreach (var part in intrinsic.References.Parts.Where(part => part.Spins[0].Core.Columns > 0))
        {
            int frozen = part.Spins[0].Core.Columns;
            var owners = part.Atoms is [var only] ? Enumerable.Repeat(only, frozen) : basis.Character.Shells
                .Where(shell => part.Atoms.Contains(shell.Atom))
                .SelectMany(shell => shell.AllRows.Select(row => (Shell: shell, Row: row)))
                .OrderBy(function => (!function.Shell.Subshell.IsCore, Vectors.NormSquared(held.Value.Column(function.Row))))
                .Take(frozen).Select(function => function.Shell.Atom);
            foreach (int atom in owners)
                charges[atom] -= intrinsic.FullOccupation * intrinsic.Spins.Length;
        }
        return charges;
    }

    private Decision?[] Closest(int[] classes, Func<Alternative, bool> counts)
    {
        var byClass = new Decision?[classes.Length];
        for (int atom = 0; atom < classes.Length; atom++)
        {
            var candidates = decisions[atom].Where(decision => counts(decision.Alternative)).Prepend(byClass[classes[atom]]);
            byClass[classes[atom]] = candidates.MinBy(Confidence);
        }
        return Indices.Pick(byClass, classes);
    }

    private void Record<T>(Layer<T> layer, int i, Assignment assignment)
        where T : unmanaged, IScalar<T>
    {
        var (name, reported) = (layer.Orbitals[i], layer.Reported?[i]);
        AtomWeight[] Weights() => Array.FindAll(name.Profile.Atoms, share => share.Weight >= 0.01);
        DecidingOrbital Describe() => new(reported?.Label ?? name.Label().Text, layer.Spin, reported?.Index, Weights());
        foreach (var alternative in assignment.Alternatives)
        {
            foreach (int atom in alternative.Atoms)
                decisions[atom].Add(new(alternative, Describe));
        }

        foreach (var owner in assignment.Owners.Where(owner => bonds.IsMetal(owner.Atom)))
        {
            var shell = name.Profile.MainShell(owner.Atom);
            if (shell is { IsCore: false, L: < 3 })
                (shell.L == 2 ? dElectrons : sElectrons)[owner.Atom] += layer.Electrons / assignment.Owners.Length;
        }
    }

    private sealed record Decision(Alternative Alternative, Func<DecidingOrbital> Orbital);
}
