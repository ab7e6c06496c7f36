using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>The decisions that leave no doubt, but less than certainty. A protein has too many to count the electrons for each.</summary>
internal sealed class ClearDecisions
{
    private readonly BondGraph bonds;
    private readonly int[] classes;
    private readonly List<Choice>[] byAtom;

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
        List<Choice> all =
        [
            .. decisions.Select(decision => new Choice(decision.Atoms.ToArray(), decision.Confidence)),
            .. ties.Select(atoms => new Choice(atoms, ConfidenceByConvention)),
        ];
        byAtom = Array.ConvertAll(classes, _ => new List<Choice>());
        foreach (var choice in all)
            Array.ForEach(choice.Atoms, atom => byAtom[atom].Add(choice));
        least = LeastByClass(all);
        leastBeyondPiece = LeastByClass(all.FindAll(ReachesBeyondPiece));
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

    private bool ReachesBeyondPiece(Choice choice) =>
        Array.Exists(choice.Atoms, atom => bonds.PieceOf(atom) != bonds.PieceOf(choice.Atoms[0]));

    private double[] LeastByClass(List<Choice> decisions)
    {
        double[] byClass = Array.ConvertAll(classes, _ => 1.0);
        foreach (var (atoms, confidence) in decisions)
        {
            foreach (int atom in atoms)
                byClass[classes[atom]] = Math.Min(byClass[classes[atom]], confidence);
        }
        return byClass;
    }

    private sealed record Choice(int[] Atoms, double Confidence);
}
