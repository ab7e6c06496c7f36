using Rose.Algebra.Kernels;

namespace Rose.Algebra;

/// <summary>
/// M ≈ L L^H for a positive semidefinite M, largest diagonal element first. The factor of a projector is an orthonormal and already
/// fairly local basis of its range, whatever basis the projector was built from.
/// </summary>
internal static class PivotedCholesky
{
    private const int PanelWidth = 96;

    /// <summary>
    /// Diagonal elements this close are equal and the first is taken, so that rounding does not choose between symmetry partners.
    /// </summary>
    private const double Tie = 1e-6;

    /// <summary>The rows among which a large projector's next pivot is sought, while one there has the given share of the best.</summary>
    private const int WindowRows = 256;

    private const double GoodShare = 0.6;

    /// <summary>Stops at the given rank, or when no remaining diagonal element exceeds the floor. Overwrites the matrix.</summary>
    public static (Matrix<T> Factor, int[] Pivots) Of<T>(Matrix<T> matrix, int rank, double floor)
        where T : unmanaged, IScalar<T> => Of(matrix, rank, floor, window: matrix.Rows, negligible: 0);

    /// <summary>
    /// An orthonormal basis of the range of a projector of known rank. Overwrites the projector. A large one is worked through from
    /// end to end and its basis follows its rows, so that neighbours in the molecule stay neighbours and products can be screened.
    /// </summary>
    public static Matrix<T> OfProjector<T>(Matrix<T> projector, int rank)
        where T : unmanaged, IScalar<T>
    {
        if (projector.Rows <= 2 * WindowRows)
            return Of(projector, rank, floor: 0).Factor;
        var (factor, pivots) = Of(projector, rank, floor: 0, WindowRows, Screened.ToRounding.Negligible);
        return factor.ReorderColumns(Indices.Sorted(pivots.Length, (i, j) => pivots[i] - pivots[j]));
    }

    private static (Matrix<T> Factor, int[] Pivots) Of<T>(Matrix<T> matrix, int rank, double floor, int window, double negligible)
        where T : unmanaged, IScalar<T>
    {
        int size = matrix.Rows;
        var factor = new Matrix<T>(size, rank);
        var pivots = new List<int>();
        double[] remaining = new double[size];
        for (int i = 0; i < size; i++)
            remaining[i] = matrix[i, i].Re;

        for (int j = 0, panelStart = 0, windowStart = 0; j < rank; j++)
        {
            if (j - panelStart == PanelWidth)
            {
                var panel = factor.Part(.., panelStart..j);
                Products.Accumulate(matrix.Part(.., ..), -1, panel, false, panel, true, negligible: negligible);
                panelStart = j;
            }

            int pivot = NextPivot(remaining, window, ref windowStart);
            if (!(remaining[pivot] > floor))
                return (factor.Block(.., ..j), [.. pivots]);
            pivots.Add(pivot);

            var column = factor.Column(j);
            matrix.Column(pivot).CopyTo(column);
            for (int k = panelStart; k < j; k++)
            {
                if (factor[pivot, k].NormSquared > negligible * negligible)
                    Vectors.AddProduct(column, factor.Column(k), factor[pivot, k].Conjugate * -1);
            }
            Vectors.Scale(factor.ColumnComponents(j), 1 / Math.Sqrt(remaining[pivot]));
            for (int i = 0; i < size; i++)
                remaining[i] -= column[i].NormSquared;
            remaining[pivot] = 0;
        }
        return (factor, [.. pivots]);
    }

    /// <summary>The largest in the window, which first moves on until it holds a good one.</summary>
    private static int NextPivot(double[] remaining, int window, ref int start)
    {
        if (window >= remaining.Length)
            return FirstLargest(remaining);
        double good = GoodShare * Vectors.LargestModulus(remaining);
        for (int moved = 0; moved < remaining.Length; moved += window / 2)
        {
            int pivot = start + FirstLargest(remaining.AsSpan(start, Math.Min(window, remaining.Length - start)));
            if (remaining[pivot] >= good)
                return pivot;
            start = start + window < remaining.Length ? start + window / 2 : 0;
        }
        return FirstLargest(remaining);
    }

    private static int FirstLargest(ReadOnlySpan<double> values)
    {
        int best = 0;
        for (int i = 1; i < values.Length; i++)
        {
            if (values[i] > values[best] + Tie * Math.Abs(values[best]))
                best = i;
        }
        return best;
    }
}
