using System.Runtime.CompilerServices;

namespace Rose.Algebra.Kernels;

/// <summary>
/// The loops of <see cref="Vectors"/> and <see cref="Panels"/> on single numbers. Where vectors are emulated, as by the browser's
/// interpreter, these are ten times as fast.
/// </summary>
internal static unsafe class Plain
{
    public static bool IsChosen
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => OperatingSystem.IsBrowser() || !System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated;
    }

    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
            sum += x[i] * y[i];
        return sum;
    }

    public static double SumOfModuli(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
            sum += Math.Abs(value);
        return sum;
    }

    public static double LargestModulus(ReadOnlySpan<double> x)
    {
        double largest = 0;
        foreach (double value in x)
            largest = Math.Max(largest, Math.Abs(value));
        return largest;
    }

    public static void AddScaled(Span<double> target, ReadOnlySpan<double> x, double factor)
    {
        for (int i = 0; i < target.Length; i++)
            target[i] += x[i] * factor;
    }

    public static void Scale(Span<double> target, double factor)
    {
        foreach (ref double value in target)
            value *= factor;
    }

    public static void Rotate(Span<double> x, Span<double> y, double cos, double sin)
    {
        for (int i = 0; i < x.Length; i++)
        {
            double first = x[i], second = y[i];
            x[i] = cos * first + sin * second;
            y[i] = cos * second - sin * first;
        }
    }

    public static double Pack(double* source, nint across, nint along, int count, int width, int depth, double* panel)
    {
        double largest = 0;
        for (int line = 0; line < count; line++)
        {
            double* from = source + line * across, to = panel + line;
            for (int k = 0; k < depth; k++, from += along, to += width)
            {
                *to = *from;
                largest = Math.Max(largest, Math.Abs(*from));
            }
        }
        return largest;
    }
}
