namespace Rose.Analysis.Method.References;

/// <summary>
/// Which sets of built-in atoms could suit a molecule. If there are two, the one that spans its occupied orbitals better is used.
/// </summary>
internal static class HamiltonianChoice
{
    /// <summary>Up to argon, relativity changes an orbital less than the basis set does, and no charge by more than 0.001.</summary>
    private const int HeaviestLight = 18;

    /// <summary>Pseudopotentials past krypton are fitted to relativistic atoms.</summary>
    private const int Krypton = 36;

    public static Hamiltonian[] Candidates(Wavefunction molecule)
    {
        if (molecule.Hamiltonian is { } stated)
            return [stated];
        if (molecule.Basis.HasSmallComponent)
            return [Hamiltonian.FourComponent];
        if (molecule.Mesh is null && HasSpinOrbitCoupling(molecule.Sets[0]))
            return [Hamiltonian.TwoComponent];

        var atoms = molecule.Atoms.Where(atom => !atom.IsGhost).ToList();
        if (atoms.Exists(atom => atom.Element > HeaviestLight && atom.CoreElectrons == 0))
            return [Hamiltonian.NonRelativistic, Hamiltonian.ScalarRelativistic];
        return [atoms.Exists(atom => atom.Element > Krypton) ? Hamiltonian.ScalarRelativistic : Hamiltonian.NonRelativistic];
    }

    /// <summary>Without it, the part of the density matrix that is even under time reversal is real.</summary>
    private static bool HasSpinOrbitCoupling(OrbitalSet set)
    {
        if (set.Coefficients is Matrix<Real>)
            return false;
        var occupied = set.Occupied().Coefficients;
        var pairs = occupied as Matrix<Quaternion> ?? Spinors.WithPartners((Matrix<Complex>)occupied);
        var density = (pairs * pairs.Adjoint).Components;
        double real = 0, imaginary = 0;
        for (int c = 0; c < density.Length; c++)
        {
            if (c % 4 == 0)
                real += density[c] * density[c];
            else
                imaginary += density[c] * density[c];
        }
        return imaginary > 1e-12 * real;
    }
}
