using System.Globalization;
using System.Text;
using Rose.Adapters;
using Rose.Adapters.Text;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Core.Adapters;

public class NumberTests
{
    [Theory]
    [InlineData("-.33E+01", -3.3)]
    [InlineData("0.27D+01", 2.7)]
    [InlineData("1.5d-3", 1.5e-3)]
    [InlineData("+5.", 5)]
    [InlineData("0.38E+000", 0.38)]
    [InlineData("1.00000000-100", 1e-100)]
    [InlineData("2.5-308", 2.5e-308)]
    [InlineData("1e-999", 0)]
    [InlineData("9007199254740993", 9007199254740992)]
    [InlineData("9007199254740993.00000000000000000001", 9007199254740994)]
    public void Numbers_are_read_as_C_and_Fortran_write_them(string text, double expected) => Assert.Equal([expected], Reals(text));

    [Fact]
    public void A_minus_sign_parts_two_numbers() => Assert.Equal([0.1, -0.2, -100.5, -3], Reals("1.0E-01-2.0E-01-100.5-3"));

    [Theory]
    [InlineData("NaN", "failed")]
    [InlineData("-Infinity", "failed")]
    [InlineData("********", "too wide")]
    [InlineData("1,5", "decimal point")]
    [InlineData("1e999", "damaged")]
    [InlineData("1.2.3", "damaged")]
    [InlineData("1.0E", "damaged")]
    [InlineData("-", "damaged")]
    public void What_is_no_finite_number_is_refused_with_its_line(string text, string reason) =>
        Samples.AssertRefused(() => Reals($"1 2\r\n\r3 {text}\n"), "line 3", text, reason);

    [Fact]
    public void Parsing_agrees_with_the_runtime_to_the_last_bit()
    {
        var random = new Random(1);
        string[] texts = [.. Enumerable.Range(0, 100_000).Select(i =>
            Scattered(random, i % 4 == 0 ? 300 : 30).ToString((i % 7 == 0 ? "F" : "E") + random.Next(25), CultureInfo.InvariantCulture))];
        Assert.Equal(texts.Select(text => double.Parse(text, CultureInfo.InvariantCulture)), Reals(string.Join('\n', texts)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(14)]
    [InlineData(16)]
    public void Printing_agrees_with_the_runtime_to_the_last_digit(int decimals)
    {
        var random = new Random(2);
        double[] values =
            [0, 1, -10, 0.1, 9.9999999999, 1e-5, 1e22, 1e23, .. Enumerable.Range(0, 20_000).Select(_ => Scattered(random, 90))];
        string[] lines = Print(printer => Array.ForEach(values, value => printer.Write(value, 24, decimals).EndLine())).Split('\n');
        foreach (var (value, line) in values.Zip(lines))
        {
            string expected = value.ToString($"E{decimals}", CultureInfo.InvariantCulture);
            // An exact tie, which only a short binary fraction can be, may go either way.
            bool isTie = value.ToString($"E{decimals + 9}", CultureInfo.InvariantCulture).Contains("500000000E", StringComparison.Ordinal);
            if (!isTie)
                Assert.Equal(expected.Remove(expected.Length - 3, 1).PadLeft(24), line);
        }
    }

    [Fact]
    public void Fields_keep_their_columns() => Assert.Equal(
        "  0.00E+00   -7-2147483648123",
        Print(printer => printer.Write(-1e-100, 10, 2).Write(-7, 5).Write(int.MinValue, 0).Write(123, 2)));

    private static double Scattered(Random random, int decades) =>
        (2 * random.NextDouble() - 1) * Math.Pow(10, random.Next(-decades, decades));

    private static string Print(Action<TextPrinter> print)
    {
        using var output = new MemoryStream();
        var printer = new TextPrinter(output);
        print(printer);
        printer.Flush();
        return Encoding.UTF8.GetString(output.ToArray());
    }

    private static List<double> Reals(string text)
    {
        using var scanner = new TextScanner(new InputFile("numbers", Encoding.UTF8.GetBytes(text)));
        var values = new List<double>();
        while (scanner.NextLine())
        {
            while (!scanner.Rest.IsEmpty)
                values.Add(scanner.Real("a number"));
        }
        return values;
    }
}
