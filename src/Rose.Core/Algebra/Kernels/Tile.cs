using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Rose.Algebra.Kernels;

/// <summary>A tile of three vectors by four or eight columns.</summary>
internal readonly unsafe struct Tile<TLanes, TVector> : ITile
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    public static int Rows => 3 * TLanes.Count;

    public static int Columns => TLanes.TileColumns;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(int depth, double factor, double* a, double* b, double* c, nint stride)
    {
        Prefetch(c, stride);
        TVector c00 = default, c10 = default, c20 = default, c01 = default, c11 = default, c21 = default;
        TVector c02 = default, c12 = default, c22 = default, c03 = default, c13 = default, c23 = default;
        TVector c04 = default, c14 = default, c24 = default, c05 = default, c15 = default, c25 = default;
        TVector c06 = default, c16 = default, c26 = default, c07 = default, c17 = default, c27 = default;
        for (double* end = a + depth * Rows; a < end; a += Rows, b += Columns)
        {
            TVector a0 = TLanes.Load(a), a1 = TLanes.Load(a + TLanes.Count), a2 = TLanes.Load(a + 2 * TLanes.Count), x;
            x = TLanes.Broadcast(b[0]);
            c00 = TLanes.MultiplyAdd(a0, x, c00);
            c10 = TLanes.MultiplyAdd(a1, x, c10);
            c20 = TLanes.MultiplyAdd(a2, x, c20);
            x = TLanes.Broadcast(b[1]);
            c01 = TLanes.MultiplyAdd(a0, x, c01);
            c11 = TLanes.MultiplyAdd(a1, x, c11);
            c21 = TLanes.MultiplyAdd(a2, x, c21);
            x = TLanes.Broadcast(b[2]);
            c02 = TLanes.MultiplyAdd(a0, x, c02);
            c12 = TLanes.MultiplyAdd(a1, x, c12);
            c22 = TLanes.MultiplyAdd(a2, x, c22);
            x = TLanes.Broadcast(b[3]);
            c03 = TLanes.MultiplyAdd(a0, x, c03);
            c13 = TLanes.MultiplyAdd(a1, x, c13);
            c23 = TLanes.MultiplyAdd(a2, x, c23);
            if (Columns == 4)
                continue;
            x = TLanes.Broadcast(b[4]);
            c04 = TLanes.MultiplyAdd(a0, x, c04);
            c14 = TLanes.MultiplyAdd(a1, x, c14);
            c24 = TLanes.MultiplyAdd(a2, x, c24);
            x = TLanes.Broadcast(b[5]);
            c05 = TLanes.MultiplyAdd(a0, x, c05);
            c15 = TLanes.MultiplyAdd(a1, x, c15);
            c25 = TLanes.MultiplyAdd(a2, x, c25);
            x = TLanes.Broadcast(b[6]);
            c06 = TLanes.MultiplyAdd(a0, x, c06);
            c16 = TLanes.MultiplyAdd(a1, x, c16);
            c26 = TLanes.MultiplyAdd(a2, x, c26);
            x = TLanes.Broadcast(b[7]);
            c07 = TLanes.MultiplyAdd(a0, x, c07);
            c17 = TLanes.MultiplyAdd(a1, x, c17);
            c27 = TLanes.MultiplyAdd(a2, x, c27);
        }

        var scale = TLanes.Broadcast(factor);
        Add(c, scale, c00, c10, c20);
        Add(c + stride, scale, c01, c11, c21);
        Add(c + 2 * stride, scale, c02, c12, c22);
        Add(c + 3 * stride, scale, c03, c13, c23);
        if (Columns == 4)
            return;
        Add(c + 4 * stride, scale, c04, c14, c24);
        Add(c + 5 * stride, scale, c05, c15, c25);
        Add(c + 6 * stride, scale, c06, c16, c26);
        Add(c + 7 * stride, scale, c07, c17, c27);
    }

    /// <summary>The tile of the result arrives while the sums run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(double* column, nint stride)
    {
        for (int j = 0; Sse.IsSupported && j < Columns; j++, column += stride)
        {
            Sse.Prefetch0(column);
            Sse.Prefetch0(column + TLanes.Count);
            Sse.Prefetch0(column + 2 * TLanes.Count);
            Sse.Prefetch0(column + Rows - 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(double* column, TVector scale, TVector first, TVector second, TVector third)
    {
        TLanes.Store(TLanes.MultiplyAdd(first, scale, TLanes.Load(column)), column);
        TLanes.Store(TLanes.MultiplyAdd(second, scale, TLanes.Load(column + TLanes.Count)), column + TLanes.Count);
        TLanes.Store(TLanes.MultiplyAdd(third, scale, TLanes.Load(column + 2 * TLanes.Count)), column + 2 * TLanes.Count);
    }
}
