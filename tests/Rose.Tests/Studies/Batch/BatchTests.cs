using System.IO.Compression;
using Microsoft.VisualBasic.FileIO;
using Rose.Host.Reading;

namespace Rose.Tests.Studies.Batch;

public sealed class BatchTests : IDisposable
{
    /// <summary>A hydrogen atom in one Gaussian.</summary>
    private const string Hydrogen = """
        [Molden Format]
        [Atoms] AU
        H 1 1 0.0 0.0 0.0
        [GTO]
        1 0
        s 1 1.0
        0.283 1.0

        [MO]
        Ene= -0.424
        Spin= Alpha
        Occup= 1.0
        1 1.0

        """;

    private readonly Tree tree = new();

    public void Dispose() => tree.Dispose();

    [Fact]
    public void Bad_orbital_files_are_rows_and_foreign_files_are_not()
    {
        tree.Copy("run10/water.molden.gz");
        tree.Copy("run2/deep/no-extension");
        tree.Copy("run2/deep/localized.molden");
        tree.Copy(".hidden/water.molden.gz");
        File.WriteAllText(tree["run2/empty.fchk"], "");
        File.WriteAllBytes(tree["run2/zeros.molden"], new byte[4096]);
        File.WriteAllBytes(tree["run2/cut.molden.gz"], File.ReadAllBytes(tree["run10/water.molden.gz"])[..900]);
        File.WriteAllText(tree["run2/output.log"], "SCF done\n");
        File.WriteAllText(tree["run2/slurm.err"], "");
        using (var log = new GZipStream(File.Create(tree["run2/old.log.gz"]), CompressionLevel.Fastest))
            log.Write("SCF done\n"u8);

        var run = tree.Batch("--json");

        Assert.Equal(4, run.ExitCode);
        Assert.Equal(
            ["run2/cut.molden.gz error", "run2/deep/no-extension ok", "run2/empty.fchk error", "run2/zeros.molden error",
                "run10/water.molden.gz ok"],
            tree.Rows(run.Output).Select(row => $"{row.Name} {row.Row.Word("status")}"));
        Assert.Contains("empty", tree.Rows(run.Output)[2].Row.Word("error"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_row_holds_what_localize_prints()
    {
        tree.Copy("cation.molden.gz", "water_cation");

        var row = tree.Batch("--json", "--exponent", "2").Json;

        foreach (var member in CommandLine.Run("localize", tree["cation.molden.gz"], "--json", "--exponent", "2").Json.EnumerateObject())
            Assert.True(System.Text.Json.JsonElement.DeepEquals(member.Value, row.GetProperty(member.Name)), member.Name);
    }

    [Fact]
    public void Reference_files_serve_their_directorys_molecules()
    {
        tree.Copy("served/a.molden.gz");
        tree.Copy("served/b.molden.gz");
        tree.Copy("damaged/a.molden.gz");
        File.WriteAllText(tree["served/H.molden"], Hydrogen);
        File.WriteAllText(tree["damaged/H.molden"], "");
        File.WriteAllText(tree["atoms/H.molden"], Hydrogen);

        var rows = tree.Rows(tree.Batch("--json", "--fill-builtin").Output);

        Assert.Equal(["atoms/H.molden", "damaged/a.molden.gz", "served/a.molden.gz", "served/b.molden.gz"], rows.Select(row => row.Name));
        Assert.Contains("H.molden: this reference file is empty", rows[1].Row.Word("error"), StringComparison.Ordinal);
        Assert.All(rows[2..], row => Assert.StartsWith("atoms from H.molden", row.Row.Word("reference"), StringComparison.Ordinal));
    }

    [Fact]
    public void Numbered_frames_are_not_taken_for_atoms()
    {
        string[] names = ["000.molden.gz", "001.molden.gz", "008.molden.gz", "B.molden.gz"];
        Array.ForEach(names, name => tree.Copy(name));

        var run = tree.Batch("--json");

        Assert.Equal(0, run.ExitCode);
        Assert.Equal(names, tree.Rows(run.Output).Select(row => row.Name));
    }

    [Fact]
    public void A_directorys_job_file_applies_to_its_molecules()
    {
        tree.Copy("water.molden.gz");
        File.WriteAllText(tree["rose.yaml"], "freeze-core: true\n");

        Assert.EndsWith("core frozen", tree.Batch("--json").Json.Word("reference"), StringComparison.Ordinal);
    }

    [Fact]
    public void Csv_keeps_names_as_text_and_charges_as_numbers()
    {
        tree.Copy("a,b;'<i>.molden.gz");

        var run = tree.Batch("--by-fragment", "--groups", "@SUM(A1)=1");

        using var parser = new TextFieldParser(new StringReader(run.Output)) { Delimiters = [","] };
        string[] header = parser.ReadFields()!;
        var oxygen = header.Zip(parser.ReadFields()!).ToDictionary();
        Assert.Equal((tree["a,b;'<i>.molden.gz"], "'@SUM(A1)"), (oxygen["path"], oxygen["fragment"]));
        Assert.InRange(double.Parse(oxygen["charge"], System.Globalization.CultureInfo.InvariantCulture), -0.8, -0.6);
    }

    [Fact]
    public void Exit_codes_tell_the_outcomes_apart()
    {
        File.WriteAllText(tree["notes.txt"], "nothing yet");
        tree.Batch().AssertRefused(1, "no orbital file");
        tree.Copy("water.molden.gz");
        tree.Batch("--shard", "0/2").AssertRefused(2, "--shard");
        tree.Batch("--jobs", "0").AssertRefused(2, "--jobs");
        Assert.Equal(3, tree.Batch("--max-iterations", "0").ExitCode);
        Assert.Equal(4, tree.Batch(tree["missing.fchk"]).ExitCode);
    }

    [Fact]
    public void Paths_are_ordered_as_a_person_counts()
    {
        string[] ordered = ["a/z", "a-b", "r1.25.fchk", "r1.5.fchk", "r2.fchk", "r2.05.fchk", "step02", "step2", "step10"];

        Assert.Equal(ordered, Enumerable.Reverse(ordered).Order(NaturalOrder.Instance));
    }
}
