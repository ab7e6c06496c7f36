using System.Runtime.CompilerServices;

namespace Rose.Adapters.Text;

/// <summary>
/// Reads a text file line by line and word by word, in any encoding and with any line ends that <see cref="TextFile"/> knows. It holds
/// only a small window of the file, so the spans that it returns last until the next <see cref="NextLine"/>.
/// </summary>
public sealed class TextScanner : IDisposable
{
    private const int LongestLine = 16 << 20;
    private const int LongestQuote = 40;

    private readonly Stream stream;
    private readonly WorkStep step;
    private byte[] buffer = new byte[64 * 1024];
    private int start, position, end, next, filled;
    private bool exhausted;

    /// <summary>Opens the file, before its first line.</summary>
    public TextScanner(InputFile file)
    {
        stream = TextFile.OpenNarrow(file, out long length);
        (FileLength, step) = (length, new("", length));
    }

    /// <summary>The size of the file in bytes, which bounds any count that it declares.</summary>
    public long FileLength { get; }

    /// <summary>The number of the current line, from 1.</summary>
    public long LineNumber { get; private set; }

    /// <summary>The current line, as an <see cref="InputException"/> names it.</summary>
    public string Place => $"line {LineNumber}";

    /// <summary>The whole current line, without its end.</summary>
    public ReadOnlySpan<byte> Line => buffer.AsSpan(start, end - start);

    /// <summary>What is still unread of the current line, from its next word on; empty if only blanks remain.</summary>
    public ReadOnlySpan<byte> Rest => buffer.AsSpan(position, end - position);

    /// <summary>Whether the file ends within the current line, as one does that was cut short.</summary>
    public bool IsUnterminated => next == end;

    private Span<byte> Unread => buffer.AsSpan(next, filled - next);

    /// <summary>Moves to the next line.</summary>
    /// <returns>False at the end of the file.</returns>
    /// <exception cref="InputException">The line is longer than 16 MB.</exception>
    public bool NextLine()
    {
        int length = Unread.IndexOfAny((byte)'\n', (byte)'\r');
        // One byte beyond the line's end must be in view, in case that is CR LF.
        while ((length < 0 || next + length + 1 == filled) && !exhausted)
        {
            Refill();
            length = Unread.IndexOfAny((byte)'\n', (byte)'\r');
        }
        start = position = next;
        end = length < 0 ? filled : next + length;
        next = length < 0 ? end : end + (buffer[end] == '\r' && end + 1 < filled && buffer[end + 1] == '\n' ? 2 : 1);
        if (next == start)
            return false;
        LineNumber++;
        Skip(0);
        return true;
    }

    /// <summary>Moves to the next line that is not blank.</summary>
    /// <returns>False at the end of the file.</returns>
    public bool NextFilledLine()
    {
        while (NextLine())
        {
            if (position < end)
                return true;
        }
        return false;
    }

    /// <summary>Moves on to the next line that holds exactly these bytes.</summary>
    /// <returns>False at the end of the file.</returns>
    public bool NextLineWith(ReadOnlySpan<byte> mark)
    {
        while (NextLine())
        {
            if (Rest.IndexOf(mark) >= 0)
                return true;
        }
        return false;
    }

    /// <summary>Goes back to the first word of the current line.</summary>
    public void RestartLine()
    {
        position = start;
        Skip(0);
    }

    /// <summary>Passes over a phrase if it is next, in any letter case. A space in it stands for any number of blanks, or none.</summary>
    public bool Take(ReadOnlySpan<byte> phrase) => TakeAt(position, phrase);

    /// <summary>Passes over the line up to the end of a phrase, if its rest holds one, matched as by <see cref="Take"/>.</summary>
    public bool TakeThrough(ReadOnlySpan<byte> phrase)
    {
        for (int at = position; at < end; at++)
        {
            if (TakeAt(at, phrase))
                return true;
        }
        return false;
    }

    /// <summary>Reads up to the next blank; empty at the end of the line.</summary>
    public ReadOnlySpan<byte> Word()
    {
        var rest = Rest;
        int length = 0;
        while (length < rest.Length && !IsBlank(rest[length]))
            length++;
        Skip(length);
        return rest[..length];
    }

    /// <summary>Reads a finite number if one is next. It may have a Fortran exponent, and touch the minus sign of the next.</summary>
    public bool TryReal(out double value) => Accept(NumberParser.Real(Rest, out value));

    /// <summary>Reads an integer if one is next. It may touch the minus sign of the next number.</summary>
    public bool TryInteger(out long value) => Accept(NumberParser.WholeNumber(Rest, out value));

    /// <summary>Reads a finite number.</summary>
    /// <param name="what">What is expected, for the message: "an exponent".</param>
    /// <exception cref="InputException">Something else is next.</exception>
    public double Real(string what) => TryReal(out double value) ? value : throw Expected(what);

    /// <summary>Reads an integer.</summary>
    /// <param name="what">What is expected, for the message: "an atom's number".</param>
    /// <exception cref="InputException">Something else is next.</exception>
    public long WholeNumber(string what) => TryInteger(out long value) ? value : throw Expected(what);

    /// <summary>Reads an integer that says how many there are of something.</summary>
    /// <param name="limit">The most that are allowed.</param>
    /// <param name="what">What is counted, for the message: "atoms".</param>
    /// <exception cref="InputException">Something else is next, or it is out of bounds.</exception>
    public int Count(int limit, string what) => Limits.Check(WholeNumber($"the number of {what}"), limit, what, Place);

    /// <summary>Fills a span with numbers, from the rest of this line and as many further ones as it takes.</summary>
    /// <param name="values">Receives them.</param>
    /// <param name="what">What each is, for the message: "an exponent".</param>
    /// <exception cref="InputException">Something else comes first.</exception>
    public void Reals(Span<double> values, string what)
    {
        foreach (ref double value in values)
        {
            if (position == end)
                NextFilledLine();
            value = Real(what);
        }
    }

    /// <summary>Refuses a declared number of values that the file is too short or the memory too small for.</summary>
    /// <param name="values">How many are declared.</param>
    /// <param name="what">What they are, for the message: "orbital coefficients".</param>
    /// <exception cref="InputException">There is no room.</exception>
    public void CheckRoom(long values, string what)
    {
        if (2 * values > FileLength)
            throw Error($"{values} {what} are declared, but the file has only {FileLength} bytes; it is truncated or damaged");
        Limits.CheckMemory((double)sizeof(double) * values, $"the {what}", Place);
    }

    /// <summary>Passes over some bytes of <see cref="Rest"/>, and the blanks after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip(int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)count, (uint)(end - position), nameof(count));
        var text = buffer.AsSpan(0, end);
        int at = position + count;
        while ((uint)at < (uint)text.Length && IsBlank(text[at]))
            at++;
        position = at;
    }

    /// <summary>An error at the current line.</summary>
    public InputException Error(string cause) => new(cause, Place);

    /// <summary>An error that says what was expected, what stands there instead, and the likely reason.</summary>
    public InputException Expected(string what)
    {
        var word = Word();
        string found = TextFile.Decode(word[..Math.Min(word.Length, LongestQuote)]);
        found = string.Concat(found.Select(letter => char.IsControl(letter) ? '?' : letter));
        string reason = found.ToUpperInvariant().TrimStart('+', '-') switch
        {
            _ when IsUnterminated && Rest.IsEmpty => "the file is truncated; copy or write it again",
            "NAN" or "INF" or "INFINITY" => "the calculation that wrote the file failed",
            ['*', ..] => "the value was too wide for the program that wrote it",
            [>= '0' and <= '9', ..] when found.Contains(',') => "numbers need a decimal point, and blanks between them",
            _ when IsGarbled(word) => "the file is damaged",
            _ => "Rose does not understand this",
        };
        return Error($"expected {what}, but found {(word.IsEmpty ? "nothing" : $"'{found}'")}: {reason}");
    }

    /// <summary>Closes the file.</summary>
    public void Dispose()
    {
        step.Dispose();
        stream.Dispose();
    }

    /// <summary>No program prints control characters, or a word that only begins like a number.</summary>
    private static bool IsGarbled(ReadOnlySpan<byte> word) => word.ContainsAnyInRange((byte)0, (byte)31)
        || (word is [(>= (byte)'0' and <= (byte)'9') or (byte)'-' or (byte)'+', ..] && NumberParser.Real(word, out _) != word.Length
            && !word.Contains((byte)'<'));

    /// <summary>Ctrl-Z ends some files from Windows.</summary>
    private static bool IsBlank(byte letter) => letter is (byte)' ' or (byte)'\t' or (byte)'\f' or 0x1A;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accept(int length)
    {
        int after = position + length;
        if (length == 0 || (after < end && !IsBlank(buffer[after]) && buffer[after] != '-'))
            return false;
        Skip(length);
        return true;
    }

    private bool TakeAt(int at, ReadOnlySpan<byte> phrase)
    {
        foreach (byte wanted in phrase)
        {
            if (wanted == ' ')
            {
                while (at < end && IsBlank(buffer[at]))
                    at++;
            }
            else if (at == end || Capital(buffer[at++]) != Capital(wanted))
            {
                return false;
            }
        }
        Skip(at - position);
        return true;

        static int Capital(byte letter) => letter is >= (byte)'a' and <= (byte)'z' ? letter - ('a' - 'A') : letter;
    }

    private void Refill()
    {
        Unread.CopyTo(buffer);
        (filled, next) = (filled - next, 0);
        if (filled >= LongestLine)
            throw new InputException($"the line is longer than {LongestLine >> 20} MB, which Rose does not read", $"line {LineNumber + 1}");
        if (filled == buffer.Length)
            Array.Resize(ref buffer, 2 * buffer.Length);
        int wanted = buffer.Length - filled, read = stream.ReadAtLeast(buffer.AsSpan(filled), wanted, throwOnEndOfStream: false);
        (filled, exhausted) = (filled + read, read < wanted);
        step.Advance(read);
    }
}
