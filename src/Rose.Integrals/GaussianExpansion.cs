using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Integrals.Slater;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>Slater orbitals for the formats and viewers that know only Gaussians.</summary>
public static class GaussianExpansion
{
    /// <summary>
    /// The same orbitals with each Slater shell replaced by a contracted Gaussian one, and made orthonormal again. The error is the
    /// largest norm of the difference between an orbital and its expansion, from their exact overlap.
    /// </summary>
    public static (Wavefunction Expanded, double Error) Of(Wavefunction slater)
    {
        var basis = new Basis(slater.Basis.Shells.Select(Expand));
        var cross = Overlap.Between(slater.Basis, basis);
        var sets = new List<OrbitalSet>();
        double error = 0;
        foreach (var set in slater.Sets)
        {
            Matrix expanded = set.Coefficients switch
            {
                Matrix<Real> real => OrbitalOverlaps.Orthonormalize(basis, real, set.Occupations),
                Matrix<Complex> complex => OrbitalOverlaps.Orthonormalize(basis, complex, set.Occupations),
                _ => OrbitalOverlaps.Orthonormalize(basis, (Matrix<Quaternion>)set.Coefficients, set.Occupations),
            };
            Matrix own = set.Coefficients.Transformed(Overlap.Of(slater.Basis)), mixed = expanded.Transformed(cross);
            for (int j = 0; j < set.Count; j++)
            {
                double With(Matrix other) => Vectors.Dot(set.Coefficients.ColumnComponents(j), other.ColumnComponents(j));
                error = Math.Max(error, Math.Sqrt(Math.Abs(With(own) - 2 * With(mixed) + 1)));
            }
            sets.Add(set with { Coefficients = expanded });
        }
        return (slater with { Basis = basis, Sets = sets, StoredFragments = null }, error);
    }

    internal static Shell Expand(Shell shell)
    {
        if (shell.SlaterN is not { } n)
            return shell;
        var fit = GaussianFit.Of(n, shell.L);
        double[] exponents = Array.ConvertAll(fit.Exponents, a => a * shell.Exponents[0] * shell.Exponents[0]);
        var gaussian = Shell.Gaussian(shell.Atom, shell.Centre, shell.L, shell.IsPure, exponents, fit.Coefficients);
        return gaussian with { IsSmallComponent = shell.IsSmallComponent };
    }
}
