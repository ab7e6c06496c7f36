using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters;

/// <summary>
/// Restricted kinetic balance expands the small component in σ·p χ / 2c, for each large function χ. The gradient of a Gaussian shell
/// lies in two Cartesian shells, of l - 1 and l + 1, and these become the model's small functions.
/// </summary>
public static class KineticBalance
{
    /// <summary>The large and small functions as one basis, and the spinors in it.</summary>
    /// <param name="basis">The large functions.</param>
    /// <param name="large">The large components, in the model's convention.</param>
    /// <param name="balanced">In the same form, the spinors from which σ·p / 2c makes the small components.</param>
    /// <param name="speedOfLight">The program's value of c, in atomic units.</param>
    public static (Basis Basis, Matrix<Complex> Spinors) Expand(
        Basis basis, Matrix<Complex> large, Matrix<Complex> balanced, double speedOfLight)
    {
        static int[] Steps(Shell shell) => shell.L > 0 ? [-1, 1] : [1];
        var derived = basis.Shells.SelectMany((shell, s) => Steps(shell).Select(step => Derive(shell, s, step))).ToList();
        var whole = new Basis([.. basis.Shells, .. derived.Select(part => part.Shell)]);
        int n = basis.Size;
        var scaled = 0.5 / speedOfLight * balanced;
        var spinors = new Matrix<Complex>(2 * whole.Size, large.Columns);
        spinors.SetBlock(0, 0, large.Block(..n, ..));
        spinors.SetBlock(whole.Size, 0, large.Block(n.., ..));
        for (int d = 0; d < derived.Count; d++)
        {
            var (source, _, x, y, z) = derived[d];
            int start = basis.Offset(source), end = start + basis.Shells[source].Size, row = whole.Offset(basis.Shells.Count + d);
            Matrix<Complex> up = scaled.Block(start..end, ..), down = scaled.Block((n + start)..(n + end), ..);

            // σ·p = -i σ·∇ has the rows (-i∂z, -i∂x - ∂y) and (-i∂x + ∂y, i∂z).
            spinors.SetBlock(row, 0, Combine(0, y, -1, z) * up + Combine(-1, y, -1, x) * down);
            spinors.SetBlock(whole.Size + row, 0, Combine(1, y, -1, x) * up + Combine(0, y, 1, z) * down);
        }
        return (whole, spinors);
    }

    /// <summary>a A + i b B.</summary>
    private static Matrix<Complex> Combine(double a, Matrix<Real> first, double b, Matrix<Real> second) =>
        Matrix<Complex>.From(first.Rows, first.Columns, (i, j) => new(a * first[i, j].Re, b * second[i, j].Re));

    /// <summary>∂x of x^a exp(-αr²) is a x^(a-1) exp(-αr²), the step down, plus -2α x^(a+1) exp(-αr²), the step up.</summary>
    private static Derivative Derive(Shell shell, int source, int step)
    {
        int l = shell.L + step;
        double[] exponents = [.. shell.Exponents];
        double[] weights = [.. exponents.Select((alpha, i) =>
            shell.Coefficients[i] * (step > 0 ? -2 * alpha : 1) * Shell.PrimitiveNorm(shell.L, alpha) / Shell.PrimitiveNorm(l, alpha))];
        double norm = Shell.ContractionNorm(l, exponents, weights);
        var small = Shell.Gaussian(shell.Atom, shell.Centre, l, pure: false, exponents, weights) with { IsSmallComponent = true };
        return new(source, small, Along(1, 0, 0), Along(0, 1, 0), Along(0, 0, 1));

        Matrix<Real> Along(int x, int y, int z)
        {
            var components = Harmonics.Cartesian(shell.L);
            var map = new Matrix<Real>(small.Size, components.Count);
            foreach (var from in components)
            {
                int factor = step > 0 ? 1 : x * from.X + y * from.Y + z * from.Z;
                var to = new Powers(from.X + step * x, from.Y + step * y, from.Z + step * z);
                if (factor != 0)
                    map[to.Index, from.Index] = factor * norm * from.AngularNorm / to.AngularNorm;
            }
            return map * Harmonics.PureInCartesian(shell.L);
        }
    }

    /// <summary>A small shell, with the part of each derivative of its source's functions that lies in it.</summary>
    private sealed record Derivative(int Source, Shell Shell, Matrix<Real> X, Matrix<Real> Y, Matrix<Real> Z);
}
