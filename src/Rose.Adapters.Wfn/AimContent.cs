using Rose.Adapters.Wfn.Primitives;
using Rose.Model;

namespace Rose.Adapters.Wfn;

/// <summary>What a wfn and a wfx file have in common.</summary>
/// <param name="Atoms">The atoms.</param>
/// <param name="Primitives">The functions, and the orbitals in them.</param>
/// <param name="Orbitals">The orbitals' occupations, energies and spins.</param>
/// <param name="Energy">The total energy; 0 where the writer had none.</param>
internal sealed record AimContent(Atom[] Atoms, PrimitiveList Primitives, OrbitalList Orbitals, double Energy)
{
    public Wavefunction ToWavefunction()
    {
        var (basis, coefficients) = Contractions.Recover(Atoms, Primitives.InShells(Atoms));
        var sets = Orbitals.Sets(basis, coefficients);
        return new()
        {
            Atoms = Atoms,
            Basis = basis,
            Kind = sets.Count == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = sets,
            Energy = Energy == 0 ? null : Energy,
            MayHideCores = true,
            Notes = [$"{Primitives.Exponents.Length} primitives, gathered into {basis.Size} functions"],
        };
    }
}
