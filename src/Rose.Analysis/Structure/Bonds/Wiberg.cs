using Rose.Algebra.Kernels;
using Rose.Method;

namespace Rose.Analysis.Structure;

/// <summary>Wiberg's index: with P one spin's density in orthonormal orbitals, 2 Σ_spins Σ_(i in A, j in B) |P_ij|².</summary>
internal static class Wiberg
{
    /// <summary>The index between each two parts of the partition. A full orbital has <paramref name="full"/> electrons.</summary>
    public static Matrix<Real> Orders(IEnumerable<Matrix> densities, Partition partition, int full)
    {
        var orders = new Matrix<Real>(partition.Count, partition.Count);
        foreach (var squares in densities.Select(partition.Weights))
        {
            for (int k = 0; k < partition.Count; k++)
            {
                for (int t = partition.Starts[k]; t < partition.Starts[k + 1]; t++)
                    Vectors.AddScaled(orders.ColumnComponents(k), squares.ColumnComponents(t), 2.0 / full);
            }
        }
        return orders;
    }
}
