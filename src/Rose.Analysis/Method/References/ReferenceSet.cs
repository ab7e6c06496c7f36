using Rose.Host.Jobs;
using Rose.Method;

namespace Rose.Analysis.Method.References;

/// <summary>A fragment of the analysis: one reference, or a group of them.</summary>
internal sealed record FragmentDefinition(string Name, IReadOnlyList<Reference> Parts)
{
    public int[] Atoms { get; } = [.. Parts.SelectMany(part => part.Atoms).Order()];
}

/// <summary>All the references of a molecule, fragment by fragment.</summary>
internal sealed class ReferenceSet
{
    public ReferenceSet(string description, IReadOnlyList<Reference> references, IReadOnlyList<AtomGroup> groups, IReadOnlyList<Atom> atoms)
    {
        Description = description;
        var ungrouped = references.ToList();
        var grouped = groups.Select(group => Take(group, ungrouped, atoms)).ToList();
        Fragments = [.. grouped, .. ungrouped.Select(part => new FragmentDefinition(part.Name, [part]))];
        Parts = [.. Fragments.SelectMany(fragment => fragment.Parts)];
        Partition = new(Fragments.Select(fragment => fragment.Parts.Sum(part => part.Size)));
        Keys = new([.. Fragments.Select(fragment => (fragment.Name, fragment.Atoms))], atoms);
        if (Fragments.GroupBy(fragment => fragment.Name).FirstOrDefault(named => named.Count() > 1) is { } twice)
            throw new Notice(Codes.NameUsedTwice, $"two fragments are both called '{twice.Key}'", ("name", twice.Key)).Refusal();
    }

    public string Description { get; }

    public IReadOnlyList<FragmentDefinition> Fragments { get; }

    /// <summary>The references, in the order of their orbitals.</summary>
    public IReadOnlyList<Reference> Parts { get; }

    /// <summary>The fragments' ranges among those orbitals.</summary>
    public Partition Partition { get; }

    public FragmentKeys Keys { get; }

    public bool AreSingleAtoms => Fragments.All(fragment => fragment.Atoms.Length == 1);

    /// <summary>The rows that their orbitals have for each function: 2 if they are complex spinors, and otherwise 1.</summary>
    public int RowsPerFunction => Parts[0].Spins[0].Valence is Matrix<Complex> ? 2 : 1;

    /// <summary>The energy of each reference orbital.</summary>
    public double[] Energies => field ??= [.. Parts.SelectMany(part => part.Spins[0].Energies)];

    /// <summary>Whether their <see cref="Preprojection"/> serves in their place.</summary>
    public bool AreProjected { get; init; }

    /// <summary>The reference that an orbital belongs to, and its position there.</summary>
    public (Reference Part, int Position) Locate(int orbital)
    {
        int part = 0;
        for (; orbital >= Parts[part].Size; part++)
            orbital -= Parts[part].Size;
        return (Parts[part], orbital);
    }

    /// <summary>A reference orbital in words, such as "3d on Fe1".</summary>
    public string Describe(int orbital)
    {
        var (part, position) = Locate(orbital);
        if (part.Subshells is null)
            return $"orbital {position + 1} of {part.Name}";
        var subshells = part.Subshells.SelectMany(subshell => Enumerable.Repeat(subshell, subshell.Size)).ToList();
        return $"{subshells[position * subshells.Count / part.Size].Name} on {part.Name}";
    }

    private static FragmentDefinition Take(AtomGroup group, List<Reference> ungrouped, IReadOnlyList<Atom> atoms)
    {
        InputException Fault(string cause) =>
            new Notice(Codes.BadGroup, $"the group '{group.Name}' {cause}", ("group", group.Name)).Refusal();

        var wanted = NumberList.Atoms(group.Atoms, atoms).Where(atom => !atoms[atom].IsGhost).ToHashSet();
        var parts = ungrouped.FindAll(part => part.Atoms.Any(wanted.Contains));
        if (parts.Find(part => !part.Atoms.All(wanted.Contains)) is { } cut)
            throw Fault($"cuts through the fragment {cut.Name}; a group holds whole fragments");
        var taken = wanted.Except(parts.SelectMany(part => part.Atoms)).ToList();
        if (taken.Count > 0)
            throw Fault($"names {Names.Some(taken.ConvertAll(atom => Names.Of(atoms, atom)))}, which an earlier group already has");
        if (parts.Count == 0)
            throw Fault("has only ghost atoms");
        ungrouped.RemoveAll(part => part.Atoms.Any(wanted.Contains));
        return new(group.Name, parts);
    }
}
