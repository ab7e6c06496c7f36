using System.Text.Json;
using Rose.Adapters;
using Rose.Host.Jobs;
using Rose.Host.Results;

namespace Rose.Tests.Analysis.Method;

public sealed class CorrelatedCorpusTests
{
    [CorpusFact]
    public void Made_files_give_their_charges_from_every_format() => Assert.All(Expected("made"), entry =>
    {
        string[] files = Directory.GetFiles(Paths.Corpus("correlated/made"), entry.Name + ".*");
        double[][] charges = [.. files.Select(file => Localize(file).Charges())];
        Assert.Equal(Numbers(entry.Value, "charges"), charges[0], (a, b) => Math.Abs(a - b) < 0.02);
        Assert.Equal(charges[0], charges[^1], (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.All(charges, own => Assert.Equal(0, own.Sum(), 1e-6));
    });

    [CorpusFact]
    public void Public_files_give_their_Mulliken_charges() => Assert.All(Expected("public"), entry =>
    {
        var choice = entry.Name.EndsWith(".fchk", StringComparison.Ordinal) ? DensityChoice.Correlated : DensityChoice.Auto;
        var result = Localize(Paths.Corpus($"correlated/public/{entry.Name}"), choice);
        Assert.True(result.Input.Wavefunction.Density.IsFractional);
        Assert.Equal(result.Input.Wavefunction.Charge, result.Charges().Sum(), 1e-6);
        if (!entry.Value.TryGetProperty("tolerance", out var tolerance))
            return;
        double[] mulliken = [.. result.Fragments.Select(fragment => fragment.MullikenCharge)];
        Assert.Equal(Numbers(entry.Value, "mulliken_charges"), mulliken, (a, b) => Math.Abs(a - b) < tolerance.GetDouble());
    });

    /// <summary>The charges are those of the corpus's troubles/SOURCES.md.</summary>
    [CorpusTheory]
    [InlineData("made/psi4_fef2_non_aufbau.fchk", 1.3488, "non_aufbau")]
    [InlineData("public/qchem_ccsd.fchk", -0.7083, "scf_density_used")]
    [InlineData("public/qchem_junk_virtuals.fchk", 0, "virtuals_rebuilt")]
    [InlineData("public/qchem_trajectory.fchk.gz", -0.0201, "earlier_geometry")]
    [InlineData("public/g09_scan.fchk", -0.7272, "earlier_geometry")]
    public void Troublesome_fchk_files_are_read_and_say_how(string name, double charge, string code)
    {
        var result = Localize(Paths.Corpus($"troubles/{name}"), DensityChoice.Auto);
        Assert.Equal(charge, result.Fragments[0].Charge, 1e-4);
        Assert.Contains(result.Notices, notice => notice.Code == code);
    }

    [CorpusFact]
    public void A_periodic_fchk_file_is_refused_as_such() =>
        CommandLine.Run("localize", Paths.Corpus("troubles/public/gaussian_periodic.fchk.gz")).AssertRefused(1, "is periodic");

    private static Result Localize(string path, DensityChoice choice = DensityChoice.Correlated) =>
        Runs.Host.Localize(new Job(path) { Reading = new() { Density = choice } });

    private static JsonProperty[] Expected(string folder) =>
        [.. JsonElement.Parse(File.ReadAllText(Paths.Corpus($"correlated/{folder}/expected.json"))).EnumerateObject()];

    private static double[] Numbers(JsonElement entry, string key) =>
        [.. entry.GetProperty(key).EnumerateArray().Select(x => x.GetDouble())];
}
