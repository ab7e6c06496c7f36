using System.Globalization;
using System.Text.RegularExpressions;
using Rose.Host.Reading;
using Rose.Tests.Adapters.Orca;
using Rose.Tests.Adapters.Turbomole;

namespace Rose.Tests.Adapters;

/// <summary>ORCA, Turbomole and GAMESS cannot be run in tests, so what Rose writes for them is held against their own files.</summary>
public sealed class OwnOrbitalsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [CorpusTheory]
    [InlineData("orca303_n4_g_shells.gbw")]
    [InlineData("orca400_water_cation_aux.gbw")]
    [InlineData("orca420_n4_cation.gbw")]
    [InlineData("orca50_rb_roks.gbw")]
    [InlineData("orca504_unsorted_shells.gbw")]
    [InlineData("orca60_h_atom.gbw")]
    [InlineData("orca611_nh3li_doublet.gbw")]
    [InlineData("orca61_water_casscf.gbw")]
    [InlineData("orca501_no.qro")]
    [InlineData("orca501_water.loc")]
    [InlineData("orca61_rh_complex_ecp.gbw")]
    public void A_gbw_file_comes_back_byte_for_byte(string name) =>
        Assert.Equal(File.ReadAllBytes(Paths.Corpus($"orca/{name}")), File.ReadAllBytes(Convert(Paths.Corpus($"orca/{name}"), "out.gbw")));

    [CorpusTheory]
    [InlineData("water_c2v", "mos")]
    [InlineData("dvb_c2h", "mos")]
    [InlineData("au2cl_n2_c2v_ecp", "mos")]
    [InlineData("co_unsorted_shells", "mos")]
    [InlineData("water_uhf", "alpha")]
    [InlineData("mnh2_cation_quintet", "beta")]
    public void Turbomole_orbitals_come_back_in_the_same_columns(string run, string file)
    {
        Convert(Paths.Corpus($"turbomole/{run}"), "mos");
        static string[] Orbitals(string path) =>
            [.. File.ReadLines(path).Where(line => line[0] is not ('#' or '$')).Select(line => line.TrimEnd())];
        AssertSameNumbers(Orbitals(Paths.Corpus($"turbomole/{run}/{file}")), Orbitals(scratch[file]), @"[0-]\.\d{14}D[+-]\d\d", 1e-12);
    }

    [CorpusTheory]
    [InlineData("water_mp2/water_mp2.out", "water_mp2/water_mp2.dat")]
    [InlineData("moocl4_ecp.out.gz", "moocl4_ecp.dat")]
    public void A_VEC_group_comes_back_in_the_same_columns(string log, string punch) =>
        AssertSameGroup(Paths.Corpus($"gamess/{punch}"), Convert(Paths.Corpus($"gamess/{log}"), "out.vec"));

    [Theory]
    [InlineData("ammonia")]
    [InlineData("cation")]
    public void The_VEC_group_of_a_fixture_comes_back(string name) =>
        AssertSameGroup(Paths.Fixture($"exports/{name}.dat"), Convert(Paths.Fixture($"exports/{name}.log"), "out.vec"));

    [Theory]
    [InlineData("3.0")]
    [InlineData("5.0")]
    [InlineData("6.1")]
    public void A_restricted_gbw_template_takes_a_cations_two_sets(string release)
    {
        File.WriteAllBytes(scratch["template.gbw"], new OrcaFiles(Runs.Read("restarts/rhf.chk.gz"), release).Gbw());
        string cation = Paths.Fixture("restarts/uhf.chk.gz"), written = Convert(cation, "out.gbw", "--onto", scratch["template.gbw"]);
        Matrices.AssertClose(Runs.Host.Read(cation).MullikenCharges, Runs.Host.Read(written).MullikenCharges, 1e-9);
    }

    [Fact]
    public void Turbomole_files_in_the_place_of_a_templates_own_give_the_sources_charges()
    {
        string run = Directory.CreateDirectory(scratch["run"]).FullName, source = Paths.Fixture("restarts/rhf.chk.gz");
        new TurbomoleFiles(Runs.Read(source)).WriteTo(run);
        File.WriteAllText(Path.Combine(run, "mos"), "$scfmo expanded\n$end\n");
        File.Move(Convert(source, "mos", "--onto", run), Path.Combine(run, "mos"), overwrite: true);
        Matrices.AssertClose(Runs.Host.Read(source).MullikenCharges, Runs.Host.Read(run).MullikenCharges, 1e-9);
    }

    private static void AssertSameGroup(string expected, string actual)
    {
        static string[] Group(string path) =>
        [
            .. Rose.Adapters.Text.TextFile.Decode(InputFiles.Open(path).ReadAllBytes()).Split('\n').Select(line => line.TrimEnd())
                .SkipWhile(line => line != " $VEC").TakeWhile(line => line != " $END"),
        ];
        AssertSameNumbers(Group(expected), Group(actual), @"[ -]\d\.\d{8}E[+-]\d\d", 0);
    }

    /// <summary>Each number must stand in the same columns, and all else must be the same text.</summary>
    private static void AssertSameNumbers(string[] expected, string[] actual, string number, double tolerance)
    {
        string[] Frame(string[] lines) => Array.ConvertAll(lines, line => Regex.Replace(line, number, "#"));
        double[] Numbers(string[] lines) => [.. Regex.Matches(string.Concat(lines), number)
            .Select(found => double.Parse(found.Value.Replace('D', 'E'), CultureInfo.InvariantCulture))];
        Assert.NotEmpty(Numbers(expected));
        Assert.Equal(Frame(expected), Frame(actual));
        Matrices.AssertClose(Numbers(expected), Numbers(actual), tolerance);
    }

    private string Convert(string from, string name, params string[] flags)
    {
        var run = CommandLine.Run(["convert", from, scratch[name], .. flags]);
        Assert.True(run.ExitCode == 0, run.Errors);
        return scratch[name];
    }
}
