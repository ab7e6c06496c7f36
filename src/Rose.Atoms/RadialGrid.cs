using Rose.Algebra;
using Rose.Model;

namespace Rose.Atoms;

/// <summary>
/// Points evenly spaced in t = ln r, where the trapezoid rule converges exponentially for Gaussians. A radial function R is held as the
/// column of r R √(r Δt), so that overlaps are plain scalar products, and a product of two is the charge at each point.
/// </summary>
internal sealed class RadialGrid
{
    private const double Outermost = 60;

    public RadialGrid(double innermost = 3e-7, double step = 0.08)
    {
        Step = step;
        Radii = new double[(int)(Math.Log(Outermost / innermost) / step)];
        for (int i = 0; i < Radii.Length; i++)
            Radii[i] = innermost * Math.Exp(i * step);
    }

    public double Step { get; }

    public double[] Radii { get; }

    public int Size => Radii.Length;

    /// <summary>Normalised Gaussians r^l exp(-α r²), one per column.</summary>
    public Matrix<Real> Gaussians(int l, double[] exponents)
    {
        double[] norms = Array.ConvertAll(exponents, exponent => Shell.PrimitiveNorm(l, exponent) * Math.Sqrt(Step));
        double[] powers = Array.ConvertAll(Radii, r => Math.Pow(r, l + 1.5));
        return Matrix<Real>.From(Size, exponents.Length, (i, p) =>
            Argument(i, exponents[p]) is var x and < 60 ? norms[p] * powers[i] * Math.Exp(-x) : 0);
    }

    /// <summary>A function's column.</summary>
    public double[] Values(RadialFunction function)
    {
        var coefficients = Matrix<Real>.From(function.Coefficients.Length, 1, (p, _) => function.Coefficients[p]);
        return (Gaussians(function.L, function.Exponents) * coefficients).Components.ToArray();
    }

    /// <summary>α r² at a point.</summary>
    public double Argument(int point, double exponent) => exponent * Radii[point] * Radii[point];
}
