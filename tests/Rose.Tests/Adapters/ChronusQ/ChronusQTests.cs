using Rose.Model;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.ChronusQ;

public sealed class ChronusQTests : IDisposable
{
    private readonly Scratch scratch = new();

    public ChronusQTests() => scratch.CopyFixtures("chronusq");

    public static TheoryData<string> Files => ExpectedCharges.Fixtures("chronusq");

    private string Water => scratch["water.bin.gz"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Files))]
    public void A_restart_file_gives_the_charges_of_its_calculation(string name)
    {
        var read = Samples.Open(scratch[name]);
        Matrices.AssertClose(ExpectedCharges.Of("chronusq", name), read.MullikenCharges, 1e-6);
        Assert.Empty(read.Wavefunction.Notices);
    }

    [CorpusFact]
    public void Real_files_give_their_charges() =>
        Assert.All(ExpectedCharges.AssertCorpus("chronusq", []), read => Assert.Empty(read.Wavefunction.Notices));

    // The energies are PySCF's.
    [Theory]
    [InlineData("water", Hamiltonian.NonRelativistic, -1.24269505, -0.60285053)]
    [InlineData("x2c", Hamiltonian.TwoComponent, -1.26115412, -0.61085578)]
    [InlineData("dirac", Hamiltonian.FourComponent, -1.26107265, -0.61085127)]
    public void Orbital_energies_come_from_the_Fock_matrix(string name, Hamiltonian hamiltonian, double second, double third)
    {
        var read = Samples.Open(scratch[$"{name}.inp"]).Wavefunction;
        Assert.Equal(hamiltonian, read.Hamiltonian);
        Matrices.AssertClose([second, third], [.. read.Sets[0].Energies!.Order().Skip(1).Take(2)], 1e-6);
    }

    [Fact]
    public void The_basis_is_found_in_a_named_folder_or_through_the_log()
    {
        string library = Directory.CreateDirectory(scratch["library"]).FullName;
        File.Move(scratch["small.gbs"], Path.Combine(library, "small.gbs"));
        CommandLine.Run("inspect", Water).AssertRefused(1, "small.gbs", "--basis-dir");
        Assert.Equal(0, CommandLine.Run("inspect", Water, "--basis-dir", library).ExitCode);
        File.WriteAllText(scratch["job.yaml"], "molecule: water.bin.gz\nbasis-dir: library\n");
        Assert.Equal(0, CommandLine.Run("localize", scratch["job.yaml"]).ExitCode);

        string echo = $"Input File:\n========\n{File.ReadAllText(scratch["water.inp"])}========\n";
        string found = $"  *** Reading Basis Set from {Path.Combine(library, "small.gbs")} ***\n";
        File.WriteAllText(scratch["water.out"], $"ChronusQ Job Started: today\n{echo}{found}");
        File.Delete(scratch["water.inp"]);
        Matrices.AssertClose(ExpectedCharges.Of("chronusq", "water.bin.gz"), Samples.Open(Water).MullikenCharges, 1e-6);
    }

    [Theory]
    [InlineData("STO-3G", "sto3g.gbs")]
    [InlineData("6-31G(d)", "6-31gs.gbs")]
    [InlineData("6-311+G(2d,p)", "6-311+g_2d_p.gbs")]
    [InlineData("Sapporo-DKH3-DZP-2012-sp", "sapporo-dkh3-dzp-2012_sp.gbs")]
    [InlineData("/elsewhere/Mine.gbs", "Mine.gbs")]
    public void A_basis_name_leads_to_its_file(string name, string file)
    {
        File.Move(scratch["small.gbs"], scratch[file]);
        Edit("water.inp", "small", name);
        Assert.EndsWith(file, Samples.Open(Water).Wavefunction.Notes[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("water.inp", "0.77", "0.7701", "overlap differs")]
    [InlineData("small.gbs", "0.80000000", "0.80010000", "overlap differs")]
    [InlineData("water.inp", "forcecart = true", "", "12 functions, but 13")]
    [InlineData("water.inp", "charge = 0", "charge = 2", "stored density")]
    [InlineData("water.inp", "mult = 1", "mult = 3", "stored density")]
    [InlineData("water.inp", "-0.5$", "-0.5 Q", "quantum protons")]
    [InlineData("water.inp", "^ O", " N", "no functions for N")]
    public void Files_that_do_not_belong_together_are_refused(string name, string pattern, string replacement, string cause)
    {
        Edit(name, pattern, replacement);
        Samples.AssertRefused(() => Samples.Open(Water), cause);
    }

    [Fact]
    public void A_restart_file_alone_asks_for_its_input()
    {
        File.Delete(scratch["water.inp"]);
        Samples.AssertRefused(() => Samples.Open(Water), "water.inp");
    }

    [Theory]
    [InlineData(null)]
    [InlineData("water.inp")]
    [InlineData("small.gbs")]
    public void Damage_to_a_run_is_harmless_or_announced(string? part) => Damage.AssertNoticed(Water, part);

    private void Edit(string name, string pattern, string replacement) =>
        File.WriteAllText(scratch[name], File.ReadAllText(scratch[name]).Edit(pattern, replacement));
}
