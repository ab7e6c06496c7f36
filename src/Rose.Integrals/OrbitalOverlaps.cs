using Rose.Algebra;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>What follows from orbitals and the overlap of their basis.</summary>
public static class OrbitalOverlaps
{
    private const int OrbitalsPerBatch = 640;

    /// <summary>The largest element of C^H S C - 1, which is small only if the orbitals were read in the right convention.</summary>
    public static double OrthonormalityError(Basis basis, Matrix orbitals) => orbitals switch
    {
        Matrix<Real> real => Gram(basis, real).DistanceFromIdentity(),
        Matrix<Complex> complex => Gram(basis, complex).DistanceFromIdentity(),
        _ => Gram(basis, (Matrix<Quaternion>)orbitals).DistanceFromIdentity(),
    };

    /// <summary>Mulliken's count of the electrons on each atom.</summary>
    public static IReadOnlyList<double> MullikenPopulations(Wavefunction wavefunction)
    {
        var basis = wavefunction.Basis;
        double[] populations = new double[wavefunction.Atoms.Count];
        var overlap = Overlap.Of(basis);
        foreach (var set in wavefunction.Sets)
        {
            var c = set.Coefficients;
            double[] shares = new double[c.Rows * c.Dimension];
            foreach (int[] batch in Indices.Where(set.Count, j => set.Occupations[j] != 0).Chunk(OrbitalsPerBatch))
                AddShares(shares, set.Pick(batch), overlap);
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
        where T : unmanaged, IScalar<T> => Cholesky.Of(Gram(basis, orbitals)).Orthonormalize(orbitals);

    /// <summary>Gram-Schmidt from the fullest orbital on, so that the errors of virtual orbitals reach no occupied one.</summary>
    public static Matrix<T> Orthonormalize<T>(Basis basis, Matrix<T> orbitals, IReadOnlyList<double> occupations)
        where T : unmanaged, IScalar<T>
    {
        int[] order = Indices.Sorted(orbitals.Columns, (i, j) => occupations[j].CompareTo(occupations[i]));
        return Orthonormalize(basis, orbitals.SelectColumns(order))
            .SelectColumns(Indices.Sorted(order.Length, (i, j) => order[i] - order[j]));
    }

    /// <summary>C^H S C.</summary>
    public static Matrix<T> Gram<T>(Basis basis, Matrix<T> orbitals)
        where T : unmanaged, IScalar<T> => Products.Hermitian(orbitals, orbitals.Transformed(Overlap.Of(basis)));

    /// <summary>Adds the electrons of some orbitals to each component of each function.</summary>
    private static void AddShares(double[] shares, OrbitalSet orbitals, Matrix<Real> overlap)
    {
        Matrix c = orbitals.Coefficients, sc = c.Transformed(overlap);
        for (int j = 0; j < c.Columns; j++)
        {
            Span<double> left = c.ColumnComponents(j), right = sc.ColumnComponents(j);
            double occupation = orbitals.Occupations[j];
            for (int i = 0; i < shares.Length; i++)
                shares[i] += occupation * left[i] * right[i];
        }
    }
}
