using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rose.Algebra.Kernels;

/// <summary>Copies a strip of a factor into the order in which the tile kernel reads it.</summary>
internal static unsafe class Panels
{
    /// <summary>The upper half of a double, without its sign.</summary>
    public const long SizeBits = 0x7FFFFFFF_00000000;

    /// <summary>
    /// Writes <paramref name="depth"/> groups of <paramref name="width"/> doubles, of which the first <paramref name="count"/> come from
    /// the source and the rest are zero. Returns the largest modulus to six digits, or NaN if an element is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Pack(double* source, nint across, nint along, int count, int width, int depth, double* panel)
    {
        if (count < width)
            new Span<double>(panel, width * depth).Clear();
        if (Plain.IsChosen)
            return Plain.Pack(source, across, along, count, width, depth, panel);
        var largest = Vector128<int>.Zero;
        if (across == 1 && WidePanels.CanPack(count, width))
            return Modulus(WidePanels.Copy(source, along, width, depth, panel));
        if (along == 1 && WidePanels.CanPack(count, width))
        {
            int squares = depth / 4 * 4;
            largest = WidePanels.Transpose(source, across, width, squares, panel);
            source += squares;
            panel += squares * width;
            depth -= squares;
        }
        if (across == 1 && count == width)
        {
            for (int k = 0; k < depth; k++, source += along, panel += width)
            {
                // Widths are even. Where they are no multiple of four, the last step takes its pair twice.
                for (int i = 0; i < width; i += 4)
                {
                    int next = Math.Min(i + 2, width - 2);
                    Vector128<double> first = Vector128.Load(source + i), second = Vector128.Load(source + next);
                    first.Store(panel + i);
                    second.Store(panel + next);
                    largest = Vector128.Max(largest, Vector128.Max(Size(first), Size(second)));
                }
            }
            return Modulus(largest);
        }

        int done = 0;
        for (; done + 4 <= count; done += 4)
        {
            double* from = source + done * across, to = panel + done;
            for (int k = 0; k < depth; k++, from += along, to += width)
            {
                var first = Vector128.Create(*from, from[across]);
                var second = Vector128.Create(from[2 * across], from[3 * across]);
                first.Store(to);
                second.Store(to + 2);
                largest = Vector128.Max(largest, Vector128.Max(Size(first), Size(second)));
            }
        }
        for (; done < count; done++)
        {
            double* from = source + done * across, to = panel + done;
            for (int k = 0; k < depth; k++, from += along, to += width)
            {
                *to = *from;
                largest = Vector128.Max(largest, Size(Vector128.CreateScalar(*from)));
            }
        }
        return Modulus(largest);
    }

    /// <summary>As whole numbers, the upper halves of doubles order as the doubles do, and NaN comes last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Size(Vector128<double> pair) => (pair.AsInt64() & Vector128.Create(SizeBits)).AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Modulus(Vector128<int> sizes) =>
        BitConverter.Int64BitsToDouble(Math.Max(sizes.AsInt64()[0], sizes.AsInt64()[1]));
}
