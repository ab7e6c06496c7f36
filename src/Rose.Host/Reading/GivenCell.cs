using Rose.Adapters;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>Puts real orbitals of any format into the cell that the user gives. The gate then shows whether it is theirs.</summary>
internal static class GivenCell
{
    /// <exception cref="InputException">The orbitals are of a kind that no cell can be given for.</exception>
    public static Wavefunction Apply(Wavefunction stated, ReadOptions options)
    {
        if (options.Cell is not { } cell || options.IsReference || stated.Cell == cell)
            return stated;
        string? obstacle = stated switch
        {
            { Mesh: not null } => "the file has k-points, and its own cell with them",
            { Kind: OrbitalKind.Spinor or OrbitalKind.Kramers } => "the file holds spinors, and Rose analyses no crystals of those",
            { Basis.HasSlaterShells: true } => "the file has Slater functions, and Rose sums only Gaussians over a lattice",
            _ => null,
        };
        if (obstacle is not null)
            throw new Notice(Codes.BadCell, $"a cell was given, but {obstacle}") { Advice = "leave out --cell" }.Refusal();
        return stated with { Basis = new(stated.Basis.Shells) { Cell = cell } };
    }
}
