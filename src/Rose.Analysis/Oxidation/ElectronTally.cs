using Rose.Analysis.Bonding;
using Rose.Host.Results;

namespace Rose.Analysis.Oxidation;

/// <summary>
/// Counts the electrons that each atom is given. A bond between like atoms is split evenly. An orbital that is spread over several goes
/// by its weights, and the sums are then rounded, so that the result does not depend on which Kekulé structure was localized.
/// </summary>
internal sealed class ElectronTally(Connectivity bonds)
{
    /// <summary>The main atom's part of its element's share: the least in a lone pair, and the most in an even bond.</summary>
    private const double Lone = 0.85, Bond = 0.65;

    private readonly double[] formal = new double[bonds.Atoms.Count];
    private readonly double[] populations = new double[bonds.Atoms.Count];
    private readonly double[] spins = new double[bonds.Atoms.Count];

    /// <summary>A forest in which the atoms that share electrons have one root.</summary>
    private readonly int[] parents = Indices.Range(0, bonds.Atoms.Count);

    /// <param name="holders">The like atoms that an orbital goes to.</param>
    /// <param name="shares">Where it really is.</param>
    /// <param name="electrons">Those that it holds.</param>
    /// <param name="spin">Their spin.</param>
    public void Add(AtomWeight[] holders, AtomWeight[] shares, double electrons, Spin spin)
    {
        foreach (var (atom, weight) in shares)
        {
            populations[atom] += electrons * weight;
            spins[atom] += spin == Spin.Both ? 0 : spin == Spin.Alpha ? electrons * weight : -electrons * weight;
        }

        double total = holders.Sum(holder => holder.Weight), largest = holders[0].Weight / total;
        if (largest >= Lone)
        {
            formal[holders[0].Atom] += electrons;
            return;
        }
        foreach (var (atom, weight) in holders)
        {
            formal[atom] += electrons * (holders.Length == 2 && largest <= Bond ? 0.5 : weight / total);
            parents[Root(atom)] = Root(holders[0].Atom);
        }
    }

    /// <summary>Each atom's oxidation state.</summary>
    /// <param name="coreCharges">The charge of each atom without the electrons that were counted.</param>
    public double[] States(double[] coreCharges)
    {
        int[] atoms = Indices.Range(0, formal.Length);
        double[] gained = Array.ConvertAll(atoms, atom => formal[atom] - coreCharges[atom]);
        double[] charges = Array.ConvertAll(atoms, atom => coreCharges[atom] - populations[atom]);
        int[] classes = EquivalentAtoms.Of(bonds, charges, Array.ConvertAll(spins, Math.Abs));
        foreach (var equivalent in atoms.GroupBy(atom => classes[atom]))
        {
            double mean = equivalent.Average(atom => gained[atom]);
            foreach (int atom in equivalent)
                (gained[atom], parents[Root(atom)]) = (mean, Root(equivalent.Key));
        }
        foreach (var sharing in atoms.GroupBy(Root))
            Apportion.Round(gained, [.. sharing]);

        // An element is zero by definition, however its resonance structures share the electrons.
        foreach (int[] molecule in bonds.Molecules)
        {
            bool isElement = Array.TrueForAll(molecule, atom => bonds.Atoms[atom].Element == bonds.Atoms[molecule[0]].Element);
            if (isElement && Math.Abs(molecule.Sum(atom => gained[atom])) < 1e-6)
                Array.ForEach(molecule, atom => gained[atom] = 0);
        }
        return Array.ConvertAll(gained, electrons => -electrons);
    }

    private int Root(int atom)
    {
        while (parents[atom] != atom)
            atom = parents[atom] = parents[parents[atom]];
        return atom;
    }
}
