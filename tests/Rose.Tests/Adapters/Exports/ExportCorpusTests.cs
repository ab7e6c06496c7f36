using System.Text.Json;
using Rose.Model;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Exports;

public class ExportCorpusTests
{
    private static readonly Dictionary<string, OrbitalKind> Kinds = new()
    {
        ["restricted"] = OrbitalKind.Restricted,
        ["natural"] = OrbitalKind.Restricted,
        ["restricted-open"] = OrbitalKind.RestrictedOpen,
        ["unrestricted"] = OrbitalKind.Unrestricted,
    };

    public static IEnumerable<object[]> Files(string folder) =>
        Paths.CorpusRoot is null ? [] : Expected(folder).EnumerateObject().Select(entry => new object[] { folder, entry.Name });

    [CorpusTheory]
    [MemberData(nameof(Files), "wfn")]
    [MemberData(nameof(Files), "molpro")]
    [MemberData(nameof(Files), "gamess")]
    public void Each_file_gives_its_expected_charges_and_is_localized(string folder, string name)
    {
        var expected = Expected(folder).GetProperty(name);
        var job = Runs.Host.LoadJob(Paths.Corpus($"{folder}/{name}"));
        var read = Samples.Open(job.Molecule);
        var wavefunction = read.Wavefunction;
        string kind = expected.GetProperty("kind").GetString()!;
        Assert.Equal((Kinds[kind], kind == "natural"), (wavefunction.Kind, wavefunction.Density.IsFractional));
        Assert.Equal(Numbers(expected, "atomic_numbers"), wavefunction.Atoms.Select(atom => (double)atom.Element));
        Assert.Equal(Numbers(expected, "core_electrons"), wavefunction.Atoms.Select(atom => (double)atom.CoreElectrons));
        Assert.Equal(Numbers(expected, "orbitals"), wavefunction.Sets.Select(set => (double)set.Count));
        if (expected.TryGetProperty("basis_functions", out var functions))
            Assert.Equal(functions.GetInt32(), wavefunction.Basis.Size);
        Matrices.AssertClose(Numbers(expected, "mulliken_charges"), read.MullikenCharges, expected.GetProperty("tolerance").GetDouble());
        Assert.Equal(expected.TryGetProperty("warn", out _), read.Codes().Contains("scf_not_converged"));
        Assert.Equal(expected.GetProperty("charge").GetDouble(), Runs.Host.Localize(job, read).Charges().Sum(), 1e-6);
    }

    [CorpusTheory]
    [InlineData("wfn/ar_benzene_ecp.wfx", "molden/ar_benzene_ecp_core.molden")]
    [InlineData("wfn/ch3_rohf.mwfn", "fchk/g03_ch3_rohf.fchk")]
    public void A_file_and_its_twin_give_the_same_intrinsic_charges(string name, string twin) =>
        TwinTests.AssertTwins(Samples.Open(Paths.Corpus(twin)), Samples.Open(Paths.Corpus(name)), 1e-6);

    [CorpusFact]
    public void A_punch_file_alone_and_the_wfn_file_at_its_end_agree_with_the_log()
    {
        var log = Samples.Open(Paths.Corpus("gamess/moocl4_ecp.out.gz"));
        string punch = File.ReadAllText(Paths.Corpus("gamess/moocl4_ecp.dat"));
        TwinTests.AssertTwins(log, Samples.Read(punch), 1e-6);
        var wfn = Samples.Read(punch[punch.IndexOf('\n', punch.IndexOf("AIMPAC", StringComparison.Ordinal))..]);
        TwinTests.AssertTwins(log, wfn, 1e-6);
        Assert.Equal(["cores_inferred"], wfn.Codes());
    }

    private static JsonElement Expected(string folder) => JsonElement.Parse(File.ReadAllText(Paths.Corpus($"{folder}/expected.json")));

    private static double[] Numbers(JsonElement entry, string name) =>
        [.. entry.GetProperty(name).EnumerateArray().Select(value => value.GetDouble())];
}
