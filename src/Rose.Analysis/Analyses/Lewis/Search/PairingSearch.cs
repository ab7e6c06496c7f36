using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>A hybrid that another could be bonded to.</summary>
/// <param name="Hybrid">Its number.</param>
/// <param name="Coupling">The modulus of the density's element between them.</param>
/// <param name="Cost">The density that their bond must gain.</param>
internal readonly record struct Partner(int Hybrid, double Coupling, double Cost);

/// <summary>A hybrid as the pairing sees it.</summary>
/// <param name="Site">Its atom.</param>
/// <param name="Fullness">From 0 to 1.</param>
/// <param name="IsRadical">Whether it keeps its single electron.</param>
/// <param name="Partners">The hybrids that it could be bonded to.</param>
internal sealed record PairingNode(int Site, double Fullness, bool IsRadical, Partner[] Partners);

/// <summary>
/// Chooses which hybrids form bonds. Hybrids of fullness a and b with the element c between them make a bond and an antibond of
/// fullness n = (a + b) / 2 ± √((a - b)² / 4 + c²). The score is Σ max(n - level, 0) over all orbitals, less the costs of bonds and
/// formal charges, so for a given number of filled orbitals the best structure holds the most density. A move makes and breaks bonds
/// along an alternating path or ring, and the level shifts until the number of electrons is right.
/// </summary>
internal sealed class PairingSearch
{
    /// <summary>Scores this close are those of equivalent structures, and the first is taken.</summary>
    public const double Tie = 1e-4;

    private const double LevelStep = 0.01;

    /// <summary>The branches that one start may follow: twelve bonds deep in a conjugated system, fewer in a cluster.</summary>
    private const int Branches = 4096, MostBondsMoved = 12;

    private const int Free = -1;

    private readonly PairingNode[] nodes;
    private readonly double?[] neutral;
    private readonly double chargeCost;
    private readonly int[] bondedTo;
    private readonly double[] counts;
    private readonly bool[] moved;
    private double level = 0.5, score, bestScore;
    private int[]? best;

    private PairingSearch(PairingNode[] nodes, double?[] neutral, int electronsPerCount)
    {
        (this.nodes, this.neutral, chargeCost) = (nodes, neutral, 2 * ChargeCost * electronsPerCount);
        (bondedTo, counts, moved) = (Array.ConvertAll(nodes, _ => Free), new double[neutral.Length], new bool[nodes.Length]);
    }

    /// <summary>The fullness of the bond that two hybrids make; their antibond has the rest.</summary>
    public static double BondFullness(double first, double second, double coupling) =>
        (first + second) / 2 + double.Hypot((first - second) / 2, coupling);

    /// <summary>What two hybrids score more as a bond and an antibond than apart.</summary>
    public static double Gain(double first, double second, double coupling, double level)
    {
        double Score(double fullness) => Math.Max(fullness - level, 0);
        double bond = BondFullness(first, second, coupling);
        return Score(bond) + Score(first + second - bond) - Score(first) - Score(second);
    }

    /// <summary>The bonds of the best structure.</summary>
    /// <param name="nodes">The hybrids.</param>
    /// <param name="start">The bonds to start from.</param>
    /// <param name="density">What the hybrids were made from.</param>
    public static List<(int First, int Second)> Run<T>(PairingNode[] nodes, List<(int First, int Second)> start, ValenceDensity<T> density)
        where T : unmanaged, Algebra.IScalar<T>
    {
        var search = new PairingSearch(nodes, Array.ConvertAll(density.Sites, site => site.Neutral), ValenceDensity<T>.ElectronsPerCount);
        foreach (var (first, second) in start)
            (search.bondedTo[first], search.bondedTo[second]) = (second, first);
        while (search.Improve())
            continue;
        search.Balance(density.Filled);
        return [.. Indices.Where(nodes.Length, h => search.bondedTo[h] > h).Select(h => (h, search.bondedTo[h]))];
    }

    private void Balance(double filled)
    {
        int Excess() => Math.Sign(Math.Truncate((Recount() - filled) * 1.9));
        for (int sign = Excess(); sign != 0 && Excess() == sign && level is > LevelStep and < 1 - LevelStep;)
        {
            if (!Improve())
                level += sign * LevelStep;
        }

        // A half-full hybrid that the last step has emptied may now be worth a bond, as sulfur's is in H3N-SO3.
        int[] balanced = [.. bondedTo];
        while (level != 0.5 && Excess() == 0 && Improve() && Excess() == 0)
            bondedTo.CopyTo(balanced, 0);
        balanced.CopyTo(bondedTo, 0);
    }

    /// <summary>Counts the filled orbitals of each atom afresh, and returns their sum.</summary>
    private double Recount()
    {
        Array.Clear(counts);
        for (int h = 0; h < nodes.Length; h++)
            counts[nodes[h].Site] += bondedTo[h] == Free ? CountAlone(h) : 0.5;
        return counts.Sum();
    }

    private double CountAlone(int hybrid) => nodes[hybrid].IsRadical ? 0.5 : nodes[hybrid].Fullness > level ? 1 : 0;

    /// <summary>Makes the best move, if there is one.</summary>
    private bool Improve()
    {
        Recount();
        (best, bestScore) = (null, 0);
        for (int start = 0; start < nodes.Length; start++)
        {
            score = 0;
            int old = bondedTo[start];
            if (old != Free)
                Change(start, old, bonded: false);
            Extend(start, Branches, MostBondsMoved);
            if (old != Free)
                Change(start, old, bonded: true);
        }
        best?.CopyTo(bondedTo, 0);
        return best is not null;
    }

    /// <summary>Bonds a free hybrid to each partner in turn, and goes on from the hybrid that this sets free.</summary>
    private void Extend(int hybrid, int branches, int depth)
    {
        Remember();
        if (branches == 0 || depth == 0)
            return;
        var partners = nodes[hybrid].Partners;
        moved[hybrid] = true;
        foreach (var (partner, _, _) in partners)
        {
            if (moved[partner])
                continue;
            int freed = bondedTo[partner];
            if (freed != Free)
                Change(partner, freed, bonded: false);
            Change(hybrid, partner, bonded: true);
            moved[partner] = true;
            if (freed == Free)
                Remember();
            else
                Extend(freed, branches / Math.Max(1, partners.Length - 1), depth - 1);
            moved[partner] = false;
            Change(hybrid, partner, bonded: false);
            if (freed != Free)
                Change(partner, freed, bonded: true);
        }
        moved[hybrid] = false;
    }

    private void Remember()
    {
        if (score > bestScore + Tie)
            (best, bestScore) = ([.. bondedTo], score);
    }

    private void Change(int first, int second, bool bonded)
    {
        int sign = bonded ? 1 : -1, k = 0;
        while (nodes[first].Partners[k].Hybrid != second)
            k++;
        var (_, coupling, cost) = nodes[first].Partners[k];
        score += sign * (Gain(nodes[first].Fullness, nodes[second].Fullness, coupling, level) - cost);
        (bondedTo[first], bondedTo[second]) = bonded ? (second, first) : (Free, Free);
        Give(nodes[first].Site, sign * (0.5 - CountAlone(first)));
        Give(nodes[second].Site, sign * (0.5 - CountAlone(second)));
    }

    private void Give(int site, double count)
    {
        double Cost() => neutral[site] - counts[site] is { } lack ? chargeCost * lack * lack : 0;
        score += Cost();
        counts[site] += count;
        score -= Cost();
    }
}
