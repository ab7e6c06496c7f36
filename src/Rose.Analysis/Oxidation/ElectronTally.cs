using Rose.Analysis.Bonding;
using Rose.Host.Results;

namespace Rose.Analysis.Oxidation;

/// <summary>
/// Counts the electrons that each atom is given. A bond between like atoms is split evenly. An orbital that is spread over several goes
/// by its weights, and the sums are then rounded, so that the result does not depend on which Kekulé structure was localized.
/// </summary>
internal sealed class ElectronTally(Connectivity bonds)
{
    /// <summary>An atom with this much of its element's share of an orbital has a lone pair.</summary>
    private const double Lone = 0.85;

    /// <summary>Two atoms have a bond if neither has more than this; where that is conjugated, only if it is nearly even.</summary>
    private const double IsolatedBond = 0.8, ConjugatedBond = 0.65;

    private readonly double[] formal = new double[bonds.Atoms.Count];
    private readonly double[] populations = new double[bonds.Atoms.Count];
    private readonly double[] spins = new double[bonds.Atoms.Count];

    /// <summary>What each atom would have more if polar bonds were not split evenly. It only settles who gets an odd electron.</summary>
    private readonly double[] leanings = new double[bonds.Atoms.Count];

    /// <summary>A forest in which the atoms that share electrons have one root.</summary>
    private readonly int[] parents = Indices.Range(0, bonds.Atoms.Count);

    /// <param name="award">Whose an orbital is.</param>
    /// <param name="shares">Where it really is.</param>
    /// <param name="electrons">Those that it holds.</param>
    /// <param name="spin">Their spin.</param>
    public void Add(Award award, AtomWeight[] shares, double electrons, Spin spin)
    {
        foreach (var (atom, weight) in shares)
        {
            populations[atom] += electrons * weight;
            spins[atom] += spin == Spin.Both ? 0 : spin == Spin.Alpha ? electrons * weight : -electrons * weight;
        }

        var holders = award.Holders;
        double total = holders.Sum(holder => holder.Weight), largest = holders[0].Weight / total;
        bool isEven = holders.Length == 2 && largest <= (award.IsIsolatedBond ? IsolatedBond : ConjugatedBond);
        if (largest >= Lone || (award.IsIsolatedBond && !isEven))
        {
            formal[holders[0].Atom] += electrons;
            return;
        }
        foreach (var (atom, weight) in holders)
        {
            formal[atom] += electrons * (isEven ? 0.5 : weight / total);
            leanings[atom] += isEven && largest > ConjugatedBond ? electrons * (weight / total - 0.5) : 0;
            parents[Root(atom)] = Root(holders[0].Atom);
        }
    }

    /// <summary>Each atom's oxidation state, and the first atom that is equivalent to it.</summary>
    /// <param name="coreCharges">The charge of each atom without the electrons that were counted.</param>
    public (double[] States, int[] Classes) States(double[] coreCharges)
    {
        int[] atoms = Indices.Range(0, formal.Length);
        double[] gained = Array.ConvertAll(atoms, atom => formal[atom] - coreCharges[atom]);
        double[] charges = Array.ConvertAll(atoms, atom => coreCharges[atom] - populations[atom]);
        int[] classes = EquivalentAtoms.Of(bonds, charges, Array.ConvertAll(spins, Math.Abs));
        foreach (var equivalent in atoms.GroupBy(atom => classes[atom]))
        {
            double mean = equivalent.Average(atom => gained[atom]), leaning = equivalent.Average(atom => leanings[atom]);
            foreach (int atom in equivalent)
                (gained[atom], leanings[atom], parents[Root(atom)]) = (mean, leaning, Root(equivalent.Key));
        }
        foreach (var sharing in atoms.GroupBy(Root))
            Apportion.Round(gained, [.. sharing], Handicap);

        // An element is zero by definition, however its resonance structures share the electrons.
        foreach (int[] molecule in bonds.Molecules)
        {
            bool isElement = Array.TrueForAll(molecule, atom => bonds.Atoms[atom].Element == bonds.Atoms[molecule[0]].Element);
            if (isElement && Math.Abs(molecule.Sum(atom => gained[atom])) < 1e-6)
                Array.ForEach(molecule, atom => gained[atom] = 0);
        }
        return (Array.ConvertAll(gained, electrons => -electrons), classes);
    }

    /// <summary>
    /// Lewis structures leave an electron to the end of a chain, as in azide, and take one first from an atom beside a more electronegative
    /// one, as from C2 of a pyridine.
    /// </summary>
    private double Handicap(int atom)
    {
        const double Step = 0.25;
        if (bonds.IsMetal(atom))
            return -leanings[atom];
        double Electronegativity(int some) => PeriodicTable.Electronegativity(bonds.Atoms[some].Element);
        var neighbours = bonds.Neighbours(atom).Where(other => !bonds.IsMetal(other)).ToList();
        bool isDrawnOn = neighbours.Exists(other => Electronegativity(other) > Electronegativity(atom));
        return (isDrawnOn ? Step : 0) + (neighbours.Count > 1 ? Step : 0) - leanings[atom];
    }

    private int Root(int atom)
    {
        while (parents[atom] != atom)
            atom = parents[atom] = parents[parents[atom]];
        return atom;
    }
}
