using Rose.Algebra;
using Rose.Model;

namespace Rose.Integrals.Gaussian;

/// <summary>The Gaussian-Gaussian part of an overlap matrix, screened and threaded.</summary>
internal static class GaussianOverlap
{
    private const int ColumnsPerTask = 8;

    /// <summary>Writes the elements between Gaussian shells into a matrix of zeros, and leaves those of Slater shells alone.</summary>
    public static void Fill(Matrix<Real> result, Basis rows, Basis columns)
    {
        bool symmetric = ReferenceEquals(rows, columns);
        var left = Contraction.Of(rows);
        var right = symmetric ? left : Contraction.Of(columns);
        using var step = new WorkStep("overlap integrals", left.Count * (symmetric ? (right.Count + 1) / 2.0 : right.Count));
        Workers.For((right.Count + ColumnsPerTask - 1) / ColumnsPerTask, threaded: (long)left.Count * right.Count > 5000, body: task =>
        {
            var pair = new ContractionPair();
            for (int j = task * ColumnsPerTask; j < Math.Min((task + 1) * ColumnsPerTask, right.Count); j++)
            {
                for (int i = symmetric ? j : 0; i < left.Count; i++)
                {
                    if (pair.Compute(left[i], right[j]))
                        pair.Store(result, left[i], right[j], symmetric);
                }
                step.Advance(left.Count - (symmetric ? j : 0));
            }
        });
    }
}
