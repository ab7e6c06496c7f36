using System.IO.Compression;

namespace Rose.Release.Tests;

public class ContentTests
{
    [ReleaseFact]
    public void Every_file_has_its_checksum()
    {
        var check = new Build("sha256sum").RunIn(Build.Release!, "--check", "SHA256SUMS");
        Assert.Equal(0, check.ExitCode);
        Assert.Equal(Directory.GetFiles(Build.Release!, "*", SearchOption.AllDirectories).Length - 1, check.Output.Count('\n'));
        Assert.Contains("nuget/Rose.Host.", check.Output, StringComparison.Ordinal);
        Assert.Contains("nuget/rose.any.", check.Output, StringComparison.Ordinal);
    }

    [ReleaseTheory]
    [InlineData("win_amd64.whl", "rose.exe", "4D5A")]
    [InlineData("macosx_12_0_arm64.whl", "rose", "CFFAEDFE0C000001")]
    [InlineData("manylinux_2_27_aarch64.whl", "rose", "7F454C460201010000000000000000000300B7")]
    public void A_wheel_has_its_systems_program(string ending, string program, string signature)
    {
        const int OwnerMayRun = 0b001_000_000 << 16;
        using var wheel = ZipFile.OpenRead(Build.File(ending));
        var entry = Assert.Single(wheel.Entries, entry => entry.FullName == $"rose/bin/{program}");
        using var reader = new BinaryReader(entry.Open());
        Assert.Equal(signature, Convert.ToHexString(reader.ReadBytes(signature.Length / 2)));
        Assert.True(program == "rose.exe" || (entry.ExternalAttributes & OwnerMayRun) != 0);
        Assert.Single(wheel.Entries, entry => entry.Name.Contains("coreclr.", StringComparison.Ordinal));
    }

    [ReleaseFact]
    public void The_page_is_under_12_MB() => Assert.InRange(new FileInfo(Build.File("rose.html")).Length, 1, 12_000_000);

    [ReleaseFact]
    public void Every_format_that_is_read_has_a_sample()
    {
        var adapters = Build.Native.RunIn(Build.Release!, "adapters", "--json").Json.GetProperty("adapters").EnumerateArray();
        var readers = adapters.Select(adapter => adapter.GetProperty("format").GetString()).Except(["nwchem", "psi4"]);
        Assert.Equal(readers.Order(), Samples.Fixtures.Keys.Concat(Samples.InCorpus.Keys).Order());
    }
}
