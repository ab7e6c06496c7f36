using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Host.Jobs;

namespace Rose.Analysis.Method.Embedding;

/// <summary>The sets of fragments whose orbitals are recanonicalised together: the given groups, then each other fragment alone.</summary>
/// <param name="Names">What each is called.</param>
/// <param name="OfFragment">The one that each fragment is in.</param>
internal sealed record Domains(IReadOnlyList<string> Names, int[] OfFragment)
{
    /// <summary>In bohr: enough for coordinates typed with two decimals of an ångström.</summary>
    private const double SamePlace = 0.02;

    /// <exception cref="InputException">A group cuts through a fragment, or shares one with another.</exception>
    public static Domains Of(ReferenceSet references, Wavefunction molecule, EmbeddingSettings settings)
    {
        var fragments = references.Fragments;
        var names = new List<string>();
        int?[] domains = new int?[fragments.Count];
        foreach (var group in settings.Groups.Concat(ByLabel(settings.Labels, molecule.Atoms)))
        {
            var atoms = NumberList.Atoms(group.Atoms, molecule.Atoms).ToHashSet();
            foreach (int k in Indices.Where(fragments.Count, k => atoms.Overlaps(fragments[k].Atoms)))
            {
                if (!atoms.IsSupersetOf(fragments[k].Atoms))
                    throw Bad(group, $"cuts through the fragment {fragments[k].Name}; a group holds whole fragments");
                if (domains[k] is not null)
                    throw Bad(group, $"names {fragments[k].Name}, which an earlier group already has");
                domains[k] = names.Count;
            }
            names.Add(group.Name);
        }
        foreach (int k in Indices.Where(fragments.Count, k => domains[k] is null))
        {
            domains[k] = names.Count;
            names.Add(fragments[k].Name);
        }
        return new(names, Array.ConvertAll(domains, domain => domain!.Value));
    }

    private static InputException Bad(AtomGroup group, string cause) =>
        new Notice(Codes.BadGroup, $"the group '{group.Name}' {cause}", ("group", group.Name)).Refusal();

    private static IEnumerable<AtomGroup> ByLabel(IReadOnlyList<LabelledAtom> labelled, IReadOnlyList<Atom> atoms)
    {
        int Find(int entry)
        {
            var (element, position, label) = labelled[entry];
            bool IsIt(int atom) => atoms[atom].Element == element && (atoms[atom].Position - position).Length < SamePlace;
            if (Indices.Where(atoms.Count, IsIt) is [var found, ..])
                return found;
            string text = $"the molecule has no {Elements.Symbol(element)} where the labelled geometry has its atom {entry + 1} ({label})";
            throw new Notice(Codes.LabelledAtomNotFound, text, ("number", entry + 1)).Refusal();
        }
        var byLabel = Indices.Range(0, labelled.Count).GroupBy(entry => labelled[entry].Label);
        return byLabel.Select(entries => new AtomGroup(entries.Key, NumberList.Format(entries.Select(Find).Distinct())));
    }
}
