using Rose.Analysis.Method.References;

namespace Rose.Analysis.Structure;

/// <summary>Sets of atoms, named as a chemist would.</summary>
internal static class AtomSets
{
    /// <summary>Such as Cr(CO)5 for whole metals and ligands, and otherwise a plain formula.</summary>
    public static AtomSet Named(BondGraph bonds, int[] atoms)
    {
        var pieces = atoms.Select(bonds.PieceOf).Distinct().Select(number => bonds.Pieces[number]).ToList();
        if (pieces.Sum(piece => piece.Atoms.Length) != atoms.Length)
            return new(Piece.Named(bonds.Atoms, [atoms])[0].Formula, atoms);

        string Term(IGrouping<string, Piece> kind)
        {
            bool isBracketed = pieces.Count > 1 && kind.First().Atoms.Length > 1;
            return (isBracketed ? $"({kind.Key})" : kind.Key) + (kind.Count() > 1 ? $"{kind.Count()}" : "");
        }

        var kinds = pieces.OrderBy(piece => !bonds.IsMetal(piece.Atoms[0])).GroupBy(piece => piece.Formula);
        return new(string.Concat(kinds.Select(Term)), atoms);
    }

    /// <summary>
    /// The few sets into which a molecule's orbitals are best divided: the user's fragments, or else its metals, ligands and molecules, or
    /// else its elements. Of more than two, those with one formula count together.
    /// </summary>
    public static AtomSet[] Dividing(BondGraph bonds, ReferenceSet references)
    {
        string Formula(int[] atoms) => Named(bonds, atoms).Name;
        string Kind(FragmentDefinition fragment) =>
            fragment.Parts is [var only] && only.Name == fragment.Name ? Formula(fragment.Atoms) : fragment.Name;

        var byElement = references.AreSingleAtoms && bonds.Pieces.Count == 1;
        List<AtomSet> sets = byElement || !references.AreSingleAtoms
            ? [.. references.Fragments.Select(fragment => new AtomSet(Kind(fragment), fragment.Atoms))]
            : [.. bonds.Pieces.Select(piece => new AtomSet(piece.Formula, piece.Atoms))];
        if (sets is [var first, var second] && first.Name == second.Name)
            return [.. sets.Select(set => set with { Name = $"{set.Name} ({NumberList.Format(set.Atoms)})" })];
        return [.. sets.GroupBy(set => set.Name).Select(kind => new AtomSet(kind.Key, [.. kind.SelectMany(set => set.Atoms)]))];
    }
}
