using Rose.Algebra.Kernels;
using Rose.Method;

namespace Rose.Analysis.Structure;

/// <summary>Wiberg's index: with P one spin's density in orthonormal orbitals, 2 Σ_spins Σ_(i in A, j in B) |P_ij|².</summary>
internal static class Wiberg
{
    /// <summary>For each cell, the index between its parts (rows) and the home cell's (columns).</summary>
    /// <param name="spins">Each spin's density, cell by cell.</param>
    /// <param name="partition">The parts.</param>
    /// <param name="full">The electrons in a full orbital.</param>
    public static Matrix<Real>[] Orders(Matrix[][] spins, Partition partition, int full) =>
        Array.ConvertAll(Indices.Range(0, spins[0].Length), cell => InOneCell(spins.Select(spin => spin[cell]), partition, full));

    private static Matrix<Real> InOneCell(IEnumerable<Matrix> densities, Partition partition, int full)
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
