using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Rose.Hdf5.Output;

namespace Rose.Hdf5;

/// <summary>
/// An HDF5 file put together in memory, by paths. Setting a path creates its groups and replaces what was there. The library that reads
/// HDF5 cannot write arrays that grow, so the encoding is Rose's own.
/// </summary>
public sealed class Hdf5Writer
{
    private readonly Node root = new();

    /// <summary>Whether another program may later change the length of each one-dimensional array of several elements.</summary>
    public bool ResizableArrays { get; init; }

    /// <summary>Larger arrays are held, and if they can grow are stored, in pieces of at most this size.</summary>
    internal int LargestPiece { get; init; } = 1 << 30;

    /// <summary>Real numbers, in one dimension unless a shape is given.</summary>
    public void Set(string path, double[] values, params int[] shape) =>
        Add(path, new(ElementType.Real(8), shape.Length > 0 ? shape : [values.Length], BytesOf(values)));

    /// <summary>Whole numbers of 64 bits.</summary>
    public void Set(string path, IEnumerable<int> values) => SetWords(path, [.. values.Select(value => (long)value)]);

    /// <summary>Whole numbers that need all their 64 bits.</summary>
    public void SetWords(string path, long[] values) =>
        Add(path, new(ElementType.Integer(8, signed: true), [values.Length], BytesOf(values)));

    /// <summary>One integer as an array of length 1, which is how DIRAC stores it.</summary>
    public void Set(string path, int value) => Set(path, [value]);

    /// <summary>One real number with no dimension.</summary>
    public void SetScalar(string path, double value) => Add(path, new(ElementType.Real(8), [], BytesOf([value])));

    /// <summary>A whole number that is no array.</summary>
    public void SetScalar(string path, int value) => Add(path, new(ElementType.Integer(8, signed: true), [], BytesOf<long>([value])));

    /// <summary>Complex numbers, from their real and imaginary parts in turn.</summary>
    public void SetComplex(string path, double[] parts, params int[] shape) => Add(path, new(ElementType.Complex, shape, BytesOf(parts)));

    /// <summary>One string of variable length.</summary>
    public void SetText(string path, string text) => Add(path, Values.OfTexts([text], []));

    /// <summary>Strings of one length, padded with blanks as in Fortran.</summary>
    public void SetFixed(string path, string[] strings, int length)
    {
        byte[] bytes = [.. strings.SelectMany(text => Encoding.UTF8.GetBytes(text.PadRight(length)).Take(length))];
        Add(path, new(ElementType.FixedText(length, Ascii.IsValid(bytes)), [strings.Length], bytes));
    }

    /// <summary>ASCII strings of variable length, as C programs read them.</summary>
    public void SetTexts(string path, string[] texts) =>
        Add(path, Values.OfTexts(texts, [texts.Length]) with { Type = ElementType.AsciiText });

    /// <summary>A group, which may stay empty.</summary>
    public void AddGroup(string path) => Group(path);

    /// <summary>A whole number that is attached to a group.</summary>
    public void SetAttribute(string group, string name, int value) =>
        Group(group).Attributes[name] = new(ElementType.Integer(8, signed: true), [], BytesOf<long>([value]));

    /// <summary>A real number that is attached to a group.</summary>
    public void SetAttribute(string group, string name, double value) =>
        Group(group).Attributes[name] = new(ElementType.Real(8), [], BytesOf([value]));

    /// <summary>A string that is attached to a group, with C's terminator.</summary>
    public void SetAttribute(string group, string name, string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text + '\0');
        Group(group).Attributes[name] = new(ElementType.FixedText(bytes.Length, Ascii.IsValid(bytes)), [], bytes);
    }

    /// <summary>Writes the whole file.</summary>
    public void Write(Stream output) => FileImage.Write(root, ResizableArrays, output);

    /// <summary>The group at a path, the empty path being the root.</summary>
    internal Node Group(string path)
    {
        var group = root;
        foreach (string name in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (group.Children.GetValueOrDefault(name) is not { Values: null } child)
                group.Children[name] = child = new();
            group = child;
        }
        return group;
    }

    /// <exception cref="ArgumentException">The shape does not fit the number of elements.</exception>
    internal Node Add(string path, Values values)
    {
        long count = values.Shape.Aggregate(1L, (product, extent) => product * extent);
        if (count != (values.Texts?.Length ?? values.Length / values.Type.Size))
            throw new ArgumentException($"The shape of {path} does not fit the number of its elements.", nameof(values));
        int slash = path.LastIndexOf('/');
        return Group(path[..slash]).Children[path[(slash + 1)..]] = new(values);
    }

    /// <summary>Pieces hold an even count, so that none ends within a complex number.</summary>
    private byte[][] BytesOf<T>(T[] numbers)
        where T : unmanaged
    {
        long pieces = Math.Max(1, (numbers.LongLength * Unsafe.SizeOf<T>() + LargestPiece - 1) / LargestPiece);
        int count = 2 * (int)((numbers.Length + 2 * pieces - 1) / (2 * pieces));
        var bytes = new List<byte[]>();
        for (var rest = numbers.AsSpan(); !rest.IsEmpty; rest = rest[Math.Min(count, rest.Length)..])
            bytes.Add(MemoryMarshal.AsBytes(rest[..Math.Min(count, rest.Length)]).ToArray());
        return [.. bytes];
    }
}
