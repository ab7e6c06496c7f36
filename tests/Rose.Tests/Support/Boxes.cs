using Rose.Model;

namespace Rose.Tests.Support;

/// <summary>Molecules in cells so large that their orbitals stay what they are.</summary>
internal static class Boxes
{
    public static Cell Large { get; } = new([new(30, 0, 0), new(4, 32, 0), new(-3, 5, 34)]);

    /// <summary>In the <see cref="Large"/> cell, with one atom moved by a lattice vector.</summary>
    public static Wavefunction CutByFaces(this Wavefunction molecule, int moved, Translation step)
    {
        Point Place(int atom) => molecule.Atoms[atom].Position + Large.Displacement(atom == moved ? step : default);
        return molecule with
        {
            Atoms = [.. molecule.Atoms.Select((atom, index) => atom with { Position = Place(index) })],
            Basis = new(molecule.Basis.Shells.Select(shell => shell with { Centre = Place(shell.Atom) })) { Cell = Large },
        };
    }
}
