using Rose.Analysis.Geometry;
using Rose.Analysis.Settings;

namespace Rose.Analysis.Method.Fragments;

/// <summary>
/// Tells a fragment's caps, the atoms that saturate its cut bonds, from its own. A fragment that fits nowhere as a whole is capped if
/// some of its atoms are in place, and the others go out along the molecule's bonds from those.
/// </summary>
internal sealed class Caps(IReadOnlyList<Atom> atoms, double fitTolerance)
{
    /// <summary>Atoms this close, in bohr, are in the same place.</summary>
    private const double SamePlace = 0.02;

    /// <summary>The cosine of the largest angle between a cap's bond and the bond that was cut: 30 degrees.</summary>
    private const double Along = 0.866;

    private AtomGraph Bonds => field ??= Contacts.Of(atoms);

    /// <summary>The same sources, with the caps that were not stated.</summary>
    public List<FragmentSource> Found(IReadOnlyList<FragmentSource> sources)
    {
        var capped = sources.Where(source => source.RealAtoms.Length > 1 && source.Caps.Length == 0)
            .Select(Coinciding).Where(IsCapped).ToList();

        // A cap cut from the neighbour, as a peptide's acetyl, coincides too. An atom belongs where it lies deepest.
        var owners = capped.SelectMany(overlay => overlay.Depths().Select(atom => (atom.Atom, atom.Depth, overlay.Source)))
            .GroupBy(claim => claim.Atom).ToDictionary(claims => claims.Key, claims => claims.MaxBy(claim => claim.Depth).Source);
        FragmentSource WithCaps(FragmentSource source)
        {
            if (capped.Find(overlay => overlay.Source == source) is not { } overlay)
                return source;
            int[] caps = Array.FindAll(source.RealAtoms, own => !overlay.Atoms.TryGetValue(own, out int atom) || owners[atom] != source);
            return caps.Length < source.RealAtoms.Length ? source.WithGuessedCaps(caps) : source;
        }
        return [.. sources.Select(WithCaps)];
    }

    /// <summary>Whether each of a placed fragment's caps stands where the molecule goes on.</summary>
    public bool Stand(FragmentSource source, Match match) =>
        source.Caps.Length == 0 || Stand(new(source, source.OwnAtoms.Zip(match.Atoms).ToDictionary()), match.Motion);

    private int[] Allowed(FragmentSource source) => source.Atoms is { } list
        ? NumberList.Atoms(list, atoms)
        : Indices.Where(atoms.Count, atom => !atoms[atom].IsGhost);

    private Overlay Coinciding(FragmentSource source)
    {
        int[] allowed = Allowed(source);
        var found = new Dictionary<int, int>();
        foreach (int own in source.RealAtoms)
        {
            var (element, position) = source.Calculation.Atoms[own];
            bool IsIt(int atom) => atoms[atom].Element == element && (atoms[atom].Position - position).Length < SamePlace;
            if (Array.FindAll(allowed, IsIt) is [var same, ..])
                found[own] = same;
        }
        return new(source, found);
    }

    private bool IsCapped(Overlay overlay)
    {
        var source = overlay.Source;
        if (overlay.Atoms.Count == 0 || overlay.Atoms.Count == source.RealAtoms.Length)
            return false;
        if (!overlay.Bonds.Molecules.All(molecule => molecule.Any(overlay.Atoms.ContainsKey)) || !Stand(overlay, RigidMotion.None))
            return false;
        var whole = new AtomMatcher(Indices.Pick(source.Calculation.Atoms, source.RealAtoms), atoms, Allowed(source));
        return !whole.All().Exists(match => match.Rmsd * Point.AngstromPerBohr <= fitTolerance);
    }

    private bool Stand(Overlay overlay, RigidMotion motion)
    {
        var fragment = overlay.Source.Calculation.Atoms;
        bool Replaces(int cap, int own, int neighbour)
        {
            var capBond = motion.Direction(fragment[cap].Position - fragment[own].Position);
            var cutBond = atoms[neighbour].Position - atoms[overlay.Atoms[own]].Position;

            // A hydrogen beside the molecule's own is no cap, but that atom out of place.
            return !overlay.Atoms.ContainsValue(neighbour) && (fragment[cap].Element, atoms[neighbour].Element) != (1, 1)
                && capBond.Dot(cutBond) > Along * capBond.Length * cutBond.Length;
        }
        return overlay.Atoms.All(pair => overlay.Bonds.Neighbours(pair.Key).Except(overlay.Atoms.Keys)
            .All(cap => Bonds.Neighbours(pair.Value).Any(neighbour => Replaces(cap, pair.Key, neighbour))));
    }

    /// <summary>A fragment laid over the molecule.</summary>
    /// <param name="Source">The fragment.</param>
    /// <param name="Atoms">The molecule's atom for each of the fragment's that has one.</param>
    private sealed record Overlay(FragmentSource Source, Dictionary<int, int> Atoms)
    {
        public AtomGraph Bonds => field ??= Contacts.Of(Source.Calculation.Atoms);

        /// <summary>How many bonds part each of those atoms from the nearest that the molecule lacks.</summary>
        public IEnumerable<(int Atom, int Depth)> Depths()
        {
            var depths = Source.RealAtoms.Except(Atoms.Keys).ToDictionary(own => own, _ => 0);
            for (var next = new Queue<int>(depths.Keys); next.TryDequeue(out int own);)
            {
                foreach (int neighbour in Bonds.Neighbours(own).Where(neighbour => depths.TryAdd(neighbour, depths[own] + 1)))
                    next.Enqueue(neighbour);
            }
            return Atoms.Select(pair => (pair.Value, depths.GetValueOrDefault(pair.Key, int.MaxValue)));
        }
    }
}
