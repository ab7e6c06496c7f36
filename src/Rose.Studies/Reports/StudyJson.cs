using System.Text.Json;
using Rose.Analysis.Naming;
using Rose.Reports.Json;
using Rose.Studies.Comparison;

namespace Rose.Studies.Reports;

/// <summary>A comparison or a reaction path for a script. Lists of values run over the calculations; numbering is from 1.</summary>
public static class StudyJson
{
    /// <summary>Writes what <c>rose compare --json</c> prints, as UTF-8.</summary>
    public static void Write(Study study, Stream output) => JsonOutput.Document(output, json =>
    {
        json.WriteString("formula", study.Formula);
        json.WriteString("reference", study.Reference);
        json.Objects("calculations", study.Members, member => WriteMember(json, member));
        json.Objects("fragments", study.Charges, row => WriteCharges(json, row));
        if (study is SideBySide all)
            json.Objects("orbitals", all.Orbitals, row => WriteRow(json, row));
        else
            json.Objects("orbitals", ((ReactionPath)study).Tracks, track => WriteTrack(json, track));
        json.Warnings(study.Notices);
    });

    private static void WriteMember(Utf8JsonWriter json, Member member)
    {
        json.WriteString("path", member.Path);
        json.WriteString("format", member.Format);
        json.WriteString("kind", Names.Of(member.Kind));
        json.WriteBoolean("periodic", member.Cell is not null);
        json.WriteString("density", Names.Of(member.Density.Kind));
        json.WriteString("density_method", member.Density.Method);
        json.WriteNumber("basis_functions", member.BasisFunctions);
        json.Number("charge", member.Charge);
        json.Number("energy", member.Energy);
        json.WriteString("reference", member.Reference);
        json.Integers("core_electrons", member.Atoms.Select(atom => atom.CoreElectrons));
        json.Integers("atom_order", member.AtomOrder, plus: 1);
        json.Number("rmsd_angstrom", member.Rmsd);
        json.WriteBoolean("mirrored", member.Motion.Inverts);
        json.WriteBoolean("converged", member.Converged);
    }

    private static void WriteCharges(Utf8JsonWriter json, ChargeRow row)
    {
        json.WriteString("name", row.Name);
        json.Integers("atoms", row.Fragments[0].Atoms, plus: 1);
        json.Numbers("charges", row.Fragments.Select(fragment => fragment.Charge));
        json.Number("spread", row.Spread);
        json.Numbers("mulliken_charges", row.Fragments.Select(fragment => fragment.MullikenCharge));
        json.Number("mulliken_spread", row.MullikenSpread);
        json.Numbers("spins", row.Fragments.Select(fragment => fragment.Spin));
        json.Numbers("unpaired", row.Fragments.Select(fragment => fragment.Unpaired ?? double.NaN));
        json.Numbers("oxidation_states", row.Fragments.Select(fragment => fragment.OxidationState));
    }

    private static void WriteRow(Utf8JsonWriter json, OrbitalRow row)
    {
        WriteIdentity(json, row.Orbital);
        json.WriteNumber("source", row.Source + 1);
        WritePartners(json, row.Partners);
    }

    private static void WriteTrack(Utf8JsonWriter json, Track track)
    {
        WriteIdentity(json, track.First);
        json.WriteBoolean("moves", track.Moves);
        json.Number("largest_change", track.LargestChange);
        json.Numbers("change", track.Change);
        WritePartners(json, track.Steps);
    }

    private static void WriteIdentity(Utf8JsonWriter json, ComparedOrbital orbital)
    {
        json.WriteString("label", orbital.Orbital.Label);
        json.WriteString("space", orbital.IsOccupied ? "occupied" : "valence_virtual");
        json.WriteString("spin", Names.Of(orbital.Spin));
    }

    private static void WritePartners(Utf8JsonWriter json, IEnumerable<Partner?> partners)
    {
        json.WriteStartArray("partners");
        foreach (var partner in partners)
        {
            if (partner is not { Orbital.Orbital: var orbital })
            {
                json.WriteNullValue();
                continue;
            }
            json.WriteStartObject();
            json.WriteNumber("number", orbital.Index + 1);
            json.WriteString("label", orbital.Label);
            json.Number("energy", orbital.Energy);
            json.Number("occupation", orbital.Occupation);
            json.Number("overlap", partner.Overlap);
            json.Number("direct_overlap", partner.Direct);
            json.Objects("weights", orbital.Weights.Where(weight => weight.Weight >= 1e-3), weight =>
            {
                json.WriteNumber("fragment", weight.Fragment + 1);
                json.WriteNumber("weight", weight.Weight);
            });
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }
}
