using System.Runtime.InteropServices;
using System.Text;
using Rose.Algebra;

namespace Rose.Reports.Files;

/// <summary>NumPy's .npy format, version 1. A quaternion matrix gets a last axis of four real components.</summary>
internal static class Npy
{
    private const int Alignment = 64, PreambleLength = 10, RowsAtOnce = 256;

    public static void Write(Matrix matrix, Stream output)
    {
        string shape = $"{matrix.Rows}, {matrix.Columns}{(matrix.Dimension == 4 ? ", 4" : "")}";
        string header = $"{{'descr': '{(matrix.Dimension == 2 ? "<c16" : "<f8")}', 'fortran_order': False, 'shape': ({shape}), }}";
        header = header.PadRight((PreambleLength + header.Length + Alignment) / Alignment * Alignment - PreambleLength - 1) + '\n';

        using var writer = new BinaryWriter(output, Encoding.ASCII, leaveOpen: true);
        writer.Write([0x93, .. "NUMPY"u8, 1, 0]);
        writer.Write((ushort)header.Length);
        writer.Write(Encoding.ASCII.GetBytes(header));
        double[] rows = new double[Math.Min(RowsAtOnce, matrix.Rows) * matrix.Columns * matrix.Dimension];
        for (int first = 0; first < matrix.Rows; first += RowsAtOnce)
        {
            var some = matrix.SelectRows(Indices.Range(first, Math.Min(RowsAtOnce, matrix.Rows - first)));
            some.CopyToRows(rows);
            writer.Write(MemoryMarshal.AsBytes(rows.AsSpan(0, some.Components.Length)));
        }
    }
}
