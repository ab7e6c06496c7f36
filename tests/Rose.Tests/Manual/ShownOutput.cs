using System.Globalization;
using System.Text.RegularExpressions;

namespace Rose.Tests.Manual;

/// <summary>
/// Compares the output that a page shows with a command's. Spacing and blank lines are free, <c>...</c> stands for any lines or for the
/// rest of one, and a decimal may be off by one in its last digit, as rounding on another processor can make it.
/// </summary>
internal static partial class ShownOutput
{
    private const string Gap = "...";

    /// <summary>The first shown line that the output lacks in its place, or null if they agree.</summary>
    public static string? FirstDifference(IEnumerable<string> shown, string output)
    {
        string[] expected = Tidy(shown), actual = Tidy(output.Split('\n'));

        // Each place in the output at which the lines shown so far can end.
        List<int> ends = [0];
        foreach (string line in expected)
        {
            ends = line == Gap
                ? [.. Enumerable.Range(ends[0], actual.Length - ends[0] + 1)]
                : [.. ends.Where(end => end < actual.Length && Agrees(line, actual[end])).Select(end => end + 1)];
            if (ends.Count == 0)
                return line;
        }
        return ends.Contains(actual.Length) ? null : "the end of the output";
    }

    private static string[] Tidy(IEnumerable<string> lines) =>
        [.. lines.Select(line => Spaces().Replace(line, " ").Trim().Replace('\\', '/')).Where(line => line != "")];

    private static bool Agrees(string shown, string actual)
    {
        string[] expected = shown.Split(' '), found = actual.Split(' ');
        if (expected[^1] == Gap)
        {
            expected = expected[..^1];
            found = [.. found.Take(expected.Length)];
        }
        return expected.Length == found.Length && expected.Zip(found).All(pair => WordsAgree(pair.First, pair.Second));
    }

    private static bool WordsAgree(string shown, string actual) =>
        Decimal().Replace(shown, "#") == Decimal().Replace(actual, "#")
        && Decimal().Matches(shown).Zip(Decimal().Matches(actual)).All(pair => NumbersAgree(pair.First.Value, pair.Second.Value));

    private static bool NumbersAgree(string shown, string actual)
    {
        decimal expected = decimal.Parse(shown, CultureInfo.InvariantCulture), found = decimal.Parse(actual, CultureInfo.InvariantCulture);
        var lastDigit = new decimal(1, 0, 0, isNegative: false, expected.Scale);
        return expected.Scale == found.Scale && Math.Abs(expected - found) <= lastDigit;
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"[+-]?\d+\.\d+")]
    private static partial Regex Decimal();
}
