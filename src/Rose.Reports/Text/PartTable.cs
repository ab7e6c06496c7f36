using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Reports.Orbitals;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>The ligands, metal atoms and molecules of a complex or a cluster.</summary>
internal static class PartTable
{
    /// <summary>Beyond this, parts of one kind share a row even if their charges differ.</summary>
    private const int MostRows = 16;

    private const int LongestList = 30;
    private const double Same = 0.01;

    private static readonly string[] Extents = ["", " (endless chain)", " (endless sheet)", " (endless network)"];

    public static void Write(Result result, Listing listing, TextWriter output)
    {
        if (result.Parts.Count < 2 && result.Parts.All(part => part.Dimensions == 0))
            return;
        var state = ChargeTable.StateWriter(result);
        string Kind(Part part) => listing.IsAll
            ? part.Name
            : $"{part.Formula} {part.Dimensions} {state(part.OxidationState, part.OxidationDoubt)} {Configuration(part)}";
        var rows = AlikeRows.Groups(result.Parts, Kind, AreAlike);
        if (rows.Count > MostRows)
            rows = AlikeRows.Groups(result.Parts, Kind, (_, _) => true);

        bool hasSpin = ChargeTable.HasSpin(result);
        var table = new TextTable("Part", ">Alike", "Atoms", ">Charge", ">Spin", ">Oxidation", ">Confidence", "Configuration");
        foreach (var alike in rows)
        {
            var first = alike[0];
            string atoms = NumberList.Format(alike.SelectMany(part => part.Atoms));
            table.Add(
                first.Formula + Extents[first.Dimensions],
                AlikeRows.Count(alike.Count),
                atoms.Length > LongestList ? atoms[..atoms.LastIndexOf(',', LongestList)] + ",..." : atoms,
                Signed(alike.Average(part => part.Charge)),
                hasSpin ? Signed(alike.Average(part => part.Spin)) : "",
                state(first.OxidationState, first.OxidationDoubt),
                Fixed(alike.Min(part => part.OxidationConfidence), 2),
                Configuration(first));
        }
        output.WriteLine();
        string title = result.Parts.Any(part => part.IsMetal) ? "Parts (metals and ligands)" : "Parts (molecules)";
        output.WriteLine(result.Input.Wavefunction.Cell is null ? title : "Parts of one cell");
        table.WriteTo(output);
        var readings = result.Parts.Select(part => (part.Formula, part.OxidationState, part.OxidationAlternatives));
        ChargeTable.WriteReadings(readings, "  ? ", output);
    }

    private static bool AreAlike(Part a, Part b) => Math.Max(Math.Abs(a.Charge - b.Charge ?? 0), Math.Abs(a.Spin - b.Spin ?? 0)) < Same;

    private static string Signed(double? value) => value is { } known ? WithSign(known, 3) : "-";

    private static string Configuration(Part part)
    {
        static string Shell(char letter, double electrons) => letter + Fixed(electrons, electrons == Math.Round(electrons) ? 0 : 2);
        return part switch
        {
            { FElectrons: { } f, DElectrons: > 0 and { } d } => $"{Shell('f', f)} {Shell('d', d)}",
            { FElectrons: { } f } => Shell('f', f),
            { DElectrons: { } d } => Shell('d', d),
            _ => "",
        };
    }
}
