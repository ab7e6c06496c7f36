using System.Buffers.Binary;

namespace Rose.Hdf5.Output;

/// <summary>The bytes of one structure of the file, field by field. Numbers are little-endian.</summary>
internal sealed class Fields
{
    /// <summary>No address, or no limit to an extent: all bits set.</summary>
    public const long Undefined = -1;

    private readonly List<byte> bytes = [];

    public int Length => bytes.Count;

    public Fields Bytes(params ReadOnlySpan<byte> values)
    {
        bytes.AddRange(values);
        return this;
    }

    public Fields Short(int value) => Number(value, 2);

    public Fields Int(long value) => Number(value, 4);

    public Fields Long(long value) => Number(value, 8);

    public Fields Zeros(int count) => Bytes(new byte[count]);

    /// <summary>Zeros up to a multiple of eight bytes.</summary>
    public Fields Aligned() => Zeros(-Length & 7);

    public byte[] ToArray() => [.. bytes];

    private Fields Number(long value, int width)
    {
        Span<byte> all = stackalloc byte[8];
        BinaryPrimitives.WriteInt64LittleEndian(all, value);
        return Bytes(all[..width]);
    }
}
