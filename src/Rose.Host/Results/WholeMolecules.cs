using Rose.Analysis.Geometry;
using Rose.Model;

namespace Rose.Host.Results;

/// <summary>Lets a crystal's atoms be matched as a molecule's are.</summary>
internal static class WholeMolecules
{
    /// <summary>The atoms, each moved by the lattice vector that brings it nearest to the others. Without a cell they stay.</summary>
    public static IReadOnlyList<Atom> Gathered(IReadOnlyList<Atom> atoms, Cell? cell)
    {
        if (cell is null)
            return atoms;
        var steps = new Supercell(atoms, Mesh.Gamma(cell)).Gathering(Indices.Range(0, atoms.Count));
        return [.. atoms.Zip(steps, (atom, step) => atom with { Position = atom.Position + cell.Displacement(step) })];
    }
}
