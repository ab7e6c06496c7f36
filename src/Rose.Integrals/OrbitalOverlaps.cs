using Rose.Algebra;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>What follows from orbitals and the overlap of their basis.</summary>
public static class OrbitalOverlaps
{
    private const int OrbitalsPerBatch = 320;

    /// <summary>The largest element of C^H S C - 1, which is small only if the orbitals were read in the right convention.</summary>
    public static double OrthonormalityError(Basis basis, Matrix orbitals) => orbitals switch
    {
        Matrix<Real> real => Gram(basis, real).DistanceFromIdentity(),
        Matrix<Complex> complex => Gram(basis, complex).DistanceFromIdentity(),
        _ => Gram(basis, (Matrix<Quaternion>)orbitals).DistanceFromIdentity(),
    };

    /// <summary>
    /// The same if it exceeds the tolerance. Otherwise, for many orbitals, the largest among the worst few, at a small part of the cost.
    /// </summary>
    public static double OrthonormalityError(Basis basis, Matrix orbitals, double tolerance)
    {
        double? probed = orbitals.Columns < ProbedOverlaps.LeastOrbitals ? null : orbitals switch
        {
            Matrix<Real> real => ProbedOverlaps.LargestError(basis, real, tolerance),
            Matrix<Complex> complex => ProbedOverlaps.LargestError(basis, complex, tolerance),
            _ => ProbedOverlaps.LargestError(basis, (Matrix<Quaternion>)orbitals, tolerance),
        };
        return probed ?? OrthonormalityError(basis, orbitals);
    }

    /// <summary>Mulliken's count of the electrons on each atom.</summary>
    public static IReadOnlyList<double> MullikenPopulations(Wavefunction wavefunction)
    {
        var basis = wavefunction.Basis;
        double[] populations = new double[wavefunction.Atoms.Count];
        foreach (var set in wavefunction.Sets)
        {
            var c = set.Coefficients;
            double[] shares = new double[c.Rows * c.Dimension];
            if (wavefunction.Mesh is { } mesh)
                Bands.AddShares(shares, basis, mesh, set);
            else
                AddShares(shares, basis, set);
            for (int block = 0; block < c.Rows; block += basis.Size)
            {
                for (int s = 0; s < basis.Shells.Count; s++)
                {
                    foreach (double share in shares.AsSpan((block + basis.Offset(s)) * c.Dimension, basis.Shells[s].Size * c.Dimension))
                        populations[basis.Shells[s].Atom] += share;
                }
            }
        }
        return populations;
    }

    /// <summary>Gram-Schmidt in the metric of the basis.</summary>
    public static Matrix<T> Orthonormalize<T>(Basis basis, Matrix<T> orbitals)
        where T : unmanaged, IScalar<T>
    {
        double rows = orbitals.Rows, columns = orbitals.Columns;
        double work = columns * (rows * rows + 1.5 * rows * columns + 0.6 * columns * columns);
        using var step = WorkStep.OfProducts("orthonormalising", work, T.Dimension);
        return Cholesky.Of(Gram(basis, orbitals)).Orthonormalize(orbitals);
    }

    /// <summary>Gram-Schmidt from the fullest orbital on, so that the errors of virtual orbitals reach no occupied one.</summary>
    public static Matrix<T> Orthonormalize<T>(Basis basis, Matrix<T> orbitals, IReadOnlyList<double> occupations)
        where T : unmanaged, IScalar<T>
    {
        int[] order = Indices.Sorted(orbitals.Columns, (i, j) => occupations[j].CompareTo(occupations[i]));
        bool isInOrder = Indices.Where(order.Length, j => order[j] != j).Length == 0;
        return Orthonormalize(basis, isInOrder ? orbitals : orbitals.SelectColumns(order))
            .ReorderColumns(Indices.Sorted(order.Length, (i, j) => order[i] - order[j]));
    }

    /// <summary>C^H S C.</summary>
    public static Matrix<T> Gram<T>(Basis basis, Matrix<T> orbitals)
        where T : unmanaged, IScalar<T>
    {
        var overlap = Overlap.Of(basis);
        double work = (double)orbitals.Rows * orbitals.Columns * (basis.Size / T.Dimension + orbitals.Columns / 2);
        using var step = WorkStep.OfProducts("the orbitals' overlaps", work, T.Dimension);
        return Products.Hermitian(orbitals, orbitals.Transformed(overlap));
    }

    private static void AddShares(double[] shares, Basis basis, OrbitalSet set)
    {
        var overlap = Overlap.Of(basis);
        int[] occupied = Indices.Where(set.Count, j => set.Occupations[j] != 0);
        using var step = WorkStep.OfProducts("Mulliken charges", (double)shares.Length * basis.Size * occupied.Length, 1);
        for (int first = 0; first < occupied.Length; first += OrbitalsPerBatch)
        {
            var batch = set.Pick(occupied[first..Math.Min(first + OrbitalsPerBatch, occupied.Length)]);
            AddShares(shares, batch, batch.Coefficients.Transformed(overlap));
        }
    }

    /// <summary>Adds the electrons of some orbitals to each component of each function, given the overlap times the orbitals.</summary>
    internal static void AddShares(double[] shares, OrbitalSet orbitals, Matrix sc)
    {
        var c = orbitals.Coefficients;
        for (int j = 0; j < c.Columns; j++)
        {
            Span<double> left = c.ColumnComponents(j), right = sc.ColumnComponents(j);
            double occupation = orbitals.Occupations[j];
            for (int i = 0; i < shares.Length; i++)
                shares[i] += occupation * left[i] * right[i];
        }
    }
}
