using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;
using Rose.Tests.Hdf5;

namespace Rose.Tests.Integrals;

public class KramersPairingTests
{
    private static readonly Wavefunction Water = Hdf5Files.Fixture("pyscf/water-x2c.chk").Read();

    [Theory]
    [InlineData("water-x2c")]
    [InlineData("carbon-x2c")]
    [InlineData("model-j-adapted")]
    [InlineData("model-four-component")]
    public void Pairs_keep_the_density_and_the_energies(string name) => AssertPairs(Hdf5Files.Fixture($"pyscf/{name}.chk").Read());

    [CorpusTheory]
    [InlineData("ferrocene-x2c/molecule")]
    [InlineData("ferrocene-x2c/frag1")]
    [InlineData("astatine-10-water-x2c/frag1")]
    [InlineData("tellurazole-oxide-x2c-v2z/Te")]
    public void Heavy_elements_are_paired(string name) => AssertPairs(Hdf5Files.OnDisk(Paths.Corpus($"pyscf/{name}.chk")).Read());

    [Fact]
    public void Spinors_mixed_at_random_and_without_energies_are_paired()
    {
        var (random, spinors) = (new Random(5), (Matrix<Complex>)Water.Sets[0].Coefficients);
        var mixed = Matrix<Complex>.Join(
            spinors.Block(.., ..10) * Matrices.Unitary<Complex>(random, 10),
            spinors.Block(.., 10..) * Matrices.Unitary<Complex>(random, 16));
        AssertPairs(Water with { Sets = [new(mixed, null, Water.Sets[0].Occupations)] });
    }

    [Fact]
    public void A_set_that_ends_within_a_level_gives_pairs_of_that_level()
    {
        var carbon = Hdf5Files.Fixture("pyscf/carbon-x2c.chk").Read();
        double[] energies = [.. KramersPairing.TryPair(carbon)!.Sets[0].Energies!];
        for (int count = 10; count < 30; count++)
        {
            var pairs = KramersPairing.TryPair(carbon with { Sets = [carbon.Sets[0].Pick(Indices.Range(0, count))] })!;
            Matrices.AssertClose(energies[..((count + 1) / 2)], pairs.Sets[0].Energies!, 1e-7);
            Assert.InRange(pairs.OrthonormalityError(), 0, 1e-12);
        }
    }

    [Theory]
    [InlineData(1e-4, true)]
    [InlineData(1e-2, false)]
    public void Time_reversal_may_be_broken_only_as_much_as_by_an_unconverged_SCF(double angle, bool paired)
    {
        var turn = Matrix<Complex>.Identity(26);
        (turn[9, 9], turn[10, 9], turn[9, 10], turn[10, 10]) = (Math.Cos(angle), Math.Sin(angle), -Math.Sin(angle), Math.Cos(angle));
        var broken = Water with { Sets = [Water.Sets[0] with { Coefficients = (Matrix<Complex>)Water.Sets[0].Coefficients * turn }] };
        var pairs = KramersPairing.TryPair(broken);
        Assert.Equal(paired, pairs is not null);
        if (pairs is not null)
            Matrices.AssertClose(OrbitalOverlaps.MullikenPopulations(broken), OrbitalOverlaps.MullikenPopulations(pairs), 1e-7);
    }

    [Theory]
    [InlineData(9, -1)]
    [InlineData(9, 10)]
    public void Open_shells_stay_spinors(int full, int excited)
    {
        double[] occupations = [.. Enumerable.Range(0, 26).Select(j => j < full || j == excited ? 1.0 : 0)];
        Assert.Null(KramersPairing.TryPair(Water with { Sets = [Water.Sets[0] with { Occupations = occupations }] }));
    }

    private static void AssertPairs(Wavefunction spinors)
    {
        var pairs = KramersPairing.TryPair(spinors);
        Assert.NotNull(pairs);
        Assert.Equal((OrbitalKind.Kramers, spinors.Sets[0].Count / 2), (pairs.Kind, pairs.Sets[0].Count));
        Assert.InRange(pairs.OrthonormalityError(), 0, 1e-11);
        Hdf5Files.AssertSameDensity(spinors, pairs);
        if (spinors.Sets[0].Energies is { } energies)
            Matrices.AssertClose([.. energies.Order().Where((_, j) => j % 2 == 0)], [.. pairs.Sets[0].Energies!.Order()], 1e-7);
    }
}
