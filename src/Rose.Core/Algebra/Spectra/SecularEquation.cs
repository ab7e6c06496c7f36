using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rose.Algebra.Kernels;
using Lane = System.Numerics.Vector<double>;
using Simd = System.Numerics.Vector;

namespace Rose.Algebra.Spectra;

/// <summary>
/// The eigenvalues of D + ρ z z^T are the roots of f(λ) = 1/ρ + Σ z² / (d - λ), one above each pole d, and the eigenvectors are
/// z / (d - λ). A root is kept as its offset from the nearer pole, so that every d - λ is accurate. The vectors come from the z whose
/// exact roots these are, which makes them orthogonal (Gu and Eisenstat, SIAM J. Matrix Anal. Appl. 16, 172).
/// </summary>
internal sealed class SecularEquation
{
    private const int MostSteps = 200, WorthThreads = 200;
    private const double Rounding = 1.2e-16;

    private readonly double[] poles, squares, origins, offsets, exactShares;
    private readonly double rho;

    /// <param name="poles">Ascending and distinct.</param>
    /// <param name="shares">z, with no zero in it.</param>
    /// <param name="rho">Positive.</param>
    public SecularEquation(double[] poles, double[] shares, double rho)
    {
        int count = poles.Length;
        (this.poles, this.rho, squares) = (poles, rho, Array.ConvertAll(shares, share => share * share));
        (origins, offsets, exactShares) = (new double[count], new double[count], new double[count]);
        Workers.For(count, FindRoot, threaded: count > WorthThreads);
        Workers.For(count, i => exactShares[i] = Math.CopySign(Math.Sqrt(ExactSquare(i)), shares[i]), threaded: count > WorthThreads);
    }

    public double Root(int j) => origins[j] + offsets[j];

    /// <summary>Writes the eigenvector of a root, with its elements in the given order.</summary>
    public void Vector(int j, int[] order, Span<double> vector)
    {
        double origin = origins[j], offset = offsets[j];
        for (int row = 0; row < order.Length; row++)
            vector[row] = exactShares[order[row]] / (poles[order[row]] - origin - offset);
        Vectors.Scale(vector, 1 / Math.Sqrt(Vectors.Dot(vector, vector)));
    }

    /// <summary>
    /// The step to the root of a function with only the two neighbouring poles, which has f's value and the slopes of its two parts. The
    /// poles lie at the given distances.
    /// </summary>
    private static double StepBetween(double below, double above, double value, double slopeBelow, double slopeAbove)
    {
        double square = value - below * slopeBelow - above * slopeAbove;
        double linear = (below + above) * value - below * above * (slopeBelow + slopeAbove), constant = below * above * value;
        double root = Math.Sqrt(Math.Abs(linear * linear - 4 * square * constant));
        return linear <= 0 ? (linear - root) / (2 * square) : 2 * constant / (linear + root);
    }

    /// <summary>The same beyond the last pole.</summary>
    private static double StepBeyond(double below, double value, double slope) => below * value / (value - below * slope);

    private void FindRoot(int j)
    {
        bool isLast = j == poles.Length - 1;
        double origin = poles[j], low = 0, high = isLast ? 2 * rho * squares.Sum() : poles[j + 1] - origin, offset = high / 2;
        for (int step = 0; step < MostSteps; step++)
        {
            var (below, slopeBelow) = Sum(..(j + 1), origin, offset);
            var (above, slopeAbove) = Sum((j + 1).., origin, offset);
            double value = 1 / rho + below + above;
            if (step == 0 && value < 0 && !isLast)
                (origin, offset, low, high) = (poles[j + 1], -offset, -offset, 0);
            if (!(Math.Abs(value) > Rounding * (2 / rho + 8 * (above - below) + Math.Abs(offset) * (slopeBelow + slopeAbove))))
                break;
            (low, high) = value < 0 ? (offset, high) : (low, offset);

            double toBelow = poles[j] - origin - offset;
            double next = offset + (isLast
                ? StepBeyond(toBelow, value, slopeBelow)
                : StepBetween(toBelow, poles[j + 1] - origin - offset, value, slopeBelow, slopeAbove));

            // A root may lie many powers of ten nearer to its pole than the start does.
            if (!(next > low && next < high))
                next = (low + high) / (low == 0 || high == 0 ? 64 : 2);
            if (next == low || next == high)
                break;
            offset = next;
        }
        (origins[j], offsets[j]) = (origin, offset);
    }

    /// <summary>Σ z² / (d - λ) over some poles, and its derivative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Value, double Slope) Sum(Range some, double origin, double offset)
    {
        Span<double> d = poles.AsSpan(some), weights = squares.AsSpan(some);
        var dLanes = Plain.IsChosen ? [] : MemoryMarshal.Cast<double, Lane>(d);
        var weightLanes = MemoryMarshal.Cast<double, Lane>(weights);
        Lane values = default, slopes = default, originLanes = new(origin), offsetLanes = new(offset);
        for (int v = 0; v < dLanes.Length; v++)
        {
            Lane inverse = Lane.One / (dLanes[v] - originLanes - offsetLanes), term = weightLanes[v] * inverse;
            values += term;
            slopes += term * inverse;
        }
        double value = Simd.Sum(values), slope = Simd.Sum(slopes);
        for (int i = dLanes.Length * Lane.Count; i < d.Length; i++)
        {
            double inverse = 1 / (d[i] - origin - offset);
            value += weights[i] * inverse;
            slope += weights[i] * inverse * inverse;
        }
        return (value, slope);
    }

    /// <summary>ρ z² = Π (λ - dᵢ) / Π' (d - dᵢ). Each root is set against its own pole, so that the product stays in range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ExactSquare(int i)
    {
        double pole = poles[i], product = origins[i] - pole + offsets[i];
        for (int j = 0; j < poles.Length; j++)
            product *= j == i ? 1 : (origins[j] - pole + offsets[j]) / (poles[j] - pole);
        return Math.Abs(product);
    }
}
