namespace Rose.Analysis.Geometry;

/// <summary>
/// The sites that a calculation tells apart: the atoms of each cell of a mesh's supercell, the home cell first. A site stands for all its
/// images on the supercell's lattice, and is seen from another at the nearest. A molecule is one cell without images.
/// </summary>
internal sealed class Supercell
{
    private readonly Point[] places;
    private readonly int count;

    public Supercell(IReadOnlyList<Atom> atoms, Mesh? mesh = null)
    {
        (Atoms, Mesh, CellCount, count) = (atoms, mesh, mesh?.Count ?? 1, atoms.Count);
        Sites = mesh is null ? atoms : [.. mesh.Cells.SelectMany(cell => atoms.Select(atom => Moved(atom, mesh.Cell.Displacement(cell))))];
        places = Indices.Map(Sites, site => site.Position);
    }

    /// <summary>The calculation's atoms, which are the home cell's sites.</summary>
    public IReadOnlyList<Atom> Atoms { get; }

    public IReadOnlyList<Atom> Sites { get; }

    /// <summary>Null for a molecule.</summary>
    public Mesh? Mesh { get; }

    public int CellCount { get; }

    public static Supercell Of(Wavefunction calculation) =>
        new(calculation.Atoms, calculation.Mesh ?? (calculation.Cell is { } cell ? Mesh.Gamma(cell) : null));

    public int AtomOf(int site) => site < count ? site : site % count;

    public int CellOf(int site) => site / count;

    public int Site(int atom, int cell) => cell * count + atom;

    /// <summary>The site of an atom that is moved from where the calculation has it.</summary>
    public int Site(int atom, Translation step) => Site(atom, Mesh?.IndexOf(step) ?? 0);

    /// <summary>Where a site is taken by the translation that leads to a cell.</summary>
    public int Shifted(int site, int cell) => cell == 0 ? site : Site(AtomOf(site), Step(CellOf(site)) + Step(cell));

    /// <summary>Which cell the second site is in, as seen from the first.</summary>
    public int CellBetween(int from, int to) => Mesh?.IndexOf(Step(CellOf(to)) - Step(CellOf(from))) ?? 0;

    /// <summary>Whether a cell is the one, of two opposite ones, by which a pair of like atoms is counted.</summary>
    public bool IsForward(int cell) => cell > 0 && cell <= Mesh!.IndexOf(-Step(cell));

    /// <summary>Whether a site and an atom of the home cell are the pair by which all its copies are counted.</summary>
    public bool IsPartner(int atom, int site) => AtomOf(site) > atom || (AtomOf(site) == atom && IsForward(CellOf(site)));

    /// <summary>What a pair of sites has in common with its copies in the other cells.</summary>
    public (int First, int Second, int Cell) Pair(int a, int b) =>
        AtomOf(a) <= AtomOf(b) ? (AtomOf(a), AtomOf(b), CellBetween(a, b)) : Pair(b, a);

    /// <summary>The shortest way between two sites.</summary>
    public Point Between(int from, int to)
    {
        var direct = places[to] - places[from];
        return Mesh is null ? direct : direct + Mesh.Supercell.Displacement(Mesh.Supercell.Nearest(direct)[0]);
    }

    /// <summary>The cells, counted from the first site's, in which the second's atom is nearest; several if they tie.</summary>
    public Translation[] Nearest(int from, int to) => InCells(from, to, Mesh?.Supercell.Nearest(places[to] - places[from]));

    /// <summary>The same for all images up to a distance, nearest first.</summary>
    public Translation[] Within(int from, int to, double radius) =>
        InCells(from, to, Mesh?.Supercell.Within(places[to] - places[from], radius));

    /// <summary>For some atoms, the translations that bring them together around the first, each to the nearest that is there.</summary>
    public Translation[] Gathering(int[] atoms)
    {
        var steps = new Translation[atoms.Length];
        double[] gaps = Array.ConvertAll(atoms, _ => double.MaxValue);
        List<int> left = [.. Indices.Range(1, atoms.Length - 1)];
        for (int last = 0; Mesh is not null && left.Count > 0; left.Remove(last))
        {
            foreach (int i in left)
            {
                var direct = places[atoms[i]] - places[atoms[last]];
                var step = Mesh.Cell.Nearest(direct)[0];
                double gap = (direct + Mesh.Cell.Displacement(step)).Length;
                if (gap < gaps[i])
                    (gaps[i], steps[i]) = (gap, steps[last] + step);
            }
            last = left.MinBy(i => gaps[i]);
        }
        return steps;
    }

    private static Atom Moved(Atom atom, Point displacement) => atom with { Position = atom.Position + displacement };

    private Translation Step(int cell) => Mesh!.Cells[cell];

    private Translation[] InCells(int from, int to, Translation[]? steps) => steps is null
        ? [default]
        : Array.ConvertAll(steps, step => Step(CellOf(to)) - Step(CellOf(from)) + Mesh!.InCells(step));
}
