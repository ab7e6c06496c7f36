using Rose.Adapters;
using Rose.Algebra;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Analysis.Method;

public sealed class CorrelatedDensityTests
{
    private static readonly ReadOptions Correlated = new() { Density = DensityChoice.Correlated };

    [Theory]
    [InlineData("water-mp2.molden.gz", -0.6866, 0.0632)]
    [InlineData("water-ccsd.molden.gz", -0.6685, 0.0659)]
    [InlineData("stretched-hf.chk.gz", -0.0306, 0)]
    [InlineData("oxygen.chk.gz", 0, 0.0019)]
    public void Charges_are_those_of_a_separate_implementation_and_add_up(string name, double charge, double outside)
    {
        var result = Localize(name);
        Assert.Equal(charge, result.Fragments[0].Charge, 3e-3);
        Assert.Equal(outside, result.ElectronsOutside, 3e-4);
        Assert.Equal(0, result.Charges().Sum(), 1e-9);
        Assert.All(result.Spaces.SelectMany(space => space.Orbitals), orbital => Assert.Null(orbital.Energy));
    }

    [Theory]
    [InlineData("twisted-ethene.chk.gz", -0.3567)]
    [InlineData("amino-ccsd.fchk.gz", -0.50767)]
    [InlineData("co-casscf.fchk.gz", 0.2063)]
    public void Mulliken_charges_are_those_of_the_program(string name, double charge) =>
        Assert.Equal(charge, Localize(name).Fragments[0].MullikenCharge, 1e-4);

    [Theory]
    [InlineData("stretched-hf.chk.gz")]
    [InlineData("amino-ccsd.fchk.gz")]
    public void A_file_with_both_densities_gives_the_SCF_and_says_so(string name)
    {
        string path = Paths.Fixture($"correlated/{name}");
        var unasked = CommandLine.Run("localize", path, "--json").Json;
        Assert.Equal("scf", unasked.GetProperty("density").GetString());
        var notices = unasked.GetProperty("notices").EnumerateArray();
        Assert.Contains(notices, notice => notice.GetProperty("code").GetString() == "scf_density_used");
        Assert.DoesNotContain("--density", CommandLine.Run("localize", path, "--density", "scf").Errors, StringComparison.Ordinal);
        var asked = CommandLine.Run("inspect", path, "--density", "correlated", "--json").Json;
        Assert.Equal("correlated", asked.GetProperty("density").GetString());
    }

    [Fact]
    public void A_copy_of_the_SCF_density_is_no_correlated_one()
    {
        Assert.Empty(Runs.Read("correlated/water-mp2-energy.fchk.gz").Notices);
        Assert.Equal("density_missing", Assert.Throws<InputException>(() => Localize("water-mp2-energy.fchk.gz")).Notice.Code);
    }

    /// <summary>The Mulliken charge is the one that Psi4 printed.</summary>
    [Fact]
    public void CASSCF_orbitals_give_the_CASSCF_density_unasked() =>
        Assert.Equal(0.2063, Runs.Localize("correlated/co-casscf.fchk.gz").Fragments[0].MullikenCharge, 1e-4);

    /// <summary>The charge is that from the same run's Molden file, troubles/psi4_core_hole, which states its occupations.</summary>
    [Fact]
    public void The_stored_density_shows_a_core_hole() =>
        Assert.Equal(-0.2782, Runs.Localize("correlated/core-hole.fchk.gz").Fragments[0].Charge, 1e-4);

    [Fact]
    public void Spins_are_unknown_without_a_spin_density_but_unpaired_electrons_are_not()
    {
        Assert.All(Localize("oxygen.chk.gz").Fragments, atom =>
        {
            Assert.True(double.IsNaN(atom.Spin));
            Assert.Equal(1, atom.Unpaired!.Value, 0.02);
        });
        var radical = Localize("amino-ccsd.fchk.gz").Fragments;
        Assert.Equal(1, radical.Sum(atom => atom.Spin), 1e-6);
        Assert.Equal(1, radical.Sum(atom => atom.Unpaired!.Value), 0.02);
    }

    [Fact]
    public void Localization_keeps_the_inactive_and_the_active_space()
    {
        var result = Localize("twisted-ethene.chk.gz");
        var input = result.Input.Wavefunction;
        var before = (Matrix<Real>)input.Sets[0].Coefficients;
        var after = (Matrix<Real>)result.LocalizedOrbitals().Sets[0].Coefficients;
        foreach (var space in new[] { ..6, 6..10 })
        {
            var overlaps = before.Block(.., space).Adjoint * (Overlap.Of(input.Basis) * after.Block(.., space));
            Assert.True((overlaps.Adjoint * overlaps).DistanceFromIdentity() < 1e-10);
        }
        var active = Assert.Single(result.Spaces, space => space.IsActive);
        Assert.Equal(4, active.Orbitals.Sum(orbital => orbital.Occupation), 1e-9);
    }

    [Theory]
    [InlineData("twisted-ethene.chk.gz", "pyscf")]
    [InlineData("twisted-ethene.chk.gz", "fchk")]
    [InlineData("amino-ccsd.fchk.gz", "fchk")]
    [InlineData("amino-ccsd.fchk.gz", "pyscf")]
    [InlineData("water-mp2.molden.gz", "molden")]
    public void Written_orbitals_keep_the_whole_density(string name, string format)
    {
        using var scratch = new Scratch();
        var result = Localize(name);
        Runs.Host.Write(result.LocalizedOrbitals(), result.Input, scratch["localized"], format);
        var again = Runs.Host.Localize(new Job(scratch["localized"]));
        Assert.Equal(result.Charges(), again.Charges(), (a, b) => Math.Abs(a - b) < 1e-5);
        Assert.Equal(result.BondOrders[0].Order, again.BondOrders[0].Order, 1e-5);
    }

    [Fact]
    public void The_three_algebras_agree()
    {
        var real = Runs.Read("correlated/water-ccsd.molden.gz");
        real = real with { Sets = [real.Sets[0] with { Energies = new double[real.Sets[0].Count] }] };
        var expected = Runs.Localize(real);
        var job = new Job("memory") { Hamiltonian = Hamiltonian.NonRelativistic };
        foreach (var other in new[] { real.AsPairs(), real.AsPairs().AsSpinors() })
        {
            var result = Runs.Localize(other, job);
            Assert.Equal(expected.Charges(), result.Charges(), (a, b) => Math.Abs(a - b) < 1e-8);
            Assert.Equal(expected.Fragments[0].Unpaired!.Value, result.Fragments[0].Unpaired!.Value, 1e-8);
        }
    }

    [Fact]
    public void Charges_leave_those_of_the_determinant_smoothly()
    {
        var scf = Runs.Read("correlated/water-hf.molden.gz");
        double Charge(double moved)
        {
            double[] occupations = [.. scf.Sets[0].Occupations];
            (occupations[4], occupations[6]) = (2 - moved, moved);
            var sets = new[] { scf.Sets[0] with { Occupations = occupations } };
            return Runs.Localize(scf with { Sets = sets, Density = new(DensityKind.Correlated) }).Fragments[0].Charge;
        }

        double whole = Runs.Localize(scf).Fragments[0].Charge;
        Assert.Equal(whole, Charge(0), 1e-12);
        Assert.Equal(100 * (Charge(1e-3) - whole), Charge(0.1) - whole, 1e-8);
    }

    [Fact]
    public void A_degenerate_level_is_not_split()
    {
        var spaces = Rose.Analysis.Method.Intrinsic.NaturalSpaces.Of([1, 0.2502, 0.2498, 0.01], new(DensityKind.Smeared));
        Assert.Equal(3, spaces.Strong);
    }

    [Fact]
    public void Embedding_asks_for_a_determinant() =>
        CommandLine.Run("localize", Paths.Fixture("correlated/water-mp2.molden.gz"), "--recanonicalize").AssertRefused(1, "determinant");

    [Fact]
    public void A_comparison_names_each_density()
    {
        string[] files = [.. new[] { "hf", "mp2", "ccsd" }.Select(method => Paths.Fixture($"correlated/water-{method}.molden.gz"))];
        var json = CommandLine.Run(["compare", .. files, "--density", "correlated", "--json"]).Json;
        var densities = json.GetProperty("calculations").EnumerateArray().Select(member => member.GetProperty("density").GetString());
        Assert.Equal(["scf", "correlated", "correlated"], densities);
    }

    private static Result Localize(string name) => Runs.Localize($"correlated/{name}", job => job with { Reading = Correlated });
}
