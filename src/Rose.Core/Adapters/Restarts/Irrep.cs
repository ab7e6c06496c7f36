using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Adapters.Restarts;

/// <summary>An irreducible representation of a template's point group.</summary>
/// <param name="Name">What the program calls it.</param>
/// <param name="Functions">Its symmetry-adapted functions in the model's basis. As plain vectors, the columns are orthonormal.</param>
public sealed record Irrep(string Name, Matrix<Real> Functions)
{
    /// <summary>The part of each orbital's squared coefficients that lies in this irrep: 1 for its own orbitals, 0 for others'.</summary>
    public double[] Shares(Matrix<Real> orbitals)
    {
        var within = Functions.Adjoint * orbitals;
        return Array.ConvertAll(Indices.Range(0, orbitals.Columns), j => SquaredLength(within, j) / SquaredLength(orbitals, j));
    }

    /// <summary>The positions of this irrep's own among orbitals that each belong to one.</summary>
    public int[] Members(Matrix<Real> orbitals)
    {
        double[] shares = Shares(orbitals);
        return Indices.Where(shares.Length, j => shares[j] > 0.5);
    }

    private static double SquaredLength(Matrix<Real> vectors, int column) => Vectors.NormSquared(vectors.Column(column));
}
