using System.Text.Json;
using Rose.Analysis.Naming;
using Rose.Host.Reading;
using Rose.Model;

namespace Rose.Reports.Json;

/// <summary>What a file holds and how it was read, for a script.</summary>
public static class InspectionJson
{
    /// <summary>Writes what <c>rose inspect --json</c> prints, given the calculation and its reference files.</summary>
    public static void Write(Calculation input, IReadOnlyList<string> references, Stream output) => JsonOutput.Document(output, json =>
    {
        var wavefunction = input.Wavefunction;
        WriteSummary(json, input);
        json.Integers("orbitals", wavefunction.Sets.Select(set => set.Count));
        json.Number("orthonormality_error", input.OrthonormalityError);
        json.Numbers("mulliken_charges", input.MullikenCharges);
        json.WriteString("hamiltonian", wavefunction.Hamiltonian is { } hamiltonian ? Names.Of(hamiltonian) : null);
        json.Number("energy", wavefunction.Energy);
        json.Objects("atoms", wavefunction.Atoms, atom =>
        {
            json.WriteString("element", atom.Symbol);
            json.WriteNumber("atomic_number", atom.Element);
            json.WriteNumber("nuclear_charge", atom.NuclearCharge);
            json.WriteNumber("core_electrons", atom.CoreElectrons);
            json.WriteBoolean("ghost", atom.IsGhost);
            json.Numbers("position", [atom.Position.X, atom.Position.Y, atom.Position.Z]);
        });
        json.Strings("reference_files", references);
        WriteChecks(json, input);
        json.Strings("notes", wavefunction.Notes);
        json.Warnings(wavefunction.Notices);
    });

    /// <summary>The members that also describe the input of a result.</summary>
    internal static void WriteSummary(Utf8JsonWriter json, Calculation input)
    {
        json.WriteString("path", input.Path);
        json.WriteString("format", input.Format);
        json.WriteString("kind", Names.Of(input.Wavefunction.Kind));
        json.WriteNumber("basis_functions", input.Wavefunction.Basis.Size);
        json.Number("electrons", Math.Round(input.Wavefunction.Electrons, 6));
        json.Number("charge", Math.Round(input.Wavefunction.Charge - input.Wavefunction.Density.MissingElectrons, 6));
        json.Number("missing_electrons", input.Wavefunction.Density.MissingElectrons);
        WriteDensity(json, input.Wavefunction.Density);
        WriteCell(json, input.Wavefunction);
    }

    internal static void WriteChecks(Utf8JsonWriter json, Calculation input) => json.Objects("checks", input.Checks, check =>
    {
        json.WriteString("against", check.Against);
        json.WriteString("quantity", check.Quantity == CheckedQuantity.Dipole ? "dipole" : "mulliken_charges");
        json.Number("largest_difference", check.LargestDifference);
        json.WriteBoolean("agrees", check.Agrees);
    });

    internal static void WriteDensity(Utf8JsonWriter json, Density density)
    {
        json.WriteString("density", Names.Of(density.Kind));
        json.WriteString("density_method", density.Method);
    }

    private static void WriteCell(Utf8JsonWriter json, Wavefunction wavefunction)
    {
        if (wavefunction.Cell is not { } cell)
        {
            json.WriteNull("cell");
            json.WriteNull("mesh");
            return;
        }
        json.WriteStartArray("cell");
        foreach (var vector in cell.Vectors)
        {
            json.WriteStartArray();
            foreach (double component in (double[])[vector.X, vector.Y, vector.Z])
                json.WriteNumberValue(component + 0.0);
            json.WriteEndArray();
        }
        json.WriteEndArray();
        json.Integers("mesh", (wavefunction.Mesh?.Sizes ?? [1, 1, 1]).Take(cell.Vectors.Count));
    }
}
