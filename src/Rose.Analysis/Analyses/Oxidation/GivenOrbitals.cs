using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>The orbitals of one layer that each atom has been given, and so which of its functions are in use.</summary>
internal sealed class GivenOrbitals<T>
    where T : unmanaged, IScalar<T>
{
    private readonly Dictionary<int, List<Owned>> byAtom = [];

    public void Add(OrbitalProfile<T> orbital, AtomWeight[] owners)
    {
        var owned = new Owned(orbital, owners);
        foreach (var owner in owners)
        {
            if (!byAtom.TryAdd(owner.Atom, [owned]))
                byAtom[owner.Atom].Add(owned);
        }
    }

    /// <summary>How much of an orbital's part on some atoms is new to them.</summary>
    public double FreeShare(OrbitalProfile<T> orbital, AtomWeight[] atoms)
    {
        double used = 0;
        foreach (var owned in atoms.SelectMany(Of).Distinct())
        {
            var common = atoms.Select(share => share.Atom).Intersect(owned.Owners.Select(share => share.Atom));
            used += orbital.Overlap(owned.Orbital, common).NormSquared / owned.Owners.Sum(share => share.Weight);
        }
        return 1 - used / atoms.Sum(share => share.Weight);
    }

    /// <summary>Whether another orbital of an atom uses the same function as this one.</summary>
    public bool IsConjugatedAt(OrbitalProfile<T> orbital, AtomWeight atom)
    {
        bool UsesSameFunction(Owned other) => orbital.Overlap(other.Orbital, [atom.Atom]).NormSquared
            > 0.5 * atom.Weight * Array.Find(other.Owners, owner => owner.Atom == atom.Atom)!.Weight;
        return Of(atom).Exists(other => other.Orbital != orbital && UsesSameFunction(other));
    }

    private List<Owned> Of(AtomWeight share) => byAtom.GetValueOrDefault(share.Atom) ?? [];

    private sealed record Owned(OrbitalProfile<T> Orbital, AtomWeight[] Owners);
}
