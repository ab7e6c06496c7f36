using System.Text.Json;
using Rose.Algebra;
using Rose.Analysis.Bonding;
using Rose.Analysis.Naming;
using Rose.Analysis.Results;
using Rose.Host.Results;
using Rose.Reports.Analyses;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;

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
        json.Nested("density", () =>
        {
            json.WriteString("name", molecule.Density.Name);
            json.WriteString("kind", Names.Of(molecule.Density.Kind));
        });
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
            json.WriteNumber("radius", PeriodicTable.CovalentRadius(atom.Element));
            json.WriteBoolean("ghost", atom.IsGhost);
            json.Numbers("position", [atom.Position.X, atom.Position.Y, atom.Position.Z]);
        });
        json.Objects("sticks", result.Bonds, bond => json.Integers("atoms", [bond.First, bond.Second]));
        WriteFragments(json, result);
        var crystal = molecule.Cell is null ? null : new PageCrystal(result);
        crystal?.Write(json);
        PageBasis.Write(json, molecule.Basis, crystal?.Layout ?? molecule.Sets[0].Coefficients);
        WriteOrbitals(json, result, crystal);
        foreach (var report in AnalysisReport.All)
            report.WritePage(result, json);
        json.Objects("spinTerms", SpinDensity.Terms(molecule), term =>
        {
            json.WriteNumber("weight", term.Weight);
            json.WriteBase64String("coefficients", PageBasis.Pack(term.Orbital));
        });
        json.WriteEndObject();
    }

    private static string? Doubt(DecidingOrbital? orbital, IEnumerable<OxidationAlternative> others) => orbital is null
        ? null
        : orbital.Label + string.Concat(others.Select(other => $"; {Figures.OxidationState(other.OxidationState)} if {other.Condition}"));

    private static void WriteFragments(Utf8JsonWriter json, Result result)
    {
        json.Objects("fragments", result.Fragments, fragment =>
        {
            json.WriteString("name", fragment.Name);
            json.Integers("atoms", fragment.Atoms);
            json.Number("charge", fragment.Charge);
            json.Number("spin", fragment.Spin);
            json.Number("unpaired", fragment.Unpaired);
            json.Number("oxidation", fragment.OxidationState);
            json.WriteString("doubt", Doubt(fragment.OxidationDoubt, fragment.OxidationAlternatives));
        });
        json.Objects("parts", result.Parts.Count > 1 ? result.Parts : [], part =>
        {
            json.WriteString("name", part.Name);
            json.Number("charge", part.Charge);
            json.Number("spin", part.Spin);
            json.Number("oxidation", part.OxidationState);
            json.WriteString("doubt", Doubt(part.OxidationDoubt, part.OxidationAlternatives));
        });
        json.Objects("bonds", result.BondOrders.Where(bond => bond.IsBond), bond =>
        {
            json.Integers("fragments", [bond.First, bond.Second]);
            json.Number("order", bond.Order);
        });
    }

    private static void WriteOrbitals(Utf8JsonWriter json, Result result, PageCrystal? crystal)
    {
        Matrix Placed(ListedOrbital orbital) => crystal?.Place(json, orbital) ?? orbital.Coefficients();
        var sections = OrbitalSection.Of(result);
        var withMoments = crystal is null ? sections.SelectMany(section => section.Spaces) : [];
        var moments = withMoments.SelectMany(space => space.Orbitals.Zip(result.Moments.Of(space)))
            .ToDictionary(pair => pair.First, pair => pair.Second, (IEqualityComparer<LocalizedOrbital>)ReferenceEqualityComparer.Instance);
        var rows = sections.SelectMany(section => section.Rows).ToList();
        var members = from section in sections from row in section.Rows from own in row.Members select (Own: own, Space: section.Spaces[0]);
        json.Objects("localized", members, member =>
            Localized(result, member.Own, member.Space, moments.GetValueOrDefault(member.Own.Orbital!)).Write(json, Placed(member.Own)));

        // Each row takes the next few of those.
        json.Objects("rows", rows, row =>
        {
            json.WriteNumber("count", row.Members.Length);
            json.WriteString("label", row.Label.Text);
            json.WriteString("name", PageOrbital.Typeset(row.Label));
            json.WriteBoolean("unpaired", row.IsUnpaired);
        });
        json.Objects("intrinsic", ListedOrbital.Intrinsic(result), own =>
            new PageOrbital(own.Number, own.Spin, own.Label, own.Energy, own.Occupation, own.Atoms) { Space = "intrinsic" }
                .Write(json, Placed(own)));
    }

    private static PageOrbital Localized(Result result, ListedOrbital listed, OrbitalSpace space, OrbitalMoments? moments)
    {
        var orbital = listed.Orbital!;
        string Named(FragmentWeight share)
        {
            var fragment = result.Fragments[share.Fragment];
            bool IsOwn(int i) =>
                fragment.Atoms is [int atom] && atom == orbital.Atoms[i] && orbital.Cells.ElementAtOrDefault(i) == share.Cell;
            var hybrids = orbital.Hybrids.Where((_, i) => IsOwn(i));
            return string.Join(' ', hybrids.Prepend(fragment.Name));
        }

        return new(listed.Number, listed.Spin, orbital.Label, orbital.Energy, orbital.Occupation, orbital.Atoms)
        {
            Space = space.IsActive ? "active" : space.IsOccupied ? "occupied" : "virtual",
            Name = orbital.Name,
            Shares = [.. orbital.Weights.Where(share => share.Weight >= SmallestWeight).Select(share => (Named(share), share.Weight))],
            IsUnpaired = orbital.IsUnpaired,
            Moments = moments,
        };
    }
}
