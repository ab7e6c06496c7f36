using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>Claims that change hands together: one orbital, or the two spins of a pair.</summary>
/// <param name="Claims">The claims, all against one metal.</param>
/// <param name="Strength">From 1 they go to the ligand. It is the factor by which they are off that threshold.</param>
internal sealed record Lot(LigandClaim[] Claims, double Strength)
{
    public int Metal => Claims[0].Metal;

    public double Electrons => Claims.Sum(claim => claim.Orbital.Electrons);

    public bool GoesToLigand => Strength >= 1;
}

/// <summary>
/// Decides all the claims against a metal together. Each has a vote that rises from 0 to 1 around its threshold, and the metal gives up as
/// many electrons as the votes add up to, the strongest claims first. A lone claim so turns at its threshold, but degenerate ones turn one
/// after another, and the state never moves by more than two.
/// </summary>
internal static class MetalContest
{
    /// <summary>Strengths within this part of each other are those of a pair's two spins.</summary>
    private const double Twins = 0.01;

    /// <summary>A claim this many times off its threshold is out of the reach of any vote that matters.</summary>
    private const double Beyond = CertainFactor * VoteWindow * VoteWindow;

    /// <summary>For each metal, its lots from the strongest down.</summary>
    /// <param name="claims">Those of every layer.</param>
    /// <param name="bonds">The molecule.</param>
    /// <param name="withValence">The metals that have a valence orbital which no ligand claims.</param>
    public static IEnumerable<Lot[]> Of(IEnumerable<LigandClaim> claims, BondGraph bonds, IReadOnlySet<int> withValence)
    {
        foreach (var against in claims.GroupBy(claim => claim.Metal))
        {
            // Back-donation needs a metal with electrons to spare. Without any, a carbene is an alkylidene.
            static bool IsCarbene(LigandClaim claim) => claim is { Kind: ClaimKind.Even, IsSigma: false };
            bool canGiveBack = withValence.Contains(against.Key) || against.Any(claim => claim.Strength < 1 && !IsCarbene(claim));
            var judged = against.Select(claim => IsCarbene(claim) && !canGiveBack ? claim with { Kind = ClaimKind.Donor } : claim);
            var lots = Staggered(WithinRoom(Lots(judged), bonds));
            yield return [.. lots.OrderByDescending(lot => lot.Strength)];
        }
    }

    private static List<Lot> Lots(IEnumerable<LigandClaim> claims)
    {
        var (left, lots) = (claims.OrderByDescending(claim => claim.Strength).ToList(), new List<Lot>());
        while (left is [var first, ..])
        {
            left.RemoveAt(0);
            int twin = left.FindIndex(other => AreTwins(first, other));
            lots.Add(new(twin < 0 ? [first] : [first, left[twin]], first.Strength));
            if (twin >= 0)
                left.RemoveAt(twin);
        }
        return lots;
    }

    private static bool AreTwins(LigandClaim first, LigandClaim second) =>
        first.Orbital.Electrons == 1 && second.Orbital.Electrons == 1 && first.Atom == second.Atom
            && (first.Orbital.Spin == Spin.Both || first.Orbital.Spin != second.Orbital.Spin)
            && second.Strength > (1 - Twins) * first.Strength;

    /// <summary>An acceptor takes one pair from a metal, so a nitrosyl lies between +1 and -1.</summary>
    private static List<Lot> WithinRoom(List<Lot> lots, BondGraph bonds)
    {
        var taken = new Dictionary<int, double>();
        return lots.ConvertAll(lot =>
        {
            if (lot.Claims[0] is not { IsBackBond: true } claim)
                return lot;
            int ligand = bonds.PieceOf(claim.Atom);
            taken[ligand] = taken.GetValueOrDefault(ligand) + lot.Electrons;
            return taken[ligand] > MostAccepted + Twins ? lot with { Strength = 0 } : lot;
        });
    }

    /// <summary>Gives each lot the strength that its place in the queue leaves it.</summary>
    private static IEnumerable<Lot> Staggered(List<Lot> lots)
    {
        var areNear = lots.ToLookup(lot => lot.Strength is > 1 / Beyond and < Beyond);
        double Votes(double shift) => areNear[true].Sum(lot =>
            lot.Electrons * Math.Clamp(0.5 + (Math.Log(lot.Strength) + shift) / (2 * Math.Log(VoteWindow)), 0, 1));

        double ahead = 0;
        foreach (var lot in areNear[true])
        {
            double needed = ahead + lot.Electrons / 2;
            yield return lot with { Strength = Math.Exp(-Root(shift => Votes(shift) - needed)) };
            ahead += lot.Electrons;
        }
        foreach (var lot in areNear[false])
            yield return lot;
    }

    private static double Root(Func<double, double> rising)
    {
        double high = Math.Log(Beyond * VoteWindow), low = -high;
        while (high - low > 1e-9)
        {
            double middle = (low + high) / 2;
            (low, high) = rising(middle) < 0 ? (middle, high) : (low, middle);
        }
        return high;
    }
}
