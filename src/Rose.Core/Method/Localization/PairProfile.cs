using System.Runtime.CompilerServices;

namespace Rose.Method.Localization;

/// <summary>
/// The functional along the rotation of one pair. With φ four times the angle, it is a constant plus
/// <c>Cos1 cos φ + Sin1 sin φ + Cos2 cos 2φ + Sin2 sin 2φ</c>; the paper's formula is the first two terms.
/// </summary>
internal struct PairProfile(double cos1, double sin1, double cos2, double sin2)
{
    /// <summary>The first derivative by the angle, at angle 0.</summary>
    public readonly double Slope => 4 * (sin1 + 2 * sin2);

    /// <summary>The second derivative by the angle, at angle 0.</summary>
    public readonly double Curvature => -16 * (cos1 + 4 * cos2);

    /// <summary>
    /// Adds a fragment. Its two weights are mean ± u with u = half cos 2θ + coupling sin 2θ, so it gives 2u² for exponent 2 and
    /// 12 mean² u² + 2u⁴ for exponent 4. Written so, nearly flat pairs suffer no cancellation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int exponent, double mean, double half, double coupling)
    {
        double cos = half * half - coupling * coupling, sin = 2 * half * coupling;
        double factor = exponent == 4 ? 6 * mean * mean + half * half + coupling * coupling : 1;
        cos1 += factor * cos;
        sin1 += factor * sin;
        if (exponent == 4)
        {
            cos2 += (cos * cos - sin * sin) / 4;
            sin2 += cos * sin / 2;
        }
    }

    /// <summary>The angle of the maximum. A pair at a minimum, as symmetric starting orbitals often are, turns by 45 degrees.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly double BestAngle()
    {
        // Near the maximum, Halley's step errs only in the third order.
        double square = Curvature * Curvature, skew = 32 * Slope * (sin1 + 8 * sin2);
        if (Math.Abs(Slope) < -1e-2 * Curvature && Math.Abs(skew) < 1e-2 * square)
            return -Slope * Curvature / (square + skew);

        // Newton's method on the unit circle, which spares the trigonometry.
        var (cos, sin) = Unit(cos1 + 4 * cos2, sin1 + 2 * sin2);
        for (int step = 0; step < 4; step++)
        {
            double sinTwice = 2 * sin * cos, cosTwice = cos * cos - sin * sin;
            double slope = sin1 * cos - cos1 * sin + 2 * (sin2 * cosTwice - cos2 * sinTwice);
            double stiffness = cos1 * cos + sin1 * sin + 4 * (cos2 * cosTwice + sin2 * sinTwice);
            if (!(Math.Abs(slope) < stiffness))
                break;
            (cos, sin) = Unit(cos * stiffness - sin * slope, sin * stiffness + cos * slope);
            if (Math.Abs(slope) < 1e-2 * stiffness)
                break;
        }
        double gain = cos1 * (cos - 1) + sin1 * sin + 2 * sin * (sin2 * cos - cos2 * sin);
        return gain > 0 ? Math.Atan2(sin, cos) / 4 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Cos, double Sin) Unit(double x, double y)
    {
        double inverse = 1 / Math.Sqrt(x * x + y * y);
        return double.IsFinite(inverse) ? (x * inverse, y * inverse) : (1, 0);
    }
}
