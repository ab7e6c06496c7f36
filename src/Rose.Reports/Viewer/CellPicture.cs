using Rose.Analysis.Geometry;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Crystals;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;

namespace Rose.Reports.Viewer;

/// <summary>What the page draws of a crystal: one cell, and the neighbours that its bonds and orbitals reach.</summary>
internal sealed class CellPicture
{
    /// <summary>A small cell gets further neighbours until it has so many atoms, which shows a ring or a coordination.</summary>
    private const int FewestAtoms = 18;

    /// <summary>In bohr: how far from the cell's atoms those may be, and within what two are equally far.</summary>
    private const double Farthest = 9, EquallyFar = 0.1;

    private readonly Cell cell;
    private readonly List<Site> sites;
    private readonly Dictionary<Site, int> numbers;

    public CellPicture(Result result)
    {
        (cell, Network) = (result.Input.Wavefunction.Cell!, new(result));
        sites = [.. Network.Home];
        numbers = sites.ToDictionary(site => site, site => site.Atom);

        var supercell = Supercell.Of(result.Input.Wavefunction);
        Site[][] fragments = [.. result.Fragments.Select(fragment =>
            fragment.Atoms.Zip(supercell.Gathering([.. fragment.Atoms]), (atom, step) => new Site(atom, step)).ToArray())];
        Bonds = [.. result.BondOrders.Where(bond => bond.IsBond || bond.Order >= BondTable.Faint).OrderBy(bond => !bond.IsBond)
            .Select(bond => (bond, AtHome(Ends(fragments[bond.First], fragments[bond.Second], bond.Cell))))];

        var orbitals = OrbitalSection.Of(result).SelectMany(section => section.Spaces).SelectMany(ListedOrbital.Of);
        Add(Network.Home.SelectMany(Network.Neighbours));
        Add(Bonds.SelectMany(bond => bond.Ends.Concat(AtHome([bond.Ends[1], bond.Ends[0]]))));
        Add(orbitals.SelectMany(orbital => AtHome(Unfolding.SitesOf(orbital))));
        AddSurroundings();
        Add(Network.Home.SelectMany(Network.OnFaces));
        Add([.. sites.Where(site => DrawnNeighbours(site) == 0).SelectMany(Bridge)]);
    }

    public BondNetwork Network { get; }

    /// <summary>The cell's own atoms in their order, and then the neighbours.</summary>
    public IReadOnlyList<Site> Sites => sites;

    /// <summary>The bonds that the table lists too, each with the two drawn sites between which it is shortest.</summary>
    public IReadOnlyList<(BondOrder Bond, Site[] Ends)> Bonds { get; }

    /// <summary>Pairs of positions among the <see cref="Sites"/>.</summary>
    public IEnumerable<int[]> Sticks => sites.SelectMany((site, first) => Network.Neighbours(site)
        .Select(other => numbers.GetValueOrDefault(other, -1)).Where(second => second > first).Select(second => new[] { first, second }));

    /// <summary>The two ends of each edge. The cell of a chain or a sheet passes through the middle of its atoms.</summary>
    public IEnumerable<Point[]> Edges
    {
        get
        {
            var middle = Network.Mean(Network.Home);
            var fractions = cell.Fractions(middle);
            var along = cell.Vectors.Zip([fractions.X, fractions.Y, fractions.Z], (vector, fraction) => fraction * vector);
            var origin = along.Aggregate(middle, (rest, part) => rest - part);
            Point Corner(int bits) => origin + cell.Displacement(new(bits & 1, bits >> 1 & 1, bits >> 2));
            return from corner in Indices.Range(0, 1 << cell.Vectors.Count)
                   from axis in Indices.Range(0, cell.Vectors.Count)
                   where (corner >> axis & 1) == 0
                   select new[] { Corner(corner), Corner(corner | 1 << axis) };
        }
    }

    public int NumberOf(Site site) => numbers[site];

    /// <summary>The step that takes a site to its copy in the cell.</summary>
    public Translation StepHome(Site site) => Network.Home[site.Atom].Cell - site.Cell;

    /// <summary>The same sites, moved together until the first is in the cell.</summary>
    public Site[] AtHome(Site[] together) => Array.ConvertAll(together, site => site.Moved(StepHome(together[0])));

    private Site[] Ends(Site[] first, Site[] second, Translation step) => first
        .SelectMany(_ => second, (own, other) => new[] { own, other.Moved(step) })
        .MinBy(ends => (Network.Position(ends[0]) - Network.Position(ends[1])).Length)!;

    private void Add(IEnumerable<Site> wanted)
    {
        foreach (var site in wanted.Where(site => !numbers.ContainsKey(site)).SelectMany(Network.Whole))
        {
            if (numbers.TryAdd(site, sites.Count))
                sites.Add(site);
        }
    }

    private int DrawnNeighbours(Site site) => Network.Neighbours(site).Count(numbers.ContainsKey);

    /// <summary>The neighbour that best ties a site to the rest, if it has any.</summary>
    private IEnumerable<Site> Bridge(Site site) => Network.Neighbours(site).OrderByDescending(DrawnNeighbours).Take(1);

    private void AddSurroundings()
    {
        if (sites.Count >= FewestAtoms)
            return;
        Point[] own = [.. Network.Home.Select(Network.Position)];
        double Distance(Site site) => own.Min(place => (Network.Position(site) - place).Length);
        double reached = 0;
        foreach (var site in own.SelectMany(place => Network.Within(place, Farthest)).Distinct().OrderBy(Distance))
        {
            if (sites.Count >= FewestAtoms && Distance(site) > reached + EquallyFar)
                return;
            reached = Distance(site);
            Add([site]);
        }
    }
}
