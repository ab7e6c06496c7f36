using System.Text.Json;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Results;
using static Rose.Tests.Adapters.Adf.AdfCorpusTests;

namespace Rose.Tests.Adapters.Adf;

public class AdfHostTests
{
    private static readonly RoseHost Host = new();

    [CorpusTheory]
    [MemberData(nameof(Molecules), MemberType = typeof(AdfCorpusTests))]
    public void Stored_references_give_the_expected_charges(string name)
    {
        var expected = Expected(name);
        AssertCharges(
            expected.TryGetProperty("ifo", out var ifo) ? ifo : expected.GetProperty("iao"),
            Host.Localize(new Job(Corpus(name)) { Reference = ReferenceSource.Stored }));
    }

    [CorpusTheory]
    [InlineData("water/adf.rkf", "water/t21.O", "water/t21.H", ReferenceSource.Auto, "iao")]
    [InlineData("nh3bh3/complex.rkf", "nh3bh3/nh3.rkf", "nh3bh3/bh3.rkf", ReferenceSource.Auto, "ifo")]
    [InlineData("nh3bh3/complex.rkf", "nh3bh3/nh3.rkf", "nh3bh3/bh3.rkf", ReferenceSource.Stored, "iao")]
    [InlineData("ethane/complex.rkf", "ethane/left.rkf", "ethane/right.rkf", ReferenceSource.Stored, "iao")]
    public void Atom_and_fragment_files_serve_as_references(string name, string first, string second, ReferenceSource source, string key) =>
        AssertCharges(
            Expected(name).GetProperty(key),
            Host.Localize(new Job(Corpus(name)) { Reference = source, Fragments = [new(Corpus(first)), new(Corpus(second))] }));

    [CorpusTheory]
    [MemberData(nameof(Molecules), MemberType = typeof(AdfCorpusTests))]
    public void Built_in_atoms_serve_every_molecule(string name)
    {
        var result = Host.Localize(Corpus(name));

        Assert.True(result.Converged);
        Assert.InRange(result.Span.Mean, 0.95, 1);
        Assert.Equal(Numbers(Expected(name), "adf_mulliken").Sum(), result.Fragments.Sum(fragment => fragment.Charge), 1e-6);
    }

    [CorpusTheory]
    [InlineData("water")]
    [InlineData("water/ams.rkf")]
    public void Water_has_the_charges_of_a_Gaussian_basis(string path)
    {
        // Psi4's RHF/cc-pVTZ orbitals at the same geometry, on the built-in atoms.
        const double Gaussian = -0.742;
        Assert.Equal(Gaussian, Host.Localize(Corpus(path)).Fragments[0].Charge, 0.05);
    }

    [CorpusTheory]
    [InlineData("au2.t21", "molden")]
    [InlineData("t21.I", "molden")]
    [InlineData("ash3_gacl3.rkf", "fchk")]
    [InlineData("methyl.rkf", "fchk")]
    [InlineData("ethane/right.rkf", "molden")]
    public void Gaussian_formats_give_back_the_same_charges(string name, string format) => AssertRoundTrip(Corpus(name), format);

    [Theory]
    [InlineData("molden")]
    [InlineData("fchk")]
    public void A_results_directory_is_read_and_written_in_Gaussians(string format)
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["adf.rkf"], new KfBuilder { Variables = SampleRun.Variables() }.Build());
        File.WriteAllBytes(scratch["ams.rkf"], new KfBuilder { Variables = { ["General%program"] = "ams" } }.Build());

        AssertRoundTrip(scratch["ams.rkf"], format);
        Assert.Equal(
            ["H1", "O2", "H3"],
            Host.Localize(new Job(scratch.Root) { Reference = ReferenceSource.Stored }).Fragments.Select(fragment => fragment.Name));
    }

    private static void AssertRoundTrip(string path, string format)
    {
        using var scratch = new Scratch();
        var slater = Host.Read(path);

        var notes = Host.Write(slater.Wavefunction, slater, scratch[$"expanded.{format}"]);

        var gaussian = Host.Read(scratch[$"expanded.{format}"], new() { IsReference = true });
        Assert.Contains(notes, note => note.Contains("expanded in Gaussians", StringComparison.Ordinal));
        Assert.InRange(gaussian.OrthonormalityError, 0, 1e-5);
        Matrices.AssertClose(slater.MullikenCharges, gaussian.MullikenCharges, 1e-3);
    }

    private static void AssertCharges(JsonElement expected, Result result)
    {
        Matrices.AssertClose(Numbers(expected, "charges"), [.. result.Fragments.Select(fragment => fragment.Charge)], 1e-5);
        if (expected.TryGetProperty("spin", out _))
            Matrices.AssertClose(Numbers(expected, "spin"), [.. result.Fragments.Select(fragment => fragment.Spin)], 1e-5);
    }

    private static string Corpus(string name) => Paths.Corpus($"adf/{name}");
}
