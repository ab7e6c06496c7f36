using Rose.Algebra.Kernels;

namespace Rose.Algebra.Spectra;

/// <summary>The eigenproblem of a small real tridiagonal matrix, by implicit QR steps with Wilkinson's shift.</summary>
internal static class ShiftedQr
{
    /// <summary>
    /// Overwrites the diagonal with the eigenvalues, in no order, and multiplies the basis by the eigenvectors. The rotations are real,
    /// so they act on it component by component.
    /// </summary>
    public static void Diagonalize(double[] diagonal, double[] beside, Matrix basis)
    {
        double scale = 0;
        for (int k = 0; k < diagonal.Length; k++)
            scale = Math.Max(scale, Math.Abs(diagonal[k]) + Math.Abs(beside[k]));
        bool Negligible(int k) => !(Math.Abs(beside[k]) > 2e-16 * (Math.Abs(diagonal[k]) + Math.Abs(diagonal[k + 1])) + 1e-20 * scale);

        for (int last = diagonal.Length - 1; last > 0;)
        {
            if (Negligible(last - 1))
            {
                last--;
                continue;
            }
            int first = last - 1;
            while (first > 0 && !Negligible(first - 1))
                first--;

            double gap = (diagonal[last - 1] - diagonal[last]) / 2, corner = beside[last - 1];
            double shift = diagonal[last] - corner * corner / (gap + Math.CopySign(double.Hypot(gap, corner), gap));
            double x = diagonal[first] - shift, bulge = beside[first];
            for (int k = first; k < last; k++)
            {
                double length = double.Hypot(x, bulge);
                var (cos, sin) = length > 0 ? (x / length, bulge / length) : (1, 0);
                if (k > first)
                    beside[k - 1] = length;
                double a = diagonal[k], b = beside[k], c = diagonal[k + 1];
                diagonal[k] = cos * cos * a + 2 * cos * sin * b + sin * sin * c;
                diagonal[k + 1] = a + c - diagonal[k];
                x = beside[k] = cos * sin * (c - a) + (cos * cos - sin * sin) * b;
                if (k + 1 < last)
                    (bulge, beside[k + 1]) = (sin * beside[k + 1], cos * beside[k + 1]);
                Vectors.Rotate(basis.ColumnComponents(k), basis.ColumnComponents(k + 1), cos, sin);
            }
        }
    }
}
