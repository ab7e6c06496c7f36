using Rose.Algebra;
using Rose.Host.Jobs;
using Rose.Model;
using Rose.Studies.Batch;
using Rose.Studies.Comparison;

namespace Rose.Tests.Host;

public class LibraryTests
{
    private static readonly string Water = Paths.Fixture("water/psi4.fchk");

    [Fact]
    public void A_wavefunction_in_memory_gives_its_files_result()
    {
        var result = Runs.Host.Localize(Runs.Host.Read(Water).Wavefunction, new Job("water") { FreezeCore = true });
        var expected = Runs.Host.Localize(new Job(Water) { FreezeCore = true });
        Assert.Equal(expected.Charges(), result.Charges());
        Assert.Equal(expected.Labels(), result.Labels());
    }

    [Fact]
    public void A_wavefunction_in_memory_must_pass_the_gate()
    {
        var water = Runs.Host.Read(Water).Wavefunction;
        OrbitalSet stretched = water.Sets[0] with { Coefficients = 1.1 * (Matrix<Real>)water.Sets[0].Coefficients };
        var fault = Assert.Throws<InputException>(() => Runs.Host.Localize(water with { Sets = [stretched] }));
        Assert.Contains("not orthonormal", fault.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_calculation_beside_itself_has_no_spread()
    {
        var study = SideBySide.Of(Runs.Host, [Water, Water]);
        Assert.Equal([0, 0, 0], study.Charges.Select(row => row.Spread));
        Assert.All(study.Orbitals, row => Assert.Equal(1, row.Partners[1]!.Overlap, 1e-9));
    }

    [Fact]
    public void A_batch_hands_over_results_and_errors()
    {
        var run = BatchRun.Of(Runs.Host, [Water, Paths.Fixture("water/zero.fchk")], new());
        var outcomes = new Outcome[run.Paths.Count];
        run.ForEach((index, outcome) => outcomes[index] = outcome);
        Assert.Equal(Runs.Host.Localize(Water).Charges(), outcomes[0].Result!.Charges());
        Assert.Contains("no such file", outcomes[1].Error!.Message, StringComparison.Ordinal);
    }
}
