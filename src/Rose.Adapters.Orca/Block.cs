using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Rose.Adapters.Orca;

/// <summary>Reads one block of a .gbw file: little-endian values with no padding. Nothing is taken beyond the file's end.</summary>
internal sealed class Block
{
    private readonly Stream stream;
    private readonly string name;
    private readonly long length;
    private long position;

    public Block(Stream stream, string name, long start)
    {
        (this.stream, this.name, length) = (stream, name, stream.Length);
        Skip(start);
    }

    public long Remaining => length - position;

    public byte Byte() => Next(stackalloc byte[1])[0];

    public int Integer() => BinaryPrimitives.ReadInt32LittleEndian(Next(stackalloc byte[sizeof(int)]));

    public long Long() => BinaryPrimitives.ReadInt64LittleEndian(Next(stackalloc byte[sizeof(long)]));

    /// <summary>An integer from 0 to the limit.</summary>
    public int Count(int limit, string what) => Limits.Check(Integer(), limit, what, name);

    public double[] Reals(int count)
    {
        double[] values = new double[count];
        Fill(values);
        return values;
    }

    public void Fill(Span<double> values)
    {
        Next(MemoryMarshal.AsBytes(values));
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
                throw Damaged("a number is not finite");
        }
    }

    public void Skip(long bytes)
    {
        Require(bytes);
        position += bytes;
    }

    public void Require(long bytes)
    {
        if (bytes > Remaining)
            throw new InputException("the file ends early: it is truncated, or ORCA is still writing it", name);
    }

    public InputException Damaged(string cause) => new($"{cause}; the file is damaged", name);

    private Span<byte> Next(Span<byte> bytes)
    {
        stream.Position = position;
        Skip(bytes.Length);
        stream.ReadExactly(bytes);
        return bytes;
    }
}
