using Rose.Analysis.Geometry;
using Rose.Integrals;

namespace Rose.Analysis.Evidence;

/// <summary>
/// Tells localized orbitals from canonical ones. The Fock matrix couples two bonds of one atom by a tenth of a hartree, so its
/// eigenvectors mix them, and a set in which neighbouring bonds each have an orbital of their own cannot be canonical.
/// </summary>
internal static class Locality
{
    /// <summary>In hartree. Inner shells lie lower, and are local in any set.</summary>
    private const double LowestValence = -1.8;

    /// <summary>The least Mulliken share of a bond's second atom.</summary>
    private const double Shared = 0.15;

    /// <summary>A bond's third atom has less than this part of the second's share.</summary>
    private const double Tail = 0.15;

    /// <summary>The least part of the shared orbitals that are bonds in a localized set. An aromatic ring's π orbitals are not.</summary>
    private const double MostlyBonds = 0.6;

    /// <summary>So many orbitals are tried first, which spares a large canonical set the rest.</summary>
    private const int Sample = 24;

    /// <summary>Bonds of one kind whose lengths differ by less than this part would mix evenly.</summary>
    private const double SameLength = 0.05;

    /// <param name="molecule">Orthonormal orbitals with energies.</param>
    public static bool AreBonds(Wavefunction molecule)
    {
        var set = molecule.Sets[0];
        int[] valence = Indices.Where(set.Count, j => set.Occupations[j] > 0.5 && set.Energies![j] > LowestValence);
        if (molecule.Atoms.Count < 3 || valence.Length < 2)
            return false;
        if (valence.Length > 2 * Sample && Bonds(molecule, [.. valence.Where((_, k) => k % (valence.Length / Sample) == 0)]) is null)
            return false;
        if (Bonds(molecule, valence) is not { } bonds)
            return false;

        var partners = bonds.Concat(bonds.Select(bond => (bond.Second, bond.First))).ToLookup(bond => bond.Item1, bond => bond.Item2);
        bool JoinsThree((int First, int Second) bond) => partners[bond.First].Count() + partners[bond.Second].Count() > 3;
        return bonds.Exists(JoinsThree) || partners.Any(atom => AreTwins(molecule.Atoms, atom.Key, [.. atom]));
    }

    private static bool AreTwins(IReadOnlyList<Atom> atoms, int centre, int[] partners)
    {
        double Length(int partner) => (atoms[partner].Position - atoms[centre].Position).Length;
        return partners is [var one, var other] && atoms[one].Element == atoms[other].Element
            && Math.Abs(Length(one) / Length(other) - 1) < SameLength;
    }

    /// <summary>The pairs of atoms that have an orbital of their own, or null if too many orbitals spread further.</summary>
    private static List<(int First, int Second)>? Bonds(Wavefunction molecule, int[] orbitals)
    {
        var contacts = new Contacts(molecule.Atoms);
        var bonds = new List<(int First, int Second)>();
        int shared = 0;
        foreach (double[] shares in Shares(molecule, molecule.Sets[0].Coefficients.SelectColumns(orbitals)))
        {
            int[] order = Indices.SortedBy(shares);
            var (first, second, third) = (order[^1], order[^2], order[^3]);
            if (shares[second] < Shared && shares[first] > 1 - 2 * Shared)
                continue;
            shared++;
            if (shares[third] < Tail * shares[second] && contacts.Touch(first, second))
                bonds.Add((Math.Min(first, second), Math.Max(first, second)));
        }
        return bonds.Count > MostlyBonds * shared ? [.. bonds.Distinct()] : null;
    }

    /// <summary>The sizes of each orbital's Mulliken shares, by atom.</summary>
    private static IEnumerable<double[]> Shares(Wavefunction molecule, Matrix orbitals)
    {
        var overlap = Overlap.Of(molecule.Basis);
        Matrix duals = orbitals switch
        {
            Matrix<Real> real => real.Transformed(overlap),
            Matrix<Complex> complex => complex.Transformed(overlap),
            _ => ((Matrix<Quaternion>)orbitals).Transformed(overlap),
        };
        int[] owners = [.. molecule.Basis.Shells.SelectMany(shell => Enumerable.Repeat(shell.Atom, shell.Size))];
        for (int j = 0; j < orbitals.Columns; j++)
        {
            double[] shares = new double[molecule.Atoms.Count];
            var own = orbitals.ColumnComponents(j);
            var dual = duals.ColumnComponents(j);
            for (int i = 0; i < own.Length; i++)
                shares[owners[i / orbitals.Dimension % owners.Length]] += own[i] * dual[i];
            yield return Array.ConvertAll(shares, Math.Abs);
        }
    }
}
