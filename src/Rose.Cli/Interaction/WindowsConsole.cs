using System.Runtime.InteropServices;
using System.Text;

namespace Rose.Cli.Interaction;

/// <summary>
/// Takes UTF-8, and gives a Windows console the characters. Bytes would be shown in its code page, and changing that would outlast
/// the program.
/// </summary>
internal sealed class WindowsConsole : Stream
{
    private const int StandardOutput = -11, StandardError = -12;

    private readonly Decoder decoder = Encoding.UTF8.GetDecoder();
    private readonly nint handle;

    private WindowsConsole(int stream) => handle = GetStdHandle(stream);

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static Stream Output() => new WindowsConsole(StandardOutput);

    public static Stream Errors() => new WindowsConsole(StandardError);

    public override void Write(byte[] buffer, int offset, int count)
    {
        char[] text = new char[Encoding.UTF8.GetMaxCharCount(count)];
        int length = decoder.GetChars(buffer, offset, count, text, 0);
        for (int done = 0, written; done < length; done += written)
        {
            if (!WriteConsoleW(handle, ref text[done], length - done, out written, 0))
                throw new IOException(Marshal.GetLastPInvokeErrorMessage());
        }
    }

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int stream);

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern bool WriteConsoleW(nint console, ref char text, int length, out int written, nint reserved);
}
