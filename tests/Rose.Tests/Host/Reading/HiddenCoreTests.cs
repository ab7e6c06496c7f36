using Rose.Adapters;
using Rose.Algebra;
using Rose.Host.Reading;
using Rose.Model;
using Rose.Tests.Adapters.Text;
using static Rose.Tests.Adapters.Text.Samples;

namespace Rose.Tests.Host.Reading;

public class HiddenCoreTests
{
    [Theory]
    [InlineData("xtb/h2s.molden", "S=10, for a charge of 0")]
    [InlineData("xtb/h2s-cation.molden", "S=10, for a charge of 1")]
    [InlineData("xtb/cef3.molden", "Ce=55, F=2, for a charge of 0")]
    [InlineData("dialects/molcas-h2te.molden", "Te=28, for a charge of 0")]
    public void Hidden_cores_are_found_and_announced(string file, string warning) => Fixture(file).AssertWarns(warning);

    [Theory]
    [InlineData("s")]
    [InlineData("S1")]
    public void A_given_core_needs_no_guess(string name)
    {
        var read = Fixture("xtb/h2s.molden", Given(name, 10)).Wavefunction;
        Assert.Equal((0, 0), (read.Charge, read.Warnings.Count));
    }

    [Fact]
    public void An_atoms_own_count_beats_its_elements()
    {
        var options = new ReadOptions { CoreElectrons = new Dictionary<string, int> { ["S1"] = 2, ["S"] = 10 } };
        Assert.Equal(2, Fixture("xtb/h2s.molden", options).Wavefunction.Atoms[0].CoreElectrons);
    }

    [Theory]
    [InlineData("O", 2, "its 1s shell is in the orbitals")]
    [InlineData("O", 8, "cannot have 8")]
    [InlineData("O2", 2, "no such element or atom")]
    public void An_impossible_core_is_refused(string name, int core, string cause) =>
        AssertRefused(() => Fixture("water/psi4.fchk", Given(name, core)), cause);

    [Fact]
    public void A_reference_ignores_elements_that_it_lacks() =>
        Assert.Equal(0, Fixture("water/psi4.fchk", Given("Ir", 60) with { IsReference = true }).Wavefunction.Charge);

    [Theory]
    [InlineData("water/psi4.molden")]
    [InlineData("xtb/h2s.molden")]
    public void A_charge_that_nothing_explains_is_refused(string file) =>
        AssertRefused(() => Fixture(file, new() { Charge = 1 }), "charge 1");

    [Fact]
    public void An_element_lost_to_its_pseudopotential_is_refused() =>
        AssertRefused(() => Fixture("dialects/psi4-hi.fchk"), "Mn has no 1s electrons");

    /// <summary>Emptying orbitals gives ions whose charge is just that of a hidden core, and a hole in the core itself.</summary>
    [Theory]
    [InlineData(2, 2, 2, 2, 0)]
    [InlineData(2, 2, 2, 0, 0)]
    [InlineData(1, 2, 2, 2, 2)]
    public void An_all_electron_ion_keeps_its_core(params int[] occupations)
    {
        var water = Fixture("water/psi4.molden").Wavefunction;
        var ion = water with { Sets = [water.Sets[0] with { Occupations = [.. occupations, .. new double[19]] }] };
        var settled = Cores.Settle(ion, new());
        Assert.Equal(water.Atoms, settled.Atoms);
        Assert.Empty(settled.Warnings);
    }

    [Fact]
    public void An_unmarked_ghost_is_no_ion()
    {
        var read = Read(Load("dialects/psi4-hi.molden").Edit(@"(?<=^HE +3 +)0", "2"));
        read.AssertWarns("ghosts: He3");
        Assert.Equal(0, read.Wavefunction.Charge);
    }

    [Fact]
    public void Cores_that_differ_by_one_electron_need_the_charge()
    {
        // Eight electrons on a lone Eu are its 5s and 5p shells, whether it is Eu(II) or Eu(III) that has 4f in the core.
        var ion = new Wavefunction
        {
            Atoms = [new(63, default)],
            Basis = new([Shell.Gaussian(0, default, 0, true, [0.6], [1]), Shell.Gaussian(0, default, 1, true, [0.6], [1])]),
            Kind = OrbitalKind.Restricted,
            Sets = [new(Matrix<Real>.Identity(4), null, [2, 2, 2, 2])],
            MayHideCores = true,
        };
        Wavefunction Settle(int? charge) => Cores.Settle(ion, new() { Charge = charge });
        Assert.Equal((53, 52), (Settle(2).Atoms[0].CoreElectrons, Settle(3).Atoms[0].CoreElectrons));
        AssertRefused(() => Settle(null), "Eu=53", "--charge");
    }

    private static ReadOptions Given(string name, int core) => new() { CoreElectrons = new Dictionary<string, int> { [name] = core } };
}
