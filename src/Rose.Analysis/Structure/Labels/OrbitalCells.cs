using Rose.Analysis.Geometry;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;

namespace Rose.Analysis.Structure;

/// <summary>Turns the sites of a crystal's orbital into atoms and cells, taking each image that is nearest to its first atom.</summary>
internal sealed class OrbitalCells(Supercell supercell, ReferenceSet references, FragmentCells fragments)
{
    /// <param name="orbital">Described by sites, with weights on the fragments of one cell after another.</param>
    public LocalizedOrbital Of(LocalizedOrbital orbital)
    {
        if (supercell.Mesh is null)
            return orbital;
        int first = orbital.Atoms[0], count = references.Fragments.Count;
        var origin = supercell.Nearest(supercell.AtomOf(first), first)[0];
        Translation CellOf(int site) => origin + supercell.Nearest(first, site)[0];

        FragmentWeight InCell(FragmentWeight share)
        {
            var (cell, fragment) = Math.DivRem(share.Fragment, count);
            int nearest = fragments.Sites(fragment, cell).MinBy(site => supercell.Between(first, site).Length);
            return new(fragment, share.Weight) { Cell = fragments.Around(supercell.AtomOf(nearest), CellOf(nearest)) };
        }

        var shells = orbital.Composition.GroupBy(share => (Atom: supercell.AtomOf(share.Atom), share.Shell), share => share.Weight);
        var composition = shells.Select(same => new ShellWeight(same.Key.Atom, same.Key.Shell, same.Sum()));
        return orbital with
        {
            Atoms = [.. orbital.Atoms.Select(supercell.AtomOf)],
            Cells = [.. orbital.Atoms.Select(CellOf)],
            Composition = [.. composition.OrderByDescending(share => Math.Round(share.Weight, 7))],
            Weights = [.. orbital.Weights.Select(InCell)],
            Fragment = orbital.Fragment % count,
        };
    }
}
