using System.Text;

namespace Rose.Reports.Text;

/// <summary>
/// Columns of plain text. A heading that starts with &gt; aligns its column to the right; a column with no entries is left out.
/// </summary>
public sealed class TextTable(params string[] headings)
{
    private readonly List<string[]> rows = [];

    /// <summary>Text from a file or its name, made harmless for a terminal.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? '?' : c)) : text;

    /// <summary>Adds a row.</summary>
    public void Add(params string[] cells) => rows.Add(Array.ConvertAll(cells, Printable));

    /// <summary>Writes the headings and the rows.</summary>
    public void WriteTo(TextWriter output)
    {
        int[] widths = new int[headings.Length];
        foreach (string[] row in rows)
        {
            for (int c = 0; c < row.Length; c++)
                widths[c] = Math.Max(widths[c], row[c].Length);
        }

        string[] titles = Array.ConvertAll(headings, heading => Printable(heading.TrimStart('>')));
        var line = new StringBuilder();
        foreach (string[] row in rows.Prepend(titles))
        {
            line.Clear();
            for (int c = 0; c < row.Length; c++)
            {
                int width = Math.Max(widths[c], titles[c].Length);
                if (widths[c] > 0)
                    line.Append("  ").Append(headings[c].StartsWith('>') ? row[c].PadLeft(width) : row[c].PadRight(width));
            }
            output.WriteLine(line.ToString().TrimEnd());
        }
    }
}
