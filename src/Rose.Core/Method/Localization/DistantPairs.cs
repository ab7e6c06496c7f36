using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Method.Localization;

/// <summary>
/// Turns all the pairs that are not <see cref="Neighbours"/> at once. They are nearly all the pairs of a large molecule, their angles
/// are small and they hardly affect each other, so a few screened products replace as many rotations.
/// </summary>
internal static class DistantPairs
{
    /// <summary>Takes Newton's step for each pair by itself, in place. Returns the sum of the squared slopes that it met.</summary>
    /// <param name="orbitals">Orthonormal orbitals in the basis of the intrinsic ones.</param>
    /// <param name="functional">What to maximise.</param>
    /// <param name="weights">The orbitals' weights.</param>
    /// <param name="neighbours">The pairs to pass over.</param>
    /// <param name="smallestSlope">Pairs with a slope below this are left alone.</param>
    public static double Turn<T>(Matrix<T> orbitals, Functional functional, Matrix<Real> weights, int[][] neighbours, double smallestSlope)
        where T : unmanaged, IScalar<T>
    {
        var work = functional.Derivative(orbitals, weights);
        var angles = new Screened(smallestSlope / 10).AdjointTimes(orbitals, work);
        double[] stiffness = Array.ConvertAll(Indices.Range(0, angles.Columns), i => angles[i, i].Re / 2);
        LocalModel<T>.AntiHermitianPart(angles);
        for (int i = 0; i < neighbours.Length; i++)
        {
            foreach (int j in neighbours[i])
                angles[i, j] = angles[j, i] = 0;
        }
        double squares = 2 * Vectors.NormSquared(angles.Elements);

        Workers.For(angles.Columns, i => Divide(angles.Column(i), stiffness, stiffness[i], smallestSlope / 2));
        orbitals.Components.CopyTo(work.Components);
        Screened.ToRounding.AddTimes(orbitals, 1, work, Lowdin.Rotation(angles).AddToDiagonal(-1));
        return squares;
    }

    private static void Divide<T>(Span<T> gradient, double[] stiffness, double own, double least)
        where T : unmanaged, IScalar<T>
    {
        for (int j = 0; j < gradient.Length; j++)
            gradient[j] = gradient[j].NormSquared > least * least ? gradient[j] * (1 / (own + stiffness[j])) : 0;
    }
}
