using Rose.Algebra.Kernels;

namespace Rose.Algebra;

/// <summary>
/// Symmetric orthonormalisation by matrix products alone. Each Newton-Schulz step, V ← V (3 - V^H V) / 2, moves every singular value
/// of V towards 1 and keeps the singular vectors; scaling V first, by what is known of the smallest one, halves the number of steps.
/// </summary>
public static class Lowdin
{
    private const int MostSteps = 40;

    /// <summary>V (V^H V)^(-1/2): the orthonormal vectors nearest to V.</summary>
    /// <exception cref="SingularMatrixException">The vectors are linearly dependent.</exception>
    public static Matrix<T> Orthonormalize<T>(Matrix<T> vectors)
        where T : unmanaged, IScalar<T>
    {
        var gram = vectors.Adjoint * vectors;
        double error = gram.DistanceFromIdentity();
        var (smallest, largest) = error * gram.Rows < 0.1 ? (1, 1) : SquaredSingularValueRange(gram);
        for (int step = 0; step < MostSteps && double.IsFinite(error); step++)
        {
            // With this scale the two ends of the range land on the same value.
            double scale = 3 / (largest + Math.Sqrt(smallest * largest) + smallest);
            vectors *= gram.Scale(-0.5 * scale).AddToDiagonal(1.5).Scale(Math.Sqrt(scale));
            if (error < 1e-8 && Math.Abs(scale - 1) < 1e-8)
                return vectors;
            (smallest, largest) = (scale * smallest * Math.Pow(1.5 - 0.5 * scale * smallest, 2), 1);
            gram = vectors.Adjoint * vectors;
            error = gram.DistanceFromIdentity();
        }
        throw new SingularMatrixException();
    }

    /// <summary>The same for vectors in a non-orthogonal basis, given their overlap matrix.</summary>
    public static Matrix<T> Orthonormalize<T>(Matrix<T> vectors, Matrix<T> gram)
        where T : unmanaged, IScalar<T>
    {
        // With G = L L^H, the unitary factor of L^-1 turns V L^-H into V G^(-1/2).
        var inverse = Cholesky.Of(gram).Orthonormalize(Matrix<T>.Identity(gram.Rows));
        return vectors * (inverse * Orthonormalize(inverse).Adjoint);
    }

    /// <summary>A guess at the smallest eigenvalue, on which only the speed depends, and a strict bound on the largest.</summary>
    private static (double Smallest, double Largest) SquaredSingularValueRange<T>(Matrix<T> gram)
        where T : unmanaged, IScalar<T>
    {
        double rowSum = 0, diagonal = double.MaxValue;
        for (int j = 0; j < gram.Columns; j++)
        {
            double sum = 0;
            foreach (var element in gram.Column(j))
                sum += Math.Sqrt(element.NormSquared);
            rowSum = Math.Max(rowSum, sum);
            diagonal = Math.Min(diagonal, gram[j, j].Re);
        }
        double largest = Math.Min(rowSum, Math.Sqrt(Vectors.NormSquared(gram.Elements)));
        return (Math.Max(0.15 * diagonal, 1e-3 * largest), largest);
    }
}
