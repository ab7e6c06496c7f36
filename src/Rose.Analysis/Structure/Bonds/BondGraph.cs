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

    public BondGraph(Supercell supercell, Func<int, int, double> order)
        : base(supercell, Rule(supercell, order))
    {
        Order = order;
        var all = new List<Bond>();
        for (int a = 0; a < supercell.Atoms.Count; a++)
            all.AddRange(Neighbours(a).Where(b => supercell.IsPartner(a, b)).Select(b => Between(a, b)));
        All = [.. all];
        var atoms = supercell.Sites;
        Pieces = Piece.Named(atoms, Components((a, b) => !IsMetal(a) && !IsMetal(b)));
        pieceOf = new int[atoms.Count];
        foreach (var (number, piece) in Pieces.Index())
            Array.ForEach(piece.Atoms, atom => pieceOf[atom] = number);
    }

    /// <summary>In a crystal, those of one cell.</summary>
    public IReadOnlyList<Bond> All { get; }

    /// <summary>Wiberg's index of any two atoms, bonded or not.</summary>
    public Func<int, int, double> Order { get; }

    /// <summary>In the order of their first atoms. Ghosts are in none.</summary>
    public IReadOnlyList<Piece> Pieces { get; }

    /// <summary>The same for one cell of a crystal, whose pieces repeat or never end.</summary>
    public IReadOnlyList<Piece> Parts => field ??= Supercell.Mesh is null ? Pieces : Networks.Of(this);

    public int PieceOf(int atom) => pieceOf[atom];

    /// <summary>Whether it is a metal of the s, d or f block, to which ligands donate. Those of the p block bond covalently.</summary>
    public bool IsCentre(int atom) => IsMetal(atom) && PeriodicTable.Block(Atoms[atom].Element) != 1;

    /// <summary>Whether two atoms are bonded non-metals that share enough for a bond at any distance.</summary>
    public bool IsCovalent(int a, int b) => !IsMetal(a) && !IsMetal(b) && AreBonded(a, b) && Order(a, b) >= LeastDistantOrder;

    /// <summary>Whether an atom has a multiple bond to a non-metal, as the carbon of CO has and that of a carbene has not.</summary>
    public bool IsMultiplyBondedInLigand(int atom) =>
        Neighbours(atom).Any(other => !IsMetal(other) && (Order(atom, other) >= LeastOrderInAcceptor || IsShortDiatomic(atom, other)));

    private static Func<int, int, bool> Rule(Supercell supercell, Func<int, int, double> order)
    {
        var (atoms, contacts) = (supercell.Sites, new Contacts(supercell));
        bool IsMetallic(int atom) => PeriodicTable.IsMetal(atoms[atom].Element);
        bool HaveAtomBetween(int a, int b) =>
            Enumerable.Range(0, atoms.Count).Any(middle => !atoms[middle].IsGhost && StandsBetween(supercell, middle, a, b));
        bool AreDirect(int a, int b) => (IsMetallic(a) && IsMetallic(b)) || !HaveAtomBetween(a, b);
        return (a, b) => contacts.Touch(a, b)
            ? order(a, b) >= LeastContactOrder || IsMetallic(a) != IsMetallic(b)
            : order(a, b) >= LeastDistantOrder && AreDirect(a, b);
    }

    private static bool StandsBetween(Supercell supercell, int middle, int first, int second)
    {
        if (middle == first || middle == second)
            return false;
        Point toFirst = supercell.Between(middle, first), toSecond = toFirst + supercell.Between(first, second);
        return toFirst.Dot(toSecond) < CosineBetween * toFirst.Length * toSecond.Length;
    }

    private Bond Between(int atom, int site) =>
        new(atom, Supercell.AtomOf(site), Order(atom, site), Supercell.Mesh is null ? default : Supercell.Nearest(atom, site)[0]);

    private bool IsShortDiatomic(int a, int b)
    {
        double length = Point.AngstromPerBohr * Supercell.Between(a, b).Length;
        double single = PeriodicTable.CovalentRadius(Atoms[a].Element) + PeriodicTable.CovalentRadius(Atoms[b].Element);
        return Pieces[pieceOf[a]].Atoms.Length == 2 && length < single - ShortenedBond;
    }
}
