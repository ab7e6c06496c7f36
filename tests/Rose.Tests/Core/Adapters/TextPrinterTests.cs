using System.Text;
using Rose.Adapters.Text;

namespace Rose.Tests.Core.Adapters;

public class TextPrinterTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(16)]
    [InlineData(1001)]
    public void Pieces_that_are_formatted_together_come_out_in_their_order(int count)
    {
        using var output = new MemoryStream();
        var printer = new TextPrinter(output);

        printer.Write("[").WriteEach(count, (own, piece) => own.Write(piece, 5));
        printer.Write("]").Flush();

        string pieces = string.Concat(Enumerable.Range(0, count).Select(piece => $"{piece,5}"));
        Assert.Equal($"[{pieces}]", Encoding.ASCII.GetString(output.ToArray()));
    }
}
