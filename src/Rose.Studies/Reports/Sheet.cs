using Rose.Reports.Text;

namespace Rose.Studies.Reports;

/// <summary>A table's content, which is shown alike as text and as HTML.</summary>
/// <param name="Title">Its title.</param>
/// <param name="Headings">As for a <see cref="TextTable"/>.</param>
/// <param name="Rows">Its cells.</param>
internal sealed record Sheet(string Title, string[] Headings, List<string[]> Rows)
{
    /// <summary>How to read it.</summary>
    public string? Note { get; init; }

    /// <summary>Whether the cell at a row and column deserves a second look.</summary>
    public Func<int, int, bool> StandsOut { get; init; } = (_, _) => false;

    public void WriteTo(TextWriter output)
    {
        var table = new TextTable(Headings);
        Rows.ForEach(table.Add);
        output.WriteLine();
        output.WriteLine(Title);
        table.WriteTo(output);
        if (Note is not null)
            output.WriteLine($"  {Note}");
    }
}
