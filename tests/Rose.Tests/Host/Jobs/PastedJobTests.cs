namespace Rose.Tests.Host.Jobs;

public sealed class PastedJobTests
{
    [Theory]
    [InlineData("\u00A0")]
    [InlineData("\u202F")]
    [InlineData("\u200B ")]
    public void Spaces_from_a_web_page_count_as_spaces_except_within_a_name(string space)
    {
        using var scratch = new Scratch();
        File.Copy(Paths.Fixture("water/psi4.fchk"), scratch["my\u00A0water.fchk"]);
        File.WriteAllText(scratch["job.yaml"], "molecule:_my\u00A0water.fchk_\nexponent:_2_#_why\nwrite:\n__-_csv\n".Replace("_", space));
        var job = Runs.Host.LoadJob(scratch["job.yaml"]);
        Assert.Equal((scratch["my\u00A0water.fchk"], 2, "csv"), (job.Molecule, job.Exponent, job.Write.Single()));
    }
}
