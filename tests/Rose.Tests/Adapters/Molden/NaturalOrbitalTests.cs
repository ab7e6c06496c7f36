using System.Text.Json;
using Rose.Host.Reading;
using Rose.Model;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Molden;

public class NaturalOrbitalTests
{
    private static JsonElement Expected => JsonElement.Parse(File.ReadAllText(Paths.Corpus("correlated/public/expected.json")));

    public static IEnumerable<object[]> Files => Paths.CorpusRoot is null ? [] : Expected.EnumerateObject()
        .Where(entry => entry.Name.Contains(".molden", StringComparison.Ordinal) && entry.Value.TryGetProperty("mulliken_charges", out _))
        .Select(entry => new object[] { entry.Name });

    [CorpusTheory]
    [MemberData(nameof(Files))]
    public void Each_file_gives_its_Mulliken_charges(string name)
    {
        var (expected, read) = (Expected.GetProperty(name), Open(name));
        double[] charges = [.. expected.GetProperty("mulliken_charges").EnumerateArray().Select(value => value.GetDouble())];
        Matrices.AssertClose(charges, read.MullikenCharges, expected.GetProperty("tolerance").GetDouble());
        Assert.Equal(expected.GetProperty("electrons").GetDouble(), read.Wavefunction.Electrons, 1e-9);
        bool isSmeared = name.Contains("smeared", StringComparison.Ordinal);
        Assert.Equal(isSmeared ? DensityKind.Smeared : DensityKind.Correlated, read.Wavefunction.Density.Kind);
    }

    [CorpusFact]
    public void Two_sets_keep_their_spins()
    {
        var read = Open("molcas_rassi_two_spins.molden").Wavefunction;
        Assert.Equal((OrbitalKind.Unrestricted, DensityKind.Correlated), (read.Kind, read.Density.Kind));
        Assert.All(read.Sets, set => Assert.Equal(16, set.Electrons, 1e-9));
    }

    /// <summary>The log has +0.282 on nitrogen, which can only lose to the orbitals that are left out.</summary>
    [CorpusFact]
    public void A_triplet_with_occupations_as_energies_is_no_closed_shell()
    {
        var read = Open("qchem_pyrrole_adc_triplet.molden");
        double missing = read.Wavefunction.Density.MissingElectrons;
        Assert.Equal(36, read.Wavefunction.Electrons + missing, 1e-9);
        Assert.InRange(read.MullikenCharges[0], 0.282, 0.282 + missing);
        Assert.False(read.Wavefunction.HasKnownSpin);
    }

    private static Calculation Open(string name) => Samples.Open(Paths.Corpus($"correlated/public/{name}"));
}
