using Rose.Analysis.Geometry;

namespace Rose.Analysis.Structure;

/// <summary>Follows a crystal's bonds across the faces of its cell, to find its molecules and its endless networks.</summary>
internal static class Networks
{
    /// <summary>The home cell's atoms, divided as a molecule's are: what holds together without the metals.</summary>
    public static Piece[] Of(BondGraph bonds)
    {
        var supercell = bonds.Supercell;
        var atoms = supercell.Atoms;
        var links = Links(bonds).Where(link => !bonds.IsMetal(link.From) && !bonds.IsMetal(link.To)).ToLookup(link => link.From);
        var cells = new Translation?[atoms.Count];
        var (components, extents) = (new List<int[]>(), new List<int>());
        foreach (int first in Enumerable.Range(0, atoms.Count).Where(atom => cells[atom] is null && !atoms[atom].IsGhost))
        {
            List<int> members = [first];
            List<Translation> loops = [];
            cells[first] = default(Translation);
            for (int i = 0; i < members.Count; i++)
            {
                foreach (var link in links[members[i]])
                {
                    var reached = cells[link.From]!.Value + link.Cell;
                    if (cells[link.To] is null)
                        members.Add(link.To);
                    cells[link.To] ??= reached;
                    loops.Add(reached - cells[link.To]!.Value);
                }
            }
            components.Add([.. members.Order()]);
            extents.Add(Rank(loops));
        }
        return [.. Piece.Named(atoms, components).Zip(extents, (piece, dimensions) => piece with { Dimensions = dimensions })];
    }

    /// <summary>A warning if the supercell is so small that one bond stands for several.</summary>
    public static IEnumerable<Notice> Merged(BondGraph bonds)
    {
        if (bonds.Supercell.Mesh is null)
            return [];
        var links = Links(bonds).Where(link => link.From <= link.To);
        var merged = links.GroupBy(link => (link.From, Site: bonds.Supercell.Site(link.To, link.Cell))).Where(same => same.Count() > 1);
        string[] names = [.. merged.Select(same => $"{bonds.NameOf(same.Key.From)}-{bonds.NameOf(same.Key.Site)}").Distinct()];
        string text = $"the cell is too small for its k-points, so bonds to different images merge ({Names.Some(names)}): " +
            "each has the sum of their orders, and their orbitals and oxidation states are not to be trusted";
        return names.Length == 0 ? [] : [new(Codes.ImagesMerge, text, ("bonds", names)) { Advice = "use more k-points or a larger cell" }];
    }

    /// <summary>Every bond from a home atom, with the images that it stands for, and the atom's contacts with its own.</summary>
    private static IEnumerable<(int From, int To, Translation Cell)> Links(BondGraph bonds)
    {
        var supercell = bonds.Supercell;
        var contacts = new Contacts(supercell);
        foreach (int atom in Indices.Where(supercell.Atoms.Count, atom => !supercell.Atoms[atom].IsGhost))
        {
            foreach (int site in bonds.Neighbours(atom).Append(atom))
            {
                var cells = supercell.Within(atom, site, contacts.Reach(atom, site)).Union(supercell.Nearest(atom, site));
                foreach (var cell in cells.Where(cell => site != atom || cell != default))
                    yield return (atom, supercell.AtomOf(site), cell);
            }
        }
    }

    /// <summary>In how many independent directions the loops lead to other cells.</summary>
    private static int Rank(List<Translation> loops)
    {
        var steps = loops.ConvertAll(loop => new Point(loop.A, loop.B, loop.C));
        var along = steps.Find(step => step != default);
        var normal = steps.Select(along.Cross).FirstOrDefault(cross => cross.Length > 0);
        return along == default ? 0 : normal.Length == 0 ? 1 : steps.Exists(step => step.Dot(normal) != 0) ? 3 : 2;
    }
}
