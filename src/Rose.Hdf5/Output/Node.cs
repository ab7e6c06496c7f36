namespace Rose.Hdf5.Output;

/// <summary>The elements of a dataset or an attribute.</summary>
/// <param name="Type">Their type.</param>
/// <param name="Shape">The extent of each dimension; empty for a scalar.</param>
/// <param name="Pieces">
/// The elements as they are stored, unless they are <see cref="Texts"/>. An array holds less than 2 GiB, so there may be several, all of
/// one length but for a shorter last.
/// </param>
internal sealed record Values(ElementType Type, int[] Shape, params byte[][] Pieces)
{
    public long Length => Pieces.Sum(piece => (long)piece.Length);

    /// <summary>Strings of variable length, whose stored form depends on their place in the file.</summary>
    public string[]? Texts { get; private init; }

    public static Values OfTexts(string[] texts, int[] shape) => new(ElementType.Text, shape) { Texts = texts };
}

/// <summary>A dataset, or a group if it has no values.</summary>
internal sealed class Node(Values? values = null)
{
    public Values? Values => values;

    public SortedDictionary<string, Node> Children { get; } = new(StringComparer.Ordinal);

    public SortedDictionary<string, Values> Attributes { get; } = new(StringComparer.Ordinal);
}
