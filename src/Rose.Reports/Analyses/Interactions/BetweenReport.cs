using System.Text.Json;
using Rose.Analysis.Analyses.Between;
using Rose.Analysis.Naming;
using Rose.Analysis.Results;
using Rose.Host.Results;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Analyses;

/// <summary>The pairs of orbitals through which two sets of atoms bond. They are numbered through all the cuts.</summary>
internal sealed class BetweenReport : AnalysisReport
{
    private const int MostCuts = 20, MostShells = 3, LongestList = 24;

    /// <summary>A pair of both spins is shown from this bond order on; a cut's strongest always is.</summary>
    private const double LeastShown = 0.02;

    private const double SameOrder = 2e-3;

    public override void WriteTable(Result result, Listing listing, TextWriter output)
    {
        string Kind(ShownCut cut) => listing.IsAll ? Place(cut.All.Cut.First) : $"{cut.All.Cut.First.Name} {cut.All.Cut.Second.Name}";
        var groups = AlikeRows.Groups(Shown(result), Kind, AreAlike);
        foreach (var alike in groups.Take(MostCuts))
            Write(result, alike[0], alike.Count, output);
        AlikeRows.WriteRest(groups.Count - MostCuts, output);
    }

    public override void WriteJson(Result result, Utf8JsonWriter json)
    {
        if (result.Find<BetweenFindings>() is not { } between)
            return;
        json.Objects("between", between.Cuts, cut =>
        {
            json.Objects("sets", [cut.Cut.First, cut.Cut.Second], set =>
            {
                json.WriteString("name", set.Name);
                json.Integers("atoms", set.Atoms, plus: 1);
            });
            json.Number("bond_order", cut.BondOrder);
            json.Objects("pairs", cut.Pairs, pair =>
            {
                json.Number("bond_order", pair.BondOrder);
                json.Numbers("occupations", pair.Orbitals.Select(orbital => orbital.Occupation));
                json.WriteString("label", pair.Label);
                json.WriteString("type", Kinds.Name(pair.Type));
                json.WriteString("spin", Names.Of(pair.Orbitals[0].Spin));
                json.Number("donor", pair.Donor + 1);
                json.Objects("orbitals", pair.Orbitals, orbital =>
                {
                    json.Number("energy", orbital.Energy);
                    ShareWords.WriteComposition(json, orbital.Composition);
                });
            });
        });
    }

    public override void WritePage(Result result, Utf8JsonWriter json) => json.Objects("between", Shown(result), cut =>
    {
        json.Strings("names", [cut.All.Cut.First.Name, cut.All.Cut.Second.Name]);
        json.WriteString("atoms", Place(cut.All.Cut.First));
        json.Number("order", cut.All.BondOrder);
        json.Objects("pairs", cut.Pairs, shown =>
        {
            json.WriteString("label", shown.Pair.Label);
            json.Number("order", shown.Pair.BondOrder);
            json.Number("donor", shown.Pair.Donor);
            json.Objects("orbitals", shown.Pair.Orbitals, orbital =>
                ShareWords.WriteOnPage(json, result, orbital, shown.Number, "between"));
        });
    });

    public override IEnumerable<ListedOrbital> Orbitals(Result result) =>
        from cut in Shown(result)
        from shown in cut.Pairs
        from side in shown.Pair.Orbitals.Index()
        let label = $"{shown.Pair.Label} {(side.Index == 0 ? "first" : "second")} {side.Item.Label}"
        select ListedOrbital.Of(side.Item with { Label = label }, shown.Number, OrbitalSetNames.Between);

    private static List<ShownCut> Shown(Result result)
    {
        int number = 0;
        bool holdsOneElectron = result.Spins.Count == 2 || result.Input.Wavefunction.Kind == Model.OrbitalKind.Spinor;
        bool IsShown(InteractingPair pair, int rank) => rank == 0 || pair.BondOrder >= (holdsOneElectron ? LeastShown / 2 : LeastShown);
        var cuts = (result.Find<BetweenFindings>()?.Cuts ?? []).DistinctBy(cut => FromEitherSide(cut.Cut));
        return [.. cuts.Select(cut => new ShownCut(cut, [.. cut.Pairs.Where(IsShown).Select(pair => (++number, pair))]))];
    }

    /// <summary>The two molecules of a dimer give one cut twice.</summary>
    private static string FromEitherSide(Cut cut) =>
        string.Join(':', new[] { cut.First, cut.Second }.OrderBy(set => set.Atoms[0]).Select(set => NumberList.Format(set.Atoms)));

    private static bool AreAlike(ShownCut a, ShownCut b) =>
        a.Pairs.Length == b.Pairs.Length && a.Pairs.Zip(b.Pairs).All(both => AreAlikePairs(both.First.Pair, both.Second.Pair));

    private static bool AreAlikePairs(InteractingPair a, InteractingPair b) =>
        a.Label == b.Label && a.Donor == b.Donor && Math.Abs(a.BondOrder - b.BondOrder) < SameOrder;

    private static string Place(AtomSet set) =>
        NumberList.Format(set.Atoms) is var list && list.Length > LongestList ? list[..list.LastIndexOf(',', LongestList)] + ",..." : list;

    private static void Write(Result result, ShownCut cut, int alike, TextWriter output)
    {
        var (first, second) = cut.All.Cut;
        var table = new TextTable(
            ">Pair", "Spin", ">Bond order", "Interaction",
            ">Electrons", $"On {first.Name} (%)", "Flow", ">Electrons", $"On {second.Name} (%)");
        foreach (var (number, pair) in cut.Pairs)
        {
            string[] Side(AnalysedOrbital orbital) =>
                [Fixed(orbital.Occupation, 2), ShareWords.Shells(result.Input.Wavefunction.Atoms, orbital.Composition, MostShells)];
            string spin = Names.Prefix(pair.Orbitals[0].Spin).Trim(), flow = pair.Donor switch { 0 => "->", 1 => "<-", _ => "" };
            table.Add(
                [Count(number), spin, Fixed(pair.BondOrder, 3), pair.Label, .. Side(pair.Orbitals[0]), flow, .. Side(pair.Orbitals[1])]);
        }
        double rest = cut.All.BondOrder - cut.Pairs.Sum(shown => shown.Pair.BondOrder);
        if (Math.Round(rest, 3) > 0)
            table.Add("", "", Fixed(rest, 3), "the rest");

        output.WriteLine();
        output.WriteLine($"Between {first.Name} ({Place(first)}) and {second.Name} ({Place(second)}): " +
            $"bond order {Fixed(cut.All.BondOrder, 3)}{(alike > 1 ? $", and {Count(alike - 1)} more alike" : "")}");
        if (cut.Pairs.Length > 0)
            table.WriteTo(output);
    }

    private sealed record ShownCut(CutPairs All, (int Number, InteractingPair Pair)[] Pairs);
}
