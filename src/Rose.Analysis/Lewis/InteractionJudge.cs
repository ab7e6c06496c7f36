using Rose.Analysis.Topology;
using Rose.Host.Results;

namespace Rose.Analysis.Lewis;

/// <summary>Finds the interactions of one spin that are no small perturbation, names them, and takes their energies away.</summary>
internal sealed class InteractionJudge
{
    /// <summary>Second-order theory fails above this share of a donor's electrons. Amides have 0.11 to 0.17, and allyl 0.25.</summary>
    private const double MostShare = 0.18;

    /// <summary>Here it overshoots the exact splitting of two levels by a third. Amides reach 0.6 with functionals such as PBE.</summary>
    private const double MostCouplingPerGap = 0.7;

    /// <summary>In hartree, for a pair of electrons: more than any single bond is worth.</summary>
    private const double MostEnergy = 0.25;

    /// <summary>Nor does it hold for a notable share of a donor or an acceptor that is, in all, this far from full or empty.</summary>
    private const double NotableShare = 0.04, MostDeparture = 0.25;

    /// <summary>A neighbour without a bond is bound all the same if it has this share of the bond order of one with a bond.</summary>
    private const double Comparable = 0.5, ComparableAtMetal = 0.25;

    private readonly BondNetwork graph;
    private readonly HashSet<(int, int)> bonded;

    private InteractionJudge(IEnumerable<LewisOrbital> orbitals, BondNetwork graph) =>
        (this.graph, bonded) = (graph, [.. from orbital in orbitals from a in orbital.Atoms from b in orbital.Atoms select (a, b)]);

    public static IEnumerable<Interaction> Of(List<Interaction> pairs, IEnumerable<LewisOrbital> orbitals, BondNetwork graph)
    {
        var judge = new InteractionJudge(orbitals, graph);

        // How a coordinate bond is divided among a metal's orbitals is arbitrary, so its pieces are judged together.
        static (long, long) Ends(Interaction pair) => (StructuralFormula.Key(pair.Donor.Atoms), StructuralFormula.Key(pair.Acceptor.Atoms));
        var dative = pairs.Where(pair => judge.HasMetalEnd(pair) && IsStrong(pair) && IsNotable(pair)).Select(Ends).ToHashSet();
        InteractionKind KindOf(Interaction pair) =>
            judge.HasMetalEnd(pair) && (IsStrong(pair) || dative.Contains(Ends(pair))) ? InteractionKind.Dative
            : judge.CentreOfMissingBond(pair) is { } centre ? graph.IsMetal(centre) ? InteractionKind.Dative : InteractionKind.Hypervalent
            : IsStrong(pair) ? InteractionKind.Resonance
            : InteractionKind.Weak;
        return pairs.Select(pair =>
            KindOf(pair) is var kind and not InteractionKind.Weak ? pair with { Kind = kind, Energy = null } : pair);
    }

    public static bool IsNotable(Interaction pair) => pair.Charge > NotableShare * pair.Donor.FormalOccupation;

    private static bool IsStrong(Interaction pair)
    {
        var (donor, acceptor, electrons) = (pair.Donor, pair.Acceptor, pair.Donor.FormalOccupation);
        double departure = Math.Max(electrons - donor.Occupation, acceptor.Occupation);
        return pair.Charge > MostShare * electrons
            || pair.Coupling >= MostCouplingPerGap * (acceptor.Energy - donor.Energy)
            || pair.Energy > MostEnergy * electrons / 2
            || (IsNotable(pair) && departure > MostDeparture * electrons);
    }

    private bool HasMetalEnd(Interaction pair) =>
        (pair.Donor.Atoms is [int from] && graph.IsMetal(from)) || (pair.Acceptor.Atoms is [int to] && graph.IsMetal(to));

    /// <summary>As in PF5, where one fluorine is drawn as an ion only because phosphorus has no fifth orbital.</summary>
    private int? CentreOfMissingBond(Interaction pair)
    {
        if (pair.Donor.Atoms is not [int lone] || pair.Acceptor is not { Type: OrbitalType.Sigma, Atoms: [int a, int b] })
            return null;
        bool IsBoundTo(int centre) => graph.Joins(lone, centre) && !bonded.Contains((lone, centre))
            && graph.Order(lone, centre) > (graph.IsMetal(centre) ? ComparableAtMetal : Comparable) * graph.Order(a, b);
        return IsBoundTo(a) ? a : IsBoundTo(b) ? b : null;
    }
}
