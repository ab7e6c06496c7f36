using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rose.Method.Localization;

/// <summary>
/// <see cref="OrbitalPairs{T}.Examine"/> for real orbitals and fragments of one row each, as in the model of a pi system. Several
/// fragments then fit into one instruction.
/// </summary>
internal static class Sites
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (PairProfile Profile, double Contrast, double MainWeight) Examine(Span<double> x, Span<double> y, int exponent)
    {
        Span<Vector<double>> xs = MemoryMarshal.Cast<double, Vector<double>>(x), ys = MemoryMarshal.Cast<double, Vector<double>>(y);
        Vector<double> cos1 = default, sin1 = default, cos2 = default, sin2 = default, contrasts = default, mains = default;
        for (int v = 0; v < xs.Length; v++)
        {
            // With one row, half² + coupling² is mean².
            Vector<double> wx = xs[v] * xs[v], wy = ys[v] * ys[v], coupling = xs[v] * ys[v];
            Vector<double> mean = (wx + wy) * 0.5, half = (wx - wy) * 0.5, square = mean * mean;
            Vector<double> cos = half * half - coupling * coupling, sin = half * coupling;
            var stiffness = exponent == 4 ? square : Vector<double>.One;
            cos1 += stiffness * cos;
            sin1 += stiffness * sin;
            cos2 += cos * cos - 4 * sin * sin;
            sin2 += cos * sin;
            contrasts += stiffness * square;
            mains = Vector.MaxNative(mains, mean);
        }

        var profile = exponent == 4
            ? new PairProfile(7 * Vector.Sum(cos1), 14 * Vector.Sum(sin1), Vector.Sum(cos2) / 4, Vector.Sum(sin2))
            : new PairProfile(Vector.Sum(cos1), 2 * Vector.Sum(sin1), 0, 0);
        double contrast = Vector.Sum(contrasts), main = 0;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            main = double.MaxNative(main, mains[lane]);
        for (int t = xs.Length * Vector<double>.Count; t < x.Length; t++)
        {
            double mean = (x[t] * x[t] + y[t] * y[t]) / 2;
            profile.Add(exponent, mean, (x[t] * x[t] - y[t] * y[t]) / 2, x[t] * y[t]);
            contrast += (exponent == 4 ? mean * mean : 1) * mean * mean;
            main = double.MaxNative(main, mean);
        }
        return (profile, contrast, main);
    }
}
