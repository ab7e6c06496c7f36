using Rose.Algebra.Kernels;

namespace Rose.Algebra;

/// <summary>
/// Symmetric orthonormalisation by matrix products alone. Each Newton-Schulz step, V ← V (3 - V^H V) / 2, moves every singular value
/// of V towards 1 and keeps the singular vectors; scaling V first, by what is known of the smallest one, halves the number of steps.
/// </summary>
public static class Lowdin
{
    private const int MostSteps = 40, ManyVectors = 400;

    /// <summary>The spectrum loses as many digits as its range has, and the iteration half as many. Beyond this, it shows.</summary>
    private const double Resolved = 1e-9;

    /// <summary>A step squares the distance of the overlap matrix from 1, so from here on one more is enough.</summary>
    private const double LastStep = 1e-8;

    /// <summary>V (V^H V)^(-1/2): the orthonormal vectors nearest to V.</summary>
    /// <exception cref="SingularMatrixException">The vectors are linearly dependent.</exception>
    public static Matrix<T> Orthonormalize<T>(Matrix<T> vectors)
        where T : unmanaged, IScalar<T> => Iterate(vectors.Copy(), vectors.Adjoint * vectors, Like(vectors));

    /// <summary>The same for vectors in a non-orthogonal basis, given their overlap matrix.</summary>
    public static Matrix<T> Orthonormalize<T>(Matrix<T> vectors, Matrix<T> gram)
        where T : unmanaged, IScalar<T> => vectors * InverseRoot(Cholesky.Of(gram));

    /// <summary>
    /// The same for vectors that are far from orthogonal. If they are many, diagonalising their overlap costs less than the dozen steps
    /// that it saves, and the iteration only removes its rounding errors.
    /// </summary>
    internal static Matrix<T> OrthonormalizeSkewed<T>(Matrix<T> vectors)
        where T : unmanaged, IScalar<T>
    {
        if (vectors.Columns < ManyVectors)
            return Orthonormalize(vectors);
        var (values, directions) = Eigen.Consuming(vectors.Adjoint * vectors);
        if (!(values[0] > Resolved * values[^1]))
            return Orthonormalize(vectors);
        directions.ForEachColumn(j => Vectors.Scale(directions.ColumnComponents(j), Math.Pow(values[j], -0.25)));
        var nearly = vectors * (directions * directions.Adjoint);
        return Iterate(nearly, Products.Into(directions.Clear(), nearly, true, nearly, false), Like(nearly));
    }

    /// <summary>The unitary matrix nearest to 1 + X, which for an anti-Hermitian X is exp X to second order. Uses up X.</summary>
    internal static Matrix<T> Rotation<T>(Matrix<T> x)
        where T : unmanaged, IScalar<T> => Rotation(x, Like(x), Like(x));

    /// <summary>The same with two given matrices to work in. The result is one of the three.</summary>
    internal static Matrix<T> Rotation<T>(Matrix<T> x, Matrix<T> gram, Matrix<T> spare)
        where T : unmanaged, IScalar<T> => Iterate(x.AddToDiagonal(1), Screened.ToRounding.AdjointTimes(x, x, into: gram), spare);

    /// <summary>G^(-1/2). With G = L L^H, the unitary factor of L^-1 turns L^-H into it.</summary>
    internal static Matrix<T> InverseRoot<T>(Cholesky<T> gram)
        where T : unmanaged, IScalar<T>
    {
        var (inverse, screened) = (gram.InverseFactor, gram.Screened);
        var work = screened.AdjointTimes(inverse, inverse);
        var unitary = Iterate(inverse.Copy(), work, Like(inverse));
        return Products.Into(work.Clear(), inverse, true, unitary, false, hermitian: true, screened.Negligible);
    }

    private static Matrix<T> Like<T>(Matrix<T> matrix)
        where T : unmanaged, IScalar<T> => Matrix<T>.Uninitialized(matrix.Rows, matrix.Columns);

    /// <summary>Uses up all three matrices.</summary>
    private static Matrix<T> Iterate<T>(Matrix<T> vectors, Matrix<T> gram, Matrix<T> spare)
        where T : unmanaged, IScalar<T>
    {
        var bounds = Bounds.Of(gram);
        var (smallest, largest) = (bounds.LikelySmallest, bounds.Largest);
        for (int step = 0; step < MostSteps && double.IsFinite(bounds.Largest); step++)
        {
            // With this scale the two ends of the range land on the same value.
            bool isLast = bounds.Largest < 1 + LastStep && bounds.Smallest > 1 - LastStep;
            double scale = isLast ? 1 : 3 / (largest + Math.Sqrt(smallest * largest) + smallest);
            gram.Scale(-0.5 * scale * Math.Sqrt(scale)).AddToDiagonal(1.5 * Math.Sqrt(scale));
            (vectors, spare) = (Screened.ToRounding.Times(vectors, gram, into: spare), vectors);
            if (isLast)
                return vectors;
            bounds = Bounds.Of(Screened.ToRounding.AdjointTimes(vectors, vectors, into: gram));
            (smallest, largest) = (Math.Max(bounds.Smallest, scale * smallest * Math.Pow(1.5 - 0.5 * scale * smallest, 2)), 1);
        }
        throw new SingularMatrixException();
    }

    /// <summary>Strict bounds on the eigenvalues of an overlap matrix, and a guess on which only the speed depends.</summary>
    private readonly record struct Bounds(double Smallest, double Largest, double LikelySmallest)
    {
        /// <summary>Gershgorin's discs.</summary>
        public static Bounds Of<T>(Matrix<T> gram)
            where T : unmanaged, IScalar<T>
        {
            if (gram.Columns == 0)
                return new(1, 1, 1);
            double[] sums = new double[gram.Columns], squares = new double[gram.Columns];
            gram.ForEachColumn(j =>
                (sums[j], squares[j]) = (Vectors.SumOfModuli(gram.ColumnComponents(j)), Vectors.NormSquared(gram.Column(j))));

            double lowest = double.MaxValue, highest = 0, diagonal = double.MaxValue;
            for (int j = 0; j < gram.Columns; j++)
            {
                lowest = Math.Min(lowest, 2 * gram[j, j].Re - sums[j]);
                highest = Math.Max(highest, sums[j]);
                diagonal = Math.Min(diagonal, gram[j, j].Re);
            }
            highest = Math.Min(highest, Math.Sqrt(squares.Sum()));
            return new(lowest, highest, Math.Max(lowest, Math.Max(0.15 * diagonal, 1e-3 * highest)));
        }
    }
}
