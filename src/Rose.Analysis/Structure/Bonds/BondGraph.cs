using Rose.Analysis.Bonding;
using Rose.Analysis.Geometry;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Structure;

/// <summary>
/// Who is bonded to whom, and the pieces that remain when the metals are taken out. Distances alone would break a stretched bond, and
/// orders alone would miss an ionic one and join the ends of ozone. So atoms in contact are bonded if they share electrons or are a metal
/// and its ligand; others if they share many more, and no atom stands between them. Two metals may be bonded across a bridge.
/// </summary>
internal sealed class BondGraph : AtomGraph
{
    private readonly int[] pieceOf;

    public BondGraph(IReadOnlyList<Atom> atoms, Func<int, int, double> order)
        : base(atoms, Rule(atoms, order))
    {
        Order = order;
        var all = new List<Bond>();
        for (int a = 0; a < atoms.Count; a++)
            all.AddRange(Neighbours(a).Where(b => a < b).Select(b => new Bond(a, b, order(a, b))));
        All = [.. all];
        Pieces = Piece.Named(atoms, Components((a, b) => !IsMetal(a) && !IsMetal(b)));
        pieceOf = new int[atoms.Count];
        foreach (var (number, piece) in Pieces.Index())
            Array.ForEach(piece.Atoms, atom => pieceOf[atom] = number);
    }

    public IReadOnlyList<Bond> All { get; }

    /// <summary>Wiberg's index of any two atoms, bonded or not.</summary>
    public Func<int, int, double> Order { get; }

    /// <summary>In the order of their first atoms. Ghosts are in none.</summary>
    public IReadOnlyList<Piece> Pieces { get; }

    public int PieceOf(int atom) => pieceOf[atom];

    /// <summary>Whether it is a metal of the s, d or f block, to which ligands donate. Those of the p block bond covalently.</summary>
    public bool IsCentre(int atom) => IsMetal(atom) && PeriodicTable.Block(Atoms[atom].Element) != 1;

    /// <summary>Whether two atoms are bonded non-metals that share enough for a bond at any distance.</summary>
    public bool IsCovalent(int a, int b) => !IsMetal(a) && !IsMetal(b) && AreBonded(a, b) && Order(a, b) >= LeastDistantOrder;

    /// <summary>Whether an atom has a multiple bond to a non-metal, as the carbon of CO has and that of a carbene has not.</summary>
    public bool IsMultiplyBondedInLigand(int atom) =>
        Neighbours(atom).Any(other => !IsMetal(other) && (Order(atom, other) >= LeastOrderInAcceptor || IsShortDiatomic(atom, other)));

    private static Func<int, int, bool> Rule(IReadOnlyList<Atom> atoms, Func<int, int, double> order)
    {
        var contacts = new Contacts(atoms);
        bool IsMetallic(int atom) => PeriodicTable.IsMetal(atoms[atom].Element);
        bool HaveAtomBetween(int a, int b) => atoms.Any(middle => !middle.IsGhost && StandsBetween(middle, atoms[a], atoms[b]));
        bool AreDirect(int a, int b) => (IsMetallic(a) && IsMetallic(b)) || !HaveAtomBetween(a, b);
        return (a, b) => contacts.Touch(a, b)
            ? order(a, b) >= LeastContactOrder || IsMetallic(a) != IsMetallic(b)
            : order(a, b) >= LeastDistantOrder && AreDirect(a, b);
    }

    private static bool StandsBetween(Atom middle, Atom first, Atom second)
    {
        Point toFirst = first.Position - middle.Position, toSecond = second.Position - middle.Position;
        return toFirst.Dot(toSecond) < CosineBetween * toFirst.Length * toSecond.Length;
    }

    private bool IsShortDiatomic(int a, int b)
    {
        double length = Point.AngstromPerBohr * (Atoms[a].Position - Atoms[b].Position).Length;
        double single = PeriodicTable.CovalentRadius(Atoms[a].Element) + PeriodicTable.CovalentRadius(Atoms[b].Element);
        return Pieces[pieceOf[a]].Atoms.Length == 2 && length < single - ShortenedBond;
    }
}
