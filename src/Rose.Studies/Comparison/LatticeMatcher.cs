using Rose.Analysis.Geometry;
using Rose.Model;

namespace Rose.Studies.Comparison;

/// <summary>Matches atoms that lie alike up to a common shift and lattice vectors. One of the two geometries has a cell, or both.</summary>
internal sealed class LatticeMatcher
{
    /// <summary>In bohr: an atom that is further than this from its partner is another one.</summary>
    private const double Reach = 0.8;

    /// <summary>Cells differ if their edges or diagonals do by more than this part.</summary>
    private const double Strain = 0.005;

    private readonly IReadOnlyList<Atom> first, other;
    private readonly Cell lattice;
    private readonly ILookup<int, int> byElement;

    /// <summary>The other's positions: as they are and, if both have a cell, at the same fractions of the first's.</summary>
    private readonly List<Point[]> placings;

    public LatticeMatcher(IReadOnlyList<Atom> first, Cell? firstCell, IReadOnlyList<Atom> other, Cell? otherCell)
    {
        (this.first, this.other, lattice) = (first, other, firstCell ?? otherCell!);
        byElement = Enumerable.Range(0, other.Count).ToLookup(atom => other[atom].Element);
        placings = [[.. other.Select(atom => atom.Position)]];
        if (otherCell is not null && otherCell.Vectors.Count == firstCell?.Vectors.Count)
            placings.Add([.. other.Select(atom => Carried(atom.Position, otherCell, firstCell))]);
    }

    /// <summary>Whether two cells have other shapes, however they are turned.</summary>
    public static bool Differ(Cell a, Cell b)
    {
        static IEnumerable<double> Lengths(Cell cell) =>
            cell.Vectors.SelectMany((vector, i) => cell.Vectors.Take(i).Select(earlier => (vector - earlier).Length).Append(vector.Length));
        var strains = Lengths(a).Zip(Lengths(b), (own, others) => Math.Abs(own / others - 1));
        return a.Vectors.Count != b.Vectors.Count || strains.Max() > Strain;
    }

    /// <summary>The given order if it fits, or else the best other; null if none does.</summary>
    public Match? Best()
    {
        int rarest = Enumerable.Range(0, first.Count).MinBy(atom => byElement[first[atom].Element].Count());
        var given = placings.Select(places => Paired(places, first[0].Position - places[0], atom => [atom]));
        var renumbered = from places in placings
                         from anchor in byElement[first[rarest].Element]
                         select Paired(places, first[rarest].Position - places[anchor], atom => byElement[first[atom].Element]);
        return given.OfType<Match>().MinBy(match => match.Rmsd) ?? renumbered.OfType<Match>().MinBy(match => match.Rmsd);
    }

    private static Point Carried(Point position, Cell from, Cell to)
    {
        var fractions = from.Fractions(position);
        double[] along = [fractions.X, fractions.Y, fractions.Z];
        var changes = to.Vectors.Select((vector, i) => along[i] * (vector - from.Vectors[i]));
        return changes.Aggregate(position, (moved, change) => moved + change);
    }

    private Point Shortest(Point way) => way + lattice.Displacement(lattice.Nearest(way)[0]);

    /// <summary>Gives each atom the nearest of its candidates, after a shift.</summary>
    private Match? Paired(Point[] places, Point shift, Func<int, IEnumerable<int>> candidates)
    {
        var (partners, gaps) = (new int[first.Count], new Point[first.Count]);
        for (int atom = 0; atom < first.Count; atom++)
        {
            Point Gap(int partner) => Shortest(first[atom].Position - shift - places[partner]);
            partners[atom] = candidates(atom).MinBy(partner => Gap(partner).Length);
            gaps[atom] = Gap(partners[atom]);
            if (gaps[atom].Length > Reach || other[partners[atom]].Element != first[atom].Element)
                return null;
        }
        var mean = 1.0 / gaps.Length * gaps.Aggregate((sum, gap) => sum + gap);
        double rmsd = Math.Sqrt(gaps.Average(gap => (gap - mean).Dot(gap - mean)));
        return partners.Distinct().Count() == partners.Length ? new(partners, RigidMotion.None with { Shift = shift + mean }, rmsd) : null;
    }
}
