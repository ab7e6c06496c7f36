using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Method.Wannier;

/// <summary>
/// Bands that change smoothly from point to point, and so give local orbitals: the projections of the same intrinsic orbitals everywhere.
/// It is a pivoted Cholesky factorisation of all the points' projectors at once.
/// </summary>
internal static class SmoothStart
{
    /// <summary>Where less than this of a function is left in the bands, that point takes another, and the climb mends the jump.</summary>
    private const double Vanishing = 1e-4;

    /// <summary>Functions whose means are this close are symmetry partners, and the first is taken.</summary>
    private const double Equal = 1e-4;

    /// <param name="projectors">For each point, the projector on the bands. They are used up.</param>
    /// <param name="count">The number of bands.</param>
    public static Matrix<Complex>[] Of(Matrix<Complex>[] projectors, int count)
    {
        int[] rows = Indices.Range(0, projectors[0].Rows);
        var bands = Array.ConvertAll(projectors, _ => new Matrix<Complex>(rows.Length, count));
        for (int j = 0; j < count; j++)
        {
            int shared = Largest(rows, row => projectors.Average(projector => Math.Log(Math.Max(projector[row, row].Re, Vanishing / 100))));
            foreach (var (projector, own) in projectors.Zip(bands))
            {
                int pivot = projector[shared, shared].Re > Vanishing ? shared : Largest(rows, row => projector[row, row].Re);
                var band = own.Column(j);
                Vectors.Multiply<Complex>(band, projector.Column(pivot), 1 / Math.Sqrt(projector[pivot, pivot].Re));
                foreach (int row in rows)
                    Vectors.AddProduct(projector.Column(row), band, band[row].Conjugate * -1);
            }
        }
        return bands;
    }

    private static int Largest(int[] rows, Converter<int, double> value)
    {
        double[] values = Array.ConvertAll(rows, value);
        double largest = values.Max();
        return Array.FindIndex(values, own => own > largest - Equal);
    }
}
