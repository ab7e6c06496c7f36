using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Analysis.Lewis;

internal static class BondSymmetry
{
    public static OrbitalType Of<T>(IEnumerable<AtomicShell> shells, Matrix<T> column, Point line)
        where T : unmanaged, IScalar<T>
    {
        var axis = 1 / line.Length * line;
        var across = axis.Cross(Math.Abs(axis.X) < 0.7 ? new(1, 0, 0) : new(0, 1, 0));
        across = 1 / across.Length * across;
        double sigma = 0, pi = 0;
        foreach (var shell in shells)
        {
            double Along(double[] direction)
            {
                double weight = 0;
                for (int spin = 0; spin < shell.RowsPerFunction; spin++)
                {
                    T sum = default;
                    for (int m = 0; m < direction.Length; m++)
                        sum += column[shell.FirstRow + m * shell.RowsPerFunction + spin, 0] * direction[m];
                    weight += sum.NormSquared;
                }
                return weight / Vectors.Dot(direction, direction);
            }
            sigma += Along(Harmonics.Values(shell.L, axis));
            foreach (var side in shell.L == 0 ? [] : (Point[])[across, axis.Cross(across)])
            {
                double[] slope = Harmonics.Values(shell.L, axis + 1e-4 * side);
                Vectors.AddScaled(slope, Harmonics.Values(shell.L, axis - 1e-4 * side), -1);
                pi += Along(slope);
            }
        }
        return sigma >= Math.Max(pi, 1 - sigma - pi) ? OrbitalType.Sigma : pi >= 1 - sigma - pi ? OrbitalType.Pi : OrbitalType.Delta;
    }

    public static string Hybrid(double[] c) => c[0] > 0.99 ? "s" : c[1] > 0.99 ? "p" : $"sp{c[1] / c[0]:0.00}";
}
