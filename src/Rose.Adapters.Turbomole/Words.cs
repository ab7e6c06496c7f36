using System.Globalization;
using System.Text;
using Rose.Adapters.Text;

namespace Rose.Adapters.Turbomole;

/// <summary>The pieces of Turbomole's free-format lines, in which neither letter case nor the number of blanks counts.</summary>
internal static class Words
{
    private const int LongestQuote = 40;

    /// <summary>The words in lower case. An equals sign parts them as a blank does.</summary>
    public static string[] Of(string text) => text.ToLowerInvariant().Split([' ', '\t', '='], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The words, joined by single blanks.</summary>
    public static string Tidy(string text) => string.Join(' ', Of(text));

    /// <summary>The word that follows the key, as in <c>nsaos=25</c>; null if there is none.</summary>
    public static string? After(this string[] words, string key) =>
        Array.IndexOf(words, key) is >= 0 and var at && at + 1 < words.Length ? words[at + 1] : null;

    public static double? Real(string? word) =>
        word is { Length: > 0 } && NumberParser.Real(Encoding.ASCII.GetBytes(word), out double value) == word.Length ? value : null;

    public static int? Count(string? word) =>
        int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int count) ? count : null;

    /// <summary>The positions, from 0, of a list such as <c>1-5,9</c>; null unless all of its numbers lie from 1 to the highest.</summary>
    public static List<int>? Positions(string list, int highest)
    {
        var positions = new List<int>();
        foreach (string item in list.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
        {
            string[] ends = item.Split('-', 2);
            if (Count(ends[0]) is not (int first and >= 1) || Count(ends[^1]) is not { } last || last < first || last > highest)
                return null;
            positions.AddRange(Indices.Range(first - 1, last - first + 1));
            if (positions.Count > highest)
                return null;
        }
        return positions;
    }

    /// <summary>Text from a file, fit for a message.</summary>
    public static string Quoted(string text) =>
        $"'{string.Concat(text.Take(LongestQuote).Select(letter => char.IsControl(letter) ? '?' : letter))}'";
}
