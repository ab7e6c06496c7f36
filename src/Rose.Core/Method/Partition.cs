using System.Runtime.CompilerServices;
using Rose.Algebra;

namespace Rose.Method;

/// <summary>Which consecutive rows belong to which fragment.</summary>
internal sealed class Partition
{
    public Partition(IEnumerable<int> sizes)
    {
        var starts = new List<int> { 0 };
        foreach (int size in sizes)
            starts.Add(starts[^1] + size);
        Starts = [.. starts];
    }

    /// <summary>Each fragment's first row, and then the number of rows.</summary>
    public int[] Starts { get; }

    public int Count => Starts.Length - 1;

    public int Rows => Starts[^1];

    public Range this[int fragment] => Starts[fragment]..Starts[fragment + 1];

    /// <summary>The share of each fragment (row) in each orbital (column), for orbitals given in an orthonormal basis.</summary>
    public Matrix<Real> Weights(Matrix orbitals)
    {
        var weights = Matrix<Real>.Uninitialized(Count, orbitals.Columns);
        orbitals.ForEachColumn(i =>
            Overlaps(orbitals.ColumnComponents(i), orbitals.ColumnComponents(i), orbitals.Dimension, weights.ColumnComponents(i)));
        return weights;
    }

    /// <summary>The real part of the overlap of two columns within each fragment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Overlaps(ReadOnlySpan<double> x, ReadOnlySpan<double> y, int dimension, Span<double> result)
    {
        int[] starts = Starts;
        for (int k = 0, t = 0; k < result.Length; k++)
        {
            double sum = 0;
            for (int end = starts[k + 1] * dimension; t < end; t++)
                sum += x[t] * y[t];
            result[k] = sum;
        }
    }
}
