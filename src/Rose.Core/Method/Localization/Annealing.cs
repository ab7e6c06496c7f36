using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Method.Localization;

/// <summary>
/// Leads orbitals from a mixed start to one of many maxima. The hot sweeps are chaotic: left alone, they would turn the last bit, in
/// which processors differ, into another maximum. So they begin with rounded numbers and round them again after every sweep, and all
/// systems take the same path unless a number falls on the very edge between two steps.
/// </summary>
internal static class Annealing
{
    private const int HotSweeps = 40, CoolSweeps = 25;

    /// <summary>Orbitals that are only half converged differ by 1e-9 between systems, and one sweep adds 1e-14.</summary>
    private const double FirstStep = 1.0 / (1 << 8), LaterStep = 1.0 / (1 << 14);

    /// <summary>Orthonormal orbitals that span the same space as the given ones.</summary>
    /// <param name="orbitals">Orthonormal orbitals.</param>
    /// <param name="functional">What to maximise.</param>
    /// <param name="start">Which of a fixed list of mixtures to begin with.</param>
    public static Matrix<T> Run<T>(Matrix<T> orbitals, Functional functional, int start)
        where T : unmanaged, IScalar<T>
    {
        var rough = orbitals.Copy();
        Round(rough.Storage, FirstStep);
        rough *= Mixing<T>(orbitals.Columns, start);
        var hot = new JacobiSweep(functional, 1e-3) { Overshoot = 1.9 };
        for (int sweep = 0; sweep < HotSweeps; sweep++)
        {
            Round(rough.Storage, LaterStep);
            hot.Run(rough);
        }

        var result = orbitals * Lowdin.Orthonormalize(orbitals.Adjoint * rough);
        var cool = new JacobiSweep(functional, 1e-4) { Overshoot = 1.5 };
        for (int sweep = 0; sweep < CoolSweeps && cool.Run(result) > 1e-4 * orbitals.Columns;)
            sweep++;
        return result;
    }

    /// <summary>An irregular unitary matrix. Its first row is made positive, since an eigensolver may give any phases.</summary>
    private static Matrix<T> Mixing<T>(int size, int start)
        where T : unmanaged, IScalar<T>
    {
        var irregular = new Matrix<T>(size, size);
        for (int c = 0; c < irregular.Storage.Length; c++)
            irregular.Storage[c] = Irregular.At((long)start * irregular.Storage.Length + c);
        var mixing = Eigen.Of(irregular.Adjoint * irregular).Vectors;
        for (int j = 0; j < size; j++)
            Vectors.Multiply(mixing.Column(j), mixing.Column(j), mixing[0, j].Conjugate * (1 / Math.Sqrt(mixing[0, j].NormSquared)));
        return mixing;
    }

    private static void Round(double[] numbers, double step)
    {
        for (int i = 0; i < numbers.Length; i++)
            numbers[i] = Math.Round(numbers[i] / step) * step;
    }
}
