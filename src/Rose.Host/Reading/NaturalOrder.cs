namespace Rose.Host.Reading;

/// <summary>Orders paths as a person counts: step2 before step10, and r1.25 before r1.5. It is the same on every machine.</summary>
internal sealed class NaturalOrder : IComparer<string>
{
    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y)
    {
        ReadOnlySpan<char> a = x, b = y;
        while (!a.IsEmpty && !b.IsEmpty)
        {
            int sign = char.IsAsciiDigit(a[0]) && char.IsAsciiDigit(b[0]) ? CompareNumbers(ref a, ref b) : Next(ref a) - Next(ref b);
            if (sign != 0)
                return sign;
        }
        return a.Length != b.Length ? a.Length - b.Length : string.CompareOrdinal(x, y);
    }

    private static int CompareNumbers(ref ReadOnlySpan<char> a, ref ReadOnlySpan<char> b)
    {
        ReadOnlySpan<char> left = Digits(ref a).TrimStart('0'), right = Digits(ref b).TrimStart('0');
        int sign = left.Length != right.Length ? left.Length - right.Length : left.SequenceCompareTo(right);
        return sign != 0 ? sign : Decimals(ref a).SequenceCompareTo(Decimals(ref b));
    }

    private static ReadOnlySpan<char> Decimals(scoped ref ReadOnlySpan<char> text)
    {
        if (text is not ['.', >= '0' and <= '9', ..])
            return [];
        text = text[1..];
        return Digits(ref text).TrimEnd('0');
    }

    private static ReadOnlySpan<char> Digits(scoped ref ReadOnlySpan<char> text)
    {
        var digits = text[..(text.IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : text.Length)];
        text = text[digits.Length..];
        return digits;
    }

    /// <summary>A separator comes first, so that a directory's entries stay together.</summary>
    private static int Next(ref ReadOnlySpan<char> text)
    {
        char first = text[0];
        text = text[1..];
        return first is '/' or '\\' ? 0 : first;
    }
}
