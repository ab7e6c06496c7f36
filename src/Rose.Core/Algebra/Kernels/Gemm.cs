using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rose.Algebra.Kernels;

/// <summary>The one real matrix product that all dense work goes through: chooses the kernel for this machine.</summary>
internal static class Gemm
{
    /// <summary>
    /// target += factor a b. If <paramref name="rowsPerDiagonal"/> is not 0, only rows from that multiple of the column on are needed.
    /// </summary>
    public static void Accumulate(double[] target, double factor, Operand a, Operand b, int rowsPerDiagonal) =>
        Accumulate(new Operand(target, a.Rows, b.Columns, transposed: false), factor, a, b, new Needed(rowsPerDiagonal, Negligible: 0));

    /// <summary>The same for any target that is not transposed.</summary>
    public static void Accumulate(Operand target, double factor, Operand a, Operand b, Needed needed)
    {
        if (a.Rows == 0 || a.Columns == 0 || b.Columns == 0)
            return;
        if (OpenBlas.ForProduct(a, b, needed) is not { } library)
        {
            Embedded(target, factor, a, b, needed);
            return;
        }
        library.Accumulate(target, factor, a, b);
        StepWatch.OfThread?.CountProduct(needed.Multiplications(a.Rows, b.Columns, a.Columns));
    }

    public static void Embedded(Operand target, double factor, Operand a, Operand b, Needed needed)
    {
        if (Plain.IsChosen)
            new BlockedProduct<PlainTile>(target, factor, a, b, needed).Run();
        else if (Avx512F.IsSupported)
            new BlockedProduct<Tile<Lanes512, Vector512<double>>>(target, factor, a, b, needed).Run();
        else if (Linked.HasAvx512)
            new BlockedProduct<Linked.Tile512>(target, factor, a, b, needed).Run();
        else if (Vector256.IsHardwareAccelerated)
            new BlockedProduct<Tile<Lanes256, Vector256<double>>>(target, factor, a, b, needed).Run();
        else
            new BlockedProduct<Tile<Lanes128, Vector128<double>>>(target, factor, a, b, needed).Run();
    }
}
