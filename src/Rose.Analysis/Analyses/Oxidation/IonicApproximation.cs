using Rose.Analysis.Bonding;
using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>Whose an orbital is.</summary>
/// <param name="Owners">Atoms of one element, with their shares in it.</param>
/// <param name="IsIsolatedBond">Whether they are two bonded atoms, and no other orbital of theirs is conjugated with it.</param>
internal sealed record Assignment(AtomWeight[] Owners, bool IsIsolatedBond)
{
    public IEnumerable<int> Atoms => Owners.Select(owner => owner.Atom);
}

/// <summary>
/// Gives each localized orbital of a layer to one element. With w_A its share on the atom A that holds most, it goes to a more
/// electronegative atom B if r = w_B / (t w_A) is at least 1, for a threshold t. B must have a free orbital for it: a nitrogen that has a
/// pi orbital cannot take a second with the same p function. <see cref="MetalContest"/> has decided between metals and ligands before.
/// </summary>
internal sealed class IonicApproximation<T>
    where T : unmanaged, IScalar<T>
{
    private readonly BondGraph bonds;
    private readonly OrbitalProfile<T>[] orbitals;
    private readonly Dictionary<int, List<OrbitalProfile<T>>> reaching = [];
    private readonly AtomWeight[] chosen;
    private readonly GivenOrbitals<T> given = new();

    /// <param name="bonds">The molecule.</param>
    /// <param name="orbitals">Orthonormal ones, each with only the atoms that may have it.</param>
    public IonicApproximation(BondGraph bonds, OrbitalProfile<T>[] orbitals)
    {
        (this.bonds, this.orbitals, chosen) = (bonds, orbitals, new AtomWeight[orbitals.Length]);
        foreach (var orbital in orbitals)
        {
            foreach (var share in Candidates(orbital))
            {
                if (!reaching.TryAdd(share.Atom, [orbital]))
                    reaching[share.Atom].Add(orbital);
            }
        }

        // Orbitals with one candidate come first, and then the largest ratios, so that the clearest cases fill an atom's orbitals.
        var preferred = Array.ConvertAll(orbitals, Claimants);
        double Priority(int i) => preferred[i] is [var first, ..] ? 1 / Ratio(orbitals[i], first, orbitals[i].Atoms[0]) : 0;
        foreach (int i in Indices.SortedBy(Array.ConvertAll(Indices.Range(0, orbitals.Length), Priority)))
        {
            chosen[i] = Choose(orbitals[i], preferred[i]);
            given.Add(orbitals[i], Owners(orbitals[i], chosen[i]));
        }
        Assignments = [.. orbitals.Zip(chosen, To)];
    }

    public Assignment[] Assignments { get; }

    /// <summary>From 0 for a ratio at its threshold, to 1.</summary>
    public static double Confidence(double margin) => Math.Clamp(Math.Log(margin) / Math.Log(CertainFactor), 0, 1);

    /// <summary>Whose a further orbital would be.</summary>
    public Assignment Assign(OrbitalProfile<T> orbital) => To(orbital, Choose(orbital, Claimants(orbital)));

    /// <summary>The other elements that an orbital could have gone to, each with the confidence that it does not.</summary>
    public IEnumerable<(Assignment Other, double Confidence)> Rivals(int i)
    {
        var (orbital, first) = (orbitals[i], chosen[i]);
        foreach (var second in Candidates(orbital).Where(other => !AreAlike(other, first)).DistinctBy(Element))
        {
            double lead = Electronegativity(first) - Electronegativity(second);
            double margin = lead > 0 ? Ratio(orbital, first, second)
                : lead < 0 ? 1 / Ratio(orbital, second, first)
                : first.Weight / second.Weight;
            double confidence = Confidence(margin);
            if (Math.Abs(lead) < CloseElectronegativity && second.Weight > first.Weight / 2)
                confidence = Math.Min(confidence, ConfidenceByConvention);
            if (confidence < 1 && (lead >= 0 || HasFreeOrbital(orbital, second)))
                yield return (To(orbital, second), confidence);
        }
    }

    /// <summary>Ligands that share an orbital, or nearly do, are not innocent, and their metal could be given it instead.</summary>
    public (Assignment Other, double Confidence)? MetalBetweenLigands(int i)
    {
        var (orbital, first) = (orbitals[i], chosen[i]);
        var second = Array.Find(orbital.Atoms, other => AreAlike(other, first) && bonds.PieceOf(other.Atom) != bonds.PieceOf(first.Atom));
        if (second is null || bonds.IsMetal(first.Atom) || second.Weight < LeastCoOwnerRatio * first.Weight)
            return null;
        double confidence = Confidence(LeastRatioInBond * orbital.PieceShare(first.Atom) / orbital.PieceShare(second.Atom));
        if (confidence == 1 || !(Assignments[i].Atoms.Contains(second.Atom) || HasFreeOrbital(orbital, second)))
            return null;

        IEnumerable<int> MetalsOf(AtomWeight share) =>
            bonds.Pieces[bonds.PieceOf(share.Atom)].Atoms.SelectMany(bonds.Neighbours).Where(bonds.IsMetal);
        AtomWeight[] metals = [.. MetalsOf(first).Intersect(MetalsOf(second)).Select(metal => new AtomWeight(metal, 1))];
        return metals.Length == 0 ? null : (new(metals, IsIsolatedBond: false), confidence);
    }

    private static AtomWeight[] Candidates(OrbitalProfile<T> orbital) =>
        Array.FindAll(orbital.Atoms, share => share.Weight >= Math.Min(LeastCandidateShare, orbital.Atoms[0].Weight / 10));

    private int Element(AtomWeight share) => bonds.Atoms[share.Atom].Element;

    private double Electronegativity(AtomWeight share) => PeriodicTable.Electronegativity(Element(share));

    private bool AreAlike(AtomWeight a, AtomWeight b) => Element(a) == Element(b);

    /// <summary>The more electronegative atoms that hold enough, the most electronegative first.</summary>
    private AtomWeight[] Claimants(OrbitalProfile<T> orbital)
    {
        var largest = orbital.Atoms[0];
        bool Claims(AtomWeight other) => Electronegativity(other) > Electronegativity(largest) && Ratio(orbital, other, largest) >= 1;
        return [.. Candidates(orbital).Where(Claims).OrderByDescending(Electronegativity)];
    }

    private AtomWeight Choose(OrbitalProfile<T> orbital, AtomWeight[] claimants) =>
        Array.Find(claimants, claimant => HasFreeOrbital(orbital, claimant)) ?? orbital.Atoms[0];

    private Assignment To(OrbitalProfile<T> orbital, AtomWeight main)
    {
        var owners = Owners(orbital, main);
        bool isBond = owners is [var major, var minor] && bonds.AreBonded(major.Atom, minor.Atom);
        return new(owners, isBond && !given.IsConjugatedAt(orbital, owners[1]));
    }

    /// <summary>The atom and those of its element that share the orbital with it.</summary>
    private AtomWeight[] Owners(OrbitalProfile<T> orbital, AtomWeight main)
    {
        bool Shares(AtomWeight other) => bonds.PieceOf(other.Atom) == bonds.PieceOf(main.Atom)
            || orbital.PieceShare(other.Atom) >= LeastRatioInBond * orbital.PieceShare(main.Atom);
        double least = LeastCoOwnerRatio * main.Weight;
        return Array.FindAll(orbital.Atoms, other => AreAlike(other, main) && other.Weight >= least && Shares(other));
    }

    /// <summary>
    /// The share of the more electronegative side, in units of what it needs to take the orbital from the other. From a conjugated
    /// orbital it needs as much more as the further atoms hold, up to a limit, but counts what it has of that system's other orbitals.
    /// </summary>
    private double Ratio(OrbitalProfile<T> orbital, AtomWeight negative, AtomWeight positive)
    {
        var claimants = Owners(orbital, negative);
        double own = claimants.Sum(share => share.Weight), needed = LeastRatioInBond * positive.Weight;
        if (own * CertainFactor < needed || positive != orbital.Atoms[0])
            return own / needed;

        double further = Owners(orbital, positive).Sum(share => share.Weight) - positive.Weight;
        bool IsOfSystem(AtomWeight main) => Electronegativity(main) < Electronegativity(negative)
            || (main.Atom != negative.Atom && !bonds.AreBonded(main.Atom, negative.Atom));
        var system = reaching.GetValueOrDefault(negative.Atom, [])
            .Where(other => other != orbital && IsOfSystem(other.Atoms[0]));
        double elsewhere = system.Sum(other => orbital.Overlap(other, [negative.Atom]).NormSquared) / negative.Weight;
        return Math.Min(own / needed, (own + elsewhere) / Math.Min(needed + further, MostNeededInConjugation));
    }

    private bool HasFreeOrbital(OrbitalProfile<T> orbital, AtomWeight candidate) =>
        given.FreeShare(orbital, Owners(orbital, candidate)) >= LeastFreeShare;
}
