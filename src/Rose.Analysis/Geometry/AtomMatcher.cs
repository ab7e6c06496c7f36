namespace Rose.Analysis.Geometry;

/// <summary>Where a pattern of atoms lies in a molecule.</summary>
/// <param name="Atoms">For each atom of the pattern, the molecule's atom.</param>
/// <param name="Motion">What takes the pattern there.</param>
/// <param name="Rmsd">The root-mean-square distance left, in bohr.</param>
public sealed record Match(int[] Atoms, RigidMotion Motion, double Rmsd);

/// <summary>
/// Finds a pattern of atoms, in any frame and order, among some atoms of a molecule. Three far-apart atoms of the pattern are tried on
/// every like triangle; each trial frame pairs the rest with their nearest atoms of the same element.
/// </summary>
public sealed class AtomMatcher(IReadOnlyList<Atom> pattern, IReadOnlyList<Atom> molecule, IReadOnlyList<int> available)
{
    /// <summary>How far, in bohr, a distance or position may be off and still be considered.</summary>
    private const double Reach = 1.2;

    /// <summary>Atoms this close, in bohr, are in the same place.</summary>
    private const double SamePlace = 0.02;

    private readonly Point[] points = [.. pattern.Select(atom => atom.Position)];
    private readonly ILookup<int, int> byElement = available.ToLookup(atom => molecule[atom].Element);

    /// <summary>The match that needs no motion, if there is one.</summary>
    public Match? InPlace() => Pair(RigidMotion.None, SamePlace) is { } atoms ? Measure(atoms, RigidMotion.None) : null;

    /// <summary>The best match on each set of atoms, best first. A mirror image is taken only where it fits clearly better.</summary>
    public List<Match> All()
    {
        int[] anchors = Anchors();
        var best = new Dictionary<string, Match>();
        foreach (int[] triangle in Triangles(anchors, []))
        {
            foreach (bool inverts in (bool[])[false, true])
            {
                if (Pair(RigidMotion.Fit(Indices.Pick(points, anchors), Positions(triangle), inverts), Reach) is not { } atoms)
                    continue;
                var match = Measure(atoms, RigidMotion.Fit(points, Positions(atoms), inverts));
                string key = string.Join(',', atoms.Order());
                if (!best.TryGetValue(key, out var known) || Cost(match) < Cost(known))
                    best[key] = match;
            }
        }
        return [.. best.Values.OrderBy(Cost)];
    }

    private static double Cost(Match match) => match.Motion.Inverts ? 2 * match.Rmsd + SamePlace : match.Rmsd;

    private Point[] Positions(int[] atoms) => Array.ConvertAll(atoms, atom => molecule[atom].Position);

    private Match Measure(int[] atoms, RigidMotion motion) => new(atoms, motion, Math.Sqrt(
        Enumerable.Range(0, atoms.Length).Average(i => Math.Pow((motion.Apply(points[i]) - molecule[atoms[i]].Position).Length, 2))));

    /// <summary>An atom of the rarest element, the atom farthest from it, and the one farthest from their line.</summary>
    private int[] Anchors()
    {
        var all = Enumerable.Range(0, points.Length);
        int first = all.MinBy(i => byElement[pattern[i].Element].Count());
        if (points.Length == 1)
            return [first];
        int second = all.MaxBy(i => (points[i] - points[first]).Length);
        return points.Length == 2
            ? [first, second]
            : [first, second, all.Except([first, second])
                .MaxBy(i => (points[i] - points[first]).Cross(points[second] - points[first]).Length)];
    }

    private IEnumerable<int[]> Triangles(int[] anchors, int[] chosen)
    {
        if (chosen.Length == anchors.Length)
            return [chosen];
        int next = anchors[chosen.Length];
        bool Fits(int atom)
        {
            for (int i = 0; i < chosen.Length; i++)
            {
                double distance = (molecule[atom].Position - molecule[chosen[i]].Position).Length;
                if (atom == chosen[i] || Math.Abs(distance - (points[next] - points[anchors[i]]).Length) > Reach)
                    return false;
            }
            return true;
        }
        return byElement[pattern[next].Element].Where(Fits).SelectMany(atom => Triangles(anchors, [.. chosen, atom]));
    }

    private int[]? Pair(RigidMotion motion, double reach)
    {
        int[] atoms = new int[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            var moved = motion.Apply(points[i]);
            double nearest = reach;
            atoms[i] = -1;
            foreach (int atom in byElement[pattern[i].Element])
            {
                double distance = (molecule[atom].Position - moved).Length;
                if (distance < nearest && Array.IndexOf(atoms, atom, 0, i) < 0)
                    (nearest, atoms[i]) = (distance, atom);
            }
            if (atoms[i] < 0)
                return null;
        }
        return atoms;
    }
}
