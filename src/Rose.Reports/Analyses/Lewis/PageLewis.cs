using System.Text.Json;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Analyses;

/// <summary>The Lewis orbitals, the structure in words and the interactions, for the page.</summary>
internal static class PageLewis
{
    private const int MostInteractions = 500, MostWords = 60;

    public static void Write(Utf8JsonWriter json, IReadOnlyList<Atom> atoms, LewisStructure? lewis)
    {
        json.Objects("lewis", lewis?.Orbitals ?? [], orbital => WriteOrbital(json, atoms, orbital));
        if (lewis is null)
            return;
        json.Nested("structure", () =>
        {
            json.Number("valenceShare", lewis.ValenceShare);
            json.WriteBoolean("adequate", lewis.IsAdequate);
            json.WriteBoolean("hasEnergies", lewis.HasEnergies);
            json.Objects("formula", LewisWords.Formula(atoms, lewis).Where(list => list.Words.Length > 0), list =>
            {
                json.WriteString("name", list.Heading);
                json.WriteString("value", Names.Some(list.Words, MostWords));
            });
            json.Objects("strong", lewis.StrongInteractions.Take(MostInteractions), pair => WriteInteraction(json, pair));
            json.Objects("weak", lewis.Interactions.Where(LewisWords.IsShown).Take(MostInteractions), pair => WriteInteraction(json, pair));
        });
    }

    private static void WriteOrbital(Utf8JsonWriter json, IReadOnlyList<Atom> atoms, LewisOrbital orbital)
    {
        var shares = orbital.Hybrids.Select(hybrid => ($"{Names.Of(atoms, hybrid.Atom)} {hybrid.Name}", hybrid.Weight));
        var shown = new PageOrbital(orbital.Index + 1, orbital.Spin, orbital.Label, orbital.Energy, orbital.Occupation, orbital.Atoms)
        {
            Space = orbital.IsFilled ? "filled" : "empty",
            Name = orbital.Name,
            Hybrid = orbital.Hybrids is [var only] ? only.Name : null,
            Shares = [.. shares],
        };
        shown.Write(json, orbital.Coefficients());
    }

    private static void WriteInteraction(Utf8JsonWriter json, Interaction pair)
    {
        json.WriteNumber("donor", pair.Donor.Index);
        json.WriteNumber("acceptor", pair.Acceptor.Index);
        json.WriteString("kind", LewisWords.Name(pair.Kind));
        json.Number("kcal", pair.Energy * LewisStructure.KcalPerHartree);
        json.Number("twoLevelKcal", pair.TwoLevelEnergy * LewisStructure.KcalPerHartree);
        json.Number("charge", pair.Charge);
        json.WriteBoolean("inPhase", pair.IsInPhase);
    }
}
