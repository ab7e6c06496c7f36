using PureHDF;

namespace Rose.Hdf5;

/// <summary>The numbers and strings that are attached to a group or a dataset.</summary>
/// <remarks>Numbers are read as their bits, because the native program has the library's code for unsigned types only.</remarks>
public static class Hdf5Attributes
{
    /// <summary>An attribute that is one whole number; null if it or its owner is absent.</summary>
    /// <exception cref="InputException">It is something else, or the file is damaged.</exception>
    public static long? WholeAttribute(this Hdf5Reader reader, string path, string name) => Read<long?>(reader, path, name, attribute =>
        (attribute.Type.Class, attribute.Type.Size) switch
        {
            (H5DataTypeClass.FixedPoint, sizeof(int)) => (int)attribute.Read<uint[]>()[0],
            (H5DataTypeClass.FixedPoint, sizeof(long)) => (long)attribute.Read<ulong[]>()[0],
            _ => throw new InputException($"the attribute {name} is no whole number", path),
        });

    /// <summary>An attribute that is one string, without its padding; null if it or its owner is absent.</summary>
    /// <exception cref="InputException">It is something else, or the file is damaged.</exception>
    public static string? TextAttribute(this Hdf5Reader reader, string path, string name) => Read(reader, path, name, attribute =>
        attribute.Type.Class is H5DataTypeClass.String or H5DataTypeClass.VariableLength
            ? attribute.Read<string?[]>()[0]?.TrimEnd('\0', ' ')
            : throw new InputException($"the attribute {name} is no text", path));

    /// <summary>An attribute that is a list of numbers, whole or not; empty if it or its owner is absent.</summary>
    /// <exception cref="InputException">It is something else, or the file is damaged.</exception>
    public static double[] ListAttribute(this Hdf5Reader reader, string path, string name) => ReadAny(reader, path, name, attribute =>
        (attribute.Type.Class, attribute.Type.Size) switch
        {
            (H5DataTypeClass.FixedPoint, sizeof(int)) => Array.ConvertAll(attribute.Read<uint[]>(), bits => (double)(int)bits),
            (H5DataTypeClass.FixedPoint, sizeof(long)) => Array.ConvertAll(attribute.Read<ulong[]>(), bits => (double)(long)bits),
            (H5DataTypeClass.FloatingPoint, sizeof(double)) => Array.ConvertAll(attribute.Read<ulong[]>(), BitConverter.UInt64BitsToDouble),
            _ => throw new InputException($"the attribute {name} is no list of numbers", path),
        }) ?? [];

    private static T? Read<T>(Hdf5Reader reader, string path, string name, Func<IH5Attribute, T> value) =>
        ReadAny(reader, path, name, attribute => Dataset.Product(attribute.Space.Dimensions) == 1
            ? value(attribute)
            : throw new InputException($"the attribute {name} is not a single value; the file is damaged", path));

    private static T? ReadAny<T>(Hdf5Reader reader, string path, string name, Func<IH5Attribute, T> value) => reader.Guarded(path, () =>
    {
        if (reader.Locate(path) is not { } owner || !owner.AttributeExists(name))
            return default;
        var attribute = owner.Attribute(name);
        if (Dataset.Product(attribute.Space.Dimensions) * (uint)attribute.Type.Size > reader.FileLength)
            throw new InputException($"the attribute {name} is longer than the file, which is damaged", path);
        return value(attribute);
    });
}
