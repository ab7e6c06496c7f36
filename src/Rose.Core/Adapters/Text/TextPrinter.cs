using System.Text;

namespace Rose.Adapters.Text;

/// <summary>Writes text and right-aligned numbers to a stream, as UTF-8 with LF line ends, whatever the culture.</summary>
/// <param name="output">Where the text goes. It is left open, and is complete only after <see cref="Flush"/>.</param>
public sealed class TextPrinter(Stream output)
{
    private const int WidestField = 64;
    private const double Log10Of2 = 0.30102999566398120;

    private readonly byte[] buffer = new byte[64 * 1024];
    private int filled;

    private static ReadOnlySpan<byte> DigitPairs =>
        "0001020304050607080910111213141516171819202122232425262728293031323334353637383940414243444546474849"u8 +
        "5051525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899"u8;

    /// <summary>Writes text.</summary>
    public TextPrinter Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    /// <summary>Writes bytes as they are.</summary>
    public TextPrinter Write(ReadOnlySpan<byte> text)
    {
        if (text.Length <= buffer.Length)
        {
            text.CopyTo(Reserve(text.Length));
            return this;
        }
        Flush();
        output.Write(text);
        return this;
    }

    /// <summary>Writes an integer in at least <paramref name="width"/> columns, up to 64.</summary>
    public TextPrinter Write(int value, int width)
    {
        ulong size = (ulong)Math.Abs((long)value);
        int digits = 1;
        for (ulong rest = size; rest >= 10; rest /= 10)
            digits++;
        FillDigits(Field(digits, value < 0, width), size);
        return this;
    }

    /// <summary>Writes a number as Fortran's ES format does, -1.25E-03. Less than 1e-99 becomes 0, for a two-digit exponent.</summary>
    /// <param name="value">A number smaller than 1e99 in size.</param>
    /// <param name="width">The least number of columns, up to 64.</param>
    /// <param name="decimals">The digits after the point, 1 to 16.</param>
    public TextPrinter Write(double value, int width, int decimals)
    {
        double size = Math.Abs(value);
        if (!(size < 1e99))
            throw new ArgumentOutOfRangeException(nameof(value), value, "Only numbers below 1e99 can be written.");
        if (decimals is < 1 or > 16)
            throw new ArgumentOutOfRangeException(nameof(decimals), decimals, "1 to 16 decimals can be written.");
        var (mantissa, exponent) = size < 1e-99 ? (0, 0) : Round(size, decimals);

        var field = Field(decimals + 6, value < 0 && mantissa > 0, width);
        FillDigits(field[1..^4], (ulong)mantissa);
        (field[0], field[1]) = (field[1], (byte)'.');
        (field[^4], field[^3]) = ((byte)'E', (byte)(exponent < 0 ? '-' : '+'));
        FillDigits(field[^2..], (ulong)Math.Abs(exponent));
        return this;
    }

    /// <summary>Ends the line.</summary>
    public void EndLine() => Reserve(1)[0] = (byte)'\n';

    /// <summary>Writes text and ends the line.</summary>
    public void WriteLine(string text) => Write(text).EndLine();

    /// <summary>Writes so many pieces of text in their order, but formats them on all cores, each with a printer of its own.</summary>
    public void WriteEach(int count, Action<TextPrinter, int> write)
    {
        const int PiecesPerWorker = 4;
        int batch = Math.Min(count, PiecesPerWorker * Workers.Count);
        var texts = Array.ConvertAll(new int[2 * batch], _ => new MemoryStream());
        var printers = Array.ConvertAll(texts, text => new TextPrinter(text));
        void Format(int piece)
        {
            texts[piece % texts.Length].SetLength(0);
            write(printers[piece % texts.Length], piece);
            printers[piece % texts.Length].Flush();
        }

        void PassOn(int first, int end)
        {
            for (int piece = first; piece < end; piece++)
                Write(texts[piece % texts.Length].GetBuffer().AsSpan(0, (int)texts[piece % texts.Length].Length));
        }

        // The stream takes as long as the digits do, so one batch goes to it while the next is formatted.
        for (int written = 0, formatted = 0; written < count;)
        {
            int fresh = Math.Min(batch, count - formatted);
            Workers.For(1 + fresh, task =>
            {
                if (task == 0)
                    PassOn(written, formatted);
                else
                    Format(formatted + task - 1);
            });
            (written, formatted) = (formatted, formatted + fresh);
        }
    }

    /// <summary>Passes what has been written on to the stream.</summary>
    public void Flush()
    {
        output.Write(buffer, 0, filled);
        filled = 0;
    }

    private static (long Mantissa, int Exponent) Round(double size, int decimals)
    {
        double tooLong = PowersOfTen.Scale(1, 0, decimals + 1).High;
        // The binary exponent gives the decimal one, or one less.
        int binary = (int)(BitConverter.DoubleToInt64Bits(size) >> 52) - 1023;
        for (int exponent = (int)Math.Floor(binary * Log10Of2); ; exponent++)
        {
            var (high, low) = PowersOfTen.Scale(size, 0, decimals - exponent);
            double whole = Math.Floor(high);
            long mantissa = ToLong(whole) + ToLong(Math.Floor(high - whole + low + 0.5));
            if (mantissa < ToLong(tooLong))
                return (mantissa, exponent);
        }
    }

    private static long ToLong(double whole) => double.ConvertToIntegerNative<long>(whole);

    private static void FillDigits(Span<byte> field, ulong value)
    {
        int end = field.Length;
        for (; end >= 2; end -= 2)
        {
            (value, ulong pair) = Math.DivRem(value, 100);
            DigitPairs.Slice(2 * (int)pair, 2).CopyTo(field[(end - 2)..]);
        }
        if (end == 1)
            field[0] = (byte)('0' + value);
    }

    /// <summary>Writes the padding and the sign, and returns the room for the rest.</summary>
    private Span<byte> Field(int length, bool negative, int width)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, WidestField);
        var field = Reserve(Math.Max(width, length + (negative ? 1 : 0)));
        int padding = field.Length - length;
        for (int i = 0; i < padding; i++)
            field[i] = (byte)' ';
        if (padding > 0)
            field[padding - 1] = (byte)(negative ? '-' : ' ');
        return field[padding..];
    }

    private Span<byte> Reserve(int length)
    {
        if (length > buffer.Length - filled)
            Flush();
        filled += length;
        return buffer.AsSpan(filled - length, length);
    }
}
