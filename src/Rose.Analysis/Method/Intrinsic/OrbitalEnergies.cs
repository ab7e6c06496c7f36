namespace Rose.Analysis.Method.Intrinsic;

internal static class OrbitalEnergies
{
    /// <summary>A set's energies if they are a Fock operator's eigenvalues; those of localized or natural orbitals are not.</summary>
    public static IReadOnlyList<double>? Canonical(Wavefunction calculation, OrbitalSet set) =>
        calculation.Density.Kind == DensityKind.Correlated || calculation.Nature == OrbitalNature.Localized ? null : set.Energies;
}
