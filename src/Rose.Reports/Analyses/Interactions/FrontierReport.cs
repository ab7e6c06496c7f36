using System.Text.Json;
using Rose.Analysis.Analyses.Diagrams;
using Rose.Analysis.Analyses.Frontier;
using Rose.Analysis.Naming;
using Rose.Analysis.Results;
using Rose.Host.Results;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Analyses;

/// <summary>The canonical orbitals at the gap.</summary>
internal sealed class FrontierReport : AnalysisReport
{
    private const int MostSets = 4, MostShells = 4, MostLocalized = 3;
    private const double SmallestPart = 1e-5;

    /// <summary>Highest first, as in a diagram.</summary>
    public override void WriteTable(Result result, Listing listing, TextWriter output)
    {
        if (result.Find<FrontierFindings>() is not { } frontier)
            return;
        foreach (var spin in frontier.Orbitals.GroupBy(canonical => canonical.Orbital.Spin))
        {
            var table = new TextTable(
                "Orbital", ">No.", ">Energy (eV)", ">Electrons", ">Outside", "Parts", "Atoms and shells", "Localized orbitals");
            foreach (var level in spin.Reverse().GroupBy(canonical => canonical.Level[0]))
            {
                string[] shares = Shares(result, frontier.Sets, level.First());
                foreach (var (number, orbital) in level.Select(canonical => (canonical.Number, canonical.Orbital)))
                {
                    string energy = ShareWords.ElectronVolts(orbital.Energy);
                    table.Add([orbital.Label, Count(number), energy, Count(orbital.Occupation), .. shares]);
                }
            }
            bool hasLevels = spin.Any(canonical => canonical.Level.Length > 1);
            output.WriteLine();
            output.WriteLine(
                $"Frontier {Names.Prefix(spin.Key)}orbitals (weights in %{(hasLevels ? "; degenerate orbitals have their mean" : "")})");
            table.WriteTo(output);
        }
    }

    public override void WriteJson(Result result, Utf8JsonWriter json)
    {
        if (result.Find<FrontierFindings>() is { } frontier)
            json.Objects("canonical", frontier.Orbitals, canonical => WriteMembers(json, result, canonical));
    }

    public override void WritePage(Result result, Utf8JsonWriter json) => json.Objects("canonical", OnPage(result), canonical =>
    {
        json.Number("outside", Math.Round(canonical.Outside, 4));
        json.WriteNumber("level", canonical.Level[0]);
        ShareWords.WriteOnPage(json, result, canonical.Orbital, canonical.Number, "canonical");
    });

    public override IEnumerable<ListedOrbital> Orbitals(Result result) => (result.Find<FrontierFindings>()?.Orbitals ?? [])
        .Select(canonical => ListedOrbital.Of(canonical.Orbital, canonical.Number, OrbitalSetNames.Canonical));

    private static IEnumerable<CanonicalOrbital> OnPage(Result result)
    {
        CanonicalOrbital[] all =
            [.. result.Find<FrontierFindings>()?.Orbitals ?? [], .. result.Find<Lazy<DiagramFindings>>()?.Value.Canonical ?? []];
        static (Spin, int) Place(CanonicalOrbital canonical) => (canonical.Orbital.Spin, canonical.Number);
        return all.DistinctBy(Place).OrderBy(Place);
    }

    private static string[] Shares(Result result, AtomSet[] sets, CanonicalOrbital canonical)
    {
        var bySet = sets.Select(set => (set.Name, set.Name, set.ShareOf(canonical.Composition)));
        var shells = canonical.ByJ.Length > 0
            ? canonical.ByJ.Select(level => new ShellWeight(level.Atom, level.Name, level.Value))
            : canonical.Composition;
        var localized = canonical.Localized.GroupBy(share => share.Orbital.Name.Shown)
            .Select(same => (same.Key, Kinds.Of(same.First().Orbital.Name), same.Sum(share => share.Weight)));
        return
        [
            Percent(canonical.Outside),
            sets.Length > 1 ? ShareWords.Folded(bySet, MostSets) : "",
            ShareWords.Shells(result.Input.Wavefunction.Atoms, shells, MostShells),
            ShareWords.Folded(localized, MostLocalized),
        ];
    }

    private static void WriteMembers(Utf8JsonWriter json, Result result, CanonicalOrbital canonical)
    {
        var orbital = canonical.Orbital;
        json.WriteNumber("number", canonical.Number);
        json.WriteNumber("number_in_file", canonical.Position + 1);
        json.WriteString("label", orbital.Label);
        json.WriteString("spin", Names.Of(orbital.Spin));
        json.Number("energy", orbital.Energy);
        json.Number("occupation", orbital.Occupation);
        json.Integers("level", canonical.Level);
        ShareWords.WriteComposition(json, canonical.Composition);
        json.Number("outside", canonical.Outside);

        var parts = result.Parts.Select((part, k) => (Number: k + 1, new AtomSet(part.Name, [.. part.Atoms])))
            .Select(part => (part.Number, Weight: part.Item2.ShareOf(canonical.Composition)));
        json.Objects("parts", parts.Where(part => part.Weight >= SmallestPart), part =>
        {
            json.WriteNumber("part", part.Number);
            json.WriteNumber("weight", part.Weight);
        });
        json.Objects("localized", canonical.Localized, share =>
        {
            json.WriteNumber("number", share.Orbital.Index + 1);
            json.WriteString("label", share.Orbital.Label);
            json.WriteNumber("weight", share.Weight);
        });
        json.Objects("levels", canonical.ByJ, level =>
        {
            json.WriteNumber("atom", level.Atom + 1);
            json.WriteString("shell", level.Shell);
            json.WriteNumber("j", level.J);
            json.WriteNumber("weight", level.Value);
        });
    }
}
