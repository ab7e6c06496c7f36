using Rose.Host.Results;

namespace Rose.Tests.Analysis.Analyses.Populations;

/// <summary>Results against what a textbook says of these molecules.</summary>
public class ChemistryTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void Nitrogen_has_a_sigma_and_two_pi_bonds_although_bent_bonds_tie(int exponent)
    {
        var result = Runs.Localize("small/nitrogen.molden.gz", job => job with { Exponent = exponent });
        string[] expected =
        [
            "core N1 1s", "core N2 1s", "sigma N1-N2", "lone pair N1", "lone pair N2", "pi N1-N2", "pi N1-N2",
            "pi* N1-N2", "pi* N1-N2", "sigma* N1-N2",
        ];

        Assert.Equal(expected, result.Labels());
        Assert.Equal(result.Input.Wavefunction.Sets[0].Energies![6], result.Spaces[0].Orbitals[6].Energy!.Value, 1e-7);
        Assert.Equal(3, Assert.Single(result.BondOrders).Order, 1e-8);
        Assert.All(result.Fragments, atom => Assert.Equal(0, atom.OxidationState));
    }

    [Fact]
    public void Benzene_has_the_pi_orbitals_and_bond_orders_of_Huckel_theory()
    {
        var result = Runs.Localize("small/benzene.molden.gz");
        var pi = result.Spaces.SelectMany(space => space.Orbitals).Where(orbital => orbital.Type == OrbitalType.Pi).ToList();

        Assert.Equal(6, pi.Count);
        Assert.All(pi, orbital =>
            Matrices.AssertClose([1 / 2.0, 2 / 9.0, 2 / 9.0, 1 / 18.0], [.. orbital.Weights.Select(share => share.Weight)], 1e-6));
        Assert.Equal(1 + 4 / 9.0, result.BondOrders.Single(bond => bond is { First: 0, Second: 1 }).Order, 0.01);
    }

    [Fact]
    public void Diborane_has_two_three_centre_bonds()
    {
        var bridges = Runs.Localize("small/diborane.molden.gz")
            .Spaces[0].Orbitals.Where(orbital => orbital.Type == OrbitalType.Multicentre);
        Assert.Equal([[0, 1, 2], [0, 1, 3]], bridges.Select(orbital => orbital.Atoms.Order().ToArray()).OrderBy(atoms => atoms[2]));
    }

    [Fact]
    public void Water_has_its_textbook_oxidation_states_and_shell_populations_that_add_up()
    {
        var result = Runs.Localize("water/psi4.fchk");

        Assert.Equal([-2, 1, 1], result.Fragments.Select(atom => atom.OxidationState));
        Assert.Equal(["1s", "2s", "2p"], result.Fragments[0].Shells.Select(shell => shell.Name));
        Assert.Equal(8 - result.Fragments[0].Charge, result.Fragments[0].Shells.Sum(shell => shell.Electrons), 1e-10);
        Assert.InRange(result.OxidationClarity, 0.8, 1);
    }

    [Theory]
    [InlineData("amino-radical/uhf.fchk")]
    [InlineData("amino-radical/rohf.fchk")]
    public void A_radicals_spin_is_on_its_nitrogen(string fixture)
    {
        var result = Runs.Localize(fixture);

        Assert.Equal([5, 2, 4, 3], result.Spaces.Select(space => space.Orbitals.Count));
        Assert.Equal(1, result.Fragments.Sum(atom => atom.Spin), 1e-10);
        Assert.InRange(result.Fragments[0].Spin, 0.97, 1.15);
        Assert.Contains("vacant N1", result.Labels());
    }

    [Fact]
    public void Two_programs_and_two_formats_give_the_same_charges()
    {
        double[] expected = Runs.Localize("water/psi4.fchk").Charges();
        Matrices.AssertClose(expected, Runs.Localize("water/psi4.molden").Charges(), 1e-5);
        Matrices.AssertClose(expected, Runs.Localize("water/nwchem.molden").Charges(), 1e-5);
    }

    [Fact]
    public void A_Rydberg_state_is_refused_with_its_orbital() =>
        CommandLine.Run("localize", Paths.Fixture("small/triplet-helium.molden.gz"))
            .AssertRefused(1, "alpha orbital 2", "Rydberg", "--fragment");
}
