namespace Rose.Analysis.Structure;

/// <summary>
/// An order of the atoms that depends on the molecule alone. Ties between resonance structures go to the first in this order, so two
/// nitro groups are drawn the same way in any frame and numbering. Only the choice among symmetry partners is left to the input.
/// </summary>
internal static class CanonicalOrder
{
    /// <summary>Above the rounding of a file's coordinates, and the noise in its populations.</summary>
    private const double Equal = 2e-3;

    /// <summary>The atoms that are not ghosts.</summary>
    public static int[] Of(IReadOnlyList<Atom> atoms, Func<int, double> population)
    {
        int[] real = Indices.Where(atoms.Count, atom => !atoms[atom].IsGhost);
        var centre = 1.0 / real.Length * real.Aggregate(default(Point), (sum, atom) => sum + atoms[atom].Position);
        var classes = Split([real], atom => -atoms[atom].Element);
        classes = Split(classes, atom => (atoms[atom].Position - centre).Length);
        classes = Split(classes, population);
        while (classes.Find(members => members.Length > 1) is [int anchor, ..])
            classes = Split(classes, atom => atom == anchor ? -1 : (atoms[atom].Position - atoms[anchor].Position).Length);
        return [.. classes.Select(members => members[0])];
    }

    private static List<int[]> Split(List<int[]> classes, Func<int, double> key) => Levels.Split(classes, key, Equal);
}
