using Rose.Algebra.Kernels;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Between;

/// <summary>
/// Where two sets of atoms meet: at bonds, or at a metal and the adjacent atoms of a ligand that is bound side-on. A pair of orbitals is
/// sigma, pi or delta by its nodes through the axes of these junctions.
/// </summary>
internal sealed class Junctions
{
    private readonly BondGraph bonds;
    private readonly List<(int[] First, int[] Second)> all = [];

    public Junctions(Cut cut, BondGraph bonds)
    {
        this.bonds = bonds;
        var contacts = Contacts(cut);
        bool Adjoin((int A, int B) one, (int A, int B) other) =>
            (one.A == other.A && AreInOneLigand(one.B, other.B)) || (one.B == other.B && AreInOneLigand(one.A, other.A));
        while (contacts.Count > 0)
        {
            List<(int A, int B)> joined = [contacts[0]];
            contacts.RemoveAt(0);
            for (int i = 0; i < joined.Count; i++)
            {
                joined.AddRange(contacts.FindAll(other => Adjoin(joined[i], other)));
                contacts.RemoveAll(joined.Contains);
            }
            all.Add(([.. joined.Select(contact => contact.A).Distinct()], [.. joined.Select(contact => contact.B).Distinct()]));
        }
    }

    /// <summary>The pair's symmetry, and the atoms of the junction that it lies at most.</summary>
    public (OrbitalType Type, int[] First, int[] Second) Describe<T>(IReadOnlyList<AtomicShell> shells, Matrix<T> first, Matrix<T> second)
        where T : unmanaged, IScalar<T>
    {
        var both = first + second;
        AtomicShell[] ShellsOf(IEnumerable<int> atoms) => [.. shells.Where(shell => atoms.Contains(shell.Atom))];
        double Share(int[] atoms) => ShellsOf(atoms).Sum(shell => Vectors.NormSquared(both.Column(0).Slice(shell.FirstRow, shell.Rows)));
        double[] weights = [.. all.Select(junction => Share(junction.First) * Share(junction.Second))];

        double sigma = 0, pi = 0, total = 0;
        foreach (var ((one, other), weight) in all.Zip(weights))
        {
            // Only an atom that lies on the axis has its functions' symmetry about it.
            var axis = Centre(other) - Centre(one);
            int[] onAxis = (one, other) switch { ([_], [_, _, ..]) => one, ([_, _, ..], [_]) => other, _ => [.. one, .. other] };
            if (weight == 0 || axis.Length < 1e-3)
                continue;
            var symmetry = AxialSymmetry.Of(ShellsOf(onAxis), both.Column(0), axis);
            (sigma, pi, total) = (sigma + weight * symmetry.Sigma, pi + weight * symmetry.Pi, total + weight);
        }

        var main = all[Levels.LargestFrom(weights, least: 0, decimals: 6)[0]];
        bool liesElsewhere = total < Thresholds.LeastAtJunction;
        return (liesElsewhere ? OrbitalType.Multicentre : new AxialSymmetry(sigma / total, pi / total).Type, main.First, main.Second);
    }

    private bool AreInOneLigand(int a, int b) => bonds.AreBonded(a, b) && bonds.PieceOf(a) == bonds.PieceOf(b);

    /// <summary>The bonds across the cut or, between molecules, the pairs of atoms that share most.</summary>
    private List<(int A, int B)> Contacts(Cut cut)
    {
        List<(int A, int B)> across = [.. from a in cut.First.Atoms from b in cut.Second.Atoms select (a, b)];
        var bonded = across.FindAll(pair => bonds.AreBonded(pair.A, pair.B));
        double least = Thresholds.LeastOfStrongestContact * across.Max(pair => bonds.Order(pair.A, pair.B));
        return bonded.Count > 0 ? bonded : across.FindAll(pair => bonds.Order(pair.A, pair.B) >= least);
    }

    private Point Centre(int[] atoms) => 1.0 / atoms.Length * atoms.Aggregate(default(Point), (sum, a) => sum + bonds.Atoms[a].Position);
}
