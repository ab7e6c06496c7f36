using System.Runtime.CompilerServices;
using Rose.Algebra;

namespace Rose.Method.Localization;

/// <summary>L = Σ_i Σ_k w_ki^p, where w_ki is the weight of fragment k in orbital i and p is 2 or 4.</summary>
internal sealed record Functional(Partition Fragments, int Exponent)
{
    /// <summary>Powers of less than this would only be subnormal numbers, on which processors are slow.</summary>
    private const double NoWeight = 1e-30;

    /// <summary>A fragment whose weight is below this in both orbitals of a pair adds less than the given error to their slope.</summary>
    public double NegligibleWeight(double error) => Math.Pow(error / (2 * Exponent), 1.0 / Exponent);

    /// <summary>w^(p-2).</summary>
    public double Stiffness(double weight) => Exponent == 4 ? weight * weight : 1;

    /// <summary>Z = ∂L/∂C, which is 2p w^(p-1) C on each fragment.</summary>
    public Matrix<T> Derivative<T>(Matrix<T> orbitals, Matrix<Real> weights, Matrix<T>? into = null)
        where T : unmanaged, IScalar<T>
    {
        var derivative = into ?? Matrix<T>.Uninitialized(orbitals.Rows, orbitals.Columns);
        orbitals.ForEachColumn(i =>
            Derive(orbitals.ColumnComponents(i), weights.ColumnComponents(i), T.Dimension, derivative.ColumnComponents(i)));
        return derivative;
    }

    public double Value(Matrix orbitals)
    {
        var weights = Fragments.Weights(orbitals);
        double total = 0;
        for (int i = 0; i < weights.Columns; i++)
        {
            double sum = 0;
            foreach (double weight in weights.ColumnComponents(i))
                sum += Stiffness(weight) * weight * weight;
            total += sum;
        }
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Derive(Span<double> orbital, Span<double> weights, int dimension, Span<double> derivative)
    {
        int[] starts = Fragments.Starts;
        for (int k = 0, t = 0; k < weights.Length; k++)
        {
            double factor = weights[k] > NoWeight ? 2 * Exponent * Stiffness(weights[k]) * weights[k] : 0;
            for (int end = starts[k + 1] * dimension; t < end; t++)
                derivative[t] = factor * orbital[t];
        }
    }
}
