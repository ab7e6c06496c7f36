using Rose.Tests.Host.Reading;

namespace Rose.Tests.Adapters.Turbomole;

public class TurbomoleCorpusTests
{
    public static TheoryData<string> Accepted => Calculations.Accepted("turbomole");

    [CorpusTheory]
    [MemberData(nameof(Accepted))]
    public void Each_run_gives_its_Mulliken_charges_and_is_analysed(string name) => Calculations.AssertAsExpected("turbomole", name);

    [CorpusTheory]
    [InlineData("water_geometry_moved", "earlier geometry")]
    [InlineData("mnh2_guess_only", "no SCF has run")]
    public void Orbitals_that_are_not_the_runs_own_are_refused(string name, string cause) =>
        CommandLine.Run("localize", Paths.Corpus($"turbomole/{name}")).AssertRefused(1, cause);
}
