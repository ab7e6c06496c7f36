using PureHDF;
using PureHDF.VOL.Native;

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

    private static T[] Read<T>(object holder) => holder switch
    {
        NativeDataset dataset => Dataset.Product(dataset.Space.Dimensions) == 0 ? [] : dataset.Read<T[]>(),
        _ => ((IH5Attribute)holder).Read<T[]>(),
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
        if (native.Space.Type == H5DataspaceType.Null)
            return false;

        // Fixed strings are taken as bytes, as the library would strip the blanks that a Fortran program expects.
        object? elements = native.Type is { Class: H5DataTypeClass.String, Size: var length }
            ? target.Strings(Dataset.FixedStrings(dataset.Bytes(), length), length)
            : Elements(native.Type, native);
        if (elements is null)
            return false;
        CopyAttributes(path, native, target.Add(path, elements, dataset.Shape));
        return true;
    });

    private void CopyAttributes(string path, IH5Object from, H5Object to)
    {
        foreach (var attribute in source.Guarded(path, () => from.Attributes().ToList()))
        {
            ulong[] shape = attribute.Space.Dimensions;
            double bytes = Math.Max(1, Dataset.Product(shape)) * (uint)attribute.Type.Size;
            bool fits = attribute.Space.Type != H5DataspaceType.Null && bytes <= source.FileLength;
            object? elements = fits ? source.Guarded(path, () => Elements(attribute.Type, attribute)) : null;
            if (elements is null)
                lost.Add($"the attribute {path}/{attribute.Name}");
            else if (elements is IEnumerable<string> text)
                to.Attributes[attribute.Name] = new H5Attribute<IEnumerable<string>>(text, shape);
            else
                to.Attributes[attribute.Name] = new H5Attribute(elements, shape);
        }
    }

    /// <summary>
    /// The elements of a dataset or attribute, in a form that the library writes as the same type; null if there is none.
    /// </summary>
    private object? Elements(IH5DataType type, object holder) => (type.Class, type.Size) switch
    {
        (H5DataTypeClass.FloatingPoint, 8) => Read<double>(holder),
        (H5DataTypeClass.FloatingPoint, 4) => Read<float>(holder),
        (H5DataTypeClass.FixedPoint, 8) => type.FixedPoint.IsSigned ? Read<long>(holder) : Read<ulong>(holder),
        (H5DataTypeClass.FixedPoint, 4) => type.FixedPoint.IsSigned ? Read<int>(holder) : Read<uint>(holder),
        (H5DataTypeClass.FixedPoint, 2) => type.FixedPoint.IsSigned ? Read<short>(holder) : Read<ushort>(holder),
        (H5DataTypeClass.FixedPoint, 1) => type.FixedPoint.IsSigned ? Read<sbyte>(holder) : Read<byte>(holder),

        // This is how h5py stores a boolean; the integer behind it has the same truth value.
        (H5DataTypeClass.Enumerated, 1) => Read<sbyte>(holder),
        (H5DataTypeClass.Compound, 16) when Dataset.IsPairOfReals(type) => Read<Hdf5Writer.ComplexNumber>(holder),
        (H5DataTypeClass.String, _) => target.Strings(Read<string>(holder), type.Size),
        (H5DataTypeClass.VariableLength, _) when type.VariableLength.BaseType.Size == 1 => target.Strings(Read<string>(holder), 0),
        _ => null,
    };
}
