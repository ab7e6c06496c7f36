using Rose.Tests.Host.Reading;

namespace Rose.Tests.Adapters.Orca;

public class OrcaCorpusTests
{
    public static TheoryData<string> Accepted => Calculations.Accepted("orca");

    [CorpusTheory]
    [MemberData(nameof(Accepted))]
    public void Each_file_gives_its_Mulliken_charges_and_is_analysed(string name) => Calculations.AssertAsExpected("orca", name);

    [CorpusTheory]
    [InlineData("orca420_n4_cation.gbw")]
    [InlineData("run_orca601/input.gbw")]
    public void An_ORCA_file_and_its_Molden_twin_give_the_same_intrinsic_charges(string name)
    {
        string twin = Calculations.Expected("orca", name).Word("molden_twin")!;
        Matrices.AssertClose(Charges(twin), Charges(name), 1e-6);

        static double[] Charges(string file) => Runs.Host.Localize(Paths.Corpus($"orca/{file}")).Charges();
    }

    [CorpusFact]
    public void A_geometry_alone_is_refused() =>
        CommandLine.Run("localize", Paths.Corpus("orca/orca50_geometry_only.gbw")).AssertRefused(1, "no orbitals");

    [CorpusTheory]
    [InlineData("run_orca504_no", "molecule.gbw")]
    [InlineData("run_orca601", "input.gbw")]
    public void A_run_directory_is_read_from_its_gbw_file_and_counted_once(string folder, string name)
    {
        string directory = Paths.Corpus($"orca/{folder}");
        Assert.Equal(Path.Combine(directory, name), Runs.Host.Read(directory).Path);
        Assert.Equal(Path.Combine(directory, name), CommandLine.Run("batch", directory, "--json").Json.Word("path"));
    }
}
