using Rose.Host;
using Rose.Host.Jobs;
using Rose.Reports.Files;
using Rose.Reports.Text;
using Rose.Studies.Batch;
using Rose.Studies.Comparison;

namespace Rose.Tests.Manual;

[Collection(nameof(Clone))]
public sealed class LibraryExampleTests
{
    [Fact]
    public void The_examples_of_the_librarys_page_give_one_charge_and_write_their_files()
    {
        using var clone = new Clone();
        using var output = new StringWriter();
        clone.Provide("fixtures/water");

        var host = new RoseHost();
        var result = host.Localize(new Job("fixtures/water/psi4.fchk") { Lewis = true, Write = ["molden"], Out = "out" });
        double oxygen = result.Fragments[0].Charge;
        ResultTable.Write(result, output);
        ResultFiles.Write(host, result);

        var again = host.Localize(result.Input.Wavefunction, new Job("my molecule"));
        var comparison = SideBySide.Of(host, ["fixtures/water/psi4.fchk", "fixtures/water/nwchem.molden"]);
        var summary = BatchRun.Of(host, ["fixtures/water"], new BatchSettings()).ToFile("out/charges.csv");

        Assert.Equal(oxygen, again.Fragments[0].Charge, 1e-10);
        Assert.Equal(oxygen, host.Localize("out/localized.molden").Fragments[0].Charge, 1e-7);
        Assert.Contains("Lewis structure", output.ToString(), StringComparison.Ordinal);
        Assert.True(comparison.Converged);
        Assert.Equal(2, summary.Done);
    }
}
