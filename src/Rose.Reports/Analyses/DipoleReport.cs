using System.Text.Json;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Analyses;

/// <summary>The dipole of the molecule and of its localized orbitals.</summary>
internal sealed class DipoleReport : AnalysisReport
{
    private const int MostRows = 20;

    /// <summary>In debye.</summary>
    private const double LeastDipole = 0.05;

    /// <summary>Writes members of a localized orbital's object.</summary>
    public static void WriteOrbital(Utf8JsonWriter json, OrbitalMoments? moments)
    {
        WriteVector(json, "centre", moments?.Centre);
        json.Number("spread", moments?.Spread);
        WriteVector(json, "dipole", moments?.Dipole);
    }

    public override void WriteJson(Result result, Utf8JsonWriter json)
    {
        var moments = result.Input.Wavefunction.Cell is null ? result.Moments : null;
        WriteVector(json, "dipole", moments?.Dipole);
        WriteVector(json, "dipole_origin", moments?.Origin);
        WriteVector(json, "dipole_remainder", moments?.Remainder);
    }

    /// <summary>The molecule's dipole, and the localized orbitals with the largest of their own. Only with the Lewis structure.</summary>
    public override void WriteTable(Result result, Listing listing, TextWriter output)
    {
        if (result.Lewis is null)
            return;
        var moments = result.Moments;
        var dipole = moments.Dipole;
        bool isPolar = Debye(dipole.Length) >= LeastDipole;
        string Along(Point part) => isPolar ? WithSign(Debye(part.Dot(dipole) / dipole.Length), 2) : "";
        var orbitals =
            from space in result.Spaces
            from pair in ListedOrbital.Of(space).Zip(moments.Of(space))
            where Debye(pair.Second.Dipole.Length) >= LeastDipole && (!listing.IsChosen || listing.Fits(pair.First))
            orderby Math.Round(pair.Second.Dipole.Length, 4) descending
            select (Spin: Names.Prefix(space.Spin), pair.First.Name, Moments: pair.Second);
        string[] Cells(OrbitalMoments own) =>
            [Fixed(Debye(own.Dipole.Length), 2), Along(own.Dipole), Fixed(own.Spread * Point.AngstromPerBohr, 2)];
        var rows = AlikeRows.Of(orbitals, row => row.Spin + Kinds.InOrder(row.Name!) + string.Join(' ', Cells(row.Moments)));

        var table = new TextTable("Localized orbital", ">Alike", ">Dipole", ">Along total", ">Spread (Å)");
        foreach (var (row, alike) in rows.Take(MostRows))
            table.Add([row.Spin + row.Name!.Text, alike, .. Cells(row.Moments)]);
        if ((listing.IsAll || !listing.IsChosen) && Debye(moments.Remainder.Length) >= LeastDipole)
            table.Add("formal charges and the rest", "", Fixed(Debye(moments.Remainder.Length), 2), Along(moments.Remainder), "");

        string components = string.Join(", ", new[] { dipole.X, dipole.Y, dipole.Z }.Select(value => Fixed(Debye(value), 3)));
        output.WriteLine();
        output.WriteLine($"Dipole: {Fixed(Debye(dipole.Length), 3)} debye ({components}), about the centre of nuclear charge");
        if (rows.Count > 0)
            table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - MostRows, output);
    }

    private static void WriteVector(Utf8JsonWriter json, string name, Point? vector)
    {
        if (vector is var (x, y, z))
            json.Numbers(name, [x, y, z]);
        else
            json.WriteNull(name);
    }

    private static double Debye(double atomicUnits) => atomicUnits * MolecularMoments.DebyePerUnit;
}
