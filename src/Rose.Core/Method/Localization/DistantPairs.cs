using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Method.Localization;

/// <summary>
/// Turns all the pairs that are not <see cref="Neighbours"/> at once. They are nearly all the pairs of a large molecule, their angles
/// are small and they hardly affect each other, so a few screened products replace as many rotations. One instance keeps its memory
/// from sweep to sweep.
/// </summary>
internal sealed class DistantPairs<T>(int rows, int columns)
    where T : unmanaged, IScalar<T>
{
    private readonly Matrix<T> work = Matrix<T>.Uninitialized(rows, columns);
    private readonly Matrix<T> angles = Matrix<T>.Uninitialized(columns, columns);
    private readonly Matrix<T> gram = Matrix<T>.Uninitialized(columns, columns);
    private readonly Matrix<T> spare = Matrix<T>.Uninitialized(columns, columns);

    /// <summary>Takes Newton's step for each pair by itself, in place. Returns the sum of the squared slopes that it met.</summary>
    /// <param name="orbitals">Orthonormal orbitals in the basis of the intrinsic ones.</param>
    /// <param name="functional">What to maximise.</param>
    /// <param name="weights">The orbitals' weights.</param>
    /// <param name="neighbours">The pairs to pass over.</param>
    /// <param name="smallestSlope">Pairs with a slope below this are left alone.</param>
    public double Turn(Matrix<T> orbitals, Functional functional, Matrix<Real> weights, int[][] neighbours, double smallestSlope)
    {
        new Screened(smallestSlope / 10).AdjointTimes(orbitals, functional.Derivative(orbitals, weights, into: work), into: angles);
        double[] stiffness = Array.ConvertAll(Indices.Range(0, columns), i => angles[i, i].Re / 2);
        LocalModel<T>.AntiHermitianPart(angles);
        for (int i = 0; i < columns; i++)
        {
            foreach (int j in neighbours[i])
                angles[i, j] = angles[j, i] = 0;
        }

        double[] slopes = new double[columns], turns = new double[columns];
        work.ForEachColumn(i =>
        {
            slopes[i] = Vectors.NormSquared(angles.Column(i));
            Divide(angles.Column(i), stiffness, stiffness[i], smallestSlope / 2);
            turns[i] = Vectors.NormSquared(angles.Column(i));
            orbitals.Column(i).CopyTo(work.Column(i));
        });

        // 1 + X is unitary to rounding once the angles are small enough.
        var change = turns.Max() < Screened.ToRounding.Negligible ? angles : Lowdin.Rotation(angles, gram, spare).AddToDiagonal(-1);
        Screened.ToRounding.AddTimes(orbitals, 1, work, change);
        return 2 * slopes.Sum();
    }

    private static void Divide(Span<T> gradient, double[] stiffness, double own, double least)
    {
        for (int j = 0; j < gradient.Length; j++)
            gradient[j] = gradient[j].NormSquared > least * least ? gradient[j] * (1 / (own + stiffness[j])) : 0;
    }
}
