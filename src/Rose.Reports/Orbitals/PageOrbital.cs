using System.Text.Json;
using Rose.Algebra;
using Rose.Analysis.Naming;
using Rose.Analysis.Results;
using Rose.Host.Results;
using Rose.Reports.Json;

namespace Rose.Reports.Orbitals;

/// <summary>A localized, intrinsic or Lewis orbital as the page's scripts know it.</summary>
internal sealed record PageOrbital(int Number, Spin Spin, string Label, double? Energy, double Occupation, IReadOnlyList<int> Atoms)
{
    /// <summary>occupied, active or virtual; for a Lewis orbital, filled or empty; or intrinsic.</summary>
    public required string Space { get; init; }

    /// <summary>Null for an intrinsic orbital.</summary>
    public OrbitalLabel? Name { get; init; }

    /// <summary>The fragments or hybrids that it is made of.</summary>
    public IReadOnlyList<(string Name, double Weight)> Shares { get; init; } = [];

    /// <summary>What tells a Lewis orbital on one atom from that atom's others.</summary>
    public string? Hybrid { get; init; }

    public bool IsUnpaired { get; init; }

    public OrbitalMoments? Moments { get; init; }

    /// <summary>Such as σ* C1–H7.</summary>
    public static string Typeset(OrbitalLabel label)
    {
        string kind = (label.ByOrigin ?? label.Kind).Replace("sigma", "σ", StringComparison.Ordinal)
            .Replace("pi", "π", StringComparison.Ordinal).Replace("delta", "δ", StringComparison.Ordinal);
        if (label.Origin is { } origin)
            return $"{kind} ({origin.Fragment})";
        return $"{kind} {label.Fragment ?? label.Place.Replace('-', '–')} {label.Shell}".TrimEnd();
    }

    public void Write(Utf8JsonWriter json, Matrix coefficients)
    {
        json.WriteNumber("number", Number);
        json.WriteString("spin", Names.Of(Spin));
        json.WriteString("label", Label);
        json.WriteString("name", Name is null ? Label : Typeset(Name));
        json.WriteString("hybrid", Hybrid);
        json.WriteString("space", Space);
        json.WriteString("type", Name is null ? null : Kinds.Name(Name.Type));
        json.Number("energy", Energy);
        json.Number("occupation", Occupation);
        json.WriteBoolean("unpaired", IsUnpaired);
        json.Integers("atoms", Atoms);
        json.Objects("shares", Shares, share =>
        {
            json.WriteString("name", share.Name);
            json.Number("weight", Math.Round(share.Weight, 5));
        });
        if (Moments is not null)
        {
            json.Number("spread", Math.Round(Moments.Spread, 4));
            json.Number("debye", Math.Round(Moments.Dipole.Length * MolecularMoments.DebyePerUnit, 4));
        }
        json.WriteBase64String("coefficients", PageBasis.Pack(coefficients));
        json.Flush();
    }
}
