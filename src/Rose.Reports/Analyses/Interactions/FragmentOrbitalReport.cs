using System.Text.Json;
using Rose.Analysis.Analyses.Fragments;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Analyses;

/// <summary>What the fragments' own orbitals gave and took.</summary>
internal sealed class FragmentOrbitalReport : AnalysisReport
{
    private const int MostRows = 10, MostNames = 3;
    private const double LeastChange = 0.01, SameChange = 2e-3, SimilarChange = 0.2;

    public override void WriteTable(Result result, Listing listing, TextWriter output)
    {
        var changed = Found(result).Where(orbital => Math.Abs(orbital.Gain) >= LeastChange);
        List<List<FragmentOrbital>> Rows(double within) => AlikeRows.Groups(
            changed, orbital => $"{orbital.Level.Label} {orbital.Spin} {orbital.Gain > 0}", (a, b) => Math.Abs(a.Gain - b.Gain) < within);
        var rows = Rows(SameChange);
        bool areMeans = rows.Count > 2 * MostRows && !listing.IsAll;
        rows = [.. (areMeans ? Rows(SimilarChange) : rows).OrderByDescending(alike => Math.Round(Math.Abs(alike.Sum(own => own.Gain)), 4))];
        if (rows.Count == 0)
            return;
        int most = listing.IsAll ? rows.Count : MostRows;
        var table = new TextTable("Orbital", "Type", "Spin", ">Alike", "Fragment", ">Alone", ">In molecule", ">Gave", ">Took");
        foreach (var alike in rows.Take(most).OrderBy(alike => Math.Round(alike[0].Gain, 4)))
        {
            var (first, gain) = (alike[0], alike.Average(orbital => orbital.Gain));
            table.Add(
                first.Level.Label,
                first.Level.Symmetry is { } symmetry ? Kinds.Name(symmetry) : "",
                Names.Prefix(first.Spin).Trim(),
                AlikeRows.Count(alike.Count),
                Names.Some([.. alike.Select(orbital => orbital.Level.Part.Name).Distinct()], MostNames),
                Fixed(alike.Average(orbital => orbital.Alone), 3),
                Fixed(alike.Average(orbital => orbital.InMolecule), 3),
                gain < 0 ? Fixed(-gain, 3) : "",
                gain > 0 ? Fixed(gain, 3) : "");
        }
        output.WriteLine();
        output.WriteLine($"The fragments' own orbitals ({(areMeans ? "mean " : "")}electrons in each)");
        table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - most, output);
    }

    public override void WriteJson(Result result, Utf8JsonWriter json)
    {
        if (Found(result).Count == 0)
            return;
        json.Objects("fragment_orbitals", Found(result), orbital =>
        {
            var level = orbital.Level;
            json.WriteString("label", level.Label);
            json.WriteString("reference", level.Part.Name);
            json.WriteNumber("number", orbital.Row + 1);
            json.WriteString("spin", Names.Of(orbital.Spin));
            json.WriteString("type", level.Symmetry is { } symmetry ? Kinds.Name(symmetry) : null);
            json.Number("energy_alone", level.Own!.Average(own => own.Energy));
            json.Number("occupation_alone", orbital.Alone);
            json.Number("occupation", orbital.InMolecule);
        });
    }

    /// <summary>The page has these orbitals as its intrinsic ones, and needs only their names.</summary>
    public override void WritePage(Result result, Utf8JsonWriter json) => json.Objects("fragmentOrbitals", Found(result), orbital =>
    {
        json.WriteNumber("number", orbital.Row + 1);
        json.WriteString("spin", Names.Of(orbital.Spin));
        json.WriteString("name", $"{orbital.Level.Label} ({orbital.Level.Part.Name})");
    });

    public override IEnumerable<ListedOrbital> Orbitals(Result result) => Found(result).Select(own => ListedOrbital.Of(
        own.Orbital() with { Label = $"{own.Level.Label} ({own.Level.Part.Name})" }, own.Row + 1, OrbitalSetNames.Fragment));

    private static IReadOnlyList<FragmentOrbital> Found(Result result) => result.Find<FragmentFindings>()?.Orbitals ?? [];
}
