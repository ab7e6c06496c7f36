using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>The hybrids that belong together: the lone ones of an atom, or those of all the bonds between the same atoms.</summary>
/// <param name="Sites">The atoms, ascending.</param>
/// <param name="Hybrids">The hybrids.</param>
/// <param name="Filling">How full the structure has each orbital that they make, from the emptiest up.</param>
internal sealed record HybridGroup(int[] Sites, int[] Hybrids, double[] Filling);

/// <summary>One spin's Lewis structure, with hybrids that are not yet the best for it.</summary>
internal sealed record TrialStructure<T>(ValenceDensity<T> Density, IReadOnlyList<Hybrid<T>> Hybrids, HybridGroup[] Groups)
    where T : unmanaged, IScalar<T>;

/// <summary>Finds a Lewis structure from the density alone: hybrids, their pairing, three-centre bonds, and what is filled.</summary>
internal sealed class StructureSearch<T>
    where T : unmanaged, IScalar<T>
{
    private readonly ValenceDensity<T> density;
    private readonly List<Hybrid<T>> hybrids;
    private readonly PairingNode[] nodes;

    private StructureSearch(ValenceDensity<T> density, HybridGuess<T> guess, Func<int, int, bool> mayBond)
    {
        (this.density, hybrids) = (density, guess.Hybrids);
        var bySite = Indices.Where(hybrids.Count, h => !hybrids[h].IsRadical).ToLookup(h => hybrids[h].Site);
        var guessed = guess.Bonds.ToHashSet();
        Partner[] PartnersOf(Hybrid<T> hybrid, int h) =>
        [
            .. from site in density.Sites[hybrid.Site].Neighbours
               where !hybrid.IsRadical && mayBond(hybrid.Site, site)
               from k in bySite[site]
               let pair = (First: Math.Min(h, k), Second: Math.Max(h, k))
               let coupling = Math.Sqrt(density.Between(hybrids[pair.First], hybrids[pair.Second]).NormSquared)
               where guessed.Contains(pair) || (coupling > LeastCoupling && !guess.IsSaturated(hybrid.Site, site))
               select new Partner(k, coupling, BondCost),
        ];
        PairingNode NodeOf(Hybrid<T> hybrid, int h) => new(hybrid.Site, density.Fullness(hybrid), hybrid.IsRadical, PartnersOf(hybrid, h));
        nodes = [.. hybrids.Select(NodeOf)];
        FavourFirstBonds();
    }

    /// <param name="density">The spin.</param>
    /// <param name="mayBond">Whether two neighbouring sites may.</param>
    public static TrialStructure<T> Run(ValenceDensity<T> density, Func<int, int, bool> mayBond)
    {
        var guess = new HybridGuess<T>(density, mayBond);
        var search = new StructureSearch<T>(density, guess, mayBond);
        var bonds = PairingSearch.Run(search.nodes, guess.Bonds, density).ConvertAll(bond => new[] { bond.First, bond.Second });
        search.AddThirdCentres(bonds);
        return new(density, guess.Hybrids, search.Fill(bonds));
    }

    /// <summary>The first bond between two bonded non-metals costs nothing, so that a long sigma bond is drawn before a pi bond.</summary>
    private void FavourFirstBonds()
    {
        var links = nodes.SelectMany(node => node.Partners.Select((partner, place) => (Node: node, Partner: partner, Place: place)));
        foreach (var between in links.GroupBy(link => (link.Node.Site, Other: nodes[link.Partner.Hybrid].Site)).ToList())
        {
            if (!density.IsCovalent(between.Key.Site, between.Key.Other))
                continue;
            double strongest = between.Max(link => link.Partner.Coupling);
            foreach (var (node, partner, place) in between.Where(link => link.Partner.Coupling > strongest - PairingSearch.Tie))
                node.Partners[place] = partner with { Cost = 0 };
        }
    }

    /// <summary>Joins a bond with a vacancy that shares its electrons, the strongest case first.</summary>
    private void AddThirdCentres(List<int[]> bonds)
    {
        var taken = bonds.SelectMany(bond => bond).ToHashSet();
        var multiplicity = bonds.CountBy(bond => Key(SitesOf(bond))).ToDictionary();
        bool IsVacancy(int h) =>
            !taken.Contains(h) && nodes[h] is { IsRadical: false, Fullness: < 0.5 } && density.Sites[nodes[h].Site].Neutral is not null;

        // An open chain of pi orbitals, as in the allyl cation, is resonance to a chemist.
        bool MayJoin(int[] sites, int third) => !sites.Contains(third)
            && (multiplicity[Key(sites)] <= 2 / ValenceDensity<T>.ElectronsPerCount || sites.All(density.Sites[third].Neighbours.Contains));
        while (true)
        {
            var vacancies = Indices.Where(nodes.Length, IsVacancy).ToLookup(h => nodes[h].Site);
            var candidates = bonds.Where(bond => bond.Length == 2).SelectMany(bond =>
                from third in bond.SelectMany(h => density.Sites[nodes[h].Site].Neighbours).Distinct()
                where vacancies.Contains(third) && MayJoin(SitesOf(bond), third)
                let empty = vacancies[third].ToArray()
                select (Bond: bond, Empty: empty, Gain: Fullness([.. bond, .. empty])[^1] - Fullness(bond)[^1])).ToList();
            if (!candidates.Exists(candidate => candidate.Gain > LeastThirdCentre))
                return;

            var strongest = Levels.Of(candidates.ConvertAll(candidate => -candidate.Gain), PairingSearch.Tie)[0];
            var best = candidates[strongest[0]];
            TurnLastTowards(best.Bond, best.Empty);
            bonds[bonds.IndexOf(best.Bond)] = [.. best.Bond, best.Empty[^1]];
            taken.Add(best.Empty[^1]);
        }
    }

    /// <summary>Mixes an atom's vacancies so that the last is all that the bond has of them.</summary>
    private void TurnLastTowards(int[] bond, int[] vacancies)
    {
        var part = Eigen.Of(Within([.. bond, .. vacancies])).Vectors.Block(bond.Length.., ^1..);
        var turned = Matrix<T>.Join(Array.ConvertAll(vacancies, h => hybrids[h].Vector)) * Eigen.Of(part * part.Adjoint).Vectors;
        foreach (var (column, h) in vacancies.Index())
            hybrids[h] = hybrids[h] with { Vector = turned.SelectColumns([column]) };
    }

    /// <summary>Gives the radicals their electrons, and the others to the fullest orbitals.</summary>
    private HybridGroup[] Fill(List<int[]> bonds)
    {
        int[][] pieces = [.. bonds, .. Indices.Range(0, nodes.Length).Except(bonds.SelectMany(bond => bond)).Select(h => new[] { h })];
        var orbitals = pieces.SelectMany((piece, p) => Fullness(piece).Select(fullness => (Piece: p, Fullness: fullness))).ToList();
        bool IsRadical(int orbital) => nodes[pieces[orbitals[orbital].Piece][0]].IsRadical;

        double[] filling = Array.ConvertAll(Indices.Range(0, orbitals.Count), k => IsRadical(k) ? 0.5 : 0);
        double left = density.Filled - filling.Sum();

        // Equally full orbitals of one atom share the last electrons, as those of a spherically averaged atom do.
        int[] HybridsOf(int k) => pieces[orbitals[k].Piece];
        int? LoneSite(int k) => HybridsOf(k) is [int lone] ? nodes[lone].Site : null;
        (int? Site, int? Orbital) Sharer(int k) => LoneSite(k) is { } site ? (site, null) : (null, k);
        var levels = Levels.Of(orbitals.ConvertAll(orbital => -orbital.Fullness), PairingSearch.Tie);
        foreach (var equals in levels.SelectMany(level => level.Where(k => !IsRadical(k)).GroupBy(Sharer)))
        {
            double each = Math.Clamp(Math.Round(left, 9) / equals.Count(), 0, 1);
            foreach (int k in equals)
                filling[k] = each;
            left -= each * equals.Count();
        }

        var fillingOf = Indices.Range(0, orbitals.Count).ToLookup(k => orbitals[k].Piece, k => filling[k]);
        HybridGroup Join(IEnumerable<int> members) => new(
            SitesOf(pieces[members.First()]), [.. members.SelectMany(p => pieces[p])], [.. members.SelectMany(p => fillingOf[p]).Order()]);
        return [.. Indices.Range(0, pieces.Length).GroupBy(p => Key(SitesOf(pieces[p]))).OrderBy(same => same.Key).Select(Join)];
    }

    /// <summary>How full the orbitals are that some hybrids make, ascending.</summary>
    private double[] Fullness(int[] piece) => Eigen.Of(Within(piece)).Values;

    private Matrix<T> Within(int[] piece) =>
        Matrix<T>.From(piece.Length, piece.Length, (i, j) => density.Between(hybrids[piece[i]], hybrids[piece[j]]));

    private int[] SitesOf(int[] piece) => [.. piece.Select(h => nodes[h].Site).Order()];

    private long Key(int[] sites) => sites.Aggregate(0L, (key, site) => key * (density.Sites.Length + 1) + site + 1);
}
