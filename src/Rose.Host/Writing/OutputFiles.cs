using System.Runtime.InteropServices;
using Rose.Host.Reading;

namespace Rose.Host.Writing;

/// <summary>
/// A set of files that appear whole and together, or not at all, and never replace an input. Each is written under a temporary name,
/// which a failure, a full disk or Ctrl-C removes.
/// </summary>
public sealed class OutputFiles : IDisposable
{
    private readonly HashSet<string> inputs;
    private readonly List<(string Temporary, string Final)> pending = [];
    private readonly PosixSignalRegistration[] signals;
    private bool abandoned;

    /// <summary>An empty set, which will refuse to replace the given files.</summary>
    public OutputFiles(IEnumerable<string> inputs)
    {
        var sameName = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        this.inputs = new(inputs.Select(RealPath.Of), sameName);
        PosixSignal[] endings = OperatingSystem.IsBrowser() ? [] : [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        signals = Array.ConvertAll(endings, signal => PosixSignalRegistration.Create(signal, _ => Abandon()));
    }

    /// <summary>Writes one file under its temporary name.</summary>
    /// <exception cref="InputException">The file is an input, or cannot be written.</exception>
    public void Add(string path, Action<Stream> write)
    {
        RefuseInput(path);
        if (Directory.Exists(path) || pending.Exists(file => file.Final == path))
            throw new InputException("a directory or another of the files asked for has this name") { File = path };

        Guard(path, () =>
        {
            using var stream = Begin(path);
            write(stream);
            stream.Flush(flushToDisk: true);
        });
    }

    /// <summary>Gives all the files their names, and returns those.</summary>
    public IReadOnlyList<string> Commit()
    {
        lock (pending)
        {
            ObjectDisposedException.ThrowIf(abandoned, this);
            foreach (var (temporary, final) in pending)
                Guard(final, () => File.Move(temporary, final, overwrite: true));
            return pending.ConvertAll(file => file.Final);
        }
    }

    /// <summary>Removes whatever was not committed.</summary>
    public void Dispose()
    {
        Abandon();
        Array.ForEach(signals, signal => signal.Dispose());
    }

    /// <summary>Adds to the files that it will refuse to replace.</summary>
    /// <exception cref="InputException">A file that was added earlier would replace one of them.</exception>
    internal void Protect(IEnumerable<string> paths)
    {
        inputs.UnionWith(paths.Select(RealPath.Of));
        pending.ForEach(file => RefuseInput(file.Final));
    }

    private static void Guard(string path, Action work)
    {
        try
        {
            work();
        }
        catch (Exception fault) when (
            fault is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" })
        {
            // The runtime reports a file that outgrows its quota as an argument out of range.
            string cause = fault is ArgumentOutOfRangeException ? "it outgrows the limit on a file's size (see ulimit -f)" : fault.Message;
            throw new InputException($"it cannot be written: {cause}", inner: fault) { File = path };
        }
    }

    private void RefuseInput(string path)
    {
        if (inputs.Contains(RealPath.Of(path)))
            throw new InputException("it is an input, which Rose never overwrites; choose another name or --out") { File = path };
    }

    private FileStream Begin(string path)
    {
        string directory = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
        string temporary = Path.Combine(directory, $".rose-{Path.GetRandomFileName()}");
        lock (pending)
        {
            ObjectDisposedException.ThrowIf(abandoned, this);
            pending.Add((temporary, path));
            return new(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 1 << 16);
        }
    }

    private void Abandon()
    {
        lock (pending)
        {
            abandoned = true;
            foreach (var (temporary, _) in pending.Where(file => File.Exists(file.Temporary)))
                File.Delete(temporary);
        }
    }
}
