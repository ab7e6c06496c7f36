using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rose.Algebra.Kernels;

/// <summary>
/// <see cref="Panels.Pack"/> for full panels with AVX2, four doubles at a time. A strip is many short pieces of memory, which the processor
/// does not foresee, so each piece asks for the one that follows it.
/// </summary>
internal static unsafe class WidePanels
{
    private const int Lanes = 4;

    /// <summary>The doubles between a piece and the one that is asked for.</summary>
    private const int Ahead = 32;

    public static bool CanPack(int count, int width) => Avx2.IsSupported && count == width && width % Lanes == 0;

    /// <summary>For lines that are neighbours in memory. Returns the sizes of the largest elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vector128<int> Copy(double* source, nint along, int width, int depth, double* panel)
    {
        var largest = Vector256<int>.Zero;
        for (int k = 0; k < depth; k++, source += along, panel += width)
        {
            for (int i = 0; i < width; i += Lanes)
            {
                Sse.Prefetch0(source + i + Ahead);
                var four = Vector256.Load(source + i);
                four.Store(panel + i);
                largest = Vector256.Max(largest, Size(four));
            }
        }
        return Vector128.Max(largest.GetLower(), largest.GetUpper());
    }

    /// <summary>For lines that each lie straight in memory, in squares of four by four. The depth is a multiple of four.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vector128<int> Transpose(double* source, nint across, int width, int depth, double* panel)
    {
        var largest = Vector256<int>.Zero;
        for (int line = 0; line < width; line += Lanes)
        {
            double* from = source + line * across, to = panel + line;
            for (int k = 0; k < depth; k += Lanes, from += Lanes, to += Lanes * width)
            {
                Vector256<double> a = Next(from), b = Next(from + across), c = Next(from + 2 * across), d = Next(from + 3 * across);
                Vector256<double> evenAb = Avx.UnpackLow(a, b), oddAb = Avx.UnpackHigh(a, b);
                Vector256<double> evenCd = Avx.UnpackLow(c, d), oddCd = Avx.UnpackHigh(c, d);
                LowerHalves(evenAb, evenCd).Store(to);
                LowerHalves(oddAb, oddCd).Store(to + width);
                UpperHalves(evenAb, evenCd).Store(to + 2 * width);
                UpperHalves(oddAb, oddCd).Store(to + 3 * width);
                largest = Vector256.Max(largest, Vector256.Max(Vector256.Max(Size(a), Size(b)), Vector256.Max(Size(c), Size(d))));
            }
        }
        return Vector128.Max(largest.GetLower(), largest.GetUpper());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Next(double* from)
    {
        Sse.Prefetch0(from + Ahead);
        return Vector256.Load(from);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> LowerHalves(Vector256<double> x, Vector256<double> y) => Avx.Permute2x128(x, y, 0x20);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> UpperHalves(Vector256<double> x, Vector256<double> y) => Avx.Permute2x128(x, y, 0x31);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Size(Vector256<double> four) => (four.AsInt64() & Vector256.Create(Panels.SizeBits)).AsInt32();
}
