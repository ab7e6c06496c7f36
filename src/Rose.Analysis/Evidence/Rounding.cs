using Rose.Integrals;

namespace Rose.Analysis.Evidence;

/// <summary>
/// Bounds what printing can do to C^T S C. If each coefficient is off by at most Δ, the element ij is off by at most
/// (Δ^T |S C|)_ij + (Δ^T |S C|)_ji to first order. Each element is held to its own bound, so the large errors that rounding leaves in
/// some virtual orbitals hide no wrong convention in the others.
/// </summary>
internal static class Rounding
{
    /// <summary>What is allowed whatever the digits. The nearest wrong convention seen is at 7e-4.</summary>
    public const double Tolerance = 1e-4;

    /// <summary>Whether the orbitals are as orthonormal as their digits allow. Only real ones are ever printed with few.</summary>
    public static bool Explains(Basis basis, Matrix coefficients)
    {
        if (coefficients is not Matrix<Real> orbitals)
            return false;
        var digits = Digits.OfOrbitals(basis, orbitals);
        if (digits.Count >= Digits.Most)
            return OrbitalOverlaps.OrthonormalityError(basis, orbitals) <= Tolerance;

        var overlapped = Overlap.Of(basis) * orbitals;
        var gram = orbitals.Adjoint * overlapped;
        var errors = CoefficientErrors(basis, orbitals, digits);
        var firstOrder = errors.Adjoint * Matrix<Real>.From(basis.Size, orbitals.Columns, (i, j) => Math.Abs(overlapped[i, j].Re));
        double[] lengths = ColumnLengths(errors);
        double[] ofBasis = ColumnLengths(orbitals.WithRowsScaled(FunctionErrors(basis, digits)));
        for (int j = 0; j < gram.Columns; j++)
        {
            for (int i = 0; i <= j; i++)
            {
                double ofCoefficients = firstOrder[i, j].Re + firstOrder[j, i].Re + lengths[i] * lengths[j];
                double bound = Tolerance + ofCoefficients + ofBasis[i] + ofBasis[j] + ofBasis[i] * ofBasis[j];
                if (!(Math.Abs(gram[i, j].Re - (i == j ? 1 : 0)) <= bound))
                    return false;
            }
        }
        return true;
    }

    private static Matrix<Real> CoefficientErrors(Basis basis, Matrix<Real> orbitals, Digits digits)
    {
        // A Cartesian function's coefficient may have been scaled since it was printed, by up to √(2l-1)!!.
        double[] scales = PerFunction(basis, shell => shell.IsPure ? 1 : Math.Sqrt(Harmonics.DoubleFactorial(2 * shell.L - 1)));
        double widest = 5 * Math.Pow(10, -digits.Significant);
        return Matrix<Real>.From(basis.Size, orbitals.Columns, (i, j) => scales[i] == 1
            ? digits.ErrorOf(orbitals[i, j].Re)
            : Math.Max(scales[i] * digits.ErrorOf(0), widest * Math.Abs(orbitals[i, j].Re)));
    }

    /// <summary>
    /// How far each function may lie from the true one, if the basis too was rounded. Published exponents have few digits and are exact,
    /// so the basis is taken to be printed no worse than the orbitals.
    /// </summary>
    private static double[] FunctionErrors(Basis basis, Digits ofOrbitals)
    {
        var measured = Digits.Of(basis.Shells.SelectMany(shell => shell.Exponents));
        int decimals = Math.Min(ofOrbitals.Decimals, ofOrbitals.Significant - 1);
        var digits = measured with
        {
            Significant = Math.Max(measured.Significant, ofOrbitals.Count),
            Decimals = Math.Max(measured.Decimals, decimals),
        };
        return PerFunction(basis, shell =>
        {
            double ofExponents = 0, ofWeights = 0;
            for (int k = 0; k < shell.Exponents.Count; k++)
            {
                double weight = shell.Coefficients[k], exponent = shell.Exponents[k];
                ofExponents += Math.Abs(weight) * digits.ErrorOf(exponent) / exponent;
                ofWeights += shell.Exponents.Count > 1 && weight != 0 ? Math.Pow(digits.ErrorOf(weight), 2) : 0;
            }
            return Math.Sqrt((2 * shell.L + 3) / 8.0) * ofExponents + Math.Sqrt(ofWeights);
        });
    }

    private static double[] PerFunction(Basis basis, Func<Shell, double> value) =>
        [.. basis.Shells.SelectMany(shell => Enumerable.Repeat(value(shell), shell.Size))];

    private static double[] ColumnLengths(Matrix<Real> matrix)
    {
        double[] lengths = new double[matrix.Columns];
        for (int j = 0; j < lengths.Length; j++)
        {
            foreach (double element in matrix.ColumnComponents(j))
                lengths[j] += element * element;
            lengths[j] = Math.Sqrt(lengths[j]);
        }
        return lengths;
    }
}
