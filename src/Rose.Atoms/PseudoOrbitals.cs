using Rose.Algebra;

namespace Rose.Atoms;

/// <summary>
/// Takes the core's nodes out of valence orbitals, as any shape-consistent pseudopotential does. Beyond its last maximum, at r₀, the
/// lowest orbital of each symmetry is kept. Inside, r R becomes a multiple of (x exp(-x²/2))^a with x = r/r₀, and a conserves the norm.
/// So near the nucleus all orbitals of one symmetry are proportional, and the higher ones take the same shape.
/// </summary>
internal static class PseudoOrbitals
{
    /// <summary>Gaussians with α r₀² above this served only the nodes.</summary>
    private const double Tightest = 12;

    private static readonly RadialGrid Grid = new(innermost: 1e-3, step: 0.04);

    /// <param name="functions">What a core leaves of an atom with no small components; n ascends within each symmetry.</param>
    public static List<RadialFunction> Of(List<RadialFunction> functions) => functions.ConvertAll(function =>
    {
        var lowest = functions.Find(other => other.Symmetry == function.Symmetry)!;
        return lowest.N == lowest.L + 1 ? function : Smoothed(function, Grid.Values(lowest));
    });

    private static RadialFunction Smoothed(RadialFunction function, double[] lowest)
    {
        int peak = Peak(lowest);
        double power = NormConservingPower(lowest, peak);
        double[] values = Grid.Values(function);
        var target = Matrix<Real>.From(Grid.Size, 1, (i, _) => i < peak ? values[peak] * Shape(i, peak, power) : values[i]);

        double[] exponents = Array.FindAll(function.Exponents, exponent => Grid.Argument(peak, exponent) < Tightest);
        var gaussians = Grid.Gaussians(function.L, exponents);
        var coefficients = Cholesky.Of(gaussians.Adjoint * gaussians).Solve(gaussians.Adjoint * target);
        return function with { Exponents = exponents, Coefficients = coefficients.Components.ToArray() };
    }

    /// <summary>Where r R is largest, which is in its outermost lobe.</summary>
    private static int Peak(double[] values)
    {
        int peak = 0;
        for (int i = 1; i < values.Length; i++)
        {
            if (values[i] / Math.Sqrt(Grid.Radii[i]) > values[peak] / Math.Sqrt(Grid.Radii[peak]))
                peak = i;
        }
        return peak;
    }

    /// <summary>By bisection: the higher the power, the less charge lies inside.</summary>
    private static double NormConservingPower(double[] values, int peak)
    {
        double low = 0, high = 32;
        while (high - low > 0.01)
        {
            double power = (low + high) / 2, excess = 0;
            for (int i = 0; i < peak; i++)
            {
                double smooth = values[peak] * Shape(i, peak, power);
                excess += smooth * smooth - values[i] * values[i];
            }
            (low, high) = excess > 0 ? (power, high) : (low, power);
        }
        return low;
    }

    /// <summary>The inner part, with the grid's weights, relative to its value at the peak.</summary>
    private static double Shape(int point, int peak, double power)
    {
        double x = Grid.Radii[point] / Grid.Radii[peak];
        return Math.Exp((power + 0.5) * (point - peak) * Grid.Step + power * (1 - x * x) / 2);
    }
}
