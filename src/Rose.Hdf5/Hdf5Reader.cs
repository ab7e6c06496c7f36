using PureHDF;
using PureHDF.VOL.Native;
using Rose.Adapters;

namespace Rose.Hdf5;

/// <summary>
/// An open HDF5 file, addressed by paths such as "/scf/mo_occ". Any fault in it comes out as an <see cref="InputException"/>.
/// </summary>
public sealed class Hdf5Reader : IDisposable
{
    private readonly GuardedStream stream;
    private readonly NativeFile root;
    private readonly Dictionary<string, IH5Object?> found = [];
    private readonly HashSet<string> bigEndian = [];

    /// <summary>Opens a file.</summary>
    public Hdf5Reader(InputFile file)
    {
        stream = new(file.Open());
        try
        {
            root = Guarded(null, () => H5File.Open(stream, leaveOpen: true));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Larger arrays are read in slabs of at most this many bytes.</summary>
    internal int LargestSlab { get; init; } = 1 << 30;

    internal long FileLength => stream.Length;

    /// <summary>A dataset that the format requires.</summary>
    public Dataset this[string path] =>
        Find(path) ?? throw new InputException("this dataset is missing; the run may have stopped early", path);

    /// <summary>Whether there is a group or dataset at the path.</summary>
    public bool Has(string path) => Locate(path) is not null;

    /// <summary>A dataset that may be absent.</summary>
    public Dataset? Find(string path) =>
        Locate(path) is NativeDataset dataset ? Guarded(path, () => new Dataset(this, path, dataset)) : null;

    /// <inheritdoc/>
    public void Dispose()
    {
        root.Dispose();
        stream.Dispose();
    }

    /// <summary>Runs a call into the library, which reports a damaged file with exceptions of any type.</summary>
    internal T Guarded<T>(string? path, Func<T> call)
    {
        stream.Renew();
        try
        {
            return call();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw Damaged(path, error);
        }
    }

    /// <summary>The bytes of a slab's elements, in row-major order.</summary>
    internal void ReadRaw(string path, NativeDataset dataset, Slab slab, Span<byte> target)
    {
        stream.Renew();
        try
        {
            // Bytes serve every type, so that the library's generic code is compiled once.
            if (!target.IsEmpty)
                dataset.Read(target, slab.Selection);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw Damaged(path, error);
        }
    }

    /// <summary>The group or dataset at a path, the empty path being the root.</summary>
    internal IH5Object? Locate(string path)
    {
        if (path.Length == 0)
            return root;
        if (found.TryGetValue(path, out var known))
            return known;
        int slash = path.LastIndexOf('/');
        string name = path[(slash + 1)..];
        var located = Locate(path[..slash]) is NativeGroup parent
            ? Guarded(path, () => parent.LinkExists(name) ? parent.Get(name) : null)
            : null;
        if (located is NativeDataset && stream.SawBigEndian)
            bigEndian.Add(path);
        return found[path] = located;
    }

    /// <summary>Whether the dataset at a path stores its numbers with the highest byte first.</summary>
    internal bool IsBigEndian(string path) => Locate(path) is not null && bigEndian.Contains(path);

    private static InputException Damaged(string? path, Exception error)
    {
        string cause = error.GetBaseException() switch
        {
            EndOfStreamException => "is cut short or damaged: it points beyond its own end",
            InvalidDataException known => $"is damaged: {known.Message.TrimEnd('.')}",
            var other => $"is damaged, or uses a feature that Rose cannot read ({other.Message.TrimEnd('.')})",
        };
        return new($"the HDF5 file {cause}; copy it again, or repeat the run that wrote it", path is "" ? "/" : path, error);
    }
}
