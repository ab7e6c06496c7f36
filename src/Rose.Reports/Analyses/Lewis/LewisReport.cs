using System.Text.Json;
using Rose.Host.Results;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Analyses;

internal sealed class LewisReport : AnalysisReport
{
    public override void WriteTable(Result result, Listing listing, TextWriter output)
    {
        if (result.Lewis is { } lewis)
            new LewisTable(result.Input.Wavefunction.Atoms, lewis, listing, output).Write();
    }

    public override void WriteJson(Result result, Utf8JsonWriter json)
    {
        if (result.Lewis is { } lewis)
            json.Nested("lewis", () => LewisJson.WriteMembers(json, lewis));
    }

    public override void WritePage(Result result, Utf8JsonWriter json) =>
        PageLewis.Write(json, result.Input.Wavefunction.Atoms, result.Lewis);
}
