using System.Runtime.CompilerServices;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Integrals.Gaussian;

/// <summary>
/// One thread's workspace for the overlaps of two contractions. The integral over two primitives is a product of three one-dimensional
/// ones, which follow from the Obara-Saika recurrence: S(i+1, j) = PA S(i, j) + (i S(i-1, j) + j S(i, j-1)) / 2p.
/// </summary>
internal sealed class ContractionPair
{
    public const int Side = 8;
    private const int MostMonomials = Side * (Side + 1) / 2;

    private readonly double[] x = new double[Side * Side], y = new double[Side * Side], z = new double[Side * Side];
    private readonly double[] primitive = new double[MostMonomials * MostMonomials];
    private double[] contracted = [];

    /// <summary>The squared distance beyond which all their overlaps are negligible.</summary>
    public static double ReachSquared(Contraction a, Contraction b) => Cutoff(a, b) * (1 / a.SmallestExponent + 1 / b.SmallestExponent);

    /// <summary>Computes the integrals over bare monomials. Returns false if all are negligible.</summary>
    public bool Compute(Contraction a, Contraction b) => Compute(a, b, [b.Shell.Centre - a.Shell.Centre]);

    /// <summary>The same summed over copies of the second contraction, given the way to each, nearest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Compute(Contraction a, Contraction b, ReadOnlySpan<Point> separations)
    {
        if (a.Shell.IsSmallComponent != b.Shell.IsSmallComponent || separations.IsEmpty)
            return false;
        double cutoff = Cutoff(a, b), nearest = separations[0].Dot(separations[0]);
        if (a.SmallestExponent * b.SmallestExponent * nearest > cutoff * (a.SmallestExponent + b.SmallestExponent))
            return false;

        var (left, right) = (AngularTerms.Of(a.Shell).Monomials, AngularTerms.Of(b.Shell).Monomials);
        int size = left.Length * right.Length;
        if (contracted.Length < size * a.Count * b.Count)
            contracted = new double[2 * size * a.Count * b.Count];
        Array.Clear(contracted, 0, size * a.Count * b.Count);

        for (int p = 0; p < a.Exponents.Length; p++)
        {
            for (int q = 0; q < b.Exponents.Length; q++)
            {
                double alpha = a.Exponents[p], beta = b.Exponents[q];
                if (alpha * beta * nearest > cutoff * (alpha + beta))
                    continue;
                SumPrimitives(a.Shell.L, b.Shell.L, left, right, alpha, beta, cutoff, separations);
                for (int d = 0, start = 0; d < b.Count; d++)
                {
                    for (int c = 0; c < a.Count; c++, start += size)
                    {
                        double weight = a.Weights[p * a.Count + c] * b.Weights[q * b.Count + d];
                        for (int k = 0; k < size; k++)
                            contracted[start + k] += weight * primitive[k];
                    }
                }
            }
        }
        return true;
    }

    /// <summary>Combines the monomials into basis functions and writes their overlaps.</summary>
    public void Store(Matrix<Real> result, Contraction a, Contraction b, bool mirrored) =>
        Store(result, a, b, mirrored, (a.Offset, b.Offset));

    /// <summary>The same with the first overlap in the given place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Store(Matrix<Real> result, Contraction a, Contraction b, bool mirrored, (int Row, int Column) corner)
    {
        var (left, right) = (AngularTerms.Of(a.Shell), AngularTerms.Of(b.Shell));
        int height = left.Monomials.Length, size = height * right.Monomials.Length;
        for (int block = 0; block < a.Count * b.Count; block++)
        {
            int firstRow = corner.Row + block % a.Count * left.Indices.Length;
            int firstColumn = corner.Column + block / a.Count * right.Indices.Length;
            for (int g = 0; g < right.Indices.Length; g++)
            {
                for (int f = 0; f < left.Indices.Length; f++)
                {
                    double sum = 0;
                    for (int u = 0; u < right.Indices[g].Length; u++)
                    {
                        int start = block * size + right.Indices[g][u] * height;
                        for (int t = 0; t < left.Indices[f].Length; t++)
                            sum += right.Factors[g][u] * left.Factors[f][t] * contracted[start + left.Indices[f][t]];
                    }
                    result[firstRow + f, firstColumn + g] = sum;
                    if (mirrored)
                        result[firstColumn + g, firstRow + f] = sum;
                }
            }
        }
    }

    /// <summary>Fills in S(i, j) / S(0, 0) at j * Side + i, given 1 / 2p.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Recur(double[] table, int la, int lb, double pa, double pb, double half)
    {
        table[0] = 1;
        for (int i = 0; i < la; i++)
            table[i + 1] = pa * table[i] + (i > 0 ? i * half * table[i - 1] : 0);
        for (int j = 0; j < lb; j++)
        {
            for (int i = 0, at = j * Side; i <= la; i++, at++)
                table[at + Side] = pb * table[at] + half * ((i > 0 ? i * table[at - 1] : 0) + (j > 0 ? j * table[at - Side] : 0));
        }
    }

    /// <summary>Beyond this exponent an overlap is below 1e-17, even with the polynomial that multiplies it.</summary>
    private static double Cutoff(Contraction a, Contraction b) => 40 + 2 * (a.Shell.L + b.Shell.L);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SumPrimitives(
        int la, int lb, Powers[] left, Powers[] right, double alpha, double beta, double cutoff, ReadOnlySpan<Point> separations)
    {
        double inverse = 1 / (alpha + beta), atSamePlace = Math.PI * inverse * Math.Sqrt(Math.PI * inverse);
        for (int image = 0; image < separations.Length; image++)
        {
            var ab = separations[image];
            double exponent = alpha * beta * inverse * ab.Dot(ab);
            if (image > 0 && exponent > cutoff)
                return;
            double prefactor = Math.Exp(-exponent) * atSamePlace;
            Recur(x, la, lb, beta * inverse * ab.X, -alpha * inverse * ab.X, inverse / 2);
            Recur(y, la, lb, beta * inverse * ab.Y, -alpha * inverse * ab.Y, inverse / 2);
            Recur(z, la, lb, beta * inverse * ab.Z, -alpha * inverse * ab.Z, inverse / 2);

            int k = 0;
            foreach (var j in right)
            {
                foreach (var i in left)
                {
                    double term = prefactor * x[j.X * Side + i.X] * y[j.Y * Side + i.Y] * z[j.Z * Side + i.Z];
                    primitive[k] = image == 0 ? term : primitive[k] + term;
                    k++;
                }
            }
        }
    }
}
