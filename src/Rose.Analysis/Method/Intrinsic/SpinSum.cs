using Rose.Integrals;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>The density of both spins in one set of orbitals.</summary>
internal static class SpinSum
{
    /// <summary>Fewer electrons than this outside the alpha orbitals are rounding.</summary>
    private const double Noise = 1e-5;

    /// <summary>An unrestricted calculation's alpha orbitals with the whole density between them. Any other stays as it is.</summary>
    public static Wavefunction InAlphaOrbitals(Wavefunction molecule)
    {
        if (molecule.Sets is not [var alpha, var beta])
            return molecule;
        var overlaps = ((Matrix<Real>)beta.Coefficients).Adjoint * (Matrix<Real>)alpha.Coefficients.Transformed(Overlap.Of(molecule.Basis));
        var density = DensityOf(alpha) + overlaps.Adjoint * (DensityOf(beta) * overlaps);
        double[] occupations = Array.ConvertAll(Indices.Range(0, alpha.Count), j => density[j, j].Re);
        double missing = molecule.Density.MissingElectrons + molecule.Electrons - occupations.Sum();
        return molecule with
        {
            Kind = OrbitalKind.Restricted,
            Sets = [alpha with { Energies = null, Occupations = occupations, DensityMatrix = density }],
            Density = molecule.Density with { MissingElectrons = missing > Noise ? missing : 0 },
            StatedMultiplicity = (int)Math.Round(Math.Abs(alpha.Electrons - beta.Electrons)) + 1,
        };
    }

    /// <summary>The natural orbitals of both spins together. An active space that is marked keeps its orbitals to itself.</summary>
    public static Wavefunction Natural(Wavefunction molecule)
    {
        var summed = InAlphaOrbitals(molecule);
        var set = summed.Sets[0];
        if (set.DensityMatrix is null)
            return summed;
        var natural = set.Active.Count > 0 ? set.WithNaturalActive(set.Pick(set.Active).DensityMatrix!) : set.Natural();
        return summed with { Sets = [natural] };
    }

    private static Matrix<Real> DensityOf(OrbitalSet set) =>
        (Matrix<Real>?)set.DensityMatrix ?? Matrix<Real>.Identity(set.Count).WithRowsScaled([.. set.Occupations]);
}
