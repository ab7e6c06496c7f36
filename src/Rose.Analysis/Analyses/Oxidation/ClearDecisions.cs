using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>The decisions that leave no doubt, but less than certainty. A protein has too many to count the electrons for each.</summary>
internal sealed class ClearDecisions
{
    private readonly BondGraph bonds;
    private readonly int[] classes;
    private readonly ILookup<int, (int[] Atoms, double Confidence)> byAtom;

    /// <summary>
    /// By class of equivalent atoms, since localized orbitals need not have the molecule's symmetry: the least confidence, and the least
    /// among the decisions that reach beyond one ligand.
    /// </summary>
    private readonly double[] least, leastBeyondPiece;

    /// <param name="decisions">The decisions.</param>
    /// <param name="ties">The sets of unlike atoms that had nearly equal claims to a last electron.</param>
    /// <param name="bonds">The molecule.</param>
    /// <param name="classes">For each atom, the first that is equivalent to it.</param>
    public ClearDecisions(IEnumerable<Decision> decisions, IEnumerable<int[]> ties, BondGraph bonds, int[] classes)
    {
        (this.bonds, this.classes) = (bonds, classes);
        List<(int[] Atoms, double Confidence)> all =
        [
            .. decisions.Select(decision => (decision.Atoms.ToArray(), decision.Confidence)),
            .. ties.Select(atoms => (atoms, ConfidenceByConvention)),
        ];
        byAtom = all.SelectMany(decision => decision.Atoms, (decision, atom) => (atom, decision))
            .ToLookup(pair => pair.atom, pair => pair.decision);
        least = LeastByClass(all);
        leastBeyondPiece = LeastByClass(all.FindAll(decision => decision.Atoms.DistinctBy(bonds.PieceOf).Count() > 1));
    }

    /// <summary>That of the closest decision which would change the sum of some atoms' states.</summary>
    public double Confidence(IReadOnlyList<int> atoms)
    {
        if (atoms is [int only])
            return least[classes[only]];
        var inside = atoms.ToHashSet();
        if (inside.SetEquals(bonds.Pieces[bonds.PieceOf(atoms[0])].Atoms))
            return atoms.Min(atom => leastBeyondPiece[classes[atom]]);
        var crossing = atoms.SelectMany(atom => byAtom[atom]).Where(decision => !decision.Atoms.All(inside.Contains));
        return crossing.Select(decision => decision.Confidence).DefaultIfEmpty(1).Min();
    }

    private double[] LeastByClass(List<(int[] Atoms, double Confidence)> decisions)
    {
        double[] byClass = Array.ConvertAll(classes, _ => 1.0);
        foreach (var (atoms, confidence) in decisions)
        {
            foreach (int atom in atoms)
                byClass[classes[atom]] = Math.Min(byClass[classes[atom]], confidence);
        }
        return byClass;
    }
}
