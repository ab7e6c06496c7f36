using System.Runtime.InteropServices;
using System.Text;
using PureHDF;
using PureHDF.VOL.Native;
using Rose.Algebra.Kernels;

namespace Rose.Hdf5;

/// <summary>
/// An array in an HDF5 file, whose declared size has been checked. Numbers convert from whichever type they are stored in.
/// </summary>
public sealed class Dataset
{
    /// <summary>How many times the file's size a dataset may have, if it is stored in chunks and so may be compressed.</summary>
    private const int BestCompression = 50;

    /// <summary>The least that a chunk takes up in the file, for its address.</summary>
    private const int BytesPerChunk = 8;

    /// <summary>How much is read before the progress line hears of it.</summary>
    private const int BytesPerReport = 32 << 20;

    private readonly Hdf5Reader reader;
    private readonly NativeDataset native;
    private readonly H5DataTypeClass type;
    private readonly int elementSize;

    /// <summary>The size of one real number: half an element if complex.</summary>
    private readonly int numberSize;

    internal Dataset(Hdf5Reader reader, string path, NativeDataset native)
    {
        (this.reader, this.native, Path) = (reader, native, path);
        (type, elementSize) = (native.Type.Class, native.Type.Size);
        IsComplex = type == H5DataTypeClass.Compound && IsPairOfReals(native.Type);
        numberSize = IsComplex ? elementSize / 2 : elementSize;

        ulong[] dimensions = native.Space.Dimensions;
        double length = native.Space.Type == H5DataspaceType.Null ? 0 : Product(dimensions);
        bool chunked = native.Layout.Class == H5DataLayoutClass.Chunked;
        double chunk = chunked && length > 0 ? Product(native.Layout.Chunks) : length, bytes = Math.Max(length, chunk) * elementSize;
        if (elementSize <= 0 || length * BytesPerChunk > chunk * reader.FileLength
            || bytes > (double)reader.FileLength * (chunked ? BestCompression : 1))
            throw Fault($"{bytes:G4} bytes are declared in a file of {reader.FileLength}; it is cut short or damaged");
        if (length * (IsComplex ? 2 : 1) > Array.MaxLength)
            throw Fault($"the array has {length:0} elements, which is more than Rose can hold");
        if ((chunked ? chunk : 1) * elementSize > Limits.FileBytes)
            throw Fault($"the array is stored in pieces of over {Limits.FileBytes} bytes; make smaller ones with h5repack");
        if (native.Layout.Class == H5DataLayoutClass.VirtualStorage)
            throw Fault($"the data are kept in other files; gather them into one with h5repack");
        Limits.CheckMemory(bytes, "this dataset", path);
        Length = (int)length;
        Shape = new int[dimensions.Length];
        for (int i = 0; i < dimensions.Length; i++)
            Shape[i] = (int)Math.Min(dimensions[i], int.MaxValue);
    }

    /// <summary>Where it is in the file.</summary>
    public string Path { get; }

    /// <summary>The extent of each dimension, the slowest first; empty for a scalar.</summary>
    public int[] Shape { get; }

    /// <summary>The number of elements.</summary>
    public int Length { get; }

    /// <summary>Whether its elements are pairs of reals, as h5py stores complex numbers.</summary>
    public bool IsComplex { get; }

    /// <summary>An error that names this dataset as its place.</summary>
    public InputException Fault(FormattableString cause) => new(FormattableString.Invariant(cause), Path);

    /// <summary>This dataset, if it has as many elements as the rest of the file implies.</summary>
    public Dataset OfLength(long expected) =>
        Length == expected ? this : throw Fault($"there are {Length} values where {expected} are expected; the file is damaged");

    /// <summary>Its one real number.</summary>
    public double Real() => OfLength(1).Reals()[0];

    /// <summary>Its one whole number.</summary>
    public int WholeNumber() => OfLength(1).Integers()[0];

    /// <summary>All the values, which must be finite. A complex one gives its real and then its imaginary part.</summary>
    public double[] Reals()
    {
        double[] values = Numbers();
        if (Vectors.FirstNotFinite(values) is >= 0 and int place)
            throw Fault($"a value is {values[place]}; the run failed, or the file is damaged");
        return values;
    }

    /// <summary>All the values, which must be whole.</summary>
    public int[] Integers()
    {
        double[] values = Numbers();
        int[] integers = new int[values.Length];
        for (int i = 0; i < values.Length; i++)
            integers[i] = (int)values[i] == values[i] ? (int)values[i] : throw Fault($"{values[i]} is not a usable whole number");
        return integers;
    }

    /// <summary>All the values, which must be integers of 64 bits, with every bit as it is stored.</summary>
    public long[] Words() => type == H5DataTypeClass.FixedPoint && elementSize == sizeof(long)
        ? MemoryMarshal.Cast<byte, long>(Bytes()).ToArray()
        : throw Fault($"integers of 64 bits are expected, but the type is {type} of {elementSize} bytes");

    /// <summary>The strings, without their padding.</summary>
    public string[] Strings()
    {
        if (type == H5DataTypeClass.VariableLength)
            return Array.ConvertAll(reader.Guarded(Path, () => native.Read<string?[]>()), text => text ?? "");
        if (type != H5DataTypeClass.String)
            throw Fault($"text is expected, but the type is {type}");
        return Array.ConvertAll(FixedStrings(Bytes(), elementSize), text => text.TrimEnd('\0', ' '));
    }

    /// <summary>The elements as they are stored, but with numbers in little-endian order. There is one piece for each slab.</summary>
    internal byte[][] Pieces() => [.. Slabs(reader.LargestSlab).Select(Bytes)];

    /// <summary>Strings of one length, with their padding.</summary>
    internal static string[] FixedStrings(byte[] bytes, int length) => [.. bytes.Chunk(length).Select(Encoding.UTF8.GetString)];

    internal static double Product(ulong[] extents)
    {
        double product = 1;
        foreach (ulong extent in extents)
            product *= extent;
        return product;
    }

    /// <summary>HDF5 has no complex type; h5py stores a compound of two reals.</summary>
    internal static bool IsPairOfReals(IH5DataType type) =>
        type.Compound.Members is [{ Offset: 0 } first, var second] && 2 * second.Offset == type.Size
        && first.Type.Class == H5DataTypeClass.FloatingPoint && second.Type.Class == H5DataTypeClass.FloatingPoint;

    private List<Slab> Slabs(int bytes) => Slab.Covering(Shape, Length, Math.Max(1, bytes / elementSize));

    private byte[] Bytes() => (long)Length * elementSize <= Limits.FileBytes
        ? Bytes(new(0, Length, null))
        : throw Fault($"the array has {(long)Length * elementSize} bytes; at most {Limits.FileBytes} of its type can be read");

    private byte[] Bytes(Slab slab)
    {
        byte[] bytes = new byte[slab.Count * elementSize];
        Read(slab, bytes);
        return bytes;
    }

    private void Read(Slab slab, Span<byte> target)
    {
        reader.ReadRaw(Path, native, slab, target);
        bool isNumeric = IsComplex || type is H5DataTypeClass.FloatingPoint or H5DataTypeClass.FixedPoint;
        if (!isNumeric || !reader.IsBigEndian(Path))
            return;
        for (int at = 0; at < target.Length; at += numberSize)
            target.Slice(at, numberSize).Reverse();
    }

    private double[] Numbers()
    {
        bool floating = IsComplex || type == H5DataTypeClass.FloatingPoint;
        if (!(floating ? numberSize is 4 or 8 : type == H5DataTypeClass.FixedPoint && numberSize is 1 or 2 or 4 or 8))
            throw Fault($"numbers are expected, but the type is {type} of {elementSize} bytes");
        int parts = IsComplex ? 2 : 1;
        double[] values = Vectors.Zeros(parts * Length);

        // A slab that ends within a chunk has that chunk read twice.
        bool chunked = native.Layout.Class == H5DataLayoutClass.Chunked;
        using var step = new WorkStep("", Length);
        foreach (var slab in Slabs(chunked ? reader.LargestSlab : Math.Min(reader.LargestSlab, BytesPerReport)))
        {
            var target = values.AsSpan(parts * slab.First, parts * slab.Count);
            if (floating && numberSize == sizeof(double))
                Read(slab, MemoryMarshal.AsBytes(target));
            else
                Widen(Bytes(slab), floating, target);
            step.Advance(slab.Count);
        }
        return values;
    }

    private void Widen(byte[] bytes, bool floating, Span<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = floating ? BitConverter.ToSingle(bytes, 4 * i) : numberSize switch
            {
                1 => (sbyte)bytes[i],
                2 => BitConverter.ToInt16(bytes, 2 * i),
                4 => BitConverter.ToInt32(bytes, 4 * i),
                _ => (double)BitConverter.ToInt64(bytes, 8 * i),
            };
        }
    }
}
