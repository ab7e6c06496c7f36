using System.Text.Json;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Viewer;

/// <summary>What the page's scripts are told, as JSON in atomic units, with atoms and fragments counted from 0.</summary>
internal static class PageData
{
    private const double SmallestWeight = 0.005;

    public static void Write(Result result, Stream output)
    {
        // The default encoder escapes < > and &, so no name can end the script element that holds this.
        using var json = new Utf8JsonWriter(output);
        var molecule = result.Input.Wavefunction;
        json.WriteStartObject();
        json.Nested("input", () => InspectionJson.WriteSummary(json, result.Input));
        json.WriteString("reference", result.Reference);
        json.Strings("warnings", result.Warnings);
        json.Objects("details", PageDetails.Of(result), detail =>
        {
            json.WriteString("name", detail.Name);
            json.WriteString("value", detail.Value);
        });
        json.Objects("atoms", molecule.Atoms, atom =>
        {
            json.WriteString("symbol", atom.Symbol);
            json.WriteNumber("element", atom.Element);
            json.WriteBoolean("ghost", atom.IsGhost);
            json.Numbers("position", [atom.Position.X, atom.Position.Y, atom.Position.Z]);
        });
        WriteFragments(json, result);
        PageBasis.Write(json, molecule.Basis, molecule.Sets[0].Coefficients);
        json.Objects("localized", ListedOrbital.Localized(result), orbital => WriteOrbital(json, orbital));
        json.Objects("intrinsic", ListedOrbital.Intrinsic(result), orbital => WriteOrbital(json, orbital));
        json.WriteEndObject();
    }

    private static void WriteFragments(Utf8JsonWriter json, Result result)
    {
        json.Objects("fragments", result.Fragments, fragment =>
        {
            json.WriteString("name", fragment.Name);
            json.Integers("atoms", fragment.Atoms);
            json.Number("charge", fragment.Charge);
            json.Number("spin", fragment.Spin);
            json.Number("oxidation", fragment.OxidationState);
        });
        json.Objects("bonds", result.BondOrders, bond =>
        {
            json.Integers("fragments", [bond.First, bond.Second]);
            json.Number("order", bond.Order);
        });
    }

    private static void WriteOrbital(Utf8JsonWriter json, ListedOrbital orbital)
    {
        json.WriteNumber("number", orbital.Number);
        json.WriteString("spin", Names.Of(orbital.Spin));
        json.WriteString("label", orbital.Label);
        json.WriteString("type", orbital.Type is { } type ? ResultJson.Name(type) : null);
        json.Number("energy", orbital.Energy);
        json.Number("occupation", orbital.Occupation);
        json.Integers("atoms", orbital.Atoms);
        json.Objects("weights", orbital.Weights.Where(share => share.Weight >= SmallestWeight), share =>
        {
            json.WriteNumber("fragment", share.Fragment);
            json.Number("weight", Math.Round(share.Weight, 5));
        });
        json.WriteBase64String("coefficients", PageBasis.Pack(orbital.Coefficients()));
        json.Flush();
    }
}
