using System.Text.Json;
using Rose.Analysis.Analyses.Diagrams;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Analyses;

/// <summary>The orbital diagrams and the density of states, which only the page shows.</summary>
internal sealed class DiagramReport : AnalysisReport
{
    public override void WriteTable(Result result, Listing listing, TextWriter output)
    {
    }

    public override void WriteJson(Result result, Utf8JsonWriter json)
    {
    }

    public override void WritePage(Result result, Utf8JsonWriter json)
    {
        if (result.Find<Lazy<DiagramFindings>>()?.Value is not { } found)
            return;
        json.Nested("figures", () =>
        {
            json.WriteString("whyNot", found.WhyNot);
            json.WriteString("molecule", found.Molecule);
            json.Objects("diagrams", found.Diagrams, diagram =>
            {
                json.WriteString("spin", Names.Of(diagram.Spin));
                json.WriteBoolean("fromFiles", diagram.IsFromFiles);
                json.Objects("sides", [diagram.Left, diagram.Right], side => WriteSide(json, result, side));
            });
            json.Strings("sets", found.Sets.Select(set => set.Name));
            json.Objects("states", found.States, state =>
            {
                json.WriteString("spin", Names.Of(state.Spin));
                json.Number("energy", Math.Round(state.Energy, 6));
                json.Number("occupation", Math.Round(state.Occupation, 4));
                json.Numbers("weights", state.Weights.Select(weight => Math.Round(weight, 4)));
            });
        });
    }

    private static void WriteSide(Utf8JsonWriter json, Result result, DiagramSide side)
    {
        json.WriteString("name", side.Set.Name);
        json.WriteString("atoms", NumberList.Format(side.Set.Atoms));
        json.Objects("orbitals", side.Orbitals.Index(), entry =>
        {
            json.WriteString("symmetry", entry.Item.Symmetry is { } symmetry ? Kinds.Name(symmetry) : null);
            json.Objects("links", entry.Item.Links, link =>
            {
                json.WriteNumber("number", link.Number);
                json.Number("weight", Math.Round(link.Weight, 4));
            });
            ShareWords.WriteOnPage(json, result, entry.Item.Orbital, entry.Index + 1, "fragment");
        });
    }
}
