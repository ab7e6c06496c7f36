using System.Text.Json;
using Rose.Analysis.Naming;
using Rose.Host.Results;

namespace Rose.Reports.Json;

/// <summary>A result for a script: atomic units, and all numbering from 1.</summary>
public static class ResultJson
{
    private static readonly string[] TypeNames = ["core", "lone_pair", "sigma", "pi", "delta", "multicentre"];

    /// <summary>Writes what <c>rose localize --json</c> prints, as UTF-8.</summary>
    public static void Write(Result result, Stream output) => JsonOutput.Document(output, json => WriteMembers(json, result));

    /// <summary>Writes the same members into an object that is open.</summary>
    public static void WriteMembers(Utf8JsonWriter json, Result result)
    {
        json.Nested("input", () => InspectionJson.WriteSummary(json, result.Input));
        json.WriteString("reference", result.Reference);
        InspectionJson.WriteDensity(json, result.Input.Wavefunction.Density);
        json.Number("electrons_outside", result.ElectronsOutside);
        json.Nested("span", () =>
        {
            json.Number("mean", result.Span.Mean);
            json.Number("worst", result.Span.Worst);
            json.WriteNumber("worst_orbital", result.Span.WorstOrbital + 1);
            json.WriteString("worst_spin", Names.Of(result.Span.WorstSpin));
        });
        json.Objects("fragments", result.Fragments, fragment => WriteFragment(json, fragment));
        json.Number("oxidation_clarity", result.OxidationClarity);
        json.Objects("bond_orders", result.BondOrders, bond =>
        {
            json.Integers("fragments", [bond.First, bond.Second], plus: 1);
            json.Number("order", bond.Order);
        });
        json.Objects("spaces", result.Spaces, space => WriteSpace(json, space));
        json.Objects("spins", result.Spins, spin => WriteSpin(json, spin));
        json.Warnings(result.Notices);
    }

    internal static string Name(OrbitalType type) => TypeNames[(int)type];

    internal static string Name(OrbitalSpace space) => space.IsActive ? "active" : space.IsOccupied ? "occupied" : "valence_virtual";

    private static void WriteFragment(Utf8JsonWriter json, Fragment fragment)
    {
        json.WriteString("name", fragment.Name);
        json.Integers("atoms", fragment.Atoms, plus: 1);
        json.Number("charge", fragment.Charge);
        json.Number("spin", fragment.Spin);
        json.Number("unpaired", fragment.Unpaired);
        json.Number("mulliken_charge", fragment.MullikenCharge);
        json.Number("oxidation_state", fragment.OxidationState);
        json.Objects("shells", fragment.Shells, shell =>
        {
            json.WriteNumber("atom", shell.Atom + 1);
            json.WriteString("shell", shell.Name);
            json.Number("electrons", shell.Electrons);
        });
        json.WriteString("reference_file", fragment.ReferenceFile);
        json.Number("fit_rmsd_angstrom", fragment.Fit);
    }

    private static void WriteSpace(Utf8JsonWriter json, OrbitalSpace space)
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
            json.WriteString("type", Name(orbital.Type));
            json.Integers("atoms", orbital.Atoms, plus: 1);
            json.Number("energy", orbital.Energy);
            json.Number("occupation", orbital.Occupation);
            json.WriteNumber("fragment", orbital.Fragment + 1);
            json.Objects("weights", orbital.Weights, weight =>
            {
                json.WriteNumber("fragment", weight.Fragment + 1);
                json.WriteNumber("weight", weight.Weight);
            });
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
            });
        }
        if (spin.Recanonicalized.Count > 0)
        {
            json.Objects("recanonicalized", spin.Recanonicalized, fragment =>
            {
                json.Numbers("occupied", fragment.Occupied);
                json.Numbers("virtual", fragment.Virtual);
            });
        }
        if (spin.Active is { } active)
        {
            json.Nested("active", () =>
            {
                json.WriteNumber("inactive", active.Inactive);
                json.Numbers("occupied", active.Occupied);
                json.Numbers("virtual", active.Virtual);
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
