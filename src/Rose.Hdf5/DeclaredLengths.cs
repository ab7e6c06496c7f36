using System.Buffers.Binary;

namespace Rose.Hdf5;

/// <summary>
/// The HDF5 library allocates whatever length a structure declares before it reads that much, so one changed byte can cost gigabytes.
/// This looks at a structure just before the library does, at those lengths only: in heaps, fill values, links and attributes.
/// The layouts are those of the HDF5 file format specification, for the usual files with 8-byte addresses.
/// </summary>
internal sealed class DeclaredLengths
{
    private const int Datatype = 3, OldFillValue = 4, FillValue = 5, Link = 6, Attribute = 12, Continuation = 16;

    /// <summary>
    /// The widths of a structure's first fields, a hexadecimal digit each. An old header has no signature to be known by.
    /// </summary>
    private const int HeapReads = 0x4, NewHeaderReads = 0x13, OldHeaderReads = 0x11244;

    private readonly Stream file;
    private readonly long length;
    private readonly bool usual;
    private readonly byte[] field = new byte[8];
    private long structure;
    private int reads;

    public DeclaredLengths(Stream file)
    {
        (this.file, length) = (file, file.Length);

        // The sizes of addresses and lengths, whose place depends on the superblock's version.
        usual = At(At(8, 1) < 2 ? 13 : 9, 2) == 0x0808;
        file.Position = 0;
    }

    /// <summary>
    /// Whether the last datatype that was passed has big-endian numbers. The library neither swaps their bytes nor tells their order.
    /// </summary>
    public bool SawBigEndian { get; private set; }

    /// <summary>Notes that the library has gone to an address, where a structure may start.</summary>
    public void Jumped(long address) => (structure, reads) = (address, 0);

    /// <summary>Notes a read of metadata, and checks the structure as soon as the reads show which kind it is.</summary>
    /// <exception cref="EndOfStreamException">It declares more than the file holds.</exception>
    public void Reading(int bytes)
    {
        if (!usual || reads > OldHeaderReads)
            return;
        reads = (reads << 4) + Math.Min(bytes, 15);
        if (reads is not (HeapReads or NewHeaderReads or OldHeaderReads))
            return;
        long position = file.Position, signature = At(structure, 4);
        if (reads == OldHeaderReads && (signature & 0xFF) == 1)
            CheckMessages(structure + 16, At(structure + 8, 4), prefix: 8);
        else if (reads == NewHeaderReads && signature == Word("OHDR"u8))
            CheckNewHeader(structure);
        else if (signature == Word("GCOL"u8))
            CheckGlobalHeap(structure);
        else if (signature == Word("HEAP"u8))
            Fit(At(structure + 8, 8));
        file.Position = position;
    }

    private static long Word(ReadOnlySpan<byte> signature) => BinaryPrimitives.ReadUInt32LittleEndian(signature);

    private static long Padded(long bytes) => (bytes + 7) & ~7;

    /// <summary>An unsigned little-endian number; 0 beyond the file.</summary>
    private long At(long position, int bytes)
    {
        Array.Clear(field);
        if (position >= 0 && position < length)
        {
            file.Position = position;
            _ = file.ReadAtLeast(field.AsSpan(0, bytes), bytes, throwOnEndOfStream: false);
        }
        return BinaryPrimitives.ReadInt64LittleEndian(field);
    }

    private long Fit(double bytes) => bytes >= 0 && bytes <= length ? (long)bytes : throw new EndOfStreamException();

    private void CheckGlobalHeap(long start)
    {
        long end = start + Fit(At(start + 8, 8));
        long item = start + 16;
        while (item + 16 < end && At(item, 2) != 0)
            item += 16 + Padded(Fit(At(item + 8, 8)));
        if (item > end)
            throw new InvalidDataException("a string overruns its heap");
    }

    private void CheckNewHeader(long start)
    {
        long flags = At(start + 5, 1), size = start + 6 + (flags & 0x20) / 2 + (flags & 0x10) / 4;
        int width = 1 << (int)(flags & 3);
        CheckMessages(size + width, At(size, width), prefix: (flags & 4) == 0 ? 4 : 6);
    }

    /// <summary>
    /// Walks an object header and its continuations. Each message has a prefix: 8 bytes in old headers, 4 or 6 in new ones.
    /// </summary>
    private void CheckMessages(long start, long bytes, int prefix)
    {
        int typeWidth = prefix == 8 ? 2 : 1, frame = prefix == 8 ? 0 : 4;
        List<long[]> blocks = [[start, start + Fit(bytes)]];
        long total = 0;
        for (int b = 0; b < blocks.Count; b++)
        {
            long position = blocks[b][0], end = blocks[b][1];
            total += Math.Max(0, end - position);
            if (total > length)
                throw new InvalidDataException("its addresses run in a circle");
            while (position + (frame == 0 ? 0 : prefix) < end)
            {
                long type = At(position, typeWidth), body = position + prefix;
                bool shared = (At(position + typeWidth + 2, 1) & 2) != 0;
                position = body + At(position + typeWidth, 2);
                if (position > end)
                    throw new InvalidDataException("an object's header overruns its space");

                // A new header's continuation is framed by a signature and a checksum.
                if (type == Continuation)
                    blocks.Add([Fit(At(body, 8)) + frame, At(body, 8) + Fit(At(body + 8, 8)) - frame]);
                else if (type == Datatype && !shared)
                    SawBigEndian = IsBigEndian(body);
                else if (!shared)
                    Fit(LengthIn(type, body));
            }
        }
    }

    /// <summary>For a compound, such as a complex number, the order of its first member.</summary>
    private bool IsBigEndian(long type)
    {
        const int Floating = 1, Compound = 6, LongestName = 64;
        if ((At(type, 1) & 15) == Compound)
        {
            long version = At(type, 1) >> 4, name = 1;
            while (name < LongestName && At(type + 7 + name, 1) != 0)
                name++;
            type += 8 + (version > 2 ? name + 1 : Padded(name) + (version == 1 ? 32 : 4));
        }
        return (At(type, 1) & 15) <= Floating && (At(type + 1, 1) & 1) != 0;
    }

    private double LengthIn(long type, long body)
    {
        long version = At(body, 1), flags = At(body + 1, 1);
        return type switch
        {
            OldFillValue => At(body, 4),
            FillValue when version < 3 => At(body + 3, 1) == 0 ? 0 : Math.Max(0, (int)At(body + 4, 4)),
            FillValue => (flags & 0x20) == 0 ? 0 : At(body + 2, 4),
            Link => At(body + 2 + (flags & 8) / 8 + (flags & 4) * 2 + (flags & 16) / 16, 1 << (int)(flags & 3)),
            Attribute when version == 1 || (flags & 3) == 0 => AttributeBytes(body, version),
            _ => 0,
        };
    }

    /// <summary>The size of the datatype times the extents of the dataspace, which follow the name.</summary>
    private double AttributeBytes(long body, long version)
    {
        long Size(int offset) => version == 1 ? Padded(At(body + offset, 2)) : At(body + offset, 2);
        long type = body + (version == 3 ? 9 : 8) + Size(2), space = type + Size(4), extents = space + (At(space, 1) == 1 ? 8 : 4);
        double bytes = At(type + 4, 4);
        for (long rank = At(space + 1, 1), i = 0; i < rank; i++)
            bytes *= At(extents + 8 * i, 8);
        return bytes;
    }
}
