using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters;

/// <summary>The model has complex coefficients only in spinors. A complex RHF or UHF state becomes spinors of pure spin.</summary>
public static class ComplexOrbitals
{
    /// <summary>The same state with real orbitals if its imaginary parts are all zero, and otherwise as spinors.</summary>
    /// <param name="wavefunction">Restricted or unrestricted, with one row of complex coefficients for each function.</param>
    public static Wavefunction Settle(Wavefunction wavefunction)
    {
        var sets = wavefunction.Sets;
        if (sets.All(set => IsReal((Matrix<Complex>)set.Coefficients)))
            return wavefunction with { Sets = [.. sets.Select(set => set with { Coefficients = RealPart(set.Coefficients) })] };

        var (alpha, beta) = sets is [var both] ? Split(both) : (sets[0], sets[1]);
        int functions = alpha.Coefficients.Rows;
        var spinors = new Matrix<Complex>(2 * functions, alpha.Count + beta.Count);
        spinors.SetBlock(0, 0, (Matrix<Complex>)alpha.Coefficients);
        spinors.SetBlock(functions, alpha.Count, (Matrix<Complex>)beta.Coefficients);
        double[]? energies = alpha.Energies is null || beta.Energies is null ? null : [.. alpha.Energies, .. beta.Energies];
        var joined = new OrbitalSet(spinors, energies, [.. alpha.Occupations, .. beta.Occupations]);
        return wavefunction with { Kind = OrbitalKind.Spinor, Sets = [joined] };
    }

    private static bool IsReal(Matrix<Complex> matrix)
    {
        const double Noise = 1e-12;
        foreach (var element in matrix.Elements)
        {
            if (Math.Abs(element.Im) > Noise)
                return false;
        }
        return true;
    }

    private static Matrix<Real> RealPart(Matrix matrix) =>
        Matrix<Real>.From(matrix.Rows, matrix.Columns, (i, j) => ((Matrix<Complex>)matrix)[i, j].Re);

    /// <summary>A determinant's single electrons are alpha; fractions are shared evenly.</summary>
    private static (OrbitalSet Alpha, OrbitalSet Beta) Split(OrbitalSet both)
    {
        bool isDeterminant = both.Occupations.All(double.IsInteger);
        double[] alpha = [.. both.Occupations.Select(occupation => isDeterminant ? Math.Min(occupation, 1) : occupation / 2)];
        double[] beta = [.. both.Occupations.Zip(alpha, (total, own) => total - own)];
        return (both with { Occupations = alpha }, both with { Occupations = beta });
    }
}
