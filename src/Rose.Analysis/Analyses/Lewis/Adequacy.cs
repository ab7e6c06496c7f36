using Rose.Analysis.Structure;
using static System.FormattableString;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>Says where there is resonance, where one Lewis structure would mislead, and why there are no energies.</summary>
internal static class Adequacy
{
    public static bool IsDepleted(LewisOrbital orbital) =>
        orbital.IsFilled && orbital.Occupation < DepletedShare * orbital.FormalOccupation;

    /// <summary>The atoms of bonds that are alike in the molecule but not in the structure, as in an allyl radical.</summary>
    public static IEnumerable<int> DrawnUnlike(BondGraph graph, IEnumerable<LewisBond> bonds)
    {
        var drawn = bonds.SelectMany(bond => from a in bond.Atoms from b in bond.Atoms select (Pair: (a, b), bond.Order))
            .ToLookup(entry => entry.Pair, entry => entry.Order);
        return
            from centre in Indices.Range(0, graph.Atoms.Count)
            from a in graph.Neighbours(centre)
            from b in graph.Neighbours(centre)
            where graph.Atoms[a].Element == graph.Atoms[b].Element && drawn[(centre, a)].Sum() > drawn[(centre, b)].Sum()
                && Math.Abs(graph.Order(centre, a) / graph.Order(centre, b) - 1) < LikeOrders
            from atom in new[] { centre, a, b }
            select atom;
    }

    /// <summary>The atoms that take part in resonance, apart from those in hypervalent and dative bonds.</summary>
    public static int[] InResonance(LewisStructure structure, BondGraph graph)
    {
        var isResonance = structure.StrongInteractions.ToLookup(pair => pair.Kind == InteractionKind.Resonance);
        var losses = structure.Interactions.Where(pair => IsDepleted(pair.Donor) && InteractionKinds.IsNotable(pair));
        var unexplained = structure.Orbitals.Where(IsDepleted).SelectMany(orbital => orbital.Atoms)
            .Concat(AtomsOf(losses)).Concat(DrawnUnlike(graph, structure.Bonds)).Except(AtomsOf(isResonance[false]));
        return [.. AtomsOf(isResonance[true]).Union(unexplained).Order()];
    }

    public static IEnumerable<Notice> Notices(Wavefunction molecule, LewisStructure structure, BondGraph graph, string? whyNoFock)
    {
        if (!structure.IsAdequate && Misleads(structure, graph))
            yield return Inadequate(molecule, structure);
        if (!structure.HasEnergies)
        {
            string cause = whyNoFock ?? "the file lacks orbital energies or virtual orbitals";
            yield return new(Codes.LewisWithoutEnergies, $"{cause}, so donor-acceptor interactions are given by the charge that they move");
        }
    }

    private static IEnumerable<int> AtomsOf(IEnumerable<Interaction> pairs) =>
        pairs.SelectMany(pair => pair.Donor.Atoms.Concat(pair.Acceptor.Atoms));

    /// <summary>A chemist reads resonance into any structure, but not a bond that is left out, nor a pair that is hardly there.</summary>
    private static bool Misleads(LewisStructure structure, BondGraph graph)
    {
        var drawn = structure.Bonds.SelectMany(bond => from a in bond.Atoms from b in bond.Atoms select (a, b)).ToHashSet();
        return structure.StrongInteractions.Any(pair => pair.Kind != InteractionKind.Resonance)
            || graph.All.Any(bond => bond.Order > MostUndrawnOrder && !drawn.Contains((bond.First, bond.Second)))
            || structure.Orbitals.Any(orbital => orbital.IsFilled && orbital.Occupation < LeastFullInResonance * orbital.FormalOccupation);
    }

    private static Notice Inadequate(Wavefunction molecule, LewisStructure structure)
    {
        var strong = structure.StrongInteractions.ToLookup(pair => pair.Kind);
        List<int> hypervalent = [.. AtomsOf(strong[InteractionKind.Hypervalent])], dative = [.. AtomsOf(strong[InteractionKind.Dative])];
        (string Words, List<int> Atoms)[] kinds =
        [
            ("three-centre four-electron bonds among", hypervalent),
            ("strong dative bonds among", dative),
            ("electrons delocalized over", [.. structure.ResonanceAtoms]),
        ];
        string Listed(List<int> atoms) => Names.Some([.. atoms.Distinct().Order().Select(atom => Names.Of(molecule.Atoms, atom))]);
        var causes = kinds.Where(kind => kind.Atoms.Count > 0).Select(kind => $"{kind.Words} {Listed(kind.Atoms)}");

        string text = $"no single Lewis structure serves: it has {string.Join("; ", causes)}. " +
            Invariant($"The best one holds {100 * structure.ValenceShare:0.0} % of the valence electrons") +
            (molecule.HasKnownSpin ? "" : ". The file has no spin density, so the spins could not be given a structure each");
        int[] numbers = [.. kinds.SelectMany(kind => kind.Atoms).Distinct().Order().Select(atom => atom + 1)];
        return new(Codes.NoSingleLewisStructure, text, ("atoms", numbers), ("valence_share", structure.ValenceShare));
    }
}
