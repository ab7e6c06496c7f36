using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Csv;

/// <summary>A result as tables for a spreadsheet, with the names and units of the JSON.</summary>
internal static class ResultCsv
{
    private const int MostWeights = 4;

    public static void WriteOrbitals(Result result, Stream output) => Table(output, csv =>
    {
        bool isPeriodic = result.Input.Wavefunction.Cell is not null;
        string[] cellColumns = isPeriodic ? ["cells", .. Enumerable.Range(1, MostWeights).Select(rank => $"cell_{rank}")] : [];
        csv.Row([
            "number", "spin", "space", "occupation", "type", "label", "atoms", "energy", "fragment",
            .. Enumerable.Range(1, MostWeights).SelectMany(rank => new[] { $"fragment_{rank}", $"weight_{rank}" }), .. cellColumns]);
        foreach (var space in result.Spaces)
        {
            foreach (var orbital in space.Orbitals)
            {
                csv.Number(orbital.Index + 1).Text(Names.Of(space.Spin)).Text(ResultJson.Name(space)).Number(space.Occupation);
                csv.Text(Kinds.Name(orbital.Type)).Text(orbital.Label).Text(AtomNames(result, orbital.Atoms)).Number(orbital.Energy);
                csv.Text(result.Fragments[orbital.Fragment].Name);
                for (int rank = 0; rank < MostWeights; rank++)
                {
                    var share = orbital.Weights.ElementAtOrDefault(rank);
                    csv.Text(share is null ? null : result.Fragments[share.Fragment].Name).Number(share?.Weight);
                }
                if (isPeriodic)
                    WriteCells(csv, orbital);
                csv.EndRow();
            }
        }
    });

    public static void WriteCharges(Result result, Stream output) => Table(output, csv =>
    {
        csv.Row("fragment", "atoms", "charge", "spin", "mulliken_charge", "oxidation_state", "reference", "input");
        foreach (var fragment in result.Fragments)
        {
            csv.Text(fragment.Name).Text(AtomNames(result, fragment.Atoms));
            csv.Number(fragment.Charge).Number(fragment.Spin).Number(fragment.MullikenCharge).Number(fragment.OxidationState);
            csv.Text(result.Reference).Text(result.Input.Path).EndRow();
        }
    });

    public static void WriteBonds(Result result, Stream output) => Table(output, csv =>
    {
        bool isPeriodic = result.Input.Wavefunction.Cell is not null;
        string[] cellColumns = isPeriodic ? ["cell", "images"] : [];
        csv.Row(["first", "second", "order", "energy", .. cellColumns]);
        foreach (var bond in result.BondOrders)
        {
            csv.Text(result.Fragments[bond.First].Name).Text(result.Fragments[bond.Second].Name).Number(bond.Order).Number(bond.Energy);
            if (isPeriodic)
                csv.Text(bond.Cell.ToString()).Number(bond.Images);
            csv.EndRow();
        }
    });

    /// <summary>Those of its atoms, and then that of each weight.</summary>
    private static void WriteCells(CsvWriter csv, LocalizedOrbital orbital)
    {
        csv.Text(string.Join(' ', orbital.Cells));
        for (int rank = 0; rank < MostWeights; rank++)
            csv.Text(orbital.Weights.ElementAtOrDefault(rank)?.Cell.ToString());
    }

    /// <summary>Names rather than numbers, since a spreadsheet takes 1-7 for a date.</summary>
    private static string AtomNames(Result result, IEnumerable<int> atoms) =>
        string.Join(' ', atoms.Select(atom => Names.Of(result.Input.Wavefunction.Atoms, atom)));

    private static void Table(Stream output, Action<CsvWriter> rows)
    {
        using var text = new StreamWriter(output, leaveOpen: true);
        rows(new(text));
    }
}
