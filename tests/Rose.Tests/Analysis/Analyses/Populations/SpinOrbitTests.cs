using static Rose.Tests.Support.InteractionCorpus;

namespace Rose.Tests.Analysis.Analyses.Populations;

public class SpinOrbitTests
{
    [CorpusFact]
    public void Telluriums_populations_by_j_are_those_of_the_corpus()
    {
        const string Run = "pyscf/tellurazole-oxide-x2c-v2z";
        var expected = Expected.GetProperty("j_populations").GetProperty(Run);
        var levels = Runs.Localize(Paths.Corpus(Run)).Fragments[0].Shells.Where(shell => !shell.IsCore).SelectMany(shell => shell.ByJ());

        double[] wanted = [expected.Value("5s1/2"), expected.Value("5p1/2"), expected.Value("5p3/2")];
        Matrices.AssertClose(wanted, [.. levels.Select(level => level.Value)], 1e-4);
    }

    [Fact]
    public void Without_spin_orbit_coupling_the_p_levels_are_filled_as_one_to_two()
    {
        var pairs = Runs.Read("water/psi4.fchk").AsPairs();
        foreach (var molecule in new[] { pairs, pairs.AsSpinors() })
        {
            var levels = Runs.Localize(molecule).Fragments[0].Shells[^1].ByJ();
            Assert.Equal(["2p1/2", "2p3/2"], levels.Select(level => level.Name));
            Assert.Equal(2 * levels[0].Value, levels[1].Value, 1e-8);
        }
    }
}
