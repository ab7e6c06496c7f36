using Rose.Algebra;
using Rose.Integrals;

namespace Rose.Adapters.Molden;

/// <summary>
/// For any X, orthonormal orbitals give (C X)^T S (C X) = X^T X, so a few fixed sums of the orbitals, with scattered signs, test a
/// dialect at the cost of a few products of S with a vector. Scalings and signs act on the sums alone.
/// </summary>
internal sealed class Probes
{
    private const int Count = 6;

    private readonly Matrix<Real> sums, expected;

    public Probes(List<OrbitalRow> orbitals, int functions)
    {
        sums = new(functions, Count);
        var weights = new Matrix<Real>(orbitals.Count, Count);
        ulong state = 1;
        for (int j = 0; j < orbitals.Count; j++)
        {
            if (orbitals[j].IsZero)
                continue;
            // Large coefficients have large rounding errors, which must not drown the other orbitals.
            double[] coefficients = orbitals[j].Coefficients;
            double weight = 1 / Math.Sqrt(orbitals.Count) / Math.Max(1, Largest(coefficients));
            for (int k = 0; k < Count; k++)
            {
                state = state * 6364136223846793005 + 1442695040888963407;
                double signed = (long)state < 0 ? -weight : weight;
                weights[j, k] = signed;
                var sum = sums.ColumnComponents(k);
                for (int i = 0; i < coefficients.Length; i++)
                    sum[i] += signed * coefficients[i];
            }
        }
        expected = weights.Adjoint * weights;
    }

    /// <summary>About the root mean square of the elements of C^T S C - 1.</summary>
    public double Error(Dialect dialect)
    {
        var converted = (Matrix<Real>)dialect.Convention.ToModel(dialect.Basis, sums);
        double squares = 0;
        foreach (double element in (converted.Adjoint * (Overlap.Of(dialect.Basis) * converted) - expected).Components)
            squares += element * element;
        return double.IsNaN(squares) ? double.PositiveInfinity : Math.Sqrt(squares) / Count;
    }

    private static double Largest(double[] coefficients)
    {
        double largest = 0;
        foreach (double coefficient in coefficients)
            largest = Math.Max(largest, Math.Abs(coefficient));
        return largest;
    }
}
