using System.Globalization;
using System.Text;
using Rose.Studies.Hashing;

namespace Rose.Studies.Batch;

/// <summary>One of several disjoint parts of a batch. A file's part follows from its path alone, so no other file can change it.</summary>
/// <param name="Number">Which part, from 1.</param>
/// <param name="Count">How many there are.</param>
public sealed record Shard(int Number, int Count)
{
    /// <summary>The undivided batch.</summary>
    public static Shard Whole { get; } = new(1, 1);

    /// <summary>Reads I/N; null if the text is not that.</summary>
    public static Shard? Parse(string text) =>
        text.Split('/') is [var number, var count] && Integer(number) is int i and > 0 && Integer(count) is int n && i <= n
            ? new(i, n)
            : null;

    internal bool Holds(string path)
    {
        if (Count == 1)
            return true;
        byte[] hash = Sha256.HashData(Encoding.UTF8.GetBytes(path.Replace('\\', '/')));
        return System.Buffers.Binary.BinaryPrimitives.ReadUInt64LittleEndian(hash) % (ulong)Count == (ulong)(Number - 1);
    }

    /// <summary>I/N.</summary>
    public override string ToString() => FormattableString.Invariant($"{Number}/{Count}");

    private static int? Integer(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
}
