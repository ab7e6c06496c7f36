using System.Text;
using System.Text.Unicode;

namespace Rose.Adapters.Text;

/// <summary>The one place that knows how text is stored: byte-order marks, UTF-8, UTF-16, UTF-32, Latin-1, and any line ends.</summary>
public static class TextFile
{
    private const int SampleLength = 64;

    /// <summary>
    /// The text of a whole file or of its <see cref="InputFile.Head"/>, without a byte-order mark and with every line ended by LF alone.
    /// Unmarked bytes that are not UTF-8 are taken as Latin-1.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> content)
    {
        var (wide, mark) = Detect(content);
        content = content[mark..];
        string text = (wide ?? (Utf8.IsValid(content) ? Encoding.UTF8 : Encoding.Latin1)).GetString(content);
        return text.Contains('\r') ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text;
    }

    /// <summary>Whether the file's <see cref="InputFile.Head"/> holds a text, in any letter case.</summary>
    public static bool HeadContains(InputFile file, string mark) => Decode(file.Head).Contains(mark, StringComparison.OrdinalIgnoreCase);

    /// <summary>Opens the text for a parser that takes characters. Unmarked bytes that are not UTF-8 become U+FFFD.</summary>
    public static TextReader OpenReader(InputFile file) =>
        new StreamReader(OpenNarrow(file, out _), Encoding.UTF8, detectEncodingFromByteOrderMarks: false, bufferSize: 64 * 1024);

    /// <summary>Opens the content after its byte-order mark, in an encoding where each ASCII character is one byte.</summary>
    internal static Stream OpenNarrow(InputFile file, out long length)
    {
        var (wide, mark) = Detect(file.Head);
        var stream = file.Open();
        (length, stream.Position) = (stream.Length, mark);
        return wide is null ? stream : Encoding.CreateTranscodingStream(stream, wide, Encoding.UTF8);
    }

    /// <summary>The encoding, if it has more than a byte per character, and the length of the byte-order mark.</summary>
    private static (Encoding? Wide, int Mark) Detect(ReadOnlySpan<byte> content) => content switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (null, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [not 0, 0, not 0, 0, ..] when IsZeroInEveryOther(content, first: 1) => (Encoding.Unicode, 0),
        [0, not 0, 0, not 0, ..] when IsZeroInEveryOther(content, first: 0) => (Encoding.BigEndianUnicode, 0),
        _ => (null, 0),
    };

    /// <summary>Unmarked UTF-16 shows by the empty halves of its ASCII characters.</summary>
    private static bool IsZeroInEveryOther(ReadOnlySpan<byte> content, int first)
    {
        int pairs = Math.Min(content.Length, SampleLength) / 2, ascii = 0;
        for (int i = 0; i < pairs; i++)
            ascii += content[2 * i + first] == 0 && content[2 * i + 1 - first] != 0 ? 1 : 0;
        return 4 * ascii >= 3 * pairs;
    }
}
