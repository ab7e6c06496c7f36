using System.Text.Json.Nodes;

namespace Rose.Tests.Analysis.Method;

/// <summary>
/// The expected charges are a separate NumPy program's, with atoms from PySCF. Those are near the basis-set limit for the organic
/// molecules. With tellurium they have smaller bases, which accounts for the wider tolerances.
/// </summary>
public class PaperAtomsTests
{
    [Theory]
    [InlineData("acrylic-acid", 0.001)]
    [InlineData("benzene", 0.001)]
    [InlineData("tellurazole-oxide-sfx2c-av2z", 0.01)]
    [InlineData("tellurazole-oxide-sfx2c-v2z", 0.01)]
    public void Built_in_atoms_give_the_charges_of_calculated_ones(string folder, double tolerance) =>
        AssertCharges(Paths.Fixture($"paper/{folder}/molecule.chk.gz"), tolerance);

    [CorpusTheory]
    [InlineData("allyl-uhf", 0.001)]
    [InlineData("c60", 0.001)]
    [InlineData("te-peg-4-ecp", 0.005)]
    [InlineData("tellurazole-oxide-x2c-v2z", 0.01)]
    public void Built_in_atoms_give_the_charges_of_calculated_ones_in_the_corpus(string folder, double tolerance) =>
        AssertCharges(Paths.Corpus($"pyscf/{folder}/molecule.chk"), tolerance);

    private static void AssertCharges(string molecule, double tolerance)
    {
        var expected = JsonNode.Parse(File.ReadAllText(Path.Combine(Path.GetDirectoryName(molecule)!, "expected.json")))!;

        var result = Runs.Host.Localize(molecule);

        Assert.StartsWith("built-in atoms", result.Reference, StringComparison.Ordinal);
        Matrices.AssertClose([.. expected["charges"]!.AsArray().GetValues<double>()], result.Charges(), tolerance);
    }
}
