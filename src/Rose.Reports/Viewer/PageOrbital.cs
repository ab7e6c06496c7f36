using System.Text.Json;
using Rose.Algebra;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Reports.Json;

namespace Rose.Reports.Viewer;

/// <summary>A localized, intrinsic or Lewis orbital as the page's scripts know it.</summary>
internal sealed record PageOrbital(int Number, Spin Spin, string Label, double? Energy, double Occupation, IReadOnlyList<int> Atoms)
{
    /// <summary>occupied, active or virtual; for a Lewis orbital, filled or empty; or intrinsic.</summary>
    public required string Space { get; init; }

    /// <summary>Null for an intrinsic orbital.</summary>
    public OrbitalType? Type { get; init; }

    /// <summary>The fragments or hybrids that it is made of.</summary>
    public IReadOnlyList<(string Name, double Weight)> Shares { get; init; } = [];

    public bool IsUnpaired { get; init; }

    public OrbitalMoments? Moments { get; init; }

    public void Write(Utf8JsonWriter json, Matrix coefficients)
    {
        json.WriteNumber("number", Number);
        json.WriteString("spin", Names.Of(Spin));
        json.WriteString("label", Label);
        json.WriteString("space", Space);
        json.WriteString("type", Type is { } type ? ResultJson.Name(type) : null);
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
