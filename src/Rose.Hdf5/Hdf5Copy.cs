using System.Runtime.InteropServices;
using System.Text;
using PureHDF;
using PureHDF.VOL.Native;
using Rose.Hdf5.Output;

namespace Rose.Hdf5;

/// <summary>Carries a file's groups, datasets and attributes over to a new one. The library cannot change a file in place.</summary>
public sealed class Hdf5Copy
{
    private const int DeepestNesting = 32, MostObjects = 100_000;

    private readonly Hdf5Reader source;
    private readonly Hdf5Writer target;
    private readonly Predicate<string> wanted;
    private readonly List<string> lost = [];
    private int objects;

    private Hdf5Copy(Hdf5Reader source, Hdf5Writer target, Predicate<string> wanted) =>
        (this.source, this.target, this.wanted) = (source, target, wanted);

    /// <summary>
    /// Copies the wanted paths, and returns a message if any holds something other than numbers or text, and so is left out.
    /// </summary>
    public static IReadOnlyList<string> Into(Hdf5Writer target, Hdf5Reader source, Predicate<string> wanted)
    {
        var copy = new Hdf5Copy(source, target, wanted);
        copy.CopyGroup("", (NativeGroup)source.Locate("")!, depth: 0);
        return copy.lost.Count == 0 ? [] : [$"of the original file, Rose could not copy {string.Join(", ", copy.lost)}"];
    }

    /// <summary>The elements of a dataset or an attribute, as the same type; null if they are neither numbers nor text.</summary>
    private static Values? ValuesOf(IH5DataType type, int[] shape, Func<byte[][]> pieces, Func<string?[]> texts)
    {
        bool isEmpty = Array.IndexOf(shape, 0) >= 0;
        if (type.Class == H5DataTypeClass.VariableLength && type.VariableLength.BaseType.Size == 1)
            return Values.OfTexts(isEmpty ? [] : Array.ConvertAll(texts(), text => text ?? ""), shape);
        if (type.Class != H5DataTypeClass.String)
            return NumberType(type) is { } number ? new(number, shape, isEmpty ? [[]] : pieces()) : null;

        // Taken as bytes, fixed strings keep the blanks that a Fortran program expects.
        byte[][] characters = isEmpty ? [[]] : pieces();
        return new(ElementType.FixedText(type.Size, Array.TrueForAll(characters, piece => Ascii.IsValid(piece))), shape, characters);
    }

    private static ElementType? NumberType(IH5DataType type) => (type.Class, type.Size) switch
    {
        (H5DataTypeClass.FloatingPoint, 4 or 8) => ElementType.Real(type.Size),
        (H5DataTypeClass.FixedPoint, 1 or 2 or 4 or 8) => ElementType.Integer(type.Size, type.FixedPoint.IsSigned),

        // This is how h5py stores a boolean; the integer behind it has the same truth value.
        (H5DataTypeClass.Enumerated, 1) => ElementType.Integer(1, signed: true),
        (H5DataTypeClass.Compound, 16) when Dataset.IsPairOfReals(type) => ElementType.Complex,
        _ => null,
    };

    private void CopyGroup(string path, NativeGroup group, int depth)
    {
        CopyAttributes(path, group, target.Group(path));
        foreach (var child in source.Guarded(path, () => group.Children().Take(MostObjects + 1).ToList()))
        {
            string childPath = $"{path}/{child.Name}";
            if (depth > DeepestNesting || ++objects > MostObjects)
                throw new InputException($"the file has over {MostObjects} objects or {DeepestNesting} levels; its links may loop");
            if (child.Name.Length == 0 || child.Name.Contains('/'))
                throw new InputException($"the HDF5 file is damaged: an object is named '{child.Name}'", path);
            if (!wanted(childPath))
                continue;
            if (child is NativeGroup inner)
                CopyGroup(childPath, inner, depth + 1);
            else if (child is not NativeDataset dataset || !TryCopyDataset(childPath, dataset))
                lost.Add(childPath);
        }
    }

    private bool TryCopyDataset(string path, NativeDataset native) => source.Guarded(path, () =>
    {
        var dataset = new Dataset(source, path, native);
        if (native.Space.Type == H5DataspaceType.Null
            || ValuesOf(native.Type, dataset.Shape, dataset.Pieces, dataset.Strings) is not { } values)
            return false;
        CopyAttributes(path, native, target.Add(path, values));
        return true;
    });

    private void CopyAttributes(string path, IH5Object from, Node to)
    {
        foreach (var attribute in source.Guarded(path, () => from.Attributes().ToList()))
        {
            if (source.Guarded(path, () => ValuesOf(attribute)) is { } values)
                to.Attributes[attribute.Name] = values;
            else
                lost.Add($"the attribute {path}/{attribute.Name}");
        }
    }

    private Values? ValuesOf(IH5Attribute attribute)
    {
        ulong[] extents = attribute.Space.Dimensions;
        double bytes = Math.Max(1, Dataset.Product(extents)) * (uint)attribute.Type.Size;
        if (attribute.Space.Type == H5DataspaceType.Null || bytes > Math.Min(source.FileLength, FileImage.LargestAttribute))
            return null;
        int[] shape = Array.ConvertAll(extents, extent => (int)Math.Min(extent, int.MaxValue));
        return ValuesOf(attribute.Type, shape, () => [BytesOf(attribute)], () => attribute.Read<string?[]>());
    }

    /// <summary>The library gives an attribute's bytes only through a type of the elements' size.</summary>
    private static byte[] BytesOf(IH5Attribute attribute)
    {
        byte[] As<T>()
            where T : unmanaged => MemoryMarshal.AsBytes(attribute.Read<T[]>().AsSpan()).ToArray();
        int size = attribute.Type.Size;
        if (attribute.Type.Class == H5DataTypeClass.String)
            return [.. attribute.Read<string[]>().SelectMany(text => Encoding.UTF8.GetBytes(text.PadRight(size, '\0')).Take(size))];
        byte[] bytes = size switch { 1 => As<byte>(), 2 => As<ushort>(), 4 => As<uint>(), 8 => As<ulong>(), _ => As<UInt128>() };
        return bytes;
    }
}
