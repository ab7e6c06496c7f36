using Rose.Algebra.Kernels;
using Rose.Atoms;

namespace Rose.Analysis.Structure;

/// <summary>
/// Tells j = l - 1/2 from j = l + 1/2 in an atom's intrinsic spinors. A subshell's rows turn as real harmonics times spin, whatever
/// radial function each j has, so one projector serves every atom.
/// </summary>
internal static class SpinOrbitLevels<T>
    where T : unmanaged, IScalar<T>
{
    private static readonly Matrix<T>?[] Known = new Matrix<T>?[4];

    /// <summary>The subshell's electrons with j = l - 1/2, given the density in the atoms' rows.</summary>
    public static double LowerElectrons(AtomicShell shell, Matrix<T> density)
    {
        var rows = shell.FirstRow..(shell.FirstRow + shell.Rows);
        return Vectors.Dot(Lower(shell.L).Components, density.Block(rows, rows).Components);
    }

    /// <summary>The mean weights of some orbitals in each level of each subshell, largest first; none for real orbitals.</summary>
    public static LevelShare[] Weights(IReadOnlyList<AtomicShell> shells, Matrix<T> amplitudes)
    {
        if (T.Dimension == 1)
            return [];
        LevelShare[] Split(AtomicShell shell)
        {
            var part = amplitudes.Block(shell.FirstRow..(shell.FirstRow + shell.Rows), ..);
            double total = Vectors.NormSquared(part.Elements), lower = Vectors.NormSquared((Lower(shell.L) * part).Elements);
            return LevelShare.Of(shell.Atom, shell.Name, shell.L, total / amplitudes.Columns, lower / amplitudes.Columns);
        }

        var present = shells.SelectMany(Split).Where(share => share.Value >= Compositions.Smallest);
        return Levels.LargestFirst([.. present], share => share.Value, decimals: 7);
    }

    private static Matrix<T> Lower(int l) => Known[l] ??= (Matrix<T>)(T.Dimension == 2 ? (Matrix)ForSpinors(l) : SpinOrbit.LowerLevel(l));

    /// <summary>The two spins of a function are neighbouring rows.</summary>
    private static Matrix<Complex> ForSpinors(int l)
    {
        int size = 2 * l + 1;
        int[] rows = Array.ConvertAll(Indices.Range(0, 2 * size), row => row / 2 + row % 2 * size);
        return Spinors.Expand(SpinOrbit.LowerLevel(l)).SelectRows(rows);
    }
}
