using System.Text.Json.Nodes;
using Rose.Host;

namespace Rose.Tests.Analysis.Method;

public class SingleFileCorpusTests
{
    private static readonly RoseHost Host = new();

    [CorpusTheory]
    [InlineData("fchk")]
    [InlineData("molden")]
    public void Every_accepted_file_runs_alone_unless_its_basis_is_too_small(string folder)
    {
        var accepted = Expected(folder).Where(file => file.Value!["refuse"] is null).ToList();
        Assert.NotEmpty(accepted);
        Assert.All(accepted, file =>
        {
            string path = Paths.Corpus($"{folder}/{file.Key}");
            if (Host.Read(path).Wavefunction.Basis.Shells.Any(shell => shell.L == 0))
                Assert.Equal((double)file.Value!["charge"]!, Host.Localize(path).Fragments.Sum(fragment => fragment.Charge), 1e-6);
            else
                Assert.Contains("cannot hold a minimal basis", Assert.Throws<InputException>(() => Host.Localize(path)).Message);
        });
    }

    /// <summary>A tellurium atom with the def2 pseudopotential.</summary>
    [CorpusFact]
    public void Smoothed_orbitals_span_real_pseudo_orbitals() =>
        Assert.InRange(Host.Localize(Paths.Corpus("pyscf/te-peg-4-ecp/Te.chk")).Span.Worst, 0.998, 1);

    private static JsonObject Expected(string folder) =>
        JsonNode.Parse(File.ReadAllText(Paths.Corpus($"{folder}/expected.json")))!.AsObject();
}
