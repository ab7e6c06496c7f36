using System.Globalization;
using System.IO.Compression;
using Rose.Host.Writing;

namespace Rose.Tests.Cli.Commands;

public sealed class CommandTests : IDisposable
{
    private static readonly string Water = Paths.Fixture("water/psi4.fchk");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_table_names_the_reference_and_the_orbitals_in_any_culture()
    {
        var run = CommandLine.Run("localize", Water);
        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
        Assert.All(["built-in atoms", "Mulliken", "lone pair O1", "sigma* O1-H3"], text =>
            Assert.Contains(text, run.Output, StringComparison.Ordinal));

        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        try
        {
            Assert.Equal(run, CommandLine.Run("localize", Water, "--window", "-99.5:9.5"));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Theory]
    [InlineData("localise x", "did you mean 'localize'")]
    [InlineData("localize", "--help")]
    [InlineData("localize x --jsno", "did you mean '--json'")]
    [InlineData("localize x --exponent 3", "choose from 2, 4")]
    [InlineData("localize x --write pdf", "'pdf' is no format")]
    [InlineData("convert x y.txt", "--to")]
    public void Wrong_usage_exits_with_2(string arguments, string advice) => CommandLine.Run(arguments.Split(' ')).AssertRefused(2, advice);

    [Fact]
    public void Running_out_of_iterations_exits_with_3_and_still_prints()
    {
        var run = CommandLine.Run("localize", Paths.Fixture("formamide"), "--max-iterations", "1");
        Assert.Equal(3, run.ExitCode);
        Assert.Contains("NOT CONVERGED", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Missing_empty_foreign_and_cut_files_exit_with_1()
    {
        byte[] compressed = File.ReadAllBytes(Paths.Fixture("small/benzene.molden.gz"));
        File.WriteAllText(scratch["empty"], "");
        File.WriteAllText(scratch["log"], "SCF Done: E(RHF) = -76.0\n");
        File.WriteAllBytes(scratch["cut.fchk"], File.ReadAllBytes(Water)[..9000]);
        File.WriteAllBytes(scratch["cut.gz"], compressed[..^200]);

        CommandLine.Run("localize", scratch["absent"]).AssertRefused(1, "absent", "no such file");
        CommandLine.Run("localize", scratch["empty"]).AssertRefused(1, "is empty");
        CommandLine.Run("localize", scratch["log"]).AssertRefused(1, "no format that Rose reads");
        CommandLine.Run("localize", scratch["cut.fchk"]).AssertRefused(1, "cut.fchk", "truncated");
        CommandLine.Run("localize", scratch["cut.gz"]).AssertRefused(1, "cut.gz", "truncated");
    }

    [Fact]
    public void The_list_of_readable_formats_leaves_out_those_that_are_only_written()
    {
        File.WriteAllText(scratch["notes"], "no orbitals here\n");

        var run = CommandLine.Run("localize", scratch["notes"]);

        run.AssertRefused(1, "no format that Rose reads", "molden", "fchk");
        Assert.DoesNotContain("nwchem", run.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("psi4", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_decompression_bomb_is_refused()
    {
        using (var bomb = new GZipStream(File.Create(scratch["bomb.gz"]), CompressionLevel.SmallestSize))
            bomb.Write(new byte[70 << 20]);
        CommandLine.Run("inspect", scratch["bomb.gz"]).AssertRefused(1, "expands to more than");
    }

    [Fact]
    public void In_a_directory_the_molecule_is_found_among_other_files_or_asked_for()
    {
        string directory = Directory.CreateDirectory(scratch["mes données"]).FullName;
        string Found() => Path.GetFileName(CommandLine.Run("inspect", directory, "--json").Json.GetProperty("path").GetString()!);
        File.WriteAllText(Path.Combine(directory, "run.log"), "a log");
        File.WriteAllBytes(Path.Combine(directory, "run.chk"), new byte[8192]);
        File.Copy(Water, Path.Combine(directory, "run.fchk"));
        Assert.Equal(0, CommandLine.Run("localize", directory, "--write", "molden,fchk", "--out", directory).ExitCode);
        Assert.Equal("run.fchk", Found());

        File.Copy(Water, Path.Combine(directory, "other"));
        CommandLine.Run("localize", directory).AssertRefused(1, "other, run.fchk");
        File.Copy(Water, Path.Combine(directory, "molecule.dat"));
        Assert.Equal("molecule.dat", Found());
    }

    [Fact]
    public void An_input_is_never_overwritten_even_through_a_link()
    {
        File.Copy(Water, scratch["localized.fchk"]);
        Directory.CreateSymbolicLink(scratch["link"], scratch.Root);

        CommandLine.Run("localize", scratch["localized.fchk"], "--write", "molden,fchk", "--out", scratch["link"])
            .AssertRefused(1, "never overwrites");
        CommandLine.Run("convert", scratch["localized.fchk"], scratch["link/localized.fchk"]).AssertRefused(1, "never overwrites");
        Assert.Equal([scratch["localized.fchk"]], Directory.GetFiles(scratch.Root));
        Assert.Equal(File.ReadAllBytes(Water), File.ReadAllBytes(scratch["localized.fchk"]));
    }

    [Fact]
    public void A_failure_while_writing_leaves_no_file_and_keeps_the_old_one()
    {
        File.WriteAllText(scratch["first"], "old");
        using (var files = new OutputFiles([]))
        {
            files.Add(scratch["first"], stream => stream.WriteByte(1));
            var fault = Assert.Throws<InputException>(() =>
                files.Add(scratch["second"], _ => throw new IOException("No space left on device")));
            Assert.Contains("No space left", fault.Message, StringComparison.Ordinal);
        }
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Root))));
    }

    [Fact]
    public void Spinors_are_refused_as_Molden_with_the_formats_that_can_hold_them() =>
        CommandLine.Run("localize", Paths.Fixture("dirac/h2o_x2c"), "--write", "molden", "--out", scratch.Root)
            .AssertRefused(1, "spinors", "dirac");
}
