using Rose.Analysis.Geometry;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Reports.Crystals;

/// <summary>One copy of an atom of a crystal.</summary>
/// <param name="Atom">The atom.</param>
/// <param name="Cell">How it is moved from where the file has it.</param>
internal readonly record struct Site(int Atom, Translation Cell)
{
    public Site Moved(Translation step) => new(Atom, Cell + step);
}

/// <summary>A crystal's atoms and bonds in all its cells, for pictures that cut no molecule.</summary>
internal sealed class BondNetwork
{
    /// <summary>An atom within this part of a lattice vector from a face lies on it.</summary>
    private const double OnFace = 0.01;

    private readonly IReadOnlyList<Atom> atoms;
    private readonly Cell cell;
    private readonly ILookup<int, Site> neighbours;

    /// <summary>For each atom, all those that bonds join it with, each in one cell.</summary>
    private readonly Piece[] pieces;

    public BondNetwork(Result result)
    {
        var supercell = Supercell.Of(result.Input.Wavefunction);
        (atoms, cell) = (supercell.Atoms, supercell.Mesh!.Cell);

        // Where images merge, one bond stands for all that are equally near.
        var ends = from bond in result.Bonds
                   from step in supercell.Nearest(bond.First, supercell.Site(bond.Second, bond.Cell))
                   from end in new (int From, Site To)[] { (bond.First, new(bond.Second, step)), (bond.Second, new(bond.First, -step)) }
                   select end;
        neighbours = ends.Distinct().ToLookup(end => end.From, end => end.To);
        pieces = new Piece[atoms.Count];
        foreach (int atom in Enumerable.Range(0, atoms.Count).Where(atom => pieces[atom] is null))
        {
            var piece = PieceAround(atom);
            foreach (int member in piece.Steps.Keys)
                pieces[member] = piece;
        }
        var middles = pieces.Distinct().ToDictionary(piece => piece, piece => Mean(piece.Sites));
        Home = Array.ConvertAll(Indices.Range(0, atoms.Count), atom => InCell(atom, middles[pieces[atom]]));
    }

    /// <summary>For each atom, its copy in the cell at the origin. A molecule is whole, and has its middle there.</summary>
    public IReadOnlyList<Site> Home { get; }

    public Point Position(Site site) => atoms[site.Atom].Position + cell.Displacement(site.Cell);

    public Point Mean(IEnumerable<Site> sites) =>
        1.0 / sites.Count() * sites.Aggregate(default(Point), (sum, site) => sum + Position(site));

    public IEnumerable<Site> Neighbours(Site site) => neighbours[site.Atom].Select(other => other.Moved(site.Cell));

    /// <summary>What is shown with a site: its molecule or, in an endless network, an atom with those that hang on it alone.</summary>
    public IEnumerable<Site> Whole(Site site)
    {
        var piece = pieces[site.Atom];
        if (!piece.IsEndless)
            return piece.Sites.Select(member => member.Moved(site.Cell - piece.Steps[site.Atom]));
        var hub = Hub(site);
        return Neighbours(hub).Where(IsTerminal).Prepend(hub);
    }

    /// <summary>The copies of all atoms up to a distance from a place.</summary>
    public IEnumerable<Site> Within(Point place, double radius) =>
        atoms.SelectMany((atom, index) => cell.Within(atom.Position - place, radius).Select(step => new Site(index, step)));

    /// <summary>A site of the cell, and its copies on the opposite faces that its network reaches.</summary>
    public IEnumerable<Site> OnFaces(Site site)
    {
        var fractions = cell.Fractions(Position(site));
        var repeats = pieces[site.Atom].Repeats;
        static int[] Steps(double fraction, bool repeats) => repeats && Math.Abs(fraction) < OnFace ? [0, 1] : [0];
        return from a in Steps(fractions.X, repeats.A)
               from b in Steps(fractions.Y, repeats.B)
               from c in Steps(fractions.Z, repeats.C)
               select site.Moved(new(a, b, c));
    }

    private bool IsTerminal(Site site) => neighbours[site.Atom].Count() == 1;

    private Site Hub(Site site) => IsTerminal(site) ? Neighbours(site).Single() : site;

    private Piece PieceAround(int first)
    {
        var steps = new Dictionary<int, Translation> { [first] = default };
        (bool A, bool B, bool C) repeats = default;
        for (var waiting = new Queue<Site>([new(first, default)]); waiting.TryDequeue(out var site);)
        {
            foreach (var next in Neighbours(site))
            {
                if (steps.TryAdd(next.Atom, next.Cell))
                    waiting.Enqueue(next);
                var loop = next.Cell - steps[next.Atom];
                repeats = (repeats.A || loop.A != 0, repeats.B || loop.B != 0, repeats.C || loop.C != 0);
            }
        }
        return new(steps, repeats);
    }

    /// <summary>Atoms are wrapped one by one only where their piece never ends, so that a slab stays in one piece too.</summary>
    private Site InCell(int atom, Point middle)
    {
        var piece = pieces[atom];
        var site = new Site(atom, piece.Steps[atom]);
        Point own = cell.Fractions(Position(Hub(site))), common = cell.Fractions(middle);
        static int Back(double fraction) => -(int)Math.Floor(fraction + OnFace);
        var (a, b, c) = piece.Repeats;
        return site.Moved(new(Back(a ? own.X : common.X), Back(b ? own.Y : common.Y), Back(c ? own.Z : common.Z)));
    }

    /// <param name="Steps">The cell in which each of its atoms is bonded to the others.</param>
    /// <param name="Repeats">The lattice vectors along which it is bonded to its own copies.</param>
    private sealed record Piece(Dictionary<int, Translation> Steps, (bool A, bool B, bool C) Repeats)
    {
        public bool IsEndless => Repeats != default;

        public IEnumerable<Site> Sites => Steps.Select(step => new Site(step.Key, step.Value));
    }
}
