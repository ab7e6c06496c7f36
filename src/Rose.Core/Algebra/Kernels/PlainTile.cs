using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Pair = System.Runtime.Intrinsics.Vector128<double>;

namespace Rose.Algebra.Kernels;

/// <summary>
/// A tile for where <see cref="Plain.IsChosen"/>. It has no generics and no fused operation, only the sums and products of pairs, which
/// the browser's interpreter does compile.
/// </summary>
internal readonly unsafe struct PlainTile : ITile
{
    public static int Rows => 4;

    public static int Columns => 4;

    public static void Multiply(int depth, double factor, double* a, double* b, double* c, nint stride)
    {
        Pair c00 = default, c10 = default, c01 = default, c11 = default, c02 = default, c12 = default, c03 = default, c13 = default;
        for (double* end = a + depth * Rows; a < end; a += Rows, b += Columns)
        {
            Pair a0 = *(Pair*)a, a1 = *(Pair*)(a + 2), x;
            x = Vector128.Create(b[0]);
            c00 += a0 * x;
            c10 += a1 * x;
            x = Vector128.Create(b[1]);
            c01 += a0 * x;
            c11 += a1 * x;
            x = Vector128.Create(b[2]);
            c02 += a0 * x;
            c12 += a1 * x;
            x = Vector128.Create(b[3]);
            c03 += a0 * x;
            c13 += a1 * x;
        }

        var scale = Vector128.Create(factor);
        Add((Pair*)c, c00 * scale, c10 * scale);
        Add((Pair*)(c + stride), c01 * scale, c11 * scale);
        Add((Pair*)(c + 2 * stride), c02 * scale, c12 * scale);
        Add((Pair*)(c + 3 * stride), c03 * scale, c13 * scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Pair* column, Pair upper, Pair lower)
    {
        column[0] += upper;
        column[1] += lower;
    }
}
