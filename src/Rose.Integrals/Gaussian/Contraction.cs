using Rose.Model;

namespace Rose.Integrals.Gaussian;

/// <summary>
/// Neighbouring Gaussian shells that differ only in their coefficients, so that each primitive integral is computed once.
/// </summary>
internal sealed class Contraction
{
    private Contraction(Basis basis, int first, int count)
    {
        Shell = basis.Shells[first];
        (First, Offset, Count) = (first, basis.Offset(first), count);

        int[] used = Indices.Where(Shell.Exponents.Count, p =>
            Enumerable.Range(first, count).Any(s => basis.Shells[s].Coefficients[p] != 0));
        Exponents = Indices.Pick(Shell.Exponents, used);
        Weights = new double[used.Length * count];
        SmallestExponent = double.MaxValue;
        for (int p = 0; p < used.Length; p++)
        {
            SmallestExponent = Math.Min(SmallestExponent, Exponents[p]);
            double norm = Shell.PrimitiveNorm(Shell.L, Exponents[p]);
            for (int c = 0; c < count; c++)
                Weights[p * count + c] = norm * basis.Shells[first + c].Coefficients[used[p]];
        }
    }

    /// <summary>The first of the shells.</summary>
    public Shell Shell { get; }

    /// <summary>Its place among the basis's shells.</summary>
    public int First { get; }

    public int Offset { get; }

    public int Count { get; }

    /// <summary>The number of functions in all the shells.</summary>
    public int Size => Count * Shell.Size;

    public double[] Exponents { get; }

    /// <summary>For each primitive, its factor in each shell's radial function.</summary>
    public double[] Weights { get; }

    public double SmallestExponent { get; }

    /// <summary>The Gaussian shells of a basis, grouped.</summary>
    public static List<Contraction> Of(Basis basis)
    {
        var result = new List<Contraction>();
        for (int first = 0, end; first < basis.Shells.Count; first = end)
        {
            end = first + 1;
            if (basis.Shells[first].SlaterN is not null)
                continue;
            while (end < basis.Shells.Count && SharePrimitives(basis.Shells[first], basis.Shells[end]))
                end++;
            result.Add(new(basis, first, end - first));
        }
        return result;
    }

    private static bool SharePrimitives(Shell a, Shell b) =>
        b.SlaterN is null && a.L == b.L && a.IsPure == b.IsPure && a.IsSmallComponent == b.IsSmallComponent
        && a.Centre == b.Centre && a.Exponents.SequenceEqual(b.Exponents);
}
