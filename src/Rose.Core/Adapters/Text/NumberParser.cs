using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rose.Adapters.Text;

/// <summary>Reads the number at the start of some text, correctly rounded, as C and Fortran write it: -.33E+01, 1.5d-3, 1.0-100.</summary>
public static class NumberParser
{
    private const int LongestNumber = 400;
    private const long FullMantissa = 100_000_000_000_000_000, RoomForEight = 1_000_000_000;

    /// <summary>The powers of ten that a double holds exactly.</summary>
    private static ReadOnlySpan<double> ExactPowers =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    /// <summary>Reads an integer. Cut a field of fixed width out of its line first, and trim it.</summary>
    /// <returns>The number of bytes read; 0 if there is no integer, or it has more than 18 digits.</returns>
    public static int WholeNumber(ReadOnlySpan<byte> text, out long value)
    {
        int first = SignLength(text), end = first;
        long sum = 0;
        for (; IsDigit(text, end); end++)
            sum = sum * 10 + (text[end] - '0');
        value = first == 1 && text[0] == '-' ? -sum : sum;
        return end - first is > 0 and <= 18 ? end : 0;
    }

    /// <summary>Reads a real number.</summary>
    /// <returns>The number of bytes read; 0 if there is no finite number.</returns>
    public static int Real(ReadOnlySpan<byte> text, out double value)
    {
        value = 0;
        int first = SignLength(text), end = first, point = -1, dropped = 0;
        long mantissa = 0;
        for (; (uint)end < (uint)text.Length; end++)
        {
            uint digit = (uint)(text[end] - '0');
            if (digit <= 9)
            {
                if (mantissa < FullMantissa)
                    mantissa = mantissa * 10 + digit;
                else
                    dropped++;
            }
            else if (text[end] == '.' && point < 0)
            {
                point = end;
                if (mantissa < RoomForEight && TryEightDigits(text[(end + 1)..], out long eight))
                    (mantissa, end) = (mantissa * 100_000_000 + eight, end + 8);
            }
            else
            {
                break;
            }
        }
        if (end - first == (point < 0 ? 0 : 1) || end > LongestNumber)
            return 0;

        int length = end + Exponent(text[end..], afterPoint: point >= 0, out int written);
        int exponent = written + dropped - (point < 0 ? 0 : end - point - 1);
        if (!TryRound(mantissa, exponent, isCut: dropped > 0, out double size))
            size = Slowly(text[first..end], written);
        value = first == 1 && text[0] == '-' ? -size : size;
        return double.IsFinite(size) ? length : 0;
    }

    /// <summary>
    /// Reads a line that is exactly so many fields in Fortran's ES16.8, as <see cref="Real"/> would but several times faster.
    /// </summary>
    /// <returns>False if it is anything else; the values are then undefined.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryFieldsOf16(ReadOnlySpan<byte> line, Span<double> values)
    {
        const int Width = 16, Decimals = 8;
        if (line.Length != Width * values.Length)
            return false;
        Vector128<byte> lowest = Vector128.Create("  0.00000000E+00"u8), range = Vector128.Create(" -9.99999999E-99"u8) - lowest;
        for (int i = 0; i < values.Length; i++)
        {
            var field = line.Slice(Width * i, Width);
            int sign = field[1], exponentSign = field[13];

            // Signs come at random, so they are tested and applied without a branch.
            bool hasSigns = (sign == ' ' | sign == '-') & exponentSign != ',';
            if (!hasSigns | Vector128.GreaterThanAny(Vector128.Create(field) - lowest, range))
                return false;
            TryEightDigits(field[4..], out long decimals);
            long mantissa = (field[2] - '0') * 100_000_000L + decimals;
            int exponent = (',' - exponentSign) * (10 * (field[14] - '0') + field[15] - '0') - Decimals;

            // A quotient of two exact numbers is correctly rounded.
            double size;
            if ((uint)-exponent < (uint)ExactPowers.Length)
                size = mantissa / ExactPowers[-exponent];
            else if (!TryRound(mantissa, exponent, isCut: false, out size))
                return false;
            values[i] = double.CopySign(size, '#' - sign);
        }
        return true;
    }

    /// <summary>Reads eight digits as one word, by joining neighbours into ever longer numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryEightDigits(ReadOnlySpan<byte> text, out long value)
    {
        const ulong EachByte = 0x0101010101010101;
        BinaryPrimitives.TryReadUInt64LittleEndian(text, out ulong letters);
        ulong digits = letters ^ ('0' * EachByte);
        ulong pairs = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
        ulong fours = (pairs * 100 + (pairs >> 16)) & 0x0000FFFF0000FFFF;
        value = (long)((fours * 10_000 + (fours >> 32)) & uint.MaxValue);

        // A byte above 9 has its highest bit set, or gets it by this sum.
        return ((digits | (digits + (0x80 - 10) * EachByte)) & (0x80 * EachByte)) == 0;
    }

    /// <summary>Fortran leaves the letter out to make room for a third digit.</summary>
    private static int Exponent(ReadOnlySpan<byte> text, bool afterPoint, out int exponent)
    {
        exponent = 0;
        if (text.Length < 2)
            return 0;
        if (text is [(byte)'E', (byte)'-' or (byte)'+', _, _, ..] && IsDigit(text, 2) && IsDigit(text, 3) && !IsDigit(text, 4))
        {
            // Nearly every number of a large file ends so. The two signs lie on either side of the comma.
            exponent = (',' - text[1]) * (10 * (text[2] - '0') + text[3] - '0');
            return 4;
        }
        int letter = (text[0] | 0x20) is 'e' or 'd' or 'q' ? 1 : 0;
        if (letter == 0 && !(afterPoint && SignLength(text) == 1))
            return 0;
        int length = WholeNumber(text[letter..], out long value);
        if (length == 0 || (letter == 0 && (length != 4 || text[length..] is [(byte)'.', ..])))
            return 0;
        exponent = (int)Math.Clamp(value, -9999, 9999);
        return letter + length;
    }

    /// <summary>Fails only where the number is extreme, or so nearly halfway between two doubles that more digits must decide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryRound(long mantissa, int exponent, bool isCut, out double value)
    {
        value = 0;
        if (Math.Abs(exponent) > PowersOfTen.Range)
            return mantissa == 0;
        double leading = mantissa;
        var (high, low) = PowersOfTen.Scale(leading, mantissa - double.ConvertToIntegerNative<long>(leading), exponent);
        double doubt = high * (isCut ? 1.0 / FullMantissa : PowersOfTen.Error);
        value = high + (low + doubt);
        return value == high + (low - doubt);
    }

    private static double Slowly(ReadOnlySpan<byte> digits, int exponent)
    {
        Span<byte> text = stackalloc byte[LongestNumber + 8];
        digits.CopyTo(text);
        text[digits.Length] = (byte)'e';
        exponent.TryFormat(text[(digits.Length + 1)..], out int written, default, CultureInfo.InvariantCulture);
        return double.Parse(text[..(digits.Length + 1 + written)], NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    private static int SignLength(ReadOnlySpan<byte> text) => text is [(byte)'-' or (byte)'+', ..] ? 1 : 0;

    private static bool IsDigit(ReadOnlySpan<byte> text, int at) => (uint)at < (uint)text.Length && (uint)(text[at] - '0') <= 9;
}
