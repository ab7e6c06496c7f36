using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lane = System.Numerics.Vector<double>;
using Simd = System.Numerics.Vector;

namespace Rose.Algebra.Kernels;

/// <summary>Operations on single columns. Scalars multiply from the right.</summary>
public static class Vectors
{
    /// <summary>An array of zeros, allocated as a matrix's elements are: a large one is quicker to fill than one from <c>new</c>.</summary>
    public static double[] Zeros(int length) => LargeArrays.Allocate(length, cleared: true);

    /// <summary>Σ x y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        if (Plain.IsChosen)
            return Plain.Dot(x, y);
        ReadOnlySpan<Lane> xs = MemoryMarshal.Cast<double, Lane>(x), ys = MemoryMarshal.Cast<double, Lane>(y);
        Lane even = default, odd = default;
        int v = 0;
        for (; v + 1 < xs.Length; v += 2)
        {
            even = Simd.MultiplyAddEstimate(xs[v], ys[v], even);
            odd = Simd.MultiplyAddEstimate(xs[v + 1], ys[v + 1], odd);
        }
        double sum = Simd.Sum(even + odd);
        for (int i = v * Lane.Count; i < x.Length; i++)
            sum += x[i] * y[i];
        return sum;
    }

    /// <summary>Σ |x|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static double SumOfModuli(ReadOnlySpan<double> x)
    {
        if (Plain.IsChosen)
            return Plain.SumOfModuli(x);
        var xs = MemoryMarshal.Cast<double, Lane>(x);
        Lane sums = default;
        foreach (var lane in xs)
            sums += Simd.Abs(lane);
        double sum = Simd.Sum(sums);
        for (int i = xs.Length * Lane.Count; i < x.Length; i++)
            sum += Math.Abs(x[i]);
        return sum;
    }

    /// <summary>The largest |x|, or NaN if an element is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static double LargestModulus(ReadOnlySpan<double> x)
    {
        if (Plain.IsChosen)
            return Plain.LargestModulus(x);
        var xs = MemoryMarshal.Cast<double, Lane>(x);
        Lane largest = default, sums = default;
        foreach (var lane in xs)
        {
            largest = Simd.MaxNative(largest, Simd.Abs(lane));
            sums += Simd.Abs(lane);
        }
        double result = double.IsNaN(Simd.Sum(sums)) ? double.NaN : 0;
        for (int i = 0; i < Lane.Count; i++)
            result = Math.Max(result, largest[i]);
        for (int i = xs.Length * Lane.Count; i < x.Length; i++)
            result = Math.Max(result, Math.Abs(x[i]));
        return result;
    }

    /// <summary>The position of the first NaN or infinity, or -1.</summary>
    public static int FirstNotFinite(double[] x) =>
        double.IsFinite(SumOfModuli(x)) ? -1 : Array.FindIndex(x, value => !double.IsFinite(value));

    /// <summary>target += x factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void AddScaled(Span<double> target, ReadOnlySpan<double> x, double factor)
    {
        if (Plain.IsChosen)
        {
            Plain.AddScaled(target, x, factor);
            return;
        }
        var targets = MemoryMarshal.Cast<double, Lane>(target);
        var xs = MemoryMarshal.Cast<double, Lane>(x);
        var factors = new Lane(factor);
        for (int v = 0; v < targets.Length; v++)
            targets[v] = Simd.MultiplyAddEstimate(xs[v], factors, targets[v]);
        for (int i = targets.Length * Lane.Count; i < target.Length; i++)
            target[i] += x[i] * factor;
    }

    /// <summary>target *= factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(Span<double> target, double factor)
    {
        if (Plain.IsChosen)
        {
            Plain.Scale(target, factor);
            return;
        }
        var targets = MemoryMarshal.Cast<double, Lane>(target);
        foreach (ref var lane in targets)
            lane *= factor;
        for (int i = targets.Length * Lane.Count; i < target.Length; i++)
            target[i] *= factor;
    }

    /// <summary>(x, y) becomes (cos x + sin y, cos y - sin x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void Rotate(Span<double> x, Span<double> y, double cos, double sin)
    {
        if (Plain.IsChosen)
        {
            Plain.Rotate(x, y, cos, sin);
            return;
        }
        Span<Lane> xs = MemoryMarshal.Cast<double, Lane>(x), ys = MemoryMarshal.Cast<double, Lane>(y);
        Lane c = new(cos), s = new(sin);
        for (int v = 0; v < xs.Length; v++)
        {
            Lane first = xs[v], second = ys[v];
            xs[v] = c * first + s * second;
            ys[v] = c * second - s * first;
        }
        for (int i = xs.Length * Lane.Count; i < x.Length; i++)
            (x[i], y[i]) = (cos * x[i] + sin * y[i], cos * y[i] - sin * x[i]);
    }

    /// <summary>(x, y) becomes (cos x + y sin*, cos y - x sin), which is unitary if cos² + |sin|² = 1.</summary>
    internal static void Rotate<T>(Span<T> x, Span<T> y, double cos, T sin)
        where T : unmanaged, IScalar<T>
    {
        if (T.Dimension == 1)
        {
            Rotate(Doubles(x), Doubles(y), cos, sin.Re);
            return;
        }
        T conjugate = sin.Conjugate;
        RightFactor<T> forward = new(conjugate), back = new(sin);
        Span<Vector256<double>> xs = RightFactor<T>.Groups(x), ys = RightFactor<T>.Groups(y);
        for (int v = 0; v < xs.Length; v++)
            (xs[v], ys[v]) = (xs[v] * cos + ys[v] * forward, ys[v] * cos - xs[v] * back);
        for (int i = 4 * xs.Length / T.Dimension; i < x.Length; i++)
            (x[i], y[i]) = (x[i] * cos + y[i] * conjugate, y[i] * cos - x[i] * sin);
    }

    /// <summary>Σ x* y.</summary>
    public static T Inner<T>(Span<T> x, Span<T> y)
        where T : unmanaged, IScalar<T>
    {
        if (T.Dimension == 1)
            return Dot(Doubles(x), Doubles(y));
        T sum = default;
        for (int i = 0; i < x.Length; i++)
            sum += x[i].Conjugate * y[i];
        return sum;
    }

    /// <summary>Σ |x|².</summary>
    public static double NormSquared<T>(Span<T> x)
        where T : unmanaged, IScalar<T> => Dot(Doubles(x), Doubles(x));

    /// <summary>target += x factor.</summary>
    internal static void AddProduct<T>(Span<T> target, Span<T> x, T factor)
        where T : unmanaged, IScalar<T>
    {
        if (T.Dimension == 1)
        {
            AddScaled(Doubles(target), Doubles(x), factor.Re);
            return;
        }
        var right = new RightFactor<T>(factor);
        Span<Vector256<double>> targets = RightFactor<T>.Groups(target), xs = RightFactor<T>.Groups(x);
        for (int v = 0; v < targets.Length; v++)
            targets[v] += xs[v] * right;
        for (int i = 4 * targets.Length / T.Dimension; i < target.Length; i++)
            target[i] += x[i] * factor;
    }

    /// <summary>target = x factor; the two may be the same.</summary>
    internal static void Multiply<T>(Span<T> target, Span<T> x, T factor)
        where T : unmanaged, IScalar<T>
    {
        var right = new RightFactor<T>(factor);
        Span<Vector256<double>> targets = RightFactor<T>.Groups(target), xs = RightFactor<T>.Groups(x);
        for (int v = 0; v < targets.Length; v++)
            targets[v] = xs[v] * right;
        for (int i = 4 * targets.Length / T.Dimension; i < target.Length; i++)
            target[i] = x[i] * factor;
    }

    private static Span<double> Doubles<T>(Span<T> x)
        where T : unmanaged => MemoryMarshal.Cast<T, double>(x);
}
