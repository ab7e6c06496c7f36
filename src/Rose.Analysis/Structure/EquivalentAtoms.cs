using Rose.Analysis.Geometry;

namespace Rose.Analysis.Structure;

/// <summary>
/// Atoms that neither their bonds nor their electrons tell apart. The bonds alone would equate the two metals of a mixed-valence
/// complex, and exact symmetry would miss a ring that is only nearly regular.
/// </summary>
internal static class EquivalentAtoms
{
    /// <summary>For each atom, the first that is bonded alike and has the same populations.</summary>
    public static int[] Of(BondGraph bonds, params Func<int, double>[] populations)
    {
        // Neighbours alone do not tell the carbons of a five-membered ring from those of a seven-membered one.
        const int Elements = 128;
        int Kind(Atom atom, int index) => atom.IsGhost ? 0 : atom.Element + Elements * bonds.Pieces[bonds.PieceOf(index)].Atoms.Length;
        int[] classes = AtomClasses.Refined([.. bonds.Atoms.Select(Kind)], bonds.Neighbours);
        var members = Indices.Groups(classes.Length, atom => classes[atom]);
        foreach (var population in populations)
            members = Levels.Split(members, population, Thresholds.EquivalentPopulations);
        foreach (int[] alike in members)
            Array.ForEach(alike, atom => classes[atom] = alike[0]);
        return AtomClasses.Refined(classes, bonds.Neighbours);
    }
}
