using System.Text.Json;
using Rose.Model;

namespace Rose.Tests.Adapters.Text;

public class CorpusTests
{
    private static readonly Dictionary<string, OrbitalKind> Kinds = new()
    {
        ["restricted"] = OrbitalKind.Restricted,
        ["restricted-open"] = OrbitalKind.RestrictedOpen,
        ["unrestricted"] = OrbitalKind.Unrestricted,
        ["two-component"] = OrbitalKind.Spinor,
    };

    private static readonly string[] Causes = ["no basis set and no orbitals", "every orbital has"];

    public static IEnumerable<object[]> Files(string format) =>
        Paths.CorpusRoot is null ? [] : Expected(format).EnumerateObject().Select(entry => new object[] { format, entry.Name });

    [CorpusTheory]
    [MemberData(nameof(Files), "fchk")]
    [MemberData(nameof(Files), "molden")]
    public void Each_file_gives_its_expected_charges_or_its_refusal(string format, string name)
    {
        var (expected, path) = (Expected(format).GetProperty(name), Paths.Corpus($"{format}/{name}"));
        if (expected.TryGetProperty("refuse", out var reason) && reason.GetString()!.StartsWith("natural", StringComparison.Ordinal))
        {
            // All of these are neutral molecules.
            var result = Runs.Host.Localize(path);
            Assert.Equal(DensityKind.Correlated, result.Input.Wavefunction.Density.Kind);
            Assert.Equal(0, result.Charges().Sum(), 1e-6);
            return;
        }
        if (expected.TryGetProperty("refuse", out reason))
        {
            Samples.AssertRefused(() => Samples.Open(path), Causes.Single(reason.GetString()!.Contains));
            return;
        }
        var read = Samples.Open(path);
        var wavefunction = read.Wavefunction;
        Assert.Equal((format, Kinds[expected.GetProperty("kind").GetString()!]), (read.Format, wavefunction.Kind));
        Assert.Equal(expected.GetProperty("basis_functions").GetInt32(), wavefunction.Basis.Size);
        Assert.Equal(Numbers(expected, "orbitals"), wavefunction.Sets.Select(set => (double)set.Count));
        Assert.Equal(Numbers(expected, "atomic_numbers"), wavefunction.Atoms.Select(atom => (double)atom.Element));
        Assert.Equal(Numbers(expected, "nuclear_charges"), wavefunction.Atoms.Select(atom => (double)atom.NuclearCharge));
        Matrices.AssertClose(Numbers(expected, "mulliken_charges"), read.MullikenCharges, expected.GetProperty("tolerance").GetDouble());
        Assert.Equal(
            expected.TryGetProperty("undeclared_core_electrons", out _),
            wavefunction.Warnings.Any(warning => warning.Contains("inferred", StringComparison.Ordinal)));

        foreach (string written in (string[])["fchk", "molden"])
        {
            if (Samples.Writer(written).Obstacle(wavefunction) is not null)
                continue;
            var again = Samples.Read(Samples.Write(written, wavefunction, written == format ? File.ReadAllText(path) : null));
            Samples.AssertSameDensity(wavefunction, again.Wavefunction, 1e-6);
            Assert.Equal(
                wavefunction.Atoms.Select(atom => atom.NuclearCharge), again.Wavefunction.Atoms.Select(atom => atom.NuclearCharge));
        }
    }

    private static JsonElement Expected(string format) => JsonElement.Parse(File.ReadAllText(Paths.Corpus($"{format}/expected.json")));

    private static double[] Numbers(JsonElement entry, string name) =>
        [.. entry.GetProperty(name).EnumerateArray().Select(value => value.GetDouble())];
}
