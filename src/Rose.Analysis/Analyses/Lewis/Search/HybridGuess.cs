using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>One orbital on one atom.</summary>
/// <param name="Site">The atom.</param>
/// <param name="Vector">A column, in the site's valence orbitals.</param>
/// <param name="IsRadical">Whether it holds a single electron that is paired with no other.</param>
internal sealed record Hybrid<T>(int Site, Matrix<T> Vector, bool IsRadical = false)
    where T : unmanaged, IScalar<T>;

/// <summary>
/// A first set of orthonormal hybrids on each atom. The singular vectors of the density's block between two atoms are the hybrids that
/// they share most. The best such bond in the molecule is taken and its hybrids are removed, until no bond is left; the rest of each
/// atom gives its lone pairs and vacancies.
/// </summary>
internal sealed class HybridGuess<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>Half of what a bond must gain in the end, so that the search has the doubtful ones to judge.</summary>
    private const double LeastGain = BondCost / 2;

    private const double EquallyFull = 0.01;

    private readonly ValenceDensity<T> density;
    private readonly Matrix<T>[] left;
    private readonly Dictionary<(int, int), int> multiplicity = [];

    /// <param name="density">The spin.</param>
    /// <param name="mayBond">Whether two neighbouring sites may.</param>
    public HybridGuess(ValenceDensity<T> density, Func<int, int, bool> mayBond)
    {
        this.density = density;
        left = Array.ConvertAll(density.Sites, site => Matrix<T>.Identity(site.Rows.Length));
        for (int site = 0; site < left.Length && density.Matrices.Full == 2; site++)
            TakeRadicals(site);
        TakeBonds(mayBond);
        TakeTheRest();
    }

    public List<Hybrid<T>> Hybrids { get; } = [];

    /// <summary>The pairs of hybrids that were taken as bonds.</summary>
    public List<(int First, int Second)> Bonds { get; } = [];

    /// <summary>Whether two sites have all the bonds that they can. A fourth, as in C2 or CN, would be a second sigma bond.</summary>
    public bool IsSaturated(int a, int b) => (density.Sites[a].Neutral ?? density.Sites[b].Neutral) is not null
        && multiplicity.GetValueOrDefault((Math.Min(a, b), Math.Max(a, b))) * ValenceDensity<T>.ElectronsPerCount >= 2 * MostBonds;

    /// <summary>A density of both spins shows unpaired electrons only by being no projector.</summary>
    private void TakeRadicals(int site)
    {
        var columns = density.Matrices.Density.SelectColumns(density.Sites[site].Rows).Scale(1.0 / density.Matrices.Full);
        var own = density.Between(site, site);
        var (unpaired, vectors) = Eigen.Of(own - columns.Adjoint * columns);
        var fullness = vectors.Adjoint * (own * vectors);
        bool IsRadical(int k) => unpaired[k] > LeastRadical && Math.Abs(fullness[k, k].Re - 0.5) < NearHalfFull;
        int[] radicals = Indices.Where(unpaired.Length, IsRadical);
        if (radicals.Length == 0)
            return;
        Hybrids.AddRange(radicals.Select(k => new Hybrid<T>(site, vectors.SelectColumns([k]), IsRadical: true)));
        left[site] = vectors.SelectColumns(Indices.Where(unpaired.Length, k => !IsRadical(k)));
    }

    private void TakeBonds(Func<int, int, bool> mayBond)
    {
        var pairs = density.Sites.SelectMany((site, a) => site.Neighbours.Where(b => b > a && mayBond(a, b)).Select(b => (a, b)));
        var candidates = pairs.Select(pair => Best(pair.a, pair.b)).OfType<Candidate>().ToList();
        while (candidates.Count > 0)
        {
            double most = candidates.Max(candidate => candidate.Gain);
            var (first, second, _) = candidates.Find(candidate => candidate.Gain > most - PairingSearch.Tie)!;
            Bonds.Add((Take(first), Take(second)));
            multiplicity[(first.Site, second.Site)] = multiplicity.GetValueOrDefault((first.Site, second.Site)) + 1;
            bool IsChanged(int site) => site == first.Site || site == second.Site;
            Candidate? Renewed(Candidate old) =>
                IsChanged(old.First.Site) || IsChanged(old.Second.Site) ? Best(old.First.Site, old.Second.Site) : old;
            candidates = [.. candidates.Select(Renewed).OfType<Candidate>()];
        }
    }

    private Candidate? Best(int a, int b)
    {
        if (left[a].Columns == 0 || left[b].Columns == 0 || IsSaturated(a, b))
            return null;
        var shared = left[a].Adjoint * (density.Between(a, b) * left[b]);
        var (squares, direction) = Eigen.Of(shared * shared.Adjoint).Largest(1);
        if (squares[0] < LeastGain * LeastGain)
            return null;

        double coupling = Math.Sqrt(squares[0]);
        Hybrid<T> first = new(a, left[a] * direction), second = new(b, left[b] * (shared.Adjoint * direction).Scale(1 / coupling));
        double gain = PairingSearch.Gain(density.Fullness(first), density.Fullness(second), coupling, level: 0.5);
        return gain > LeastGain ? new(first, second, gain) : null;
    }

    private int Take(Hybrid<T> hybrid)
    {
        var within = left[hybrid.Site].Adjoint * hybrid.Vector;
        left[hybrid.Site] *= Eigen.Of(within * within.Adjoint).Vectors.Block(.., ..^1);
        Hybrids.Add(hybrid);
        return Hybrids.Count - 1;
    }

    /// <summary>Equally full ones are turned to face the others, since the search pairs hybrids one by one.</summary>
    private void TakeTheRest()
    {
        var sites = new List<int>();
        var sets = Hybrids.ConvertAll(hybrid => new LocalOrbitals<T>(density.Sites[hybrid.Site].Rows, hybrid.Vector));
        foreach (int site in Indices.Where(left.Length, site => left[site].Columns > 0))
        {
            var (fullness, vectors) = Eigen.Of(left[site].Adjoint * (density.Between(site, site) * left[site]));
            foreach (int[] level in Levels.Of(fullness, EquallyFull))
            {
                sites.Add(site);
                sets.Add(new(density.Sites[site].Rows, left[site] * vectors.SelectColumns(level)));
            }
        }
        foreach (var (site, set) in sites.Zip(Alignment<T>.Of(sets, density.Matrices.Density).Skip(Hybrids.Count)).ToList())
            Hybrids.AddRange(set.Singles().Select(single => new Hybrid<T>(site, single.Vectors)));
    }

    private sealed record Candidate(Hybrid<T> First, Hybrid<T> Second, double Gain);
}
