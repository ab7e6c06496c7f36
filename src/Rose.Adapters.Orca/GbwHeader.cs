using System.Buffers.Binary;

namespace Rose.Adapters.Orca;

/// <summary>Where the blocks of a .gbw file begin; 0 for one that is absent. They come in any order, after the settings.</summary>
internal sealed record GbwHeader(long Settings, long Geometry, long Basis, long Orbitals, long Pseudopotentials)
{
    private const int TableLength = 5 * sizeof(long);

    /// <summary>From ORCA 6.1 on, a mark of -1, a number and eight digits stand before the table.</summary>
    private const int PreambleLength = 24;

    private const long LongestHeader = 1024, ShortestSettings = 4096, FarthestBlock = 1L << 40;

    public bool HasOrbitals => Basis != 0 && Orbitals != 0;

    /// <summary>The file names no release, but each has settings of another length.</summary>
    public long SettingsLength => Blocks.Where(start => start != 0).Min() - Settings;

    private long[] Blocks => [Geometry, Basis, Orbitals, Pseudopotentials];

    /// <summary>The header that a file opens with, or null. There is no signature, so the table must make sense.</summary>
    public static GbwHeader? Of(ReadOnlySpan<byte> head)
    {
        if (head.Length < PreambleLength + TableLength)
            return null;
        bool hasPreamble = Offset(head, 0) == -1;
        var table = hasPreamble ? head[PreambleLength..] : head;
        long settings = Offset(table, 0);
        if (hasPreamble ? settings is < PreambleLength + TableLength or > LongestHeader : settings != TableLength)
            return null;

        var header = new GbwHeader(settings, Offset(table, 1), Offset(table, 2), Offset(table, 3), Offset(table, 4));
        bool isSensible = header.Geometry != 0 && header.Blocks.All(start => start is 0 or (> ShortestSettings and < FarthestBlock));
        return isSensible ? header : null;
    }

    private static long Offset(ReadOnlySpan<byte> table, int index) =>
        BinaryPrimitives.ReadInt64LittleEndian(table[(index * sizeof(long))..]);
}
