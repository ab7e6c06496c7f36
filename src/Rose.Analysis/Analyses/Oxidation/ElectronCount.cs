using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>
/// Counts the electrons that each atom is given. A bond between like atoms is split evenly. An orbital that is spread over several goes
/// by its weights, and the sums are then rounded, so that the result does not depend on which Kekulé structure was localized.
/// </summary>
internal sealed class ElectronCount(BondGraph bonds, Predicate<int> hasSpin)
{
    private readonly double[] formal = new double[bonds.Atoms.Count];

    /// <summary>What each atom would have more if polar bonds were not split evenly. It only settles who gets an odd electron.</summary>
    private readonly double[] polarities = new double[bonds.Atoms.Count];

    /// <summary>A forest in which the atoms that share electrons have one root.</summary>
    private readonly int[] parents = Indices.Range(0, bonds.Atoms.Count);

    /// <summary>Once the states are known, the sets of unlike atoms that had nearly equal claims to a last electron.</summary>
    public List<int[]> Ties { get; } = [];

    public void Add(Assignment assignment, double electrons)
    {
        var owners = assignment.Owners;
        double total = owners.Sum(owner => owner.Weight), largest = owners[0].Weight / total;
        bool isEven = owners.Length == 2 && largest <= (assignment.IsIsolatedBond ? MostInIsolatedBond : MostInConjugatedBond);
        if (largest >= LeastLoneShare || (assignment.IsIsolatedBond && !isEven))
        {
            formal[owners[0].Atom] += electrons;
            return;
        }
        foreach (var (atom, weight) in owners)
        {
            formal[atom] += electrons * (isEven ? 0.5 : weight / total);
            polarities[atom] += isEven && largest > MostInConjugatedBond ? electrons * (weight / total - 0.5) : 0;
            parents[Root(atom)] = Root(owners[0].Atom);
        }
    }

    /// <summary>Each atom's oxidation state.</summary>
    /// <param name="coreCharges">The charge of each atom without the electrons that were counted.</param>
    /// <param name="classes">For each atom, the first that is equivalent to it.</param>
    public double[] States(double[] coreCharges, int[] classes)
    {
        int[] atoms = Indices.Range(0, formal.Length);
        double[] gained = Array.ConvertAll(atoms, atom => formal[atom] - coreCharges[atom]);
        foreach (int[] equivalent in Indices.Groups(atoms.Length, atom => classes[atom]))
        {
            double mean = equivalent.Average(atom => gained[atom]), polarity = equivalent.Average(atom => polarities[atom]);
            foreach (int atom in equivalent)
                (gained[atom], polarities[atom], parents[Root(atom)]) = (mean, polarity, Root(classes[equivalent[0]]));
        }
        foreach (int[] sharing in Indices.Groups(atoms.Length, Root))
            Round(gained, sharing, classes);

        // An element is zero by definition, however its resonance structures share the electrons.
        foreach (int[] molecule in bonds.Molecules)
        {
            bool isElement = Array.TrueForAll(molecule, atom => bonds.Atoms[atom].Element == bonds.Atoms[molecule[0]].Element);
            if (isElement && Math.Abs(molecule.Sum(atom => gained[atom])) < 1e-6)
                Array.ForEach(molecule, atom => gained[atom] = 0);
        }
        return Array.ConvertAll(gained, electrons => -electrons);
    }

    /// <summary>Rounds some atoms' electrons to whole numbers with the same sum, largest remainders first.</summary>
    private void Round(double[] electrons, int[] atoms, int[] classes)
    {
        int[] fractional = Array.FindAll(atoms, atom => Math.Abs(electrons[atom] - Math.Round(electrons[atom])) > 1e-6);
        double[] remainders = Array.ConvertAll(fractional, atom => electrons[atom] - Math.Floor(electrons[atom]));
        double[] ranks = [.. fractional.Select((atom, i) => remainders[i] - Penalty(atom))];
        double[] extra = Levels.Fill(ranks, remainders.Sum(), ResonantRemainders);
        int[] tied = Indices.Where(extra.Length, i => extra[i] is > 1e-6 and < 1 - 1e-6);
        var unlike = tied.GroupBy(i => classes[fractional[i]]).OrderByDescending(alike => remainders[alike.First()]).ToList();
        int[] rivals = Indices.Pick(fractional, tied);
        if (unlike.Count > 1)
            Ties.Add(rivals);

        // Within one ligand or molecule, unlike atoms share an electron only if it is a radical's.
        if (unlike.Count > 1 && rivals.DistinctBy(bonds.PieceOf).Count() == 1 && !Array.Exists(rivals, hasSpin))
            GiveInTurn(extra, unlike);
        for (int i = 0; i < fractional.Length; i++)
            electrons[fractional[i]] = Math.Floor(electrons[fractional[i]]) + extra[i];
    }

    private static void GiveInTurn(double[] extra, List<IGrouping<int, int>> classes)
    {
        double left = classes.SelectMany(alike => alike).Sum(i => extra[i]);
        foreach (var alike in classes)
        {
            double each = Math.Clamp(left / alike.Count(), 0, 1);
            foreach (int i in alike)
                extra[i] = each;
            left -= each * alike.Count();
        }
    }

    /// <summary>
    /// Lewis structures leave an electron to the end of a chain, as in azide, and take one first from an atom beside a more electronegative
    /// one, as from C2 of a pyridine.
    /// </summary>
    private double Penalty(int atom)
    {
        if (bonds.IsMetal(atom))
            return -polarities[atom];
        var neighbours = bonds.Neighbours(atom).Where(other => !bonds.IsMetal(other)).ToList();
        bool isPolarised = neighbours.Exists(other => bonds.Electronegativity(other) > bonds.Electronegativity(atom));
        return (isPolarised ? PositionPenalty : 0) + (neighbours.Count > 1 ? PositionPenalty : 0) - polarities[atom];
    }

    private int Root(int atom)
    {
        while (parents[atom] != atom)
            atom = parents[atom] = parents[parents[atom]];
        return atom;
    }
}
