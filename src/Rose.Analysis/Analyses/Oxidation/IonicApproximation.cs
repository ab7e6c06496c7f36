using Rose.Analysis.Bonding;
using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>Whose an orbital is.</summary>
/// <param name="Owners">Atoms of one element, with their shares in it.</param>
/// <param name="IsIsolatedBond">Whether they are two bonded atoms, and no other orbital of theirs is conjugated with it.</param>
/// <param name="Alternatives">The other ways that it could have gone.</param>
internal sealed record Assignment(AtomWeight[] Owners, bool IsIsolatedBond, List<Alternative> Alternatives);

/// <summary>A decision that could have gone the other way.</summary>
/// <param name="Atoms">The atoms whose states would then differ.</param>
/// <param name="Confidence">From 0, a toss-up, to 1.</param>
internal sealed record Alternative(int[] Atoms, double Confidence);

/// <summary>
/// Gives each localized orbital to one element. With w_A its share on the atom A that holds most, it goes to a more electronegative atom B
/// if r = w_B / (t w_A) is at least 1, for a threshold t; against a metal, w_B is the whole ligand's. B must have a free orbital for it:
/// a nitrogen that has a pi orbital cannot take a second with the same p function. The confidence is |ln r| / ln 3, and at most 1.
/// </summary>
internal sealed class IonicApproximation<T>(BondGraph bonds)
    where T : unmanaged, IScalar<T>
{
    private readonly Dictionary<int, List<Owned>> ownedBy = [];

    /// <param name="orbitals">Orthonormal ones.</param>
    public Assignment[] Assign(OrbitalName<T>[] orbitals)
    {
        var largest = Array.ConvertAll(orbitals, orbital => Largest(orbital.Profile));
        AtomWeight[] MoreElectronegative(int i) => [.. Candidates(orbitals[i].Profile)
            .Where(other => Electronegativity(other) > Electronegativity(largest[i]) && Ratio(orbitals[i], other, largest[i]) >= 1)
            .OrderByDescending(Electronegativity)];
        var preferred = Array.ConvertAll(Indices.Range(0, orbitals.Length), MoreElectronegative);

        // Orbitals with one candidate come first, and then the largest ratios, so that the clearest cases fill an atom's orbitals.
        double Priority(int i) => preferred[i] is [var first, ..] ? 1 / Ratio(orbitals[i], first, largest[i]) : 0;
        var chosen = new AtomWeight[orbitals.Length];
        foreach (int i in Indices.SortedBy(Array.ConvertAll(Indices.Range(0, orbitals.Length), Priority)))
        {
            chosen[i] = Array.Find(preferred[i], candidate => HasFreeOrbital(orbitals[i].Profile, candidate)) ?? largest[i];
            Give(orbitals[i].Profile, chosen[i]);
        }
        return [.. orbitals.Select((orbital, i) =>
        {
            var owners = Owners(orbital.Profile, chosen[i]);
            return new Assignment(owners, IsIsolatedBond(orbital.Profile, owners), Alternatives(orbital, chosen[i]));
        })];
    }

    private static AtomWeight[] Candidates(OrbitalProfile<T> orbital) =>
        Array.FindAll(orbital.Atoms, share => share.Weight >= Math.Min(LeastCandidateShare, orbital.Atoms[0].Weight / 10));

    private static double Confidence(double margin) => Math.Clamp(Math.Log(margin) / Math.Log(CertainFactor), 0, 1);

    private static int[] AtomsOf(AtomWeight[] shares) => Array.ConvertAll(shares, share => share.Atom);

    private double Electronegativity(AtomWeight share) => PeriodicTable.Electronegativity(bonds.Atoms[share.Atom].Element);

    private bool AreAlike(AtomWeight a, AtomWeight b) => bonds.Atoms[a.Atom].Element == bonds.Atoms[b.Atom].Element;

    /// <summary>Against a metal, a ligand counts as a whole.</summary>
    private AtomWeight Largest(OrbitalProfile<T> orbital)
    {
        var first = orbital.Atoms[0];
        if (!bonds.IsMetal(first.Atom))
            return first;
        var ligand = Candidates(orbital).Where(share => !bonds.IsMetal(share.Atom)).MaxBy(share => orbital.PieceShare(share.Atom));
        return ligand is not null && orbital.PieceShare(ligand.Atom) > orbital.MetalShare ? ligand : first;
    }

    /// <summary>The atom and those of its element that share the orbital with it.</summary>
    private AtomWeight[] Owners(OrbitalProfile<T> orbital, AtomWeight main)
    {
        bool Shares(AtomWeight other) => bonds.PieceOf(other.Atom) == bonds.PieceOf(main.Atom)
            || orbital.PieceShare(other.Atom) >= LeastRatioInBond * orbital.PieceShare(main.Atom);
        double least = LeastCoOwnerRatio * main.Weight;
        return Array.FindAll(orbital.Atoms, other => AreAlike(other, main) && other.Weight >= least && Shares(other));
    }

    /// <summary>The share of the more electronegative side, in units of what it needs to take the orbital from the other.</summary>
    private double Ratio(OrbitalName<T> name, AtomWeight negative, AtomWeight positive)
    {
        var orbital = name.Profile;
        double own = Owners(orbital, negative).Sum(share => share.Weight);
        if (bonds.IsMetal(negative.Atom) || !bonds.IsMetal(positive.Atom))
            return own / positive.Weight / LeastRatioInBond;

        double threshold = name.Type == OrbitalType.Sigma ? LeastRatioInBond : LeastRatioAgainstMetal;
        double ofLigand = orbital.PieceShare(negative.Atom) / orbital.MetalShare / threshold;
        var main = Array.Find(orbital.Atoms, share => bonds.PieceOf(share.Atom) == bonds.PieceOf(negative.Atom))!;
        return Math.Min(ofLigand, own / main.Weight / LeastRatioInBond);
    }

    private void Give(OrbitalProfile<T> orbital, AtomWeight chosen)
    {
        var owned = new Owned(orbital, Owners(orbital, chosen));
        foreach (var owner in owned.Owners)
        {
            if (!ownedBy.TryAdd(owner.Atom, [owned]))
                ownedBy[owner.Atom].Add(owned);
        }
    }

    private bool HasFreeOrbital(OrbitalProfile<T> orbital, AtomWeight candidate)
    {
        var owners = Owners(orbital, candidate);
        double used = 0;
        foreach (var owned in owners.SelectMany(owner => ownedBy.GetValueOrDefault(owner.Atom) ?? []).Distinct())
        {
            var overlap = orbital.Overlap(owned.Orbital, AtomsOf(owners).Intersect(AtomsOf(owned.Owners)));
            used += overlap.NormSquared / owned.Owners.Sum(share => share.Weight);
        }
        return 1 - used / owners.Sum(share => share.Weight) >= LeastFreeShare;
    }

    private bool IsIsolatedBond(OrbitalProfile<T> orbital, AtomWeight[] owners)
    {
        if (owners is not [var major, var minor] || !bonds.AreBonded(major.Atom, minor.Atom))
            return false;
        bool UsesSameFunction(Owned other) => orbital.Overlap(other.Orbital, [minor.Atom]).NormSquared
            > 0.5 * minor.Weight * Array.Find(other.Owners, owner => owner.Atom == minor.Atom)!.Weight;
        return !ownedBy[minor.Atom].Exists(other => other.Orbital != orbital && UsesSameFunction(other));
    }

    private List<Alternative> Alternatives(OrbitalName<T> name, AtomWeight chosen)
    {
        var (orbital, alternatives) = (name.Profile, new List<Alternative>());
        int[] owners = AtomsOf(Owners(orbital, chosen));
        foreach (var second in Candidates(orbital).Where(other => !AreAlike(other, chosen)))
        {
            double lead = Electronegativity(chosen) - Electronegativity(second);
            double margin = lead > 0 ? Ratio(name, chosen, second)
                : lead < 0 ? 1 / Ratio(name, second, chosen)
                : chosen.Weight / second.Weight;
            double confidence = Confidence(margin);
            if (Math.Abs(lead) < CloseElectronegativity && second.Weight > chosen.Weight / 2)
                confidence = Math.Min(confidence, ConfidenceByConvention);
            if (confidence < 1 && (lead >= 0 || HasFreeOrbital(orbital, second)))
                alternatives.Add(new([.. owners, .. AtomsOf(Owners(orbital, second))], confidence));
        }
        if (BetweenLigands(orbital, chosen) is { } alternative)
            alternatives.Add(alternative);
        return alternatives;
    }

    /// <summary>Ligands that share an orbital, or nearly do, are not innocent; and the state of their metal is then in doubt too.</summary>
    private Alternative? BetweenLigands(OrbitalProfile<T> orbital, AtomWeight chosen)
    {
        var second = Array.Find(orbital.Atoms, other => AreAlike(other, chosen) && bonds.PieceOf(other.Atom) != bonds.PieceOf(chosen.Atom));
        if (second is null || bonds.IsMetal(chosen.Atom) || second.Weight < LeastCoOwnerRatio * chosen.Weight)
            return null;
        double confidence = Confidence(LeastRatioInBond * orbital.PieceShare(chosen.Atom) / orbital.PieceShare(second.Atom));
        int[] owners = AtomsOf(Owners(orbital, chosen));
        if (confidence == 1 || !(owners.Contains(second.Atom) || HasFreeOrbital(orbital, second)))
            return null;

        IEnumerable<int> MetalsOf(AtomWeight share) =>
            bonds.Pieces[bonds.PieceOf(share.Atom)].Atoms.SelectMany(bonds.Neighbours).Where(bonds.IsMetal);
        int[] metals = [.. MetalsOf(chosen).Intersect(MetalsOf(second))];
        return metals.Length == 0 ? null : new([.. owners, second.Atom, .. metals], confidence);
    }

    private sealed record Owned(OrbitalProfile<T> Orbital, AtomWeight[] Owners);
}
