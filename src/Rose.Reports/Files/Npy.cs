using System.Text;
using Rose.Algebra;

namespace Rose.Reports.Files;

/// <summary>NumPy's .npy format, version 1. A quaternion matrix gets a last axis of four real components.</summary>
internal static class Npy
{
    private const int Alignment = 64, PreambleLength = 10;

    public static void Write(Matrix matrix, Stream output)
    {
        string shape = $"{matrix.Rows}, {matrix.Columns}{(matrix.Dimension == 4 ? ", 4" : "")}";
        string header = $"{{'descr': '{(matrix.Dimension == 2 ? "<c16" : "<f8")}', 'fortran_order': False, 'shape': ({shape}), }}";
        header = header.PadRight((PreambleLength + header.Length + Alignment) / Alignment * Alignment - PreambleLength - 1) + '\n';

        using var writer = new BinaryWriter(output, Encoding.ASCII, leaveOpen: true);
        writer.Write([0x93, .. "NUMPY"u8, 1, 0]);
        writer.Write((ushort)header.Length);
        writer.Write(Encoding.ASCII.GetBytes(header));
        for (int i = 0; i < matrix.Rows; i++)
        {
            for (int j = 0; j < matrix.Columns; j++)
            {
                foreach (double component in matrix.ColumnComponents(j).Slice(i * matrix.Dimension, matrix.Dimension))
                    writer.Write(component);
            }
        }
    }
}
