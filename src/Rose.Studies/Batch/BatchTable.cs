using System.Text;
using System.Text.Json;
using Rose.Reports.Csv;
using Rose.Reports.Text;

namespace Rose.Studies.Batch;

/// <summary>The shapes of a batch's table.</summary>
public enum TableLayout
{
    /// <summary>A line of JSON for each file.</summary>
    JsonLines,

    /// <summary>A row of CSV for each file.</summary>
    CsvByFile,

    /// <summary>A row of CSV for each atom or fragment.</summary>
    CsvByFragment,
}

/// <summary>Writes <see cref="BatchRow"/>s as one table. CSV is made from the same rows, so that a journal serves every layout.</summary>
internal sealed class BatchTable : IDisposable
{
    /// <summary>Each column's name, and the keys that lead to its value.</summary>
    private static readonly (string Name, string[] Keys)[] FileColumns =
    [
        ("path", ["path"]), ("status", ["status"]), ("formula", ["formula"]), ("format", ["input", "format"]), ("kind", ["input", "kind"]),
        ("basis_functions", ["input", "basis_functions"]), ("electrons", ["input", "electrons"]), ("total_charge", ["input", "charge"]),
        ("energy", ["energy"]), ("reference", ["reference"]), ("job_file", ["job_file"]), ("span", ["span", "mean"]),
    ];

    /// <summary>A fragment's keys, which are also its columns, and the columns that list them for a whole file.</summary>
    private static readonly (string Key, string List, int Decimals)[] FragmentColumns =
    [
        ("charge", "charges", 6), ("spin", "spins", 6), ("mulliken_charge", "mulliken_charges", 6),
        ("oxidation_state", "oxidation_states", 2),
    ];

    private readonly TableLayout layout;
    private readonly string[] lastColumns;
    private readonly Stream output;
    private readonly StreamWriter text;
    private readonly CsvWriter csv;

    /// <summary>Begins a table of the rows that this header's batch made. Those of Rose 0.1.0 name no density.</summary>
    public BatchTable(Stream output, TableLayout layout, JournalHeader batch)
    {
        (this.output, this.layout) = (output, layout);
        lastColumns = batch.Version == "0.1.0" ? ["error"] : ["error", "density"];
        text = new(output, new UTF8Encoding(false), leaveOpen: true);
        csv = new(text);
        if (layout == TableLayout.JsonLines)
            return;
        var own = layout == TableLayout.CsvByFile
            ? FragmentColumns.Select(column => column.List)
            : FragmentColumns.Select(column => column.Key).Prepend("fragment");
        csv.Row([.. FileColumns.Select(column => column.Name), .. own, "warnings", .. lastColumns]);
    }

    public void Add(byte[] row)
    {
        if (layout == TableLayout.JsonLines)
        {
            output.Write([.. row, (byte)'\n']);
            return;
        }

        using var document = JsonDocument.Parse(row);
        var file = document.RootElement;
        var fragments = Items(file, "fragments");
        foreach (var fragment in layout == TableLayout.CsvByFragment ? fragments.DefaultIfEmpty() : [default])
        {
            foreach (var (_, keys) in FileColumns)
                Cell(keys.Aggregate(file, Member));
            if (layout == TableLayout.CsvByFragment)
                Cell(Member(fragment, "name"));
            foreach (var (key, _, decimals) in FragmentColumns)
            {
                if (layout == TableLayout.CsvByFragment)
                    Cell(Member(fragment, key));
                else
                    csv.Text(string.Join(' ', fragments.Select(each => $"{Member(each, "name")}={Short(Member(each, key), decimals)}")));
            }
            csv.Text(string.Join(" | ", Items(file, "warnings")));
            foreach (string key in lastColumns)
                csv.Text(Member(file, key).ToString());
            csv.EndRow();
        }
        text.Flush();
    }

    public void Dispose() => text.Dispose();

    /// <summary>An undefined element where there is none.</summary>
    private static JsonElement Member(JsonElement parent, string key) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(key, out var value) ? value : default;

    private static List<JsonElement> Items(JsonElement parent, string key) =>
        Member(parent, key) is { ValueKind: JsonValueKind.Array } items ? [.. items.EnumerateArray()] : [];

    private static string Short(JsonElement number, int decimals) =>
        number.ValueKind == JsonValueKind.Number ? Figures.Fixed(number.GetDouble(), decimals).TrimEnd('0').TrimEnd('.') : "";

    private void Cell(JsonElement value) =>
        _ = value.ValueKind == JsonValueKind.Number ? csv.Number(value.GetDouble()) : csv.Text(value.ToString());
}
