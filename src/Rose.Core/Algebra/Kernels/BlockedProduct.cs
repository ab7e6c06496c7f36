using System.Buffers;
using System.Runtime.CompilerServices;

namespace Rose.Algebra.Kernels;

/// <summary>
/// A cache-blocked real product. For each slab of the inner index, the right factor is packed once and shared; each thread then packs
/// a block of the left factor into its second-level cache and sweeps it with tiles. Every element sums its terms in the same order
/// on any number of threads.
/// <para>
/// Packing notes the largest element in each stretch of a panel, and tiles pass over the stretches whose terms are all negligible. So
/// triangular factors cost less, and those that fall off with distance far less.
/// </para>
/// </summary>
internal sealed unsafe class BlockedProduct<TTile>(Operand target, double factor, Operand a, Operand b, Needed needed)
    where TTile : struct, ITile
{
    private const int SlabDepth = 256;
    private const int StretchDepth = 32;
    private const int BlockRows = 192;
    private const int CacheLine = 64;
    private const int PanelsPerTask = 16;

    /// <summary>A panel's sizes are those of its stretches, and then the largest of them.</summary>
    private const int Whole = SlabDepth / StretchDepth, SizesPerPanel = Whole + 1;

    private readonly int rightPanels = Ceiling(b.Columns, TileColumns);
    private double* packedRight;
    private double* rightSizes;
    private int slabStart;
    private int depth;
    private int blockRows;

    private static int TileRows => TTile.Rows;

    private static int TileColumns => TTile.Columns;

    public void Run()
    {
        int slab = Ceiling(a.Columns, Ceiling(a.Columns, SlabDepth));
        bool threaded = (double)a.Rows * b.Columns * slab > 2e6;
        int threads = threaded ? Workers.Count : 1;
        int blocks = threads * Ceiling(a.Rows, threads * BlockRows);
        blockRows = TileRows * Ceiling(a.Rows, blocks * TileRows);

        double[] buffer = ArrayPool<double>.Shared.Rent(rightPanels * (TileColumns * slab + SizesPerPanel) + CacheLine);
        fixed (double* start = buffer)
        {
            packedRight = Aligned(start);
            rightSizes = packedRight + rightPanels * TileColumns * slab;
            for (slabStart = 0; slabStart < a.Columns; slabStart += slab)
            {
                depth = Math.Min(slab, a.Columns - slabStart);
                Workers.For(Ceiling(rightPanels, PanelsPerTask), PackRight, threaded);
                Workers.For(Ceiling(a.Rows, blockRows), MultiplyBlock, threaded);
                StepWatch.OfThread?.CountProduct(needed.Multiplications(a.Rows, b.Columns, depth));
            }
        }
        ArrayPool<double>.Shared.Return(buffer);
    }

    private static int Ceiling(int count, int size) => (count + size - 1) / size;

    private static double* Aligned(double* start) => (double*)(((nuint)start + CacheLine - 1) & ~(nuint)(CacheLine - 1));

    private void PackRight(int task)
    {
        int column = task * PanelsPerTask * TileColumns;
        int columns = Math.Min(PanelsPerTask * TileColumns, b.Columns - column);
        fixed (double* source = &b.Data[b.Start])
        {
            Pack(source + (nint)slabStart * b.RowStride + (nint)column * b.ColumnStride, b.ColumnStride, b.RowStride, columns, TileColumns,
                packedRight + (nint)column * depth, rightSizes + task * PanelsPerTask * SizesPerPanel);
        }
    }

    /// <summary>Packs neighbouring lines of the slab into panels, in the order that reads the memory most nearly straight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pack(double* source, nint across, nint along, int lines, int width, double* packed, double* sizes)
    {
        int panels = Ceiling(lines, width), stretches = Ceiling(depth, StretchDepth);
        new Span<double>(sizes, panels * SizesPerPanel).Clear();
        for (int piece = 0; piece < panels * stretches; piece++)
        {
            var (p, s) = across == 1 ? (piece % panels, piece / panels) : (piece / stretches, piece % stretches);
            int line = p * width, k = s * StretchDepth;
            double size = Panels.Pack(
                source + line * across + k * along, across, along, Math.Min(width, lines - line), width,
                Math.Min(StretchDepth, depth - k), packed + line * depth + k * width);
            sizes[p * SizesPerPanel + s] = size;
            sizes[p * SizesPerPanel + Whole] = Math.Max(size, sizes[p * SizesPerPanel + Whole]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyBlock(int task)
    {
        // Last rows first: in a triangle they are the longest.
        int firstRow = (Ceiling(a.Rows, blockRows) - 1 - task) * blockRows;
        int rows = Math.Min(blockRows, a.Rows - firstRow), panels = Ceiling(rows, TileRows);
        double[] buffer = ArrayPool<double>.Shared.Rent(blockRows * depth + TileRows * TileColumns + panels * SizesPerPanel + CacheLine);
        fixed (double* source = &a.Data[a.Start], start = buffer, c = &target.Data[target.Start])
        {
            double* packedLeft = Aligned(start), edge = packedLeft + blockRows * depth, leftSizes = edge + TileRows * TileColumns;
            Pack(source + (nint)firstRow * a.RowStride + (nint)slabStart * a.ColumnStride, a.RowStride, a.ColumnStride, rows, TileRows,
                packedLeft, leftSizes);

            for (int q = 0, column = 0; q < rightPanels; q++, column += TileColumns)
            {
                var right = new Panel(packedRight + (nint)column * depth, rightSizes + q * SizesPerPanel);
                for (int p = 0, row = firstRow; p < panels; p++, row += TileRows)
                {
                    var left = new Panel(packedLeft + p * TileRows * depth, leftSizes + p * SizesPerPanel);
                    if (row + TileRows <= column * needed.RowsPerDiagonal || IsNegligible(left, right, Whole))
                        continue;
                    double* corner = c + (nint)column * target.Leading + row;
                    if (row + TileRows <= a.Rows && column + TileColumns <= b.Columns)
                        MultiplyTile(left, right, corner, target.Leading);
                    else
                        MultiplyEdge(left, right, edge, corner, a.Rows - row, b.Columns - column);
                }
            }
        }
        ArrayPool<double>.Shared.Return(buffer);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNegligible(Panel left, Panel right, int stretch) => left.Sizes[stretch] * right.Sizes[stretch] <= needed.Negligible;

    /// <summary>Multiplies each run of stretches that matter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyTile(Panel left, Panel right, double* corner, nint stride)
    {
        int stretches = Ceiling(depth, StretchDepth);
        for (int s = 0; s < stretches; s++)
        {
            int first = s * StretchDepth;
            while (s < stretches && !IsNegligible(left, right, s))
                s++;
            int length = Math.Min(s * StretchDepth, depth) - first;
            if (length > 0)
                TTile.Multiply(length, factor, left.Packed + first * TileRows, right.Packed + first * TileColumns, corner, stride);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyEdge(Panel left, Panel right, double* scratch, double* corner, int rowsLeft, int columnsLeft)
    {
        var (rows, columns) = (Math.Min(TileRows, rowsLeft), Math.Min(TileColumns, columnsLeft));
        new Span<double>(scratch, TileRows * TileColumns).Clear();
        MultiplyTile(left, right, scratch, TileRows);
        for (int j = 0; j < columns; j++)
        {
            for (int i = 0; i < rows; i++)
                corner[(nint)j * target.Leading + i] += scratch[j * TileRows + i];
        }
    }

    private readonly struct Panel(double* packed, double* sizes)
    {
        public double* Packed => packed;

        public double* Sizes => sizes;
    }
}
