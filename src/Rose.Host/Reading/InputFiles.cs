using System.IO.Compression;
using Rose.Adapters;

namespace Rose.Host.Reading;

/// <summary>Opens files for adapters, decompressing gzip, and names the file in whatever goes wrong with it.</summary>
internal static class InputFiles
{
    private const string NoSuchPath = "there is no such file or directory";

    public static InputFile Open(string path)
    {
        if (!File.Exists(path))
            throw new InputException(NoSuchPath);
        var plain = new InputFile(path, () => OpenSeekable(path));
        if (plain.Head is not [0x1F, 0x8B, ..])
            return plain;

        var content = new Lazy<byte[]>(() => Decompress(path));
        return new InputFile(path, () => new MemoryStream(content.Value, writable: false));
    }

    public static InputException Missing(string path) => new(NoSuchPath) { File = path };

    /// <summary>Runs work on a file, so that any fault of the input or the disk comes out as an error that names it.</summary>
    public static TResult About<TResult>(string path, Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (InputException fault) when (fault.File is null)
        {
            fault.File = path;
            throw;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"it cannot be read: {fault.Message}", inner: fault) { File = path };
        }
        catch (OutOfMemoryException fault)
        {
            throw new InputException($"it needs more memory: {Limits.AvailableMemory()}", inner: fault) { File = path };
        }
    }

    private static FileStream OpenSeekable(string path)
    {
        var stream = Unlocked.OpenRead(path);
        if (stream.CanSeek)
            return stream;
        stream.Dispose();
        throw new InputException("it is a pipe, which cannot be read twice; save it as a file");
    }

    /// <summary>Measures the content before allocating for it, so that a decompression bomb costs no memory.</summary>
    private static byte[] Decompress(string path)
    {
        const int MostExpansion = 500, AlwaysAllowed = 1 << 26;
        using var file = Unlocked.OpenRead(path);
        long limit = Math.Min(Limits.FileBytes, Math.Max(AlwaysAllowed, MostExpansion * file.Length)), length = 0;
        try
        {
            using (var counting = new GZipStream(file, CompressionMode.Decompress, leaveOpen: true))
            {
                byte[] buffer = new byte[1 << 16];
                for (int read; (read = counting.Read(buffer)) > 0;)
                {
                    if ((length += read) > limit)
                        throw new InputException($"it expands to more than {limit} bytes; decompress it first if that is intended");
                }
            }
            CheckTrailer(file, length);
            Limits.CheckMemory(length, "the decompressed file");

            file.Position = 0;
            using var reading = new GZipStream(file, CompressionMode.Decompress);
            byte[] content = GC.AllocateUninitializedArray<byte>((int)length);
            reading.ReadExactly(content);
            return content;
        }
        catch (InvalidDataException fault)
        {
            throw new InputException("the gzip data are damaged", inner: fault);
        }
    }

    /// <summary>The decompressor accepts a file that stops early. A whole one ends with its last member's length.</summary>
    private static void CheckTrailer(FileStream file, long length)
    {
        const int SmallestGzip = 18;
        if (file.Length >= SmallestGzip)
        {
            file.Seek(-sizeof(uint), SeekOrigin.End);
            using var trailer = new BinaryReader(file, System.Text.Encoding.UTF8, leaveOpen: true);
            if (trailer.ReadUInt32() <= length)
                return;
        }
        throw new InputException("the gzip data end early; the file is truncated");
    }
}
