using System.Runtime.InteropServices;
using PureHDF;

namespace Rose.Hdf5;

/// <summary>An HDF5 file put together in memory, by paths. Setting a path creates its groups and replaces what was there.</summary>
public sealed class Hdf5Writer
{
    private readonly H5File root = [];

    /// <summary>The usual contiguous layout, and h5py's names, r and i, for the parts of a complex number.</summary>
    private readonly H5WriteOptions options =
        new(PreferCompactDatasetLayout: false, FieldNameMapper: field => field.Name.ToLowerInvariant());

    /// <summary>Real numbers, in one dimension unless a shape is given.</summary>
    public void Set(string path, double[] values, params int[] shape) => Add(path, values, shape.Length > 0 ? shape : [values.Length]);

    /// <summary>Whole numbers of 64 bits.</summary>
    public void Set(string path, IEnumerable<int> values) => Add(path, values.Select(value => (long)value).ToArray(), [values.Count()]);

    /// <summary>One integer as an array of length 1, which is how DIRAC stores it.</summary>
    public void Set(string path, int value) => Set(path, [value]);

    /// <summary>One real number with no dimension.</summary>
    public void SetScalar(string path, double value) => Add(path, new[] { value }, []);

    /// <summary>A whole number that is no array.</summary>
    public void SetScalar(string path, int value) => Add(path, new long[] { value }, []);

    /// <summary>Complex numbers, from their real and imaginary parts in turn.</summary>
    public void SetComplex(string path, double[] parts, params int[] shape) =>
        Add(path, MemoryMarshal.Cast<double, ComplexNumber>(parts).ToArray(), shape);

    /// <summary>One string of variable length.</summary>
    public void SetText(string path, string text) => Add(path, Strings([text], 0), []);

    /// <summary>Strings of one length, padded with blanks as in Fortran.</summary>
    public void SetFixed(string path, string[] strings, int length) =>
        Add(path, Strings(Array.ConvertAll(strings, text => text.PadRight(length)), length), [strings.Length]);

    /// <summary>Writes the whole file.</summary>
    public void Write(Stream output)
    {
        try
        {
            root.Write(output, options);
        }
        catch (Exception error) when (error.GetBaseException() is IOException cause && cause != error)
        {
            // The library's reflection wraps errors such as a full disk, which callers know by their own type.
            throw new IOException(cause.Message, error);
        }
    }

    /// <summary>The group at a path, the empty path being the root.</summary>
    internal H5Group Group(string path)
    {
        H5Group group = root;
        foreach (string name in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (!(group.TryGetValue(name, out object? child) && child is H5Group))
                group[name] = child = new H5Group();
            group = (H5Group)child;
        }
        return group;
    }

    /// <summary>Adds a dataset of an array, or of <see cref="Strings"/>.</summary>
    internal H5Dataset Add(string path, object elements, int[] shape)
    {
        int slash = path.LastIndexOf('/');
        ulong[] dimensions = Array.ConvertAll(shape, extent => (ulong)extent);
        var dataset = elements is IEnumerable<string> strings
            ? new H5Dataset<IEnumerable<string>>(strings, fileDims: dimensions)
            : new H5Dataset(elements, fileDims: dimensions);
        Group(path[..slash])[path[(slash + 1)..]] = dataset;
        return dataset;
    }

    /// <summary>
    /// Strings of a fixed length, or with 0 of variable length. The library has one length for a whole file, while a Fortran program
    /// needs each dataset's own. It enumerates a dataset's strings just before it looks that option up, so they set it as they start.
    /// </summary>
    internal IEnumerable<string> Strings(string?[] strings, int length)
    {
        typeof(H5WriteOptions).GetProperty(nameof(H5WriteOptions.DefaultStringLength))!.SetValue(options, length);
        foreach (string? text in strings)
            yield return text ?? "";
    }

    internal struct ComplexNumber
    {
#pragma warning disable CS0649 // Filled through a cast of memory.
        public double R, I;
#pragma warning restore CS0649
    }
}
