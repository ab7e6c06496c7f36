using System.Text.Json;
using Rose.Analysis.Analyses.Fragments;
using Rose.Analysis.Naming;
using Rose.Analysis.Results;
using Rose.Host.Results;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Analyses;

/// <summary>The natural orbitals for chemical valence, and the electrons that each pair of them moves.</summary>
internal sealed class NocvReport : AnalysisReport
{
    private const int MostRows = 10, MostOnPage = 30, MostNamed = 3;
    private const double SmallestNamed = 0.1, SmallestListed = 1e-4;

    public override void WriteTable(Result result, Listing listing, TextWriter output)
    {
        if (result.Find<NocvFindings>() is not { Pairs: { } pairs } nocv)
            return;
        int most = listing.IsAll ? pairs.Count : MostRows;
        var table = new TextTable(">No.", "Spin", ">Value", "Electrons leave", "and enter");
        foreach (var (index, pair) in pairs.Take(most).Index())
            table.Add(Count(index + 1), Names.Prefix(pair.Gain.Spin).Trim(), Fixed(pair.Value, 4), Words(pair.From), Words(pair.To));

        string reversed = nocv.Reversed.Length > 0 ? $"; the unpaired electrons of {Names.Some(nocv.Reversed)} are taken as beta" : "";
        output.WriteLine();
        output.WriteLine(TextTable.Printable($"Natural orbitals for chemical valence (each value also has its negative{reversed})"));
        if (pairs.Count == 0)
            output.WriteLine("  none reaches 0.01");
        else
            table.WriteTo(output);
        AlikeRows.WriteRest(pairs.Count - most, output);
    }

    public override void WriteJson(Result result, Utf8JsonWriter json)
    {
        if (result.Find<NocvFindings>() is null)
            return;
        json.Objects("nocv", Found(result), pair =>
        {
            json.Number("value", pair.Value);
            json.WriteString("spin", Names.Of(pair.Gain.Spin));
            WriteLevels(json, "from", pair.From);
            WriteLevels(json, "to", pair.To);
        });
    }

    public override void WritePage(Result result, Utf8JsonWriter json) => json.Objects("nocv", OnPage(result).Index(), entry =>
    {
        var pair = entry.Item;
        json.Number("value", pair.Value);
        json.Strings("ends", [Summed(pair.From)[0].Label, Summed(pair.To)[0].Label]);
        json.Strings("flows", [Words(pair.From), Words(pair.To)]);
        json.Objects("orbitals", [pair.Loss, pair.Gain], orbital => ShareWords.WriteOnPage(json, result, orbital, entry.Index + 1, "nocv"));
    });

    public override IEnumerable<ListedOrbital> Orbitals(Result result) => Found(result).SelectMany((pair, index) =>
    {
        ListedOrbital Listed(AnalysedOrbital orbital) => ListedOrbital.Of(orbital, index + 1, OrbitalSetNames.Nocv);
        var deformation = Listed(pair.Gain with { Label = "deformation" }) with { Difference = new(pair.Value, pair.Loss.Coefficients) };
        return new[] { Listed(pair.Loss), Listed(pair.Gain), deformation };
    });

    private static IReadOnlyList<NocvPair> Found(Result result) => result.Find<NocvFindings>()?.Pairs ?? [];

    private static IEnumerable<NocvPair> OnPage(Result result) => Found(result).Take(MostOnPage);

    private static void WriteLevels(Utf8JsonWriter json, string name, LevelWeight[] shares) =>
        json.Objects(name, shares.Where(share => share.Weight >= SmallestListed), share =>
        {
            json.WriteString("label", share.Level.Label);
            json.WriteString("reference", share.Level.Part.Name);
            json.Number("weight", share.Weight);
        });

    /// <summary>Largest first, with what no level holds. Those of one name, as on two equal ligands, count together.</summary>
    private static (string Label, double Weight)[] Summed(LevelWeight[] shares)
    {
        var sums = shares.GroupBy(share => share.Level.Label).Select(same => (Label: same.Key, Weight: same.Sum(share => share.Weight)));
        var all = sums.Append((Label: "polarisation", Weight: 1 - shares.Sum(share => share.Weight)));
        return [.. all.OrderByDescending(share => Math.Round(share.Weight, 6))];
    }

    private static string Words(LevelWeight[] shares)
    {
        var named = Summed(shares).Where((share, rank) => rank == 0 || share.Weight >= SmallestNamed).Take(MostNamed);
        return string.Join(", ", named.Select(share => $"{share.Label} {Fixed(100 * share.Weight, 0)} %"));
    }
}
