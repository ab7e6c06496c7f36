using PureHDF;
using Rose.Host.Results;
using Rose.Method;

namespace Rose.Tests.Host.Jobs;

/// <summary>The expected numbers are those that the Fortran ROSE prints for its own tests.</summary>
public sealed class OriginalInputTests : IDisposable
{
    private readonly Scratch scratch = new();

    public OriginalInputTests() => scratch.CopyFixtures("dirac/hcn_nr");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("dirac/hcn_nr")]
    [InlineData("dirac/hcn_generic")]
    public void HCN_gives_the_originals_numbers(string fixture)
    {
        scratch.CopyFixtures(fixture);
        AssertOriginal(
            Runs.Host.Localize(Write(".EXPONENT\n4")), [2, 5, 9, 22, 9, 18], [-0.130277, -0.067905, 0.198182], [1.51884542, 0.53430583],
            [-1.2282, -0.5562, -0.4720, -0.4720, -0.7800],
            [(11, 0.251511162, 6.855866102), (8, 0.973479537, 6.522175979), (3, 0.396366465, 4.855769262)]);
    }

    [CorpusFact]
    public void Water_ammonia_gives_the_originals_numbers() => AssertOriginal(
        Runs.Host.Localize(Paths.Corpus("dirac/repacked/water_ammonia_nr")), [2, 8, 13, 30, 12, 25],
        [0.144507, -0.144507], [7.73469883, 4.73469883],
        [-1.1637, -0.6367, -0.6356, -0.4388, -1.2677, -0.6128, -0.4675, -0.4041],
        [(17, 0.238645905, 8.653417804), (13, 0.317360605, 8.137369868)]);

    [Fact]
    public void The_defaults_are_the_originals_and_keywords_count_to_seven_characters()
    {
        var plain = Runs.Host.LoadJob(Write(""));
        var changed = Runs.Host.LoadJob(
            Write(".include\r\n\r\n.VERSIO\r\n\tsimple_2014\r\n.frag_bias\r\n2\r\n1.5D-1\r\n.FRAG_VAL\r\n1\r\n8"));

        Assert.Equal((2, true, 0.1), (plain.Exponent, plain.FreezeCore, plain.Bias["1"]));
        Assert.Equal((false, Construction.Revised, 4), (changed.FreezeCore, changed.Construction, changed.ValenceOrbitals["1"]));
        Assert.Equal(new("2", 0.15), Assert.Single(changed.Bias));
    }

    [Theory]
    [InlineData(".CORRBASIS\nbasis", ".CORRBASIS: there is no file")]
    [InlineData(".VIRSRC\ncorrelating", "--correlating-basis")]
    [InlineData(".ATOMLEVELS\nN", ".ATOMLEVELS: expected levels")]
    [InlineData(".EXPONENT\n5", ".EXPONENT")]
    [InlineData(".EXPNENT\n4", "did you mean '.EXPONENT'")]
    [InlineData(".NFRAGMENTS\n2", "named like frag1")]
    [InlineData(".CHARGE\n2", "charge")]
    public void What_cannot_be_honoured_is_refused_by_name(string lines, string cause) =>
        CommandLine.Run("localize", Write(lines)).AssertRefused(1, cause);

    [Fact]
    public void Atoms_are_numbered_element_by_element()
    {
        var result = Runs.Localize(Runs.Read("water/psi4.fchk").WithAtomsIn([1, 0, 2]), new("memory") { NumberByElement = true });
        Assert.Equal(["H1", "H3", "O2"], result.Fragments.Select(fragment => fragment.Name));
    }

    [Fact]
    public void The_originals_files_are_written_on_request()
    {
        var run = CommandLine.Run("localize", Write(".TEST\n.FRAG_AVAS\n1\n2\n2 3"), "--json", "--write",
            "original", "--out", scratch.Root);
        Assert.InRange(run.Json.GetProperty("spins")[0].GetProperty("check").GetProperty("density").GetDouble(), 0, 1e-12);

        var charges = Runs.Host.Read(scratch.Root).MullikenCharges;
        Matrices.AssertClose(charges, Runs.Host.Read(scratch["ribo.h5"]).MullikenCharges, 1e-10);
        Matrices.AssertClose(charges, Runs.Host.Read(scratch["avas.h5"]).MullikenCharges, 1e-10);
        Assert.Equal(33, Runs.Host.Read(scratch["iao.h5"], new() { IsReference = true }).Wavefunction.Sets[0].Count);

        using var ribo = H5File.OpenRead(scratch["ribo.h5"]);
        Assert.Equal([11, 8, 3], ribo.Dataset("/result/wavefunctions/scf/mobasis/ribo_vir_per_frag").Read<long[]>());
        Assert.Equal(27 * 27, ribo.Dataset("/result/wavefunctions/scf/mobasis/ribo_fock").Read<double[]>().Length);
    }

    private static void AssertOriginal(
        Result result, int[] counts, double[] charges, double[] functionals, double[] occupied,
        (int Count, double Lowest, double Highest)[] virtuals)
    {
        var (spin, hard) = (result.Spins[0], result.Spins[0].HardVirtuals!);
        Assert.Equal(counts,
            new[] { spin.Frozen, result.Spaces[0].Orbitals.Count, spin.Intrinsic, hard.Available, hard.Important, hard.PerFragment.Sum() });
        Matrices.AssertClose(charges, result.Charges(), 5e-7);
        Matrices.AssertClose(functionals, result.Functionals(), 1e-6);
        Matrices.AssertClose(occupied, [.. spin.Recanonicalized.SelectMany(fragment => fragment.Occupied)], 5e-5);
        Assert.Equal(virtuals.Select(fragment => fragment.Count), spin.Recanonicalized.Select(fragment => fragment.Virtual.Count));

        // The inputs are recomputed, so their SCF differs from the original's in the eighth decimal.
        Matrices.AssertClose(
            [.. virtuals.SelectMany(fragment => new[] { fragment.Lowest, fragment.Highest })],
            [.. spin.Recanonicalized.SelectMany(fragment => new[] { fragment.Virtual[0], fragment.Virtual[^1] })], 1e-7);
    }

    private string Write(string keywords)
    {
        File.WriteAllText(scratch["INPUT_GENIBO"], $"**ROSE\n{keywords}\n*END OF INPUT\n");
        return scratch.Root;
    }
}
