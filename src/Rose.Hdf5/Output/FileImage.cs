using System.Text;

namespace Rose.Hdf5.Output;

/// <summary>
/// Lays out a tree of groups and datasets after the HDF5 file format specification, in its oldest structures, which have no checksums.
/// Whatever is pointed to comes before what points to it, so one pass knows every address.
/// </summary>
internal sealed class FileImage
{
    /// <summary>What fits an object header's message, with room for a name, a type and a shape.</summary>
    public const int LargestAttribute = 64_000;

    private const int SuperblockLength = 96, SmallestHeap = 4096, TextsPerHeap = 10_000, BytesAtOnce = 16 << 20;

    /// <summary>A node of a chunk index is always read whole: its header, 64 addresses and 65 keys.</summary>
    private const int IndexLength = 24 + 64 * 8 + 65 * 24;

    private readonly List<byte[]> pieces = [];
    private readonly bool resizable;
    private long end = SuperblockLength;

    private FileImage(bool resizable) => this.resizable = resizable;

    private enum Kind
    {
        Shape = 1,
        LinkInfo = 2,
        Type = 3,
        FillValue = 5,
        Link = 6,
        Layout = 8,
        GroupInfo = 10,
        Attribute = 12,
    }

    /// <param name="root">The root group.</param>
    /// <param name="resizable">Whether one-dimensional arrays of several elements are made so that they can grow.</param>
    /// <param name="output">Where the file goes.</param>
    public static void Write(Node root, bool resizable, Stream output)
    {
        var image = new FileImage(resizable);
        long rootAddress = image.Place(root);
        output.Write(Superblock(rootAddress, image.end));
        using var step = new WorkStep("the HDF5 file", image.end);
        foreach (byte[] piece in image.pieces)
        {
            for (var rest = piece.AsSpan(); !rest.IsEmpty; rest = rest[Math.Min(BytesAtOnce, rest.Length)..])
            {
                output.Write(rest[..Math.Min(BytesAtOnce, rest.Length)]);
                step.Advance(Math.Min(BytesAtOnce, rest.Length));
            }
        }
    }

    private static byte[] Superblock(long root, long length) => new Fields()
        .Bytes(0x89).Bytes("HDF\r\n\x1a\n"u8)
        .Bytes(0, 0, 0, 0, 0, 8, 8, 0).Short(4).Short(16).Int(0)
        .Long(0).Long(Fields.Undefined).Long(length).Long(Fields.Undefined)
        .Long(0).Long(root).Zeros(24)
        .ToArray();

    private static Fields Shape(int[] extents, bool unlimited)
    {
        var fields = new Fields().Bytes(1, (byte)extents.Length, (byte)(unlimited ? 1 : 0)).Zeros(5);
        foreach (int extent in extents)
            fields.Long(extent);
        return unlimited ? fields.Long(Fields.Undefined) : fields;
    }

    private static Fields Contiguous(long address, long length) => new Fields().Bytes(3, 1).Long(address).Long(length);

    private static Fields Link(string name, long address)
    {
        byte[] text = Encoding.UTF8.GetBytes(name);
        return new Fields().Bytes(1, 1).Short(text.Length).Bytes(text).Long(address);
    }

    private static byte[] Header(List<(Kind Kind, Fields Body)> messages)
    {
        if (messages.Count > ushort.MaxValue || messages.Exists(message => message.Body.Aligned().Length > ushort.MaxValue))
            throw new InputException($"an HDF5 group has over {ushort.MaxValue} members, or a name or an attribute as many bytes");
        var header = new Fields().Bytes(1, 0).Short(messages.Count).Int(1).Int(messages.Sum(message => 8 + message.Body.Length)).Aligned();
        foreach (var (kind, body) in messages)
            header.Short((int)kind).Short(body.Length).Zeros(4).Bytes(body.ToArray());
        return header.ToArray();
    }

    private long Place(byte[] piece)
    {
        pieces.Add(piece);
        end += piece.Length;
        return end - piece.Length;
    }

    private long Place(Node node)
    {
        var messages = node.Values is { } values ? DatasetMessages(values) : GroupMessages(node);
        messages.AddRange(node.Attributes.Select(attribute => (Kind.Attribute, Attribute(attribute.Key, attribute.Value))));
        return Place(Header(messages));
    }

    private List<(Kind, Fields)> GroupMessages(Node group) =>
    [
        (Kind.LinkInfo, new Fields().Zeros(2).Long(Fields.Undefined).Long(Fields.Undefined)),
        (Kind.GroupInfo, new Fields().Zeros(2)),
        .. group.Children.Select(child => (Kind.Link, Link(child.Key, Place(child.Value)))),
    ];

    private List<(Kind, Fields)> DatasetMessages(Values values)
    {
        const byte AllocatedLate = 2, AllocatedByChunk = 3;
        byte[][] stored = Stored(values);
        long length = stored.Sum(piece => (long)piece.Length), address = length > 0 ? end : Fields.Undefined;
        Array.ForEach(stored, piece => Place(piece));
        bool grows = resizable && values.Shape is [> 1];
        return
        [
            (Kind.Shape, Shape(values.Shape, grows)),
            (Kind.Type, new Fields().Bytes(values.Type.Message)),
            (Kind.FillValue, new Fields().Bytes(2, grows ? AllocatedByChunk : AllocatedLate, 2, 1).Int(0)),
            (Kind.Layout, grows ? Chunks(address, stored, values.Type.Size) : Contiguous(address, length)),
        ];
    }

    /// <summary>
    /// Only an array in chunks can grow. Its index is a B-tree, here of one node with an entry for each piece, and keys around those.
    /// </summary>
    private Fields Chunks(long address, byte[][] chunks, int size)
    {
        int length = chunks[0].Length, count = length / size;
        Place(new byte[length - chunks[^1].Length]);
        var index = new Fields().Bytes("TREE"u8).Bytes(1, 0).Short(chunks.Length).Long(Fields.Undefined).Long(Fields.Undefined);
        for (long chunk = 0; chunk < chunks.Length; chunk++)
            index.Int(length).Int(0).Long(chunk * count).Long(0).Long(address + chunk * length);
        index.Int(0).Int(0).Long(chunks.LongLength * count).Long(size);
        long indexAddress = Place(index.Zeros(IndexLength - index.Length).ToArray());
        return new Fields().Bytes(3, 2, 2).Long(indexAddress).Int(count).Int(size);
    }

    private Fields Attribute(string name, Values values)
    {
        byte[] text = Encoding.UTF8.GetBytes(name + '\0'), type = values.Type.Message, shape = Shape(values.Shape, false).ToArray();
        var sizes = new Fields().Bytes(1, 0).Short(text.Length).Short(type.Length).Short(shape.Length);
        var fields = sizes.Bytes(text).Aligned().Bytes(type).Aligned().Bytes(shape).Aligned();
        Array.ForEach(Stored(values), piece => fields.Bytes(piece));
        return fields;
    }

    private byte[][] Stored(Values values) =>
        values.Texts is { } texts ? [[.. texts.Chunk(TextsPerHeap).SelectMany(InHeap)]] : values.Pieces;

    /// <summary>Puts the texts into a global heap, and returns the elements that point to them.</summary>
    private byte[] InHeap(string[] texts)
    {
        const int HeaderLength = 16;
        Fields objects = new(), pointers = new();
        for (int i = 0; i < texts.Length; i++)
        {
            byte[] text = Encoding.UTF8.GetBytes(texts[i]);
            objects.Short(i + 1).Zeros(6).Long(text.Length).Bytes(text).Aligned();
            pointers.Int(text.Length).Long(end).Int(i + 1);
        }

        // Object 0 is the free space, and counts its own header.
        int free = Math.Max(HeaderLength, SmallestHeap - HeaderLength - objects.Length);
        objects.Zeros(8).Long(free).Zeros(free - HeaderLength);
        Place(new Fields().Bytes("GCOL"u8).Bytes(1, 0, 0, 0).Long(HeaderLength + objects.Length).Bytes(objects.ToArray()).ToArray());
        return pointers.ToArray();
    }
}
