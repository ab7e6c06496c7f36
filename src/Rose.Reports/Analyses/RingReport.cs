using System.Text.Json;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Analyses;

/// <summary>The rings and their indices.</summary>
internal sealed class RingReport : AnalysisReport
{
    private const int MostRows = 20;

    /// <summary>Rings with equal indices share a row.</summary>
    public override void WriteTable(Result result, Listing listing, TextWriter output)
    {
        var (atoms, rings) = (result.Input.Wavefunction.Atoms, result.Rings);
        if (rings.Count == 0)
            return;
        var table = new TextTable("Ring", ">Alike", ">Ring index", ">Multicentre", ">Normalized");
        var sorted = rings.OrderByDescending(ring => Math.Round(ring.Normalized, 4));
        var rows = AlikeRows.Of(sorted, ring => $"{ring.Atoms.Count} {Fixed(ring.Index, 4)}");
        foreach (var (ring, alike) in rows.Take(MostRows))
        {
            string name = string.Join('-', ring.Atoms.Select(atom => Names.Of(atoms, atom)));
            table.Add(name, alike, Fixed(ring.Index, 4), Fixed(ring.Multicentre, 4), Fixed(ring.Normalized, 3));
        }
        output.WriteLine();
        output.WriteLine("Rings (electrons shared around each; benzene's ring index is 0.088, and cyclohexane's below 0.001)");
        table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - MostRows, output);
    }

    public override void WriteJson(Result result, Utf8JsonWriter json) => json.Objects("rings", result.Rings, ring =>
    {
        json.Integers("atoms", ring.Atoms, plus: 1);
        json.Number("index", ring.Index);
        json.Number("multicentre_index", ring.Multicentre);
        json.Number("normalized_index", ring.Normalized);
    });

    public override void WritePage(Result result, Utf8JsonWriter json) => json.Objects("rings", result.Rings, ring =>
    {
        json.Integers("atoms", ring.Atoms);
        json.Number("index", ring.Index);
    });
}
