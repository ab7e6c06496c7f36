namespace Rose.Analysis.Analyses.Lewis;

/// <summary>
/// Turns each atom's hybrids until a structure holds all the density that it can. A step projects each filled orbital on the occupied space
/// and each empty one on the virtual space, cuts them back to their own atoms, and orthonormalises the pieces on each atom. With H the
/// group's hybrids and Π its filling in their basis, the pieces are P H Π + (1 - P) H (1 - Π). No step can lose density.
/// </summary>
internal sealed class HybridOptimizer<T>
    where T : unmanaged, IScalar<T>
{
    private const double Tolerance = 1e-8;
    private const int MostSteps = 2000;

    /// <summary>A little of the old hybrid keeps the new ones independent, however poor the structure is.</summary>
    private const double Inertia = 0.05;

    private readonly TrialStructure<T> trial;
    private readonly Matrix<T>[] hybrids, pieces, densities;

    /// <summary>Each hybrid's column in its site's matrix.</summary>
    private readonly int[] columns;

    private HybridOptimizer(TrialStructure<T> trial)
    {
        this.trial = trial;
        hybrids = Array.ConvertAll(trial.Density.Sites, site => new Matrix<T>(site.Rows.Length, site.Rows.Length));
        columns = new int[trial.Hybrids.Count];
        int[] used = new int[hybrids.Length];
        foreach (var (h, (site, vector, _)) in trial.Hybrids.Index())
        {
            columns[h] = used[site]++;
            hybrids[site].SetBlock(0, columns[h], vector);
        }
        pieces = Array.ConvertAll(hybrids, own => own.Copy());
        densities = Array.ConvertAll(trial.Groups, group => trial.Density.Matrices.Block(RowsOf(group), RowsOf(group)));
    }

    /// <summary>The orbitals of each group, from the emptiest up.</summary>
    public static LocalOrbitals<T>[] Run(TrialStructure<T> trial)
    {
        var optimizer = new HybridOptimizer<T>(trial);
        var moving = Indices.Range(0, trial.Density.Sites.Length).ToHashSet();
        for (int step = 0; step < MostSteps && moving.Count > 0; step++)
            moving = optimizer.Step(moving);
        return [.. trial.Groups.Select(optimizer.Orbitals)];
    }

    /// <summary>Renews what depends on the sites that moved, and returns those that move now.</summary>
    private HashSet<int> Step(HashSet<int> moved)
    {
        int[] groups = Indices.Where(trial.Groups.Length, u => Array.Exists(trial.Groups[u].Sites, moved.Contains));
        foreach (int u in groups)
            Project(trial.Groups[u], densities[u]);

        var moving = new HashSet<int>();
        foreach (int site in groups.SelectMany(u => trial.Groups[u].Sites).Distinct().Where(site => hybrids[site].Columns > 1))
        {
            var turned = Lowdin.Orthonormalize(pieces[site] + Inertia * hybrids[site]);
            if ((turned - hybrids[site]).LargestModulus() > Tolerance)
                moving.Add(site);
            hybrids[site] = turned;
        }
        return moving;
    }

    private void Project(HybridGroup group, Matrix<T> density)
    {
        var own = HybridsOf(group);
        var projected = density * own;
        var orbitals = Eigen.Of(own.Adjoint * projected).Vectors;
        var filling = orbitals * orbitals.Adjoint.ToMatrix().WithRowsScaled(group.Filling);
        var rest = own - projected;
        var sum = rest + (projected - rest) * filling;
        foreach (var (j, h) in group.Hybrids.Index())
        {
            int site = trial.Hybrids[h].Site;
            sum.Column(j).Slice(FirstRow(group, site), pieces[site].Rows).CopyTo(pieces[site].Column(columns[h]));
        }
    }

    private LocalOrbitals<T> Orbitals(HybridGroup group, int u)
    {
        var own = HybridsOf(group);
        return new(RowsOf(group), own * Eigen.Of(own.Adjoint * (densities[u] * own)).Vectors);
    }

    private Matrix<T> HybridsOf(HybridGroup group)
    {
        var own = new Matrix<T>(group.Sites.Sum(site => hybrids[site].Rows), group.Hybrids.Length);
        foreach (var (j, h) in group.Hybrids.Index())
        {
            int site = trial.Hybrids[h].Site;
            hybrids[site].Column(columns[h]).CopyTo(own.Column(j)[FirstRow(group, site)..]);
        }
        return own;
    }

    private int FirstRow(HybridGroup group, int site) => group.Sites.TakeWhile(other => other != site).Sum(other => hybrids[other].Rows);

    private int[] RowsOf(HybridGroup group) => [.. group.Sites.SelectMany(site => trial.Density.Sites[site].Rows)];
}
