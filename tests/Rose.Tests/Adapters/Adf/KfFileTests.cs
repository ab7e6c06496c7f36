using Rose.Adapters.Adf.Container;

namespace Rose.Tests.Adapters.Adf;

public class KfFileTests
{
    private static readonly int[] Integers = [.. Enumerable.Range(-700, 1500)];
    private static readonly double[] Reals = [.. Enumerable.Range(1, 1300).Select(k => Math.Sin(k) * k)];
    private static readonly string[] Names = ["E1:1", "Ångström", "", "PI.g:x"];

    [Theory]
    [InlineData(4, false, 4096)]
    [InlineData(8, false, 4096)]
    [InlineData(4, true, 4096)]
    [InlineData(8, true, 4096)]
    [InlineData(4, true, 512)]
    [InlineData(8, false, 512)]
    public void Every_type_is_read_in_every_encoding(int integerBytes, bool bigEndian, int blockSize)
    {
        var builder = Sample(new(integerBytes, bigEndian, blockSize));
        for (int n = 1; n <= 100; n++)
            (builder.Variables[$"Ftyp{n,3}%n"], builder.Variables[$"Mixed%value {n}"]) = (n, -n);

        var file = new KfFile(new MemoryStream(builder.Build()));

        var section = file["Mixed"];
        Assert.Equal(Integers, section.Integers("integers"));
        Assert.Equal(Reals, section.Reals("reals"));
        Assert.Equal(Names, section.Names("names"));
        Assert.Equal(("odd", null), (section.Text("text"), section.Text("absent")));
        Assert.Equal((true, false), (section.Logical("yes"), section.Logical("no")));
        Assert.Empty(section.Reals("none"));
        Assert.All(Enumerable.Range(1, 100), n => Assert.Equal((n, -n), (file[$"Ftyp {n}"].Integer("n"), section.Integer($"value {n}"))));
    }

    [Fact]
    public void A_file_cut_anywhere_is_refused()
    {
        byte[] whole = Sample(new(blockSize: 512)).Build();
        for (int length = 10; length < whole.Length; length += 97)
        {
            var error = Assert.Throws<InputException>(() => new KfFile(new MemoryStream(whole[..length])));
            Assert.Contains("truncated", error.Cause, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("SUPERINDEX", 28, 1 << 30, "blocks of")]
    [InlineData("SUPERINDEX", 512 + 44, 2, "loop")]
    [InlineData("SUPERINDEX", 44, 9, "a superindex block should be here")]
    [InlineData("SUPERINDEX", 44, -3, "no such block")]
    [InlineData("Mixed", 40, int.MaxValue, "truncated or damaged")]
    [InlineData("Mixed", 40, 20, "more blocks than there are")]
    [InlineData("reals", 32, 1000, "runs past")]
    [InlineData("reals", 36, int.MaxValue, "starts outside")]
    [InlineData("reals", 48, int.MaxValue, "cannot hold")]
    [InlineData("reals", 48, -1, "cannot hold")]
    [InlineData("reals", 52, 1, "of type Real")]
    public void A_damaged_record_is_named(string record, int offset, int value, string cause)
    {
        byte[] bytes = Sample(new(blockSize: 512)).Build();
        BitConverter.GetBytes(value).CopyTo(bytes, bytes.AsSpan().IndexOf(System.Text.Encoding.ASCII.GetBytes(record)) + offset);

        var error = Assert.Throws<InputException>(() => new KfFile(new MemoryStream(bytes))["Mixed"].Reals("reals"));

        Assert.Contains(cause, error.Cause, StringComparison.Ordinal);
        Assert.NotNull(error.Place);
    }

    private static KfBuilder Sample(KfBuilder builder)
    {
        var v = builder.Variables;
        (v["Mixed%text"], v["Mixed%yes"], v["Mixed%integers"], v["Mixed%none"]) = ("odd", true, Integers, Array.Empty<double>());
        (v["Mixed%reals"], v["Mixed%names"], v["Mixed%no"]) = (Reals, Names, false);
        return builder;
    }
}
