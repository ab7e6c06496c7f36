using System.Text;

namespace Rose.Tests.Adapters.Adf;

/// <summary>Writes KF files. Small blocks make variables span blocks and the superindex form a chain.</summary>
internal sealed class KfBuilder(int integerBytes = 4, bool bigEndian = false, int blockSize = 4096)
{
    /// <summary>By "section%variable": int, double, bool, string, or an array of int, double or string.</summary>
    public Dictionary<string, object> Variables { get; init; } = [];

    public byte[] Build()
    {
        var content = new List<(string Section, int Logical, int Kind, byte[] Bytes)>();
        foreach (var section in Variables.GroupBy(variable => variable.Key.Split('%')[0]))
        {
            var (index, data) = Pack(section);
            content.AddRange(index.Chunk((blockSize - 32 - 7 * integerBytes) / (32 + 6 * integerBytes))
                .Select((records, i) => (section.Key, i + 1, 3, Block(Record(section.Key, new int[7]), records, 6))));

            // In reverse, so that a reader must follow the logical numbers.
            content.AddRange(data.Select((bytes, i) => (section.Key, i + 1, 4, bytes)).Reverse());
        }

        int perSuperindex = blockSize / (32 + 4 * integerBytes) - 2, chain = (content.Count + perSuperindex - 1) / perSuperindex;
        var superindex = content.Select((block, i) => Record(block.Section, chain + i + 1, block.Logical, 1, block.Kind))
            .Chunk(perSuperindex)
            .Select((runs, i) => Block(
                Record("SUPERINDEX", chain + content.Count, chain, 0, i + 1 < chain ? i + 2 : 1),
                [Record("SUPERINDEX", i + 1, i + 1, 1, 2), .. runs],
                4));
        byte[] file = [.. superindex.Concat(content.Select(block => block.Bytes)).SelectMany(bytes => bytes)];
        if (blockSize != 4096)
            Ordered(BitConverter.GetBytes(blockSize)).CopyTo(file, 28);
        return file;
    }

    private (List<byte[]> Index, IEnumerable<byte[]> Data) Pack(IEnumerable<KeyValuePair<string, object>> variables)
    {
        List<byte[]> index = [];
        List<List<byte[]>[]> blocks = [[[], [], [], []]];
        int free = blockSize - 4 * integerBytes;
        foreach (var (name, value) in variables)
        {
            var (type, elements) = Encode(value);
            int first = blocks.Count, position = blocks[^1][type - 1].Count + 1, inFirst = 0;
            foreach (byte[] element in elements)
            {
                if (element.Length > free)
                {
                    blocks.Add([[], [], [], []]);
                    free = blockSize - 4 * integerBytes;
                }
                blocks[^1][type - 1].Add(element);
                free -= element.Length;
                inFirst += blocks.Count == first ? 1 : 0;
            }
            index.Add(Record(name.Split('%')[1], first, position, elements.Length + 3, inFirst, elements.Length, type));
        }
        return (index, blocks.Select(block =>
            Padded([.. block.SelectMany(typed => Integer(typed.Count)), .. block.SelectMany(typed => typed.SelectMany(bytes => bytes))])));
    }

    private (int Type, byte[][] Elements) Encode(object value) => value switch
    {
        int one => Encode(new[] { one }),
        double one => Encode(new[] { one }),
        string[] names => Encode(string.Concat(names.Select(name => name.PadRight(160)))),
        int[] integers => (1, [.. integers.Select(Integer)]),
        double[] reals => (2, [.. reals.Select(real => Ordered(BitConverter.GetBytes(real)))]),
        string text => (3, [.. Encoding.Latin1.GetBytes(text).Chunk(1)]),
        _ => (4, [Integer((bool)value ? -1 : 0)]),
    };

    private byte[] Block(byte[] header, byte[][] records, int integers)
    {
        byte[] empty = Record("EMPTY", new int[integers]);
        var unused = Enumerable.Repeat(empty, (blockSize - header.Length) / empty.Length - records.Length);
        return Padded([.. header, .. records.Concat(unused).SelectMany(bytes => bytes)]);
    }

    private byte[] Padded(byte[] bytes) => [.. bytes, .. new byte[blockSize - bytes.Length]];

    private byte[] Record(string name, params int[] fields) =>
        [.. Encoding.Latin1.GetBytes(name.PadRight(32)), .. fields.SelectMany(Integer)];

    private byte[] Integer(int value) => Ordered(integerBytes == 4 ? BitConverter.GetBytes(value) : BitConverter.GetBytes((long)value));

    private byte[] Ordered(byte[] native) => bigEndian == BitConverter.IsLittleEndian ? [.. Enumerable.Reverse(native)] : native;
}
