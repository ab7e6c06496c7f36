using Rose.Adapters;
using Rose.Adapters.Text;
using Rose.Integrals;

namespace Rose.Tests.Core.Adapters;

public sealed class KitTests
{
    [Theory]
    [InlineData("CU", 29, false)]
    [InlineData("C12", 6, false)]
    [InlineData("Xe", 54, false)]
    [InlineData("GHOST-O", 8, true)]
    [InlineData("Gh(N)", 7, true)]
    [InlineData("H:", 1, true)]
    [InlineData("Bq", null, true)]
    public void A_label_gives_its_element_and_marks_a_ghost(string label, int? element, bool isGhost) =>
        Assert.Equal((element, isGhost), (AtomLabels.Element(label), AtomLabels.IsGhost(label)));

    [Theory]
    [InlineData("CA", 6, 6)]
    [InlineData("CA", 10, 20)]
    [InlineData("Iodine", 25, 53)]
    [InlineData("X", 8, 8)]
    public void The_nuclear_charge_decides_what_a_free_label_means(string label, int charge, int element) =>
        Assert.Equal(element, AtomLabels.Element(label, charge));

    [Theory]
    [InlineData(1, 0.5, 1e-7, 1e-9)]
    [InlineData(0, 3e-4, 1e-4, 0.5)]
    [InlineData(2, double.NaN, 0.5, 3e-4)]
    public void The_first_exact_reading_is_taken_or_else_a_clearly_better_one(int expected, params double[] errors) =>
        Assert.Equal(expected, Readings.Best([0, 1, 2], reading => errors[reading], Readings.Exact).Reading);

    [Fact]
    public void Printed_numbers_that_touch_are_told_apart()
    {
        using var scanner = new TextScanner(new("log", "  9  5D 0  -104.584591234.56789**********  -0.00001\n"u8.ToArray()));
        var columns = new PrintedColumns(fieldWidth: 10);
        columns.StartBlock(4);
        scanner.NextLine();
        Assert.Equal([-104.58459, 1234.56789, double.NaN, -0.00001], columns.Values(scanner, "energies"));
    }
}
