using Rose.Analysis.Naming;
using Rose.Host.Results;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>The ligands, metal atoms and molecules of a complex or a cluster.</summary>
internal static class PartTable
{
    /// <summary>Beyond this, parts of one kind share a row even if their charges differ.</summary>
    private const int MostRows = 16;

    private const int LongestList = 30;
    private const double Same = 0.01;

    public static void Write(Result result, Listing listing, TextWriter output)
    {
        if (result.Parts.Count < 2)
            return;
        string Kind(Part part) => listing.IsAll
            ? part.Name
            : $"{part.Formula} {ChargeTable.State(result, part.OxidationState, part.OxidationDoubt)} {Configuration(part)}";
        var kinds = result.Parts.GroupBy(Kind).Select(kind => kind.ToList()).ToList();
        var rows = kinds.SelectMany(ByCharge).Take(MostRows + 1).ToList();
        rows = [.. (rows.Count > MostRows ? kinds : rows).OrderBy(alike => alike[0].Atoms[0])];

        bool hasSpin = result.Spins.Count > 1;
        var table = new TextTable("Part", ">Alike", "Atoms", ">Charge", ">Spin", ">Oxidation", ">Confidence", "Configuration");
        foreach (var alike in rows)
        {
            var first = alike[0];
            string atoms = NumberList.Format(alike.SelectMany(part => part.Atoms));
            table.Add(
                first.Formula,
                alike.Count > 1 ? $"x{Count(alike.Count)}" : "",
                atoms.Length > LongestList ? atoms[..atoms.LastIndexOf(',', LongestList)] + ",..." : atoms,
                Signed(alike.Average(part => part.Charge)),
                hasSpin ? Signed(alike.Average(part => part.Spin)) : "",
                ChargeTable.State(result, first.OxidationState, first.OxidationDoubt),
                Fixed(alike.Min(part => part.OxidationConfidence), 2),
                Configuration(first));
        }
        output.WriteLine();
        output.WriteLine(result.Parts.Any(part => part.IsMetal) ? "Parts (metals and ligands)" : "Parts (molecules)");
        table.WriteTo(output);
    }

    private static IEnumerable<List<Part>> ByCharge(List<Part> parts)
    {
        while (parts is [var first, ..])
        {
            bool IsAlike(Part other) => Math.Max(Math.Abs(other.Charge - first.Charge ?? 0), Math.Abs(other.Spin - first.Spin ?? 0)) < Same;
            yield return parts.FindAll(IsAlike);
            parts = parts.FindAll(other => !IsAlike(other));
        }
    }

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
