using Rose.Algebra;

namespace Rose.Analysis.Lewis;

/// <summary>
/// Turns each atom's hybrids until a structure holds all the density that it can. A step projects each filled orbital on the occupied space
/// and each empty one on the virtual space, cuts them back to their own atoms, and orthonormalises the pieces on each atom. With H a unit's
/// hybrids and Π its filling in their basis, the pieces are P H Π + (1 - P) H (1 - Π). No step can lose density.
/// </summary>
internal sealed class HybridOptimizer<T>
    where T : unmanaged, IScalar<T>
{
    private const double Tolerance = 1e-8;
    private const int MostSteps = 2000;

    /// <summary>A little of the old hybrid keeps the new ones independent, however poor the structure is.</summary>
    private const double Inertia = 0.05;

    private readonly Sketch<T> sketch;
    private readonly Matrix<T>[] hybrids, pieces, densities;

    /// <summary>Each hybrid's column in its site's matrix.</summary>
    private readonly int[] columns;

    private HybridOptimizer(Sketch<T> sketch)
    {
        this.sketch = sketch;
        hybrids = Array.ConvertAll(sketch.Density.Sites, site => new Matrix<T>(site.Rows.Length, site.Rows.Length));
        columns = new int[sketch.Hybrids.Count];
        int[] used = new int[hybrids.Length];
        foreach (var (h, (site, vector, _)) in sketch.Hybrids.Index())
        {
            columns[h] = used[site]++;
            hybrids[site].SetBlock(0, columns[h], vector);
        }
        pieces = Array.ConvertAll(hybrids, own => own.Copy());
        densities = Array.ConvertAll(sketch.Units, unit => sketch.Density.Matrices.Block(RowsOf(unit), RowsOf(unit)));
    }

    /// <summary>The orbitals of each unit, from the emptiest up.</summary>
    public static LocalOrbitals<T>[] Run(Sketch<T> sketch)
    {
        var optimizer = new HybridOptimizer<T>(sketch);
        var moving = Indices.Range(0, sketch.Density.Sites.Length).ToHashSet();
        for (int step = 0; step < MostSteps && moving.Count > 0; step++)
            moving = optimizer.Step(moving);
        return [.. sketch.Units.Select(optimizer.Orbitals)];
    }

    /// <summary>Renews what depends on the sites that moved, and returns those that move now.</summary>
    private HashSet<int> Step(HashSet<int> moved)
    {
        int[] units = Indices.Where(sketch.Units.Length, u => Array.Exists(sketch.Units[u].Sites, moved.Contains));
        foreach (int u in units)
            Project(sketch.Units[u], densities[u]);

        var moving = new HashSet<int>();
        foreach (int site in units.SelectMany(u => sketch.Units[u].Sites).Distinct().Where(site => hybrids[site].Columns > 1))
        {
            var turned = Lowdin.Orthonormalize(pieces[site] + Inertia * hybrids[site]);
            if ((turned - hybrids[site]).LargestModulus() > Tolerance)
                moving.Add(site);
            hybrids[site] = turned;
        }
        return moving;
    }

    private void Project(Unit unit, Matrix<T> density)
    {
        var own = HybridsOf(unit);
        var projected = density * own;
        var orbitals = Eigen.Of(own.Adjoint * projected).Vectors;
        var filling = orbitals * orbitals.Adjoint.ToMatrix().WithRowsScaled(unit.Filling);
        var rest = own - projected;
        var sum = rest + (projected - rest) * filling;
        foreach (var (j, h) in unit.Hybrids.Index())
        {
            int site = sketch.Hybrids[h].Site;
            sum.Column(j).Slice(FirstRow(unit, site), pieces[site].Rows).CopyTo(pieces[site].Column(columns[h]));
        }
    }

    private LocalOrbitals<T> Orbitals(Unit unit, int u)
    {
        var own = HybridsOf(unit);
        return new(RowsOf(unit), own * Eigen.Of(own.Adjoint * (densities[u] * own)).Vectors);
    }

    private Matrix<T> HybridsOf(Unit unit)
    {
        var own = new Matrix<T>(unit.Sites.Sum(site => hybrids[site].Rows), unit.Hybrids.Length);
        foreach (var (j, h) in unit.Hybrids.Index())
        {
            int site = sketch.Hybrids[h].Site;
            hybrids[site].Column(columns[h]).CopyTo(own.Column(j)[FirstRow(unit, site)..]);
        }
        return own;
    }

    private int FirstRow(Unit unit, int site) => unit.Sites.TakeWhile(other => other != site).Sum(other => hybrids[other].Rows);

    private int[] RowsOf(Unit unit) => [.. unit.Sites.SelectMany(site => sketch.Density.Sites[site].Rows)];
}
