using System.Globalization;
using Rose.Model;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Trexio;

public sealed class TrexioReadingTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Files => ExpectedCharges.Fixtures("trexio");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_of_the_library_gives_the_charges_of_its_calculation(string name) =>
        Matrices.AssertClose(ExpectedCharges.Of("trexio", name), Samples.Fixture($"trexio/{name}").MullikenCharges, 1e-6);

    [CorpusFact]
    public void Real_files_give_their_charges_or_their_refusal() =>
        ExpectedCharges.AssertCorpus("trexio", new() { ["bn_periodic.hdf5"] = "periodic" });

    [Theory]
    [InlineData("tellane", false)]
    [InlineData("tellane/basis.txt", false)]
    [InlineData("unfilled.h5.gz", true)]
    public void A_triplet_is_filled_from_its_determinant_or_else_announced_as_assumed(string name, bool isAssumed)
    {
        var read = Runs.Read($"trexio/{name}");
        Assert.Equal([2, 2, 2, 1, 1, 0], read.Sets[0].Occupations.Take(6));
        Assert.Equal(isAssumed ? [Codes.OccupationsGuessed] : [], read.Notices.Select(notice => notice.Code));
        Assert.Equal((52, 46), (read.Atoms[0].Element, read.Atoms[0].CoreElectrons));
    }

    [Fact]
    public void A_stored_density_gives_natural_orbitals() =>
        Assert.Equal(DensityKind.Correlated, Runs.Read("trexio/casci.h5.gz").Density.Kind);

    [Fact]
    public void Shell_factors_that_the_orbitals_do_not_refer_to_are_ignored_with_a_warning()
    {
        // The fixture's ao_normalization undoes its shell factors; without that, only the orbitals can.
        Edit("ao.txt", text => text.Before("ao_normalization\n") + "ao_normalization\n" + PlainNormalizations(text));
        var read = Samples.Open(scratch.Root);
        Matrices.AssertClose(ExpectedCharges.Of("trexio", "tellane"), read.MullikenCharges, 1e-6);
        Assert.Equal(Codes.ShellFactorsIgnored, Assert.Single(read.Wavefunction.Notices).Code);

        static string PlainNormalizations(string text)
        {
            int[] shells = [.. Lines(text, "ao_shell").Select(line => (int)line)];
            var plain = Lines(text, "ao_normalization").Select((factor, i) => factor * (1 + 0.1 * shells[i]));
            return string.Concat(plain.Select(factor => FormattableString.Invariant($"{factor}\n")));
        }

        static IEnumerable<double> Lines(string text, string name) => text.Split('\n').SkipWhile(line => line != name).Skip(1)
            .TakeWhile(line => line.Any(char.IsAsciiDigit)).Select(line => double.Parse(line, CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("basis.txt", "Gaussian", "Slater", "'Slater'")]
    [InlineData("mo.txt", @"(.*\n){9}\z", "", "truncated")]
    [InlineData("electron.txt", "electron_up_num 5", "electron_up_num 7", "hold 8 electrons, but the file declares 10")]
    [InlineData("ao.txt", @"ao_num \d+", "ao_num 3", "ao_shell")]
    public void A_fault_in_a_text_file_is_named(string name, string pattern, string replacement, string cause)
    {
        Edit(name, text => text.Edit(pattern, replacement));
        Samples.AssertRefused(() => Samples.Open(scratch.Root), cause);
    }

    [Fact]
    public void A_periodic_system_is_refused_as_such()
    {
        scratch.CopyFixtures("trexio/tellane");
        File.WriteAllText(scratch["pbc.txt"], "pbc_periodic_isSet 1\npbc_periodic 1\n");
        Assert.Equal(Codes.Periodic, Assert.Throws<InputException>(() => Samples.Open(scratch.Root)).Notice.Code);
    }

    [Theory]
    [InlineData("cation.h5.gz", null)]
    [InlineData("tellane/mo.txt", null)]
    [InlineData("tellane/mo.txt", "basis.txt")]
    [InlineData("tellane/mo.txt", "ao.txt")]
    public void Damage_to_a_trexio_file_is_harmless_or_announced(string name, string? part) =>
        Damage.AssertNoticed(Paths.Fixture($"trexio/{name}"), part);

    private void Edit(string name, Func<string, string> change)
    {
        scratch.CopyFixtures("trexio/tellane");
        File.WriteAllText(scratch[name], change(File.ReadAllText(scratch[name])));
    }
}
