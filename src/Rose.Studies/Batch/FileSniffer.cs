using System.Buffers.Binary;
using System.IO.Compression;
using Rose.Adapters;
using Rose.Host.Plugins;
using Rose.Host.Reading;

namespace Rose.Studies.Batch;

/// <summary>Tells orbital files from logs, inputs and the like. One damaged beyond recognition is known by its name.</summary>
internal sealed class FileSniffer(AdapterCatalog catalog)
{
    /// <summary>Enough for a log to show what its input asked to have printed.</summary>
    private const int HeadLength = 64 * 1024;

    private readonly string[] endings =
    [
        ".molden", "molden.input", ".fchk", ".fch", ".chk", ".h5", ".rkf", ".t21", "TAPE21", ".gbw", ".wfx", ".mwfn",
        .. catalog.Adapters.Select(entry => entry.Writer?.Extension).OfType<string>().Select(extension => "." + extension),
    ];

    /// <summary>The file that a path or link leads to.</summary>
    public static FileInfo Target(string path)
    {
        var file = new FileInfo(path);
        try
        {
            return file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
        }
        catch (IOException)
        {
            return file;
        }
    }

    /// <summary>Also true of a pipe or device, which must not be opened: that could wait for ever.</summary>
    public static bool IsEmpty(string path) => Target(path) is { Exists: true, Length: 0 };

    /// <summary>Whether the file holds orbitals, or was meant to.</summary>
    public bool IsCalculation(string path) => Examine(path) is { IsPointer: false };

    /// <summary>The file if it is in a known format, or was meant to be; otherwise null.</summary>
    public RunFile? Examine(string path)
    {
        string name = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;
        bool isNamedSo = endings.Any(ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        var damaged = isNamedSo ? new RunFile(path) : null;
        if (IsEmpty(path))
            return damaged;
        try
        {
            if (!isNamedSo && name != path && !MayHoldOrbitals(path))
                return null;
            var file = InputFiles.Open(path);
            if (catalog.ReaderOf(file) is not { } adapter)
                return IsWholeHdf5(file) ? null : damaged;
            return Reader.Survey(file, adapter) is var known and not { Role: FileRole.Log, HoldsOrbitals: false } ? known : null;
        }
        catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException or InvalidDataException)
        {
            return fault is InputException { InnerException: null or InvalidDataException } && Target(path).Exists ? new(path) : damaged;
        }
    }

    /// <summary>An HDF5 file as long as its superblock says is not cut off, and so belongs to some other program.</summary>
    private static bool IsWholeHdf5(InputFile file)
    {
        if (file.Head is not [0x89, (byte)'H', (byte)'D', (byte)'F', _, _, _, _, var version, ..] || file.Head.Length < 64)
            return false;
        using var stream = file.Open();
        return BinaryPrimitives.ReadInt64LittleEndian(file.Head[(version switch { 0 => 40, 1 => 44, _ => 28 })..]) <= stream.Length;
    }

    /// <summary>Judges a compressed file by its start, so that no archive or long log is unpacked.</summary>
    private bool MayHoldOrbitals(string path)
    {
        byte[] head = new byte[HeadLength];
        using (var stream = new GZipStream(Unlocked.OpenRead(path), CompressionMode.Decompress))
            head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        var start = new InputFile(path, head);
        return head is [0x89, ..]
            || (catalog.ReaderOf(start) is { } adapter && (adapter.Role(start) != FileRole.Log || adapter.HoldsOrbitals(start)));
    }
}
