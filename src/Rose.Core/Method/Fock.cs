using Rose.Algebra;
using Rose.Algebra.Spectra;

namespace Rose.Method;

/// <summary>The Fock operator, which is diagonal in the basis of the canonical orbitals. An energy that is not known is NaN.</summary>
internal sealed class Fock(double[] energies)
{
    /// <summary>An orbital with more than this share in orbitals of unknown energy has none itself.</summary>
    private const double Unknown = 1e-8;

    private readonly double[] known = Array.ConvertAll(energies, energy => double.IsNaN(energy) ? 0 : energy);

    public double[] Diagonal<T>(Matrix<T> orbitals)
        where T : unmanaged, IScalar<T>
    {
        double[] diagonal = new double[orbitals.Columns];
        orbitals.ForEachColumn(i =>
        {
            var column = orbitals.Column(i);
            double energy = 0, missing = 0;
            for (int p = 0; p < column.Length; p++)
            {
                energy += known[p] * column[p].NormSquared;
                missing += double.IsNaN(energies[p]) ? column[p].NormSquared : 0;
            }
            diagonal[i] = missing > Unknown ? double.NaN : energy;
        });
        return diagonal;
    }

    /// <summary>The matrix between these orbitals, or null if an energy that it needs is not known.</summary>
    public Matrix<T>? Within<T>(Matrix<T> orbitals)
        where T : unmanaged, IScalar<T> =>
        Array.Exists(Diagonal(orbitals), double.IsNaN) ? null : Products.Hermitian(orbitals, orbitals.WithRowsScaled(known));

    /// <summary>The same space as its canonical orbitals, lowest first; unchanged if there are no energies to go by.</summary>
    public Matrix<T> Canonicalize<T>(Matrix<T> orbitals)
        where T : unmanaged, IScalar<T> => Within(orbitals) is { } matrix ? orbitals * Eigen.Consuming(matrix).Vectors : orbitals;

    /// <summary>
    /// What the orbitals from the given one on span beyond some orthonormal combinations of them: canonical and lowest first, or else
    /// fairly local if there are no energies to go by.
    /// </summary>
    public Matrix<T> CanonicalBeyond<T>(Matrix<T> taken, int first)
        where T : unmanaged, IScalar<T>
    {
        var own = taken.Block(first.., ..);
        int count = own.Rows - own.Columns;
        if (count == 0)
            return new(taken.Rows, 0);
        if (count <= Eigen.LargestSmall || Array.Exists(energies[first..], double.IsNaN))
        {
            var projector = (own * own.Adjoint).Scale(-1).AddToDiagonal(1);
            return Canonicalize(PivotedCholesky.OfProjector(projector, count).Below(first));
        }

        // The few reflections that set the taken orbitals apart give a basis of the rest that is never formed.
        var reflections = Reflections<T>.Spanning(own);
        var rest = Eigen.Consuming(reflections.Beyond(energies[first..])).Vectors.Below(first + own.Columns);
        reflections.Apply(rest.Part(first.., ..));
        return rest.FixPhases();
    }
}
