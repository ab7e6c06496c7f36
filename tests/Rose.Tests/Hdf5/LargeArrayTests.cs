using Rose.Adapters;
using Rose.Hdf5;

namespace Rose.Tests.Hdf5;

/// <summary>What an array over 2 GiB goes through, with pieces of a kilobyte.</summary>
public class LargeArrayTests
{
    [Theory]
    [InlineData(false, 1001)]
    [InlineData(true, 1001)]
    [InlineData(true, 1024)]
    public void Arrays_of_several_pieces_read_back(bool resizable, int count)
    {
        double[] values = [.. Enumerable.Range(0, 2 * count).Select(i => Math.Sin(i))];
        var writer = new Hdf5Writer { ResizableArrays = resizable, LargestPiece = 1024 };
        writer.Set("/list", values[..count]);
        writer.Set("/matrix", values, count, 2);
        writer.SetComplex("/complex", values, count);
        using var output = new MemoryStream();
        writer.Write(output);

        var file = new InputFile("written", output.ToArray());
        Assert.Equal(values[..count], file.Reals("/list"));
        Assert.Equal(values, file.Reals("/matrix"));
        Assert.Equal(values, file.Reals("/complex"));
    }

    [Theory]
    [InlineData(false, 1001)]
    [InlineData(true, 1001)]
    [InlineData(false, 143, 7)]
    [InlineData(false, 2, 50, 9)]
    [InlineData(false, 2, 3, 300)]
    public void Arrays_are_read_and_copied_in_slabs(bool resizable, params int[] shape)
    {
        int count = shape.Aggregate(1, (product, extent) => product * extent);
        double[] values = [.. Enumerable.Range(0, 2 * count).Select(i => Math.Sin(i))];
        int[] whole = [.. Enumerable.Range(-7, count)];
        var writer = new Hdf5Writer { ResizableArrays = resizable, LargestPiece = 1500 };
        writer.Set("/real", values[..count], shape);
        writer.SetComplex("/complex", values, shape);
        writer.Set("/whole", whole);
        using var reader = InSlabs(writer);
        var copy = new Hdf5Writer { ResizableArrays = resizable };
        Assert.Empty(Hdf5Copy.Into(copy, reader, _ => true));
        using var copied = InSlabs(copy);

        Assert.All([reader, copied], file =>
        {
            Assert.Equal(values[..count], file["/real"].Reals());
            Assert.Equal(values, file["/complex"].Reals());
            Assert.Equal(whole, file["/whole"].Integers());
        });
    }

    private static Hdf5Reader InSlabs(Hdf5Writer writer)
    {
        using var output = new MemoryStream();
        writer.Write(output);
        return new(new InputFile("written", output.ToArray())) { LargestSlab = 1024 };
    }
}
