using Rose.Analysis.Bonding;
using Rose.Model;

namespace Rose.Analysis.Topology;

/// <summary>
/// Which atoms are direct neighbours. Resonance also gives a bond order to atoms that are not, such as the ends of ozone or the para
/// carbons of benzene; those are known by a third atom that stands between them.
/// </summary>
internal sealed class BondNetwork
{
    /// <summary>In bohr: 4 Å.</summary>
    private const double LongestBond = 7.6;

    /// <summary>An atom stands between two others if it sees them more than 80° apart.</summary>
    private const double CosineBetween = 0.17;

    /// <summary>Below this order, it is enough that the atom between is more strongly bound to one of the two.</summary>
    private const double Faint = 0.25;

    private readonly IReadOnlyList<Atom> atoms;

    public BondNetwork(IReadOnlyList<Atom> atoms, Func<int, int, double> order, double weakest)
    {
        (this.atoms, Order) = (atoms, order);
        Point[] places = [.. atoms.Select(atom => atom.Position)];
        int[] BoundTo(int a) =>
            Indices.Where(places.Length, b => b != a && (places[b] - places[a]).Length < LongestBond && order(a, b) >= weakest);
        int[][] bound = Array.ConvertAll(Indices.Range(0, places.Length), BoundTo);
        bool IsDirect(int a, int b) => !bound[a].Concat(bound[b]).Any(c => c != a && c != b && StandsBetween(c, a, b));
        Neighbours = [.. bound.Select((others, a) => Array.FindAll(others, b => IsDirect(a, b)))];
    }

    /// <summary>Each atom's, ascending.</summary>
    public int[][] Neighbours { get; }

    public Func<int, int, double> Order { get; }

    public bool Joins(int a, int b) => Array.IndexOf(Neighbours[a], b) >= 0;

    /// <summary>Whether it is a metal of the s, d or f block. Those of the p block bond as its other elements do.</summary>
    public bool IsMetal(int atom) => PeriodicTable.IsMetal(atoms[atom].Element) && PeriodicTable.Block(atoms[atom].Element) != 1;

    /// <summary>The neighbours without the bonds of a metal to adjacent atoms of a ligand, which would close a ring on each.</summary>
    public int[][] WithoutSideOnBonds()
    {
        bool IsSideOn(int metal, int atom) =>
            IsMetal(metal) && !IsMetal(atom) && Array.Exists(Neighbours[atom], next => !IsMetal(next) && Joins(metal, next));
        return [.. Neighbours.Select((others, a) => Array.FindAll(others, b => !IsSideOn(a, b) && !IsSideOn(b, a)))];
    }

    private bool StandsBetween(int middle, int a, int b)
    {
        Point toA = atoms[a].Position - atoms[middle].Position, toB = atoms[b].Position - atoms[middle].Position;
        if (toA.Dot(toB) > CosineBetween * toA.Length * toB.Length)
            return false;
        double direct = Order(a, b), first = Order(a, middle), second = Order(middle, b);
        return direct < (direct < Faint ? Math.Max(first, second) : Math.Min(first, second));
    }
}
