using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Frontier;

/// <param name="Orbitals">Spin by spin, lowest first.</param>
/// <param name="Sets">The few sets of atoms by which to sum their weights.</param>
internal sealed record FrontierFindings(IReadOnlyList<CanonicalOrbital> Orbitals, AtomSet[] Sets);

/// <summary>
/// What the orbitals on either side of the gap are made of. The weight of a canonical orbital in an intrinsic or a localized one is the
/// squared modulus of their overlap, so none is negative.
/// </summary>
/// <param name="Count">How many to take on each side.</param>
internal readonly record struct FrontierAnalysis(int Count) : IAnalysis
{
    public Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>
    {
        if (Count < 0)
            throw new InputException($"the number of frontier orbitals must not be negative, as {Count} is");
        var (sets, count) = (CanonicalSet<T>.Of(structure), Count);
        List<CanonicalOrbital> orbitals = [.. sets.SelectMany(set => set.AroundGap(count, count).Select(set.Describe))];
        var notices = new List<Notice>();
        if (!sets[0].AreNatural && orbitals.Exists(canonical => canonical.Orbital.Energy is null))
        {
            notices.Add(new(Codes.FrontierWithoutEnergies,
                "the file lacks canonical orbital energies, so its orbitals are taken in their order, and none is called HOMO or LUMO"));
        }
        bool LacksVirtuals(CanonicalSet<T> set) => set.Count - set.Occupied < count && set.Atomic.Orbitals.Count > set.Count;
        if (Array.Find(sets, LacksVirtuals) is { } cut)
        {
            int held = cut.Count - cut.Occupied;
            notices.Add(new(Codes.FrontierWithoutVirtuals,
                $"the file holds {held} virtual orbitals, so the frontier orbitals lack {count - held} above the gap", ("virtuals", held)));
        }
        return new(new FrontierFindings(orbitals, AtomSets.Dividing(structure.Bonds, structure.Intrinsic.References)), notices);
    }
}
