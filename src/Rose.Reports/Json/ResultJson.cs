using System.Text.Json;
using Rose.Analysis.Naming;
using Rose.Analysis.Results;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Analyses;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Json;

/// <summary>A result for a script: atomic units, and all numbering from 1.</summary>
public static class ResultJson
{
    private static readonly string?[] DonationNames = [null, "dative", "back_donation"];

    /// <summary>Writes what <c>rose localize --json</c> prints, as UTF-8.</summary>
    public static void Write(Result result, Stream output) => JsonOutput.Document(output, json => WriteMembers(json, result));

    /// <summary>Writes the same members into an object that is open.</summary>
    public static void WriteMembers(Utf8JsonWriter json, Result result)
    {
        var cell = result.Input.Wavefunction.Cell;
        void WriteOrbitals(OrbitalSpace space) => WriteSpace(json, space, cell, cell is null ? result.Moments.Of(space) : null);
        json.Nested("input", () => InspectionJson.WriteSummary(json, result.Input));
        json.WriteString("reference", result.Reference);
        InspectionJson.WriteDensity(json, result.Input.Wavefunction.Density);
        json.Number("electrons_outside", result.ElectronsOutside);
        InspectionJson.WriteChecks(json, result.Input);
        json.Nested("span", () =>
        {
            json.Number("mean", result.Span.Mean);
            json.Number("worst", result.Span.Worst);
            json.WriteNumber("worst_orbital", result.Span.WorstOrbital + 1);
            json.WriteString("worst_spin", Names.Of(result.Span.WorstSpin));
        });
        json.Objects("fragments", result.Fragments, fragment => WriteFragment(json, fragment));
        json.Objects("parts", result.Parts, part => WritePart(json, part));
        json.Number("oxidation_clarity", result.OxidationClarity);
        json.Objects("bonds", result.Bonds, bond =>
        {
            json.Integers("atoms", [bond.First, bond.Second], plus: 1);
            WriteCell(json, cell, bond.Cell);
            json.Number("order", bond.Order);
        });
        json.Objects("bond_orders", result.BondOrders, bond =>
        {
            json.Integers("fragments", [bond.First, bond.Second], plus: 1);
            WriteCell(json, cell, bond.Cell);
            json.Number("order", bond.Order);
            json.Number("energy", bond.Energy);
            json.WriteBoolean("bond", bond.IsBond);
            if (cell is not null)
                json.WriteNumber("images", bond.Images);
        });
        json.Objects("spaces", result.Spaces, WriteOrbitals);
        if (result.RestrictedSpaces.Count > 0)
            json.Objects("restricted_spaces", result.RestrictedSpaces, WriteOrbitals);
        foreach (var report in AnalysisReport.All)
            report.WriteJson(result, json);
        json.Objects("spins", result.Spins, spin => WriteSpin(json, spin));
        if (result.Spins[0].Shared is { } shared)
            json.Nested("restricted_set", () => WriteSpin(json, shared));
        json.Warnings(result.Notices);
    }

    internal static string Name(OrbitalSpace space) => space.IsActive ? "active" : space.IsOccupied ? "occupied" : "valence_virtual";

    private static void WriteFragment(Utf8JsonWriter json, Fragment fragment)
    {
        json.WriteString("name", fragment.Name);
        json.Integers("atoms", fragment.Atoms, plus: 1);
        json.Number("charge", fragment.Charge);
        json.Number("spin", fragment.Spin);
        WriteSpinVector(json, fragment.SpinVector);
        json.Number("unpaired", fragment.Unpaired);
        json.Number("mulliken_charge", fragment.MullikenCharge);
        WriteOxidation(
            json, fragment.OxidationState, fragment.OxidationConfidence, fragment.OxidationDoubt, fragment.OxidationAlternatives);
        json.Number("effective_oxidation_state", fragment.EffectiveOxidationState);
        json.Objects("shells", fragment.Shells, shell =>
        {
            json.WriteNumber("atom", shell.Atom + 1);
            json.WriteString("shell", shell.Name);
            json.Number("electrons", shell.Electrons);
            json.Objects("levels", shell.ByJ(), level =>
            {
                json.WriteNumber("j", level.J);
                json.Number("electrons", level.Value);
            });
        });
        json.WriteString("reference_file", fragment.ReferenceFile);
        json.Number("fit_rmsd_angstrom", fragment.Fit);
    }

    private static void WriteCell(Utf8JsonWriter json, Cell? cell, Translation step)
    {
        if (cell is null)
            json.WriteNull("cell");
        else
            json.Integers("cell", cell.Components(step));
    }

    private static void WriteCells(Utf8JsonWriter json, Cell cell, IReadOnlyList<Translation> steps)
    {
        json.WriteStartArray("cells");
        foreach (var step in steps)
        {
            json.WriteStartArray();
            Array.ForEach(cell.Components(step), json.WriteNumberValue);
            json.WriteEndArray();
        }
        json.WriteEndArray();
    }

    private static void WriteSpinVector(Utf8JsonWriter json, Point? vector)
    {
        if (vector is var (x, y, z))
            json.Numbers("spin_vector", [x, y, z]);
    }

    private static void WritePart(Utf8JsonWriter json, Part part)
    {
        json.WriteString("name", part.Name);
        json.WriteString("formula", part.Formula);
        json.Integers("atoms", part.Atoms, plus: 1);
        json.WriteBoolean("metal", part.IsMetal);
        json.WriteNumber("dimensions", part.Dimensions);
        json.Number("charge", part.Charge);
        json.Number("spin", part.Spin);
        WriteSpinVector(json, part.SpinVector);
        WriteOxidation(json, part.OxidationState, part.OxidationConfidence, part.OxidationDoubt, part.OxidationAlternatives);
        json.Number("d_electrons", part.DElectrons);
        json.Number("f_electrons", part.FElectrons);
    }

    private static void WriteOxidation(
        Utf8JsonWriter json, double state, double confidence, DecidingOrbital? doubt, IReadOnlyList<OxidationAlternative> alternatives)
    {
        json.Number("oxidation_state", state);
        json.Number("oxidation_confidence", confidence);
        json.Objects("oxidation_alternatives", alternatives, other =>
        {
            json.Number("oxidation_state", other.OxidationState);
            json.WriteString("condition", other.Condition);
        });
        if (doubt is null)
        {
            json.WriteNull("oxidation_doubt");
            return;
        }
        json.Nested("oxidation_doubt", () =>
        {
            json.WriteString("label", doubt.Label);
            json.WriteString("spin", Names.Of(doubt.Spin));
            json.Number("number", doubt.Index + 1);
            json.Objects("weights", doubt.Weights, share =>
            {
                json.WriteNumber("atom", share.Atom + 1);
                json.WriteNumber("weight", share.Weight);
            });
        });
    }

    private static void WriteCharacter(Utf8JsonWriter json, LocalizedOrbital orbital)
    {
        json.Strings("hybrids", orbital.Hybrids);
        json.WriteString("donation", DonationNames[(int)orbital.Donation]);
        json.WriteBoolean("unpaired", orbital.IsUnpaired);
        json.Number("partner", orbital.Partner + 1);
        if (orbital.Name.Origin is { } origin)
            json.WriteString("origin", origin.Level);
        ShareWords.WriteComposition(json, orbital.Composition);
    }

    private static void WriteSpace(Utf8JsonWriter json, OrbitalSpace space, Cell? cell, IReadOnlyList<OrbitalMoments>? moments)
    {
        json.WriteString("name", Name(space));
        json.WriteString("spin", Names.Of(space.Spin));
        json.Number("occupation", space.Occupation);
        json.Number("functional", space.Functional);
        json.WriteBoolean("converged", space.Converged);
        json.WriteNumber("iterations", space.Iterations);
        json.Number("gradient", space.Gradient);
        json.Objects("orbitals", space.Orbitals, orbital =>
        {
            json.WriteNumber("number", orbital.Index + 1);
            json.WriteString("label", orbital.Label);
            json.WriteString("type", Kinds.Name(orbital.Type));
            json.Integers("atoms", orbital.Atoms, plus: 1);
            if (cell is not null)
                WriteCells(json, cell, orbital.Cells);
            json.Number("energy", orbital.Energy);
            json.Number("occupation", orbital.Occupation);
            DipoleReport.WriteOrbital(json, moments?[orbital.Index - space.Orbitals[0].Index]);
            json.WriteNumber("fragment", orbital.Fragment + 1);
            json.Objects("weights", orbital.Weights, weight =>
            {
                json.WriteNumber("fragment", weight.Fragment + 1);
                if (cell is not null)
                    WriteCell(json, cell, weight.Cell);
                json.WriteNumber("weight", weight.Weight);
            });
            WriteCharacter(json, orbital);
        });
    }

    private static void WriteSpin(Utf8JsonWriter json, SpinSummary spin)
    {
        json.WriteString("spin", Names.Of(spin.Spin));
        json.WriteNumber("frozen", spin.Frozen);
        json.WriteNumber("intrinsic", spin.Intrinsic);
        if (spin.HardVirtuals is { } hard)
        {
            json.Nested("hard_virtuals", () =>
            {
                json.WriteNumber("available", hard.Available);
                json.WriteNumber("important", hard.Important);
                json.Integers("per_fragment", hard.PerFragment);
                if (hard.CorrelatingFunctions > 0)
                    json.WriteNumber("correlating_functions", hard.CorrelatingFunctions);
            });
        }
        if (spin.Recanonicalized.Count > 0)
        {
            json.Objects("recanonicalized", spin.Recanonicalized, fragment =>
            {
                json.WriteString("name", fragment.Name);
                json.Numbers("occupied", fragment.Occupied);
                json.Numbers("virtual", fragment.Virtual);
            });
        }
        if (spin.Active is { } active)
        {
            json.Nested("active", () =>
            {
                json.WriteNumber("inactive", active.Inactive);
                json.Number("electrons", active.Electrons);
                json.WriteNumber("orbitals", active.Orbitals);
                json.WriteNumber("first", active.Inactive + 1);
                json.Numbers("occupied", active.Occupied);
                json.Numbers("virtual", active.Virtual);
                if (active.IsFromNaturalOrbitals)
                    json.WriteBoolean("from_natural_orbitals", true);
            });
        }
        if (spin.Check is { } check)
        {
            json.Nested("check", () =>
            {
                json.Number("orthonormality", check.Orthonormality);
                json.Number("density", check.Density);
            });
        }
    }
}
