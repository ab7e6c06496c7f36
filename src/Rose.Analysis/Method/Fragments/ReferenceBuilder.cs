using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Host.Jobs;

namespace Rose.Analysis.Method.Fragments;

/// <summary>One set of references for each set of built-in atoms that could suit a molecule; usually just one.</summary>
internal sealed record ReferenceChoice(IReadOnlyList<ReferenceSet> Candidates, IReadOnlyList<Notice> Notices);

/// <summary>Assembles a molecule's references from reference calculations and built-in atoms.</summary>
internal static class ReferenceBuilder
{
    /// <exception cref="InputException">The calculations do not fit the molecule, or the settings do not fit them.</exception>
    public static ReferenceChoice For(Wavefunction molecule, ReferenceSettings settings)
    {
        var placed = new FragmentPlacer(molecule.Atoms, settings).Place(settings.Sources);
        if (placed.Count == 0)
            throw new Notice(Codes.OnlyGhosts, "it has only ghost atoms").Refusal();
        var placements = placed.ConvertAll(entry => entry.Placement);
        bool isMetal = Metals.Include(molecule);
        var calculated = FromCalculations(molecule, placed, settings, isMetal);

        var shells = new ValenceShells(settings.ValenceShells);
        Reference BuiltIn(int fragment, Hamiltonian set)
        {
            int atom = placements[fragment].Atoms[0];
            string[] added = shells.Of(molecule.Atoms[atom]);
            if (isMetal && Metals.EmptyShell(molecule.Atoms[atom].Element) is { } empty)
                added = [.. added.Union([empty])];
            return BuiltInReferences.For(molecule, atom, set, settings.FreezeCore, added);
        }

        ReferenceSet Complete(Hamiltonian set)
        {
            Reference[] parts = [.. calculated.Select((reference, fragment) => reference ?? BuiltIn(fragment, set))];
            string description = Describe(placements, set, settings) + (isMetal ? Metals.Additions(molecule.Atoms, parts) : "");
            return new(description, parts, settings.Groups, molecule.Atoms) { AreProjected = settings.Preproject };
        }

        var candidates = Array.ConvertAll(Hamiltonians(molecule, calculated, settings), Complete);
        var all = calculated.OfType<Reference>().Concat(candidates[0].Parts);
        var builtIn = placements.Where(placement => placement.Source is null).Select(placement => molecule.Atoms[placement.Atoms[0]]);
        return new(candidates, [.. all.SelectMany(part => part.Notices).DistinctBy(notice => notice.Text), .. shells.Unused(builtIn)]);
    }

    private static Hamiltonian[] Hamiltonians(Wavefunction molecule, Reference?[] calculated, ReferenceSettings settings)
    {
        if (settings.Hamiltonian is { } chosen)
            return [chosen];
        return calculated.Contains(null) ? HamiltonianChoice.Candidates(molecule) : [default];
    }

    /// <summary>Each fragment's reference, or null where a built-in atom is to serve.</summary>
    private static Reference?[] FromCalculations(
        Wavefunction molecule, List<(Placement Placement, string Name)> placed, ReferenceSettings settings, bool isMetal)
    {
        var keys = new FragmentKeys([.. placed.Select(entry => (entry.Name, entry.Placement.Atoms))], molecule.Atoms);
        var virtuals = keys.Resolve(settings.Virtuals);
        var cores = keys.Resolve(settings.CoreOrbitals);
        var valences = keys.Resolve(settings.ValenceOrbitals);

        var files = new FileReferences(molecule, settings);
        var references = new Reference?[placed.Count];
        for (int f = 0; f < placed.Count; f++)
        {
            var ((source, match), name) = placed[f];
            var selection = new Selection(
                virtuals.GetValueOrDefault(f, UsualVirtuals(source, settings)),
                cores.TryGetValue(f, out int core) ? core : null,
                valences.TryGetValue(f, out int valence) ? valence : null);
            if (isMetal && selection is { Valence: null, Virtuals: { Number: null, Cutoff: null } })
                selection = selection with { EmptyShell = Metals.EmptyShell(molecule.Atoms[match.Atoms[0]].Element) };
            if (source is not null)
                references[f] = files.For(source, match, name, selection);
            else if (selection is not { Core: null, Valence: null, Virtuals: { Number: null, Cutoff: null } })
                throw new Notice(Codes.BuiltinIsFixed, $"{name} is a built-in atom, whose orbitals cannot be chosen").Refusal();
        }
        return references;
    }

    /// <summary>
    /// A cap can be taken out only of a whole valence space. A choice for all is for the free atoms' files if there are no others.
    /// </summary>
    private static Virtuals UsualVirtuals(FragmentSource? source, ReferenceSettings settings)
    {
        if (source is { Caps.Length: > 0 })
            return Virtuals.Valence;
        bool isAmongAtoms = source is not null && settings.Sources.All(other => other.RealAtoms.Length == 1);
        return isAmongAtoms ? settings.Virtuals.GetValueOrDefault("*", Virtuals.Canonical) : Virtuals.Canonical;
    }

    private static string Describe(List<Placement> placements, Hamiltonian set, ReferenceSettings settings)
    {
        var sources = placements.Select(placement => placement.Source).OfType<FragmentSource>().Distinct().ToList();
        string kind = sources.TrueForAll(source => source.RealAtoms.Length == 1) ? "atoms" : "fragments";
        var parts = new List<string>();
        if (sources.Count > 0)
        {
            string titles = Names.Some([.. sources.Select(source => source.Title).Distinct()], most: 12);
            parts.Add(sources[0].IsStored ? $"{kind} stored in the file" : $"{kind} from {titles}");
        }
        if (placements.Exists(placement => placement.Source is null))
            parts.Add($"built-in atoms, {Names.Of(set)}");
        if (kind == "fragments" && settings.Virtuals.Values.Any(virtuals => virtuals != Virtuals.Canonical))
            parts.Add(settings.Virtuals.Values.All(virtuals => virtuals.AreValence) ? "valence virtuals" : "chosen virtuals");
        if (settings.ValenceShells.Count > 0)
            parts.Add($"with {new ValenceShells(settings.ValenceShells).Description}");
        if (sources.Exists(source => source.Caps.Length > 0))
            parts.Add("caps removed");
        if (settings.Preproject)
            parts.Add("projected first");
        if (settings.FreezeCore)
            parts.Add("core frozen");
        return string.Join("; ", parts);
    }
}
