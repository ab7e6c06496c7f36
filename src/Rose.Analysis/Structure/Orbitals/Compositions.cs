using Rose.Algebra.Kernels;
using Rose.Analysis.Method.Intrinsic;

namespace Rose.Analysis.Structure;

/// <summary>Orbitals that need not be localized, by the atoms' subshells.</summary>
internal static class Compositions
{
    public const double Smallest = 1e-5;

    /// <summary>The mean weights of some orbitals in the subshells, largest first.</summary>
    public static ShellWeight[] Of<T>(IReadOnlyList<AtomicShell> shells, Matrix<T> amplitudes)
        where T : unmanaged, IScalar<T>
    {
        double[] weights = new double[shells.Count];
        for (int j = 0; j < amplitudes.Columns; j++)
        {
            for (int s = 0; s < weights.Length; s++)
                weights[s] += Vectors.NormSquared(amplitudes.Column(j).Slice(shells[s].FirstRow, shells[s].Rows)) / amplitudes.Columns;
        }
        int[] present = Levels.LargestFrom(weights, Math.Min(Smallest, weights.Max()), decimals: 7);
        return Array.ConvertAll(present, s => new ShellWeight(shells[s].Atom, shells[s].Name, weights[s]));
    }

    /// <summary>
    /// Orbitals given in the intrinsic ones, in the atoms' rows. Each keeps its norm, which expanding a fragment's orbitals in its atoms
    /// would not quite do.
    /// </summary>
    public static Matrix<T> OnAtoms<T>(IntrinsicBasis<T> basis, Matrix<T> orbitals)
        where T : unmanaged, IScalar<T>
    {
        var amplitudes = basis.Character.Amplitudes(orbitals);
        for (int j = 0; j < orbitals.Columns && !ReferenceEquals(amplitudes, orbitals); j++)
        {
            double found = Math.Max(Vectors.NormSquared(amplitudes.Column(j)), double.Epsilon);
            Vectors.Scale(amplitudes.ColumnComponents(j), Math.Sqrt(Vectors.NormSquared(orbitals.Column(j)) / found));
        }
        return amplitudes;
    }

    /// <summary>One orbital that is given in the intrinsic ones.</summary>
    public static AnalysedOrbital Describe<T>(IntrinsicBasis<T> basis, Matrix<T> orbital, string label, Spin spin, double electrons)
        where T : unmanaged, IScalar<T>
    {
        var vector = basis.Intrinsic * orbital;
        double energy = basis.Fock.Diagonal(vector)[0];
        var composition = Of(basis.Character.Shells, OnAtoms(basis, orbital));
        return new(label, spin, double.IsNaN(energy) ? null : energy, electrons, composition, () => basis.Orbitals.Coefficients * vector);
    }

    /// <summary>The subshell that holds most of some orbitals of one atom, with its j if spin-orbit coupling has singled one out.</summary>
    public static string MainShell<T>(IReadOnlyList<AtomicShell> shells, Matrix<T> amplitudes)
        where T : unmanaged, IScalar<T>
    {
        var main = Of(shells, amplitudes)[0];
        var level = SpinOrbitLevels<T>.Weights(shells, amplitudes).FirstOrDefault();
        return level?.Value > Thresholds.LeastInNamedJ * main.Weight ? level.Name : main.Shell;
    }

    /// <summary>Orbitals that lie in some rows only, given by those.</summary>
    public static Matrix<T> InAllRows<T>(Matrix<T> orbitals, int[] rows, int count)
        where T : unmanaged, IScalar<T>
    {
        var whole = new Matrix<T>(count, orbitals.Columns);
        for (int j = 0; j < orbitals.Columns; j++)
        {
            for (int i = 0; i < rows.Length; i++)
                whole[rows[i], j] = orbitals[i, j];
        }
        return whole;
    }
}
