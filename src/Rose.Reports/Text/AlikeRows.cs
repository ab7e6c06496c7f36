namespace Rose.Reports.Text;

/// <summary>Keeps a table short: rows that read alike but for their atoms' numbers become one.</summary>
internal static class AlikeRows
{
    /// <summary>The first item with each key, and how many have it: "x6", or nothing for one.</summary>
    public static List<(TItem First, string Count)> Of<TItem>(IEnumerable<TItem> items, Func<TItem, string> key) =>
        [.. items.GroupBy(key).Select(alike => (alike.First(), alike.Count() > 1 ? $"x{alike.Count()}" : ""))];

    public static string WithoutNumbers(string label) => string.Concat(label.Where(letter => !char.IsAsciiDigit(letter)));

    public static void WriteRest(int rows, TextWriter output)
    {
        if (rows > 0)
            output.WriteLine($"  ... and {rows} more {(rows == 1 ? "row" : "rows")} in the JSON");
    }
}
