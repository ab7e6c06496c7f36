using System.Globalization;
using System.Text.Json;
using Microsoft.VisualBasic.FileIO;
using Rose.Reports.Csv;

namespace Rose.Tests.Reports;

public class CsvTests
{
    [Theory]
    [InlineData("C1", "C1")]
    [InlineData(null, "")]
    [InlineData("a,b", "\"a,b\"")]
    [InlineData("a \"b\"\nc", "\"a \"\"b\"\"\nc\"")]
    [InlineData("a;=1+1", "\"a;=1+1\"")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" =1+1", "' =1+1")]
    [InlineData("+1", "'+1")]
    [InlineData("-1", "'-1")]
    [InlineData("@A1", "'@A1")]
    [InlineData("\tx", "\"'\tx\"")]
    [InlineData("\rx", "\"'\rx\"")]
    public void Text_stays_text_and_numbers_stay_numbers_in_any_culture(string? text, string cell)
    {
        using var output = new StringWriter(new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } });

        new CsvWriter(output).Text(text).Number(-1.5).Number(-0.0).Number(double.NaN).Number(null).EndRow();

        Assert.Equal($"{cell},-1.5,0,,\r\n", output.ToString());
    }

    [Fact]
    public void The_tables_hold_what_the_JSON_does()
    {
        using var scratch = new Scratch();

        var json = CommandLine.Run(
            "localize", Paths.Fixture("amino-radical/uhf.fchk"), "--json", "--write", "csv", "--out", scratch.Root).Json;

        var orbitals = json.GetProperty("spaces").EnumerateArray().SelectMany(space => space.GetProperty("orbitals").EnumerateArray()
            .Select(orbital => ($"{space.GetProperty("spin")}", $"{orbital.GetProperty("label")}", $"{orbital.GetProperty("energy")}",
                $"{orbital.GetProperty("weights")[0].GetProperty("weight")}")));
        Assert.Equal(orbitals, Rows(scratch["localized.csv"]).Select(row => (row["spin"], row["label"], row["energy"], row["weight_1"])));
        Assert.Equal(
            json.GetProperty("fragments").EnumerateArray()
                .Select(fragment => ($"{fragment.GetProperty("charge")}", $"{fragment.GetProperty("spin")}")),
            Rows(scratch["charges.csv"]).Select(row => (row["charge"], row["spin"])));
        Assert.Equal(
            json.GetProperty("bond_orders").EnumerateArray().Select(bond => $"{bond.GetProperty("order")}"),
            Rows(scratch["bonds.csv"]).Select(row => row["order"]));
    }

    [Fact]
    public void A_crystals_tables_have_the_cells_and_energies_of_the_JSON_after_the_released_columns()
    {
        using var scratch = new Scratch();
        static string Cell(JsonElement steps) => $"({string.Join(',', steps.EnumerateArray())})";

        var json = CommandLine.Run("localize", Paths.Fixture("periodic/bn"), "--json", "--write", "csv", "--out", scratch.Root).Json;

        Assert.Equal("first,second,order,energy,cell,images", File.ReadLines(scratch["bonds.csv"]).First());
        Assert.Equal(
            json.Items("bond_orders").Select(bond => (bond.Value("energy"), Cell(bond.GetProperty("cell")))),
            Rows(scratch["bonds.csv"]).Select(row => (double.Parse(row["energy"], CultureInfo.InvariantCulture), row["cell"])));
        var orbitals = json.Items("spaces").SelectMany(space => space.Items("orbitals"));
        Assert.Equal(
            orbitals.Select(own => (string.Join(' ', own.Items("cells").Select(Cell)), Cell(own.Items("weights")[1].GetProperty("cell")))),
            Rows(scratch["localized.csv"]).Select(row => (row["cells"], row["cell_2"])));
    }

    [Fact]
    public void A_name_that_looks_like_a_formula_stays_text_in_every_table()
    {
        using var scratch = new Scratch();

        var run = CommandLine.Run(
            "localize", Paths.Fixture("water/psi4.fchk"), "--groups", "+SUM(\"A1\")=1-2", "--write", "csv", "--out", scratch.Root);

        Assert.Equal(0, run.ExitCode);
        Assert.All(["localized.csv", "charges.csv", "bonds.csv"], name =>
            Assert.Equal(["'+SUM(\"A1\")"],
                Rows(scratch[name]).SelectMany(row => row.Values).Where(cell => cell.Contains("SUM")).Distinct()));
    }

    /// <summary>Read by the framework's own parser.</summary>
    private static IEnumerable<Dictionary<string, string>> Rows(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        string[] header = parser.ReadFields()!;
        while (parser.ReadFields() is { } cells)
        {
            Assert.Equal(header.Length, cells.Length);
            yield return header.Zip(cells).ToDictionary();
        }
    }
}
