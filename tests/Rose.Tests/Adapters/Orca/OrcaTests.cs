using System.Text;
using Rose.Adapters;
using Rose.Adapters.Orca;
using Rose.Host.Reading;
using Rose.Model;
using Rose.Tests.Adapters.Text;
using static Rose.Tests.Host.Reading.Calculations;

namespace Rose.Tests.Adapters.Orca;

public class OrcaTests
{
    public static TheoryData<string> Releases => ["3.0", "4.0", "4.2", "5.0", "6.0", "6.1"];

    private static OrcaFiles WaterFiles => new(Runs.Read(Water));

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_layout_gives_the_calculation_back(string release)
    {
        foreach (var molecule in new[] { Runs.Read(Water), Runs.Read(Cation), Runs.Read(Rohf), Runs.Read(GhostAndCore), UpTo(5) })
        {
            var read = Read(new OrcaFiles(molecule, release).Gbw()).Wavefunction;
            AssertSame(molecule, read);
            Assert.Equal(molecule.Sets[^1].Energies, read.Sets[^1].Energies);
            Assert.Empty(read.Warnings);
        }
    }

    [Theory]
    [InlineData("5.0")]
    [InlineData("6.1")]
    public void The_JSON_gives_the_calculation_back(string release)
    {
        foreach (var molecule in new[] { Runs.Read(Water), Runs.Read(Cation), Runs.Read(Rohf), Runs.Read(GhostAndCore), UpTo(5) })
            AssertSame(molecule, Read(new OrcaFiles(molecule, release).Json()).Wavefunction);
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void An_unknown_release_is_tried_against_every_layout(string release)
    {
        var cation = Runs.Read(Cation);
        var read = Read(new OrcaFiles(cation, release) { Padding = 1_000_004 }.Gbw()).Wavefunction;
        AssertSame(cation, read);
        Assert.Equal("unknown_release", Assert.Single(read.Notices).Code);
    }

    [Fact]
    public void An_unknown_layout_names_the_converter()
    {
        var files = WaterFiles with { Padding = 8 };
        byte[] content = files.Gbw();
        content[files.GeometryStart + 4 + 7] ^= 0x40;
        content[files.GeometryStart + 4 + 22] ^= 0x10;
        Assert.Contains("orca_2mkl", Refusal(content), StringComparison.Ordinal);
    }

    [Fact]
    public void The_JSON_is_no_job_file_and_no_output_shows_the_stored_path()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["a.json"], WaterFiles.Json());
        File.WriteAllBytes(scratch["a.gbw"], WaterFiles.Gbw());
        File.WriteAllText(scratch["cut.json"], WaterFiles.Json()[..^2000]);
        File.WriteAllBytes(scratch["cut.gbw"], WaterFiles.Gbw()[..^2000]);

        Matrices.AssertClose(Runs.Localize(Water).Charges(), Runs.Host.Localize(scratch["a.json"]).Charges(), 1e-6);
        CommandLine.Run("localize", scratch["cut.json"]).AssertRefused(1, "truncated");
        CommandLine.Run("localize", scratch["cut.gbw"]).AssertRefused(1, "truncated");
        foreach (var run in Directory.GetFiles(scratch.Root).Select(file => CommandLine.Run("inspect", file, "--json")))
            Assert.DoesNotContain("someone", run.Output + run.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-32")]
    public void The_JSON_may_be_saved_as_Windows_does(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] content = [.. encoding.Preamble, .. encoding.GetBytes("\n" + WaterFiles.Json().ReplaceLineEndings("\r\n"))];
        AssertSame(Runs.Read(Water), Read(content).Wavefunction);
    }

    [Fact]
    public void Localized_orbitals_do_not_keep_the_canonical_energies() =>
        Assert.Null(Read(WaterFiles.Gbw(), "water.loc").Wavefunction.Sets[0].Energies);

    [Theory]
    [InlineData("water.ges", "guess")]
    [InlineData("water.unso.gz", "spin density")]
    [InlineData("water.s1.nto", "transition")]
    public void Relatives_that_describe_no_state_are_refused(string name, string word) =>
        Assert.Contains(word, Refusal(WaterFiles.Gbw(), name), StringComparison.Ordinal);

    [Fact]
    public void A_lowered_charge_needs_its_pseudopotential()
    {
        byte[] content = new OrcaFiles(Runs.Read(GhostAndCore)) { ListsPseudopotentials = false }.Gbw();
        Assert.Contains("nuclear charge 25", Refusal(content), StringComparison.Ordinal);
    }

    [Fact]
    public void Occupations_must_give_the_stated_charge() =>
        Assert.Contains("charge", Refusal((WaterFiles with { Charge = 1 }).Gbw()), StringComparison.Ordinal);

    [Fact]
    public void An_open_shell_singlet_is_not_taken_for_a_triplet()
    {
        var water = Runs.Read(Water);
        double[] excited = [2, 2, 2, 2, 1, 1, .. new double[water.Basis.Size - 6]];
        var files = new OrcaFiles(water with { Sets = [water.Sets[0] with { Occupations = excited }] });
        Assert.Equal(OrbitalKind.RestrictedOpen, Read(files.Gbw()).Wavefunction.Kind);
        Assert.Equal(OrbitalKind.Restricted, Read((files with { Multiplicity = 1 }).Gbw()).Wavefunction.Kind);
    }

    [Fact]
    public void Orbitals_that_are_all_zero_are_dropped()
    {
        var water = Runs.Read(Water);
        var fewer = water with { Sets = [water.Sets[0].Pick(Indices.Range(0, 22))] };
        AssertSame(fewer, Read(new OrcaFiles(fewer).Gbw()).Wavefunction);
    }

    [Fact]
    public void A_huge_count_is_refused_before_it_is_allocated()
    {
        byte[] content = WaterFiles.Gbw();
        BitConverter.TryWriteBytes(content.AsSpan(WaterFiles.GeometryStart), int.MaxValue);
        Assert.Contains("0 to 50000 are allowed", Refusal(content), StringComparison.Ordinal);
        Assert.Contains("primitives are declared", Refusal(Encoding.UTF8.GetBytes(
            WaterFiles.Json().Edit("\"Exponents\": \\[", "$&" + string.Concat(Enumerable.Repeat("1,", 300))))), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("4.0")]
    [InlineData("6.1")]
    public void A_damaged_binary_file_is_never_misread(string release)
    {
        var (files, random) = (new OrcaFiles(Runs.Read(GhostAndCore), release), new Random(16));
        byte[] clean = files.Gbw();
        int[] nonsense = [0, -1, 1, 2, 37, 30_000, int.MaxValue, 0x7FF80000];
        (string, Func<Calculation>) Mutant(int trial)
        {
            int reach = trial % 3 == 0 ? clean.Length - files.GeometryStart - 4 : 1500;
            int at = trial % 10 == 0 ? random.Next(72) : files.GeometryStart + random.Next(reach);
            byte[] content = trial % 4 == 0 ? clean[..at] : [.. clean];
            if (trial % 4 == 1)
                content[at] ^= (byte)(1 << random.Next(8));
            else if (trial % 4 > 1)
                BitConverter.TryWriteBytes(content.AsSpan(at / 4 * 4), nonsense[random.Next(nonsense.Length)]);
            return ($"trial {trial} at {at - files.GeometryStart}", () => Read(content));
        }
        AssertNoneMisread(Read(clean), Enumerable.Range(0, 300).Select(Mutant));
    }

    [Fact]
    public void Damaged_JSON_is_never_misread()
    {
        var (text, random) = (WaterFiles.Json(), new Random(16));
        var mutants = Enumerable.Range(0, 300).Select(_ => Mutate(text, random));
        AssertNoneMisread(Read(text), mutants.Select(mutant => (mutant.Change, new Func<Calculation>(() => Read(mutant.Text)))));
    }

    private static Calculation Read(string json) => Read(Encoding.UTF8.GetBytes(json));

    private static Calculation Read(byte[] content, string name = "file")
    {
        var (file, adapter) = (new InputFile(name, content), new OrcaAdapter());
        return adapter.Recognises(file)
            ? Reader.Admit(file, adapter.Format, Reader.ReadUnchecked(file, adapter, new()), new())
            : throw new InputException("it is not recognised");
    }

    private static string Refusal(byte[] content, string name = "file") => Assert.Throws<InputException>(() => Read(content, name)).Message;
}
