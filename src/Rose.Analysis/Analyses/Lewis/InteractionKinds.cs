using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>Finds the interactions of one spin that are no small perturbation, names them, and gives them two-level energies.</summary>
internal sealed class InteractionKinds
{
    private readonly BondGraph bonds;
    private readonly HashSet<(int, int)> bonded;

    private InteractionKinds(IEnumerable<LewisOrbital> orbitals, BondGraph bonds) =>
        (this.bonds, bonded) = (bonds, [.. from orbital in orbitals from a in orbital.Atoms from b in orbital.Atoms select (a, b)]);

    public static IEnumerable<Interaction> Of(List<Interaction> pairs, IEnumerable<LewisOrbital> orbitals, BondGraph bonds)
    {
        var kinds = new InteractionKinds(orbitals, bonds);

        // How a coordinate bond is divided among a metal's orbitals is arbitrary, so its pieces are judged together.
        static (long, long) Ends(Interaction pair) => (StructuralFormula.Key(pair.Donor.Atoms), StructuralFormula.Key(pair.Acceptor.Atoms));
        var dative = pairs.Where(pair => kinds.HasMetalEnd(pair) && IsStrong(pair) && IsNotable(pair)).Select(Ends).ToHashSet();
        InteractionKind KindOf(Interaction pair) =>
            kinds.HasMetalEnd(pair) && (IsStrong(pair) || dative.Contains(Ends(pair))) ? InteractionKind.Dative
            : kinds.CentreOfMissingBond(pair) is { } centre ? bonds.IsCentre(centre) ? InteractionKind.Dative : InteractionKind.Hypervalent
            : IsStrong(pair) ? InteractionKind.Resonance
            : InteractionKind.Weak;
        return pairs.Select(pair => KindOf(pair) is var kind and not InteractionKind.Weak
            ? pair with { Kind = kind, Energy = null, TwoLevelEnergy = TwoLevelEnergy(pair) }
            : pair);
    }

    public static bool IsNotable(Interaction pair) => pair.Charge > NotableShare * pair.Donor.FormalOccupation;

    /// <summary>How far the lower root of the two orbitals' Fock matrix lies below the donor, times its electrons.</summary>
    private static double? TwoLevelEnergy(Interaction pair)
    {
        if (pair.Acceptor.Energy - pair.Donor.Energy is not { } gap || pair.Coupling is not { } coupling)
            return null;
        return pair.Donor.FormalOccupation * (double.Hypot(gap / 2, coupling) - gap / 2);
    }

    private static bool IsStrong(Interaction pair)
    {
        var (donor, acceptor, electrons) = (pair.Donor, pair.Acceptor, pair.Donor.FormalOccupation);
        double departure = Math.Max(electrons - donor.Occupation, acceptor.Occupation);
        return pair.Charge > MostDonatedShare * electrons
            || pair.Coupling >= MostCouplingPerGap * (acceptor.Energy - donor.Energy)
            || pair.Energy > MostSecondOrderEnergy * electrons / 2
            || (IsNotable(pair) && departure > MostDeparture * electrons);
    }

    private bool HasMetalEnd(Interaction pair) =>
        (pair.Donor.Atoms is [int from] && bonds.IsCentre(from)) || (pair.Acceptor.Atoms is [int to] && bonds.IsCentre(to));

    /// <summary>As in PF5, where one fluorine is drawn as an ion only because phosphorus has no fifth orbital.</summary>
    private int? CentreOfMissingBond(Interaction pair)
    {
        if (pair.Donor.Atoms is not [int lone] || pair.Acceptor is not { Type: OrbitalType.Sigma, Atoms: [int a, int b] })
            return null;
        bool IsBoundTo(int centre) => bonds.AreBonded(lone, centre) && !bonded.Contains((lone, centre))
            && bonds.Order(lone, centre) > (bonds.IsCentre(centre) ? ComparableOrderAtMetal : ComparableOrder) * bonds.Order(a, b);
        return IsBoundTo(a) ? a : IsBoundTo(b) ? b : null;
    }
}
