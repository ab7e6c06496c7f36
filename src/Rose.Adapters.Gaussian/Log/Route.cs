using Rose.Adapters.Text;

namespace Rose.Adapters.Gaussian.Log;

/// <summary>
/// Tells from a log's two ends whether it was meant to print the basis and the orbitals, so that no long log is searched in vain. The
/// first job's route stands near the start, and the last job's in the archive entry at the end.
/// </summary>
internal static class Route
{
    private const int EndLength = 16 * 1024, LongestRoute = 2000;

    public static bool AsksForOrbitals(InputFile file)
    {
        string head = TextFile.Decode(file.Head);
        string routes = Between(head, "\n #", "\n --");
        if (routes.Length == 0)
            routes = Between(head, "\n#", "\n--");
        return Asks(routes) || Asks(routes + " " + ArchivedRoute(file));
    }

    private static bool Asks(string routes)
    {
        string words = Unwrapped(routes).ToUpperInvariant();
        bool Has(string text) => words.Contains(text, StringComparison.Ordinal);
        bool asksForBasis = Has("GFI") || Has("GFP") || Has("3/24=");
        return asksForBasis && (Has("6/7=") || words.Split("POP").Skip(1).Any(PrintsOrbitals));
    }

    private static bool PrintsOrbitals(string afterKeyword) =>
        afterKeyword.Contains("FULL", StringComparison.Ordinal) || afterKeyword.Contains("REG", StringComparison.Ordinal);

    /// <summary>Its fields are parted by backslashes, or by bars on Windows.</summary>
    private static string ArchivedRoute(InputFile file)
    {
        using var stream = file.Open();
        byte[] tail = new byte[Math.Min(EndLength, stream.Length)];
        stream.Position = stream.Length - tail.Length;
        stream.ReadExactly(tail);
        int mark = tail.AsSpan().LastIndexOf((byte)'#');
        if (mark < 0)
            return "";
        string entry = TextFile.Decode(tail.AsSpan(mark, Math.Min(LongestRoute, tail.Length - mark)));
        return entry.Split('\\', '|')[0];
    }

    /// <summary>Gaussian breaks lines in the middle of words.</summary>
    private static string Unwrapped(string text) => string.Concat(text.Split([' ', '\t', '\n']));

    private static string Between(string text, string opening, string closing)
    {
        int start = text.IndexOf(opening, StringComparison.Ordinal);
        int end = start < 0 ? -1 : text.IndexOf(closing, start, StringComparison.Ordinal);
        return end < 0 ? "" : text[start..end];
    }
}
