using System.Runtime.InteropServices;
using System.Text;

namespace Rose.Tests.Adapters.Trexio;

/// <summary>A theory that needs the TREXIO library, and is reported as skipped without it.</summary>
internal sealed class LibtrexioTheoryAttribute : TheoryAttribute
{
    public LibtrexioTheoryAttribute() => Skip = Libtrexio.Handle == 0 ? "Install libtrexio0 to have it read Rose's files." : null;
}

/// <summary>An HDF5 file as the reference library reads it.</summary>
internal sealed class Libtrexio : IDisposable
{
    private readonly nint file;

    public Libtrexio(string path)
    {
        file = Function<Opener>("open")(Encoding.UTF8.GetBytes(path + '\0'), (byte)'r', 0, out int status);
        Assert.Equal(0, status);
    }

    private delegate nint Opener(byte[] path, byte mode, int backEnd, out int status);

    private delegate int Closer(nint file);

    private delegate int ArrayReader(nint file, [Out] byte[] values);

    private delegate int TextReader(nint file, [Out] byte[] text, int length);

    public static nint Handle { get; } = NativeLibrary.TryLoad("libtrexio.so.0", out nint handle) ? handle : 0;

    public int Number(string name) => Values<int>(name, 1)[0];

    public T[] Values<T>(string name, int count)
        where T : unmanaged
    {
        byte[] bytes = new byte[count * Marshal.SizeOf<T>()];
        Assert.Equal((name, 0), (name, Function<ArrayReader>($"read_{name}")(file, bytes)));
        return MemoryMarshal.Cast<byte, T>(bytes).ToArray();
    }

    /// <summary>A string, or with the ending _low the strings of an array on a line each.</summary>
    public string Text(string name)
    {
        byte[] text = new byte[4096];
        Assert.Equal((name, 0), (name, Function<TextReader>($"read_{name}")(file, text, 32)));
        return Encoding.UTF8.GetString(text).Split('\0')[0].Trim();
    }

    public void Dispose() => Function<Closer>("close")(file);

    private static T Function<T>(string name) =>
        Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(Handle, $"trexio_{name}"));
}
