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
}
