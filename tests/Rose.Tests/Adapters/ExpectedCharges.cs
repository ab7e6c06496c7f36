using System.Text.Json;
using Rose.Host.Reading;

namespace Rose.Tests.Adapters;

/// <summary>Mulliken charges that other programs computed, for the fixtures of a folder and for a folder of the corpus.</summary>
internal static class ExpectedCharges
{
    public static TheoryData<string> Fixtures(string folder) => [.. OfFixtures(folder).EnumerateObject().Select(entry => entry.Name)];

    public static double[] Of(string folder, string name) => Numbers(OfFixtures(folder).GetProperty(name));

    /// <summary>Reads every entry, and requires its charges or else a refusal with the given words.</summary>
    public static List<Calculation> AssertCorpus(string folder, Dictionary<string, string> refusals)
    {
        var read = new List<Calculation>();
        foreach (var entry in JsonElement.Parse(File.ReadAllText(Paths.Corpus($"{folder}/expected.json"))).EnumerateObject())
        {
            string path = Paths.Corpus($"{folder}/{entry.Name}");
            if (entry.Value.TryGetProperty("refuse", out _))
            {
                Text.Samples.AssertRefused(() => Runs.Host.Read(path), refusals[entry.Name]);
                continue;
            }
            read.Add(Runs.Host.Read(path));
            var molecule = read[^1].Wavefunction;
            Assert.Equal(Numbers(entry.Value.GetProperty("atomic_numbers")), molecule.Atoms.Select(atom => (double)atom.Element));
            Assert.Equal(entry.Value.GetProperty("electrons").GetDouble(), molecule.Electrons, 1e-9);
            double tolerance = entry.Value.GetProperty("tolerance").GetDouble();
            Matrices.AssertClose(Numbers(entry.Value.GetProperty("mulliken_charges")), read[^1].MullikenCharges, tolerance);
        }
        Assert.NotEmpty(read);
        return read;
    }

    private static JsonElement OfFixtures(string folder) => JsonElement.Parse(File.ReadAllText(Paths.Fixture($"{folder}/charges.json")));

    private static double[] Numbers(JsonElement list) => [.. list.EnumerateArray().Select(number => number.GetDouble())];
}
