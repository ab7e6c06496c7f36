using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rose.Algebra;
using Rose.Integrals.Gaussian;
using Rose.Model;

namespace Rose.Integrals.Moments;

/// <summary>
/// One thread's workspace for the moments of Gaussian shells. A factor x about a function's own centre only raises its power of x, so the
/// one-dimensional overlaps S(i, j + 1) and S(i, j + 2) are the first and second moments.
/// </summary>
internal sealed class GaussianStrips(Basis basis, List<Contraction> contractions)
{
    private const int Side = ContractionPair.Side, Operators = MomentStrip.Operators;

    private readonly double[] x = new double[Side * (Side + 2)], y = new double[Side * (Side + 2)], z = new double[Side * (Side + 2)];
    private double[] primitive = [], contracted = [];
    private Matrix<Real> room = new(0, 0);

    /// <summary>The strip lasts until the next one is made.</summary>
    public MomentStrip Of(Range shells)
    {
        int start = basis.Offset(shells.Start.Value), end = basis.Offset(shells.End.Value);
        var own = ByReach(contractions.FindAll(contraction => contraction.Offset >= start && contraction.Offset < end));
        var partners = ByReach(contractions.FindAll(other => other.Offset < end && own.Exists(contraction => Meet(other, contraction))));
        int[] functions = [.. partners.SelectMany(other => Indices.Range(other.Offset, other.Size))];

        var integrals = Zeros(Operators * (end - start), functions.Length);
        int column = 0;
        foreach (var other in partners)
        {
            int function = 0;
            foreach (var contraction in own)
            {
                if (other.Offset <= contraction.Offset && Meet(other, contraction))
                {
                    Compute(other, contraction, factor: other == contraction ? 1 : 2);
                    Store(integrals, other, contraction, column, function);
                }
                function += contraction.Size;
            }
            column += other.Size;
        }
        return new([.. own.SelectMany(contraction => Indices.Range(contraction.First, contraction.Count))], functions, integrals);
    }

    /// <summary>Tight functions meet few others. With like ones together, the zeros form blocks that a product passes over.</summary>
    private static List<Contraction> ByReach(List<Contraction> some) => [.. some.OrderBy(one => Math.ILogB(one.SmallestExponent))];

    /// <summary>Beyond this exponent an overlap is below 1e-11, even with the polynomial that multiplies it.</summary>
    private static double Cutoff(Contraction a, Contraction b) => 26 + 2 * (a.Shell.L + b.Shell.L);

    private static bool Meet(Contraction a, Contraction b)
    {
        var ab = b.Shell.Centre - a.Shell.Centre;
        return a.Shell.IsSmallComponent == b.Shell.IsSmallComponent
            && a.SmallestExponent * b.SmallestExponent * ab.Dot(ab) <= Cutoff(a, b) * (a.SmallestExponent + b.SmallestExponent);
    }

    private Submatrix<Real> Zeros(int rows, int columns)
    {
        if (room.Rows < rows || room.Columns < columns)
            room = Matrix<Real>.Uninitialized(Math.Max(rows, room.Rows), Math.Max(columns + columns / 4, room.Columns));
        return room.Part(..rows, ..columns).Clear();
    }

    /// <summary>The integrals over bare monomials, about the centre of b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compute(Contraction a, Contraction b, double factor)
    {
        var ab = b.Shell.Centre - a.Shell.Centre;
        var (left, right) = (AngularTerms.Of(a.Shell).Monomials, AngularTerms.Of(b.Shell).Monomials);
        int la = a.Shell.L, lb = b.Shell.L, size = Operators * left.Length * right.Length;
        double cutoff = Cutoff(a, b), distanceSquared = ab.Dot(ab);
        if (contracted.Length < size * a.Count * b.Count)
            (primitive, contracted) = (new double[2 * size * a.Count * b.Count], new double[2 * size * a.Count * b.Count]);
        Array.Clear(contracted, 0, size * a.Count * b.Count);

        for (int p = 0; p < a.Exponents.Length; p++)
        {
            for (int q = 0; q < b.Exponents.Length; q++)
            {
                double alpha = a.Exponents[p], beta = b.Exponents[q];
                if (alpha * beta * distanceSquared > cutoff * (alpha + beta))
                    continue;
                double inverse = 1 / (alpha + beta), volume = Math.PI * inverse * Math.Sqrt(Math.PI * inverse);
                double prefactor = factor * volume * Math.Exp(-alpha * beta * inverse * distanceSquared);
                ContractionPair.Recur(x, la, lb + 2, beta * inverse * ab.X, -alpha * inverse * ab.X, inverse / 2);
                ContractionPair.Recur(y, la, lb + 2, beta * inverse * ab.Y, -alpha * inverse * ab.Y, inverse / 2);
                ContractionPair.Recur(z, la, lb + 2, beta * inverse * ab.Z, -alpha * inverse * ab.Z, inverse / 2);
                Multiply(left, right);
                for (int d = 0, start = 0; d < b.Count; d++)
                {
                    for (int c = 0; c < a.Count; c++, start += size)
                    {
                        double weight = prefactor * a.Weights[p * a.Count + c] * b.Weights[q * b.Count + d];
                        for (int k = 0; k < size; k++)
                            contracted[start + k] += weight * primitive[k];
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Multiply(Powers[] left, Powers[] right)
    {
        int k = 0;
        foreach (var j in right)
        {
            foreach (var i in left)
            {
                int u = j.X * Side + i.X, v = j.Y * Side + i.Y, w = j.Z * Side + i.Z;
                double yz = y[v] * z[w], xz = x[u] * z[w], xy = x[u] * y[v];
                primitive[k++] = x[u] * yz;
                primitive[k++] = x[u + Side] * yz;
                primitive[k++] = y[v + Side] * xz;
                primitive[k++] = z[w + Side] * xy;
                primitive[k++] = x[u + 2 * Side] * yz + y[v + 2 * Side] * xz + z[w + 2 * Side] * xy;
            }
        }
    }

    /// <summary>Combines the monomials into basis functions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(Submatrix<Real> integrals, Contraction a, Contraction b, int firstColumn, int firstFunction)
    {
        var (left, right) = (AngularTerms.Of(a.Shell), AngularTerms.Of(b.Shell));
        int height = left.Monomials.Length, size = height * right.Monomials.Length;
        for (int block = 0; block < a.Count * b.Count; block++)
        {
            for (int f = 0; f < left.Indices.Length; f++)
            {
                var column = MemoryMarshal.Cast<Real, double>(integrals.Column(firstColumn + block % a.Count * left.Indices.Length + f));
                for (int g = 0; g < right.Indices.Length; g++)
                {
                    var target = column.Slice(Operators * (firstFunction + block / a.Count * right.Indices.Length + g), Operators);
                    for (int u = 0; u < right.Indices[g].Length; u++)
                    {
                        for (int t = 0; t < left.Indices[f].Length; t++)
                        {
                            int source = Operators * (block * size + right.Indices[g][u] * height + left.Indices[f][t]);
                            double factor = right.Factors[g][u] * left.Factors[f][t];
                            for (int k = 0; k < Operators; k++)
                                target[k] += factor * contracted[source + k];
                        }
                    }
                }
            }
        }
    }
}
