using Rose.Analysis.Geometry;
using Rose.Analysis.Method.References;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>The fragments in each cell of the supercell. A group that the cell's faces cut is made whole around its first atom.</summary>
internal sealed class FragmentCells
{
    private readonly Supercell supercell;
    private readonly ReferenceSet references;

    /// <summary>For each atom, the translation that takes it to its fragment.</summary>
    private readonly Translation[] steps;

    public FragmentCells(Supercell supercell, ReferenceSet references)
    {
        (this.supercell, this.references, steps) = (supercell, references, new Translation[supercell.Atoms.Count]);
        foreach (var group in references.Fragments.Where(fragment => supercell.Mesh is not null && fragment.Atoms.Length > 1))
        {
            foreach (var (atom, step) in group.Atoms.Zip(supercell.Gathering(group.Atoms)))
                steps[atom] = step;
        }
    }

    /// <summary>A basis in which each cell's rows are those of whole fragments.</summary>
    public BlochBasis<T> Whole<T>(BlochBasis<T> basis)
        where T : unmanaged, IScalar<T> => supercell.CellCount == 1
        ? basis
        : basis.Regrouped([.. references.Parts.SelectMany(part => Enumerable.Repeat(steps[part.Atoms[0]], part.Size))]);

    public int[] Sites(int fragment, int cell) => Array.ConvertAll(
        references.Fragments[fragment].Atoms, atom => supercell.Shifted(supercell.Site(atom, steps[atom]), cell));

    /// <summary>The translation of the fragment that an atom of a given cell belongs to.</summary>
    public Translation Around(int atom, Translation cell) => cell - steps[atom];

    /// <summary>Where an atom lies in the home cell's fragment.</summary>
    public Translation Step(int atom) => steps[atom];
}
