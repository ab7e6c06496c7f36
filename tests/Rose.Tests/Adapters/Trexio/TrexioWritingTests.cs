using Rose.Adapters;
using Rose.Hdf5;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Trexio;

public sealed class TrexioWritingTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("exports/ammonia.molden.gz")]
    [InlineData("exports/cation.molden.gz")]
    [InlineData("exports/tellane.molden.gz")]
    [InlineData("trexio/casci.h5.gz")]
    public void Localized_orbitals_come_back_with_their_density(string fixture)
    {
        Assert.Equal(0, CommandLine.Run("localize", Paths.Fixture(fixture), "--write", "trexio", "--out", scratch.Root).ExitCode);
        var read = Samples.Open(scratch["localized.trexio"]).Wavefunction;
        Samples.AssertSameDensity(Runs.Read(fixture), read, 1e-7);
        Assert.Equal(Runs.Read(fixture).Atoms, read.Atoms);
    }

    [Fact]
    public void Missing_pseudopotentials_are_announced()
    {
        using var output = new MemoryStream();
        string message = Assert.Single(Samples.Writer("trexio").Write(Runs.Read("trexio/tellane"), output, null));
        Assert.Contains("no pseudopotentials", message, StringComparison.Ordinal);
    }

    [CorpusFact]
    public void The_pseudopotentials_of_an_original_are_kept()
    {
        var source = Runs.Host.Read(Paths.Corpus("trexio/water_ecp_pure_g.h5"));
        using var output = new MemoryStream();
        Assert.Empty(Samples.Writer("trexio").Write(source.Wavefunction, output, source.File));
        using Hdf5Reader before = new(source.File), after = new(new InputFile("written", output.ToArray()));
        Assert.Equal(before["/ecp/ecp_coefficient"].Reals(), after["/ecp/ecp_coefficient"].Reals());
        Assert.Equal(before.WholeAttribute("/ecp", "ecp_num"), after.WholeAttribute("/ecp", "ecp_num"));
    }

    [Fact]
    public void Spinors_are_declined() =>
        Assert.Contains("spinors", Samples.Writer("trexio").Obstacle(Runs.Read("chronusq/x2c.bin.gz")), StringComparison.Ordinal);
}
