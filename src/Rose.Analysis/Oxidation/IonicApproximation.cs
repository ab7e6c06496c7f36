using Rose.Algebra;
using Rose.Analysis.Bonding;
using Rose.Analysis.Labels;
using Rose.Host.Results;

namespace Rose.Analysis.Oxidation;

/// <summary>Whose an orbital is.</summary>
/// <param name="Holders">Atoms of one element, with their shares in it.</param>
/// <param name="IsIsolatedBond">Whether they are two bonded atoms, and no other orbital of theirs is conjugated with it.</param>
/// <param name="Contests">The other ways that it could have gone.</param>
internal sealed record Award(AtomWeight[] Holders, bool IsIsolatedBond, List<Contest> Contests);

/// <summary>A decision that could have gone the other way.</summary>
/// <param name="Atoms">The atoms whose states would then differ.</param>
/// <param name="Confidence">From 0, a toss-up, to 1.</param>
internal sealed record Contest(int[] Atoms, double Confidence);

/// <summary>
/// Gives each localized orbital to one element. It stays with the atom that holds most of it, unless a more electronegative one holds
/// enough to call it a bond, and has room for it: a nitrogen cannot take two pi orbitals with one p function.
/// </summary>
internal sealed class IonicApproximation<T>(Connectivity bonds)
    where T : unmanaged, IScalar<T>
{
    private const double LeastShare = 0.015;

    /// <summary>Like atoms with less than this, for each unit of the main one's share, are tails.</summary>
    private const double LikeTail = 0.08;

    /// <summary>So much of an orbital's part on an atom must be new to that atom.</summary>
    private const double LeastRoom = 0.6;

    /// <summary>A claim that is this many times too weak, or stronger than it needs to be, leaves no doubt.</summary>
    private const double Decisive = 3;

    /// <summary>Scales of electronegativity disagree on differences below this, such as that between carbon and iodine.</summary>
    private const double CloseElectronegativity = 0.2, ConfidenceByConvention = 0.5;

    private readonly Dictionary<int, List<Taken>> takenBy = [];

    /// <param name="orbitals">Orthonormal ones.</param>
    public Award[] Assign(OrbitalName<T>[] orbitals)
    {
        var leaders = Array.ConvertAll(orbitals, orbital => Leader(orbital.Profile));
        AtomWeight[] Challengers(int i) => [.. Contenders(orbitals[i].Profile)
            .Where(other => Electronegativity(other) > Electronegativity(leaders[i]) && Claim(orbitals[i], other, leaders[i]) >= 1)
            .OrderByDescending(Electronegativity)];
        var challengers = Array.ConvertAll(Indices.Range(0, orbitals.Length), Challengers);

        // What nobody disputes comes first, and then the strongest claims, so that those are what takes up an atom's room.
        double Turn(int i) => challengers[i] is [var first, ..] ? 1 / Claim(orbitals[i], first, leaders[i]) : 0;
        var winners = new AtomWeight[orbitals.Length];
        foreach (int i in Indices.SortedBy(Array.ConvertAll(Indices.Range(0, orbitals.Length), Turn)))
        {
            winners[i] = Array.Find(challengers[i], challenger => HasRoom(orbitals[i].Profile, challenger)) ?? leaders[i];
            Take(orbitals[i].Profile, winners[i]);
        }
        return [.. orbitals.Select((orbital, i) =>
        {
            var holders = Holders(orbital.Profile, winners[i]);
            return new Award(holders, IsIsolatedBond(orbital.Profile, holders), Contests(orbital, winners[i]));
        })];
    }

    private static AtomWeight[] Contenders(OrbitalProfile<T> orbital) =>
        Array.FindAll(orbital.Atoms, share => share.Weight >= Math.Min(LeastShare, orbital.Atoms[0].Weight / 10));

    private static double Confidence(double margin) => Math.Clamp(Math.Log(margin) / Math.Log(Decisive), 0, 1);

    private static int[] AtomsOf(AtomWeight[] shares) => Array.ConvertAll(shares, share => share.Atom);

    private double Electronegativity(AtomWeight share) => PeriodicTable.Electronegativity(bonds.Atoms[share.Atom].Element);

    private bool AreAlike(AtomWeight a, AtomWeight b) => bonds.Atoms[a.Atom].Element == bonds.Atoms[b.Atom].Element;

    /// <summary>Against a metal, a ligand counts as a whole.</summary>
    private AtomWeight Leader(OrbitalProfile<T> orbital)
    {
        var first = orbital.Atoms[0];
        if (!bonds.IsMetal(first.Atom))
            return first;
        var ligand = Contenders(orbital).Where(share => !bonds.IsMetal(share.Atom)).MaxBy(share => orbital.PieceShare(share.Atom));
        return ligand is not null && orbital.PieceShare(ligand.Atom) > orbital.MetalShare ? ligand : first;
    }

    /// <summary>The atom and those of its element that share the orbital with it.</summary>
    private AtomWeight[] Holders(OrbitalProfile<T> orbital, AtomWeight main)
    {
        bool Shares(AtomWeight other) => bonds.PieceOf(other.Atom) == bonds.PieceOf(main.Atom)
            || orbital.PieceShare(other.Atom) >= Ownership.InBond * orbital.PieceShare(main.Atom);
        return Array.FindAll(orbital.Atoms, other => AreAlike(other, main) && other.Weight >= LikeTail * main.Weight && Shares(other));
    }

    /// <summary>The share of the more electronegative side, in units of what it needs to take the orbital from the other.</summary>
    private double Claim(OrbitalName<T> name, AtomWeight stronger, AtomWeight weaker)
    {
        var orbital = name.Profile;
        double own = Holders(orbital, stronger).Sum(share => share.Weight);
        if (bonds.IsMetal(stronger.Atom) || !bonds.IsMetal(weaker.Atom))
            return own / weaker.Weight / Ownership.InBond;

        double ofLigand = orbital.PieceShare(stronger.Atom) / orbital.MetalShare / Ownership.LeastClaim(name.Type == OrbitalType.Sigma);
        var main = Array.Find(orbital.Atoms, share => bonds.PieceOf(share.Atom) == bonds.PieceOf(stronger.Atom))!;
        return Math.Min(ofLigand, own / main.Weight / Ownership.InBond);
    }

    private void Take(OrbitalProfile<T> orbital, AtomWeight winner)
    {
        var taken = new Taken(orbital, Holders(orbital, winner));
        foreach (var holder in taken.Holders)
        {
            if (!takenBy.TryAdd(holder.Atom, [taken]))
                takenBy[holder.Atom].Add(taken);
        }
    }

    private bool HasRoom(OrbitalProfile<T> orbital, AtomWeight claimant)
    {
        var holders = Holders(orbital, claimant);
        double used = 0;
        foreach (var taken in holders.SelectMany(holder => takenBy.GetValueOrDefault(holder.Atom) ?? []).Distinct())
        {
            var overlap = orbital.Overlap(taken.Orbital, AtomsOf(holders).Intersect(AtomsOf(taken.Holders)));
            used += overlap.NormSquared / taken.Holders.Sum(share => share.Weight);
        }
        return 1 - used / holders.Sum(share => share.Weight) >= LeastRoom;
    }

    private bool IsIsolatedBond(OrbitalProfile<T> orbital, AtomWeight[] holders)
    {
        if (holders is not [var major, var minor] || !bonds.Touch(major.Atom, minor.Atom))
            return false;
        bool UsesSameFunction(Taken other) => orbital.Overlap(other.Orbital, [minor.Atom]).NormSquared
            > 0.5 * minor.Weight * Array.Find(other.Holders, holder => holder.Atom == minor.Atom)!.Weight;
        return !takenBy[minor.Atom].Exists(other => other.Orbital != orbital && UsesSameFunction(other));
    }

    private List<Contest> Contests(OrbitalName<T> name, AtomWeight winner)
    {
        var (orbital, contests) = (name.Profile, new List<Contest>());
        int[] holders = AtomsOf(Holders(orbital, winner));
        foreach (var rival in Contenders(orbital).Where(other => !AreAlike(other, winner)))
        {
            double lead = Electronegativity(winner) - Electronegativity(rival);
            double margin = lead > 0 ? Claim(name, winner, rival)
                : lead < 0 ? 1 / Claim(name, rival, winner)
                : winner.Weight / rival.Weight;
            double confidence = Confidence(margin);
            if (Math.Abs(lead) < CloseElectronegativity && rival.Weight > winner.Weight / 2)
                confidence = Math.Min(confidence, ConfidenceByConvention);
            if (confidence < 1 && (lead >= 0 || HasRoom(orbital, rival)))
                contests.Add(new([.. holders, .. AtomsOf(Holders(orbital, rival))], confidence));
        }
        if (BetweenLigands(orbital, winner) is { } contest)
            contests.Add(contest);
        return contests;
    }

    /// <summary>Ligands that share an orbital, or nearly do, are not innocent; and the state of their metal is then in doubt too.</summary>
    private Contest? BetweenLigands(OrbitalProfile<T> orbital, AtomWeight winner)
    {
        var rival = Array.Find(orbital.Atoms, other => AreAlike(other, winner) && bonds.PieceOf(other.Atom) != bonds.PieceOf(winner.Atom));
        if (rival is null || bonds.IsMetal(winner.Atom) || rival.Weight < LikeTail * winner.Weight)
            return null;
        double confidence = Confidence(Ownership.InBond * orbital.PieceShare(winner.Atom) / orbital.PieceShare(rival.Atom));
        int[] holders = AtomsOf(Holders(orbital, winner));
        if (confidence == 1 || !(holders.Contains(rival.Atom) || HasRoom(orbital, rival)))
            return null;

        IEnumerable<int> MetalsOf(AtomWeight share) =>
            bonds.Pieces[bonds.PieceOf(share.Atom)].Atoms.SelectMany(bonds.Neighbours).Where(bonds.IsMetal);
        int[] metals = [.. MetalsOf(winner).Intersect(MetalsOf(rival))];
        return metals.Length == 0 ? null : new([.. holders, rival.Atom, .. metals], confidence);
    }

    private sealed record Taken(OrbitalProfile<T> Orbital, AtomWeight[] Holders);
}
