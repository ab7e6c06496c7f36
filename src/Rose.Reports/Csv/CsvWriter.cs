using System.Buffers;
using System.Globalization;

namespace Rose.Reports.Csv;

/// <summary>Writes RFC 4180 rows, cell by cell. Text that a spreadsheet would run as a formula gets a leading apostrophe.</summary>
public sealed class CsvWriter(TextWriter output)
{
    private const string FormulaStarts = "=+-@\t\r";

    // Where the comma is the decimal sign, spreadsheets split at semicolons, and what follows one could start a formula.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    private bool inRow;

    /// <summary>Writes a whole row of text, such as the header.</summary>
    public void Row(params IEnumerable<string?> cells)
    {
        foreach (string? cell in cells)
            Text(cell);
        EndRow();
    }

    /// <summary>An empty cell for null.</summary>
    public CsvWriter Text(string? text)
    {
        if (string.IsNullOrEmpty(text))
            return Cell("");
        bool isFormula = FormulaStarts.Contains(text[0]) || (text.AsSpan().TrimStart() is [var first, ..] && FormulaStarts.Contains(first));
        if (isFormula)
            text = "'" + text;
        return Cell(!text.AsSpan().ContainsAny(NeedQuotes) ? text : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"");
    }

    /// <summary>The shortest digits that read back as the same value; an empty cell for one that is not known.</summary>
    public CsvWriter Number(double? value) =>
        Cell(value is { } known && double.IsFinite(known) ? (known + 0.0).ToString(CultureInfo.InvariantCulture) : "");

    /// <summary>Ends the row.</summary>
    public void EndRow()
    {
        output.Write("\r\n");
        inRow = false;
    }

    private CsvWriter Cell(string content)
    {
        if (inRow)
            output.Write(',');
        output.Write(content);
        inRow = true;
        return this;
    }
}
