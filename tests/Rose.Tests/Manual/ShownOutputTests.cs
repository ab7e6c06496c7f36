namespace Rose.Tests.Manual;

public sealed class ShownOutputTests
{
    private const string Output = "Charges\n\n  O1  -0.704  lone pair\n  H2  +0.352\n  H3  +0.352\n";

    [Theory]
    [InlineData("Charges|O1 -0.704 lone pair|H2 +0.352|H3 +0.352")]
    [InlineData("...|O1 -0.705 ...|...")]
    [InlineData("Charges|...|H3 +0.352|...")]
    public void Gaps_spacing_and_the_last_digit_are_free(string shown) =>
        Assert.Null(ShownOutput.FirstDifference(shown.Split('|'), Output));

    [Theory]
    [InlineData("...|O1 -0.706 ...|...", "O1 -0.706 ...")]
    [InlineData("...|O1 +0.704 ...|...", "O1 +0.704 ...")]
    [InlineData("...|O2 -0.704 ...|...", "O2 -0.704 ...")]
    [InlineData("...|O1 -0.704|...", "O1 -0.704")]
    [InlineData("Charges|H2 +0.352|...", "H2 +0.352")]
    [InlineData("...|H3 +0.352|...|H2 +0.352|...", "H2 +0.352")]
    [InlineData("Charges", "the end of the output")]
    public void A_wrong_figure_a_wrong_order_and_an_unmarked_gap_are_found(string shown, string difference) =>
        Assert.Equal(difference, ShownOutput.FirstDifference(shown.Split('|'), Output));
}
