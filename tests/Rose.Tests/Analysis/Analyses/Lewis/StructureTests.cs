using Rose.Host.Results;

namespace Rose.Tests.Analysis.Analyses.Lewis;

/// <summary>The structures that a textbook draws. The expected ones are model-labelled.</summary>
public class StructureTests
{
    [Theory]
    [InlineData("formamide/formamide.fchk", "CH1 CN1 CO2 HN1 HN1", "", true)]
    [InlineData("small/nitrogen.molden.gz", "NN3", "", true)]
    [InlineData("small/diborane.molden.gz", "BBH1 BBH1 BH1 BH1 BH1 BH1", "", true)]
    [InlineData("lewis/mecn.chk.gz", "CC1 CH1 CH1 CH1 CN3", "", true)]
    [InlineData("amino-radical/uhf.fchk", "HN1 HN1", "", true)]
    [InlineData("lewis/co2.chk.gz", "CO2 CO2", "", false)]
    [InlineData("lewis/oxalate.chk.gz", "CC1 CO1 CO1 CO2 CO2", "O-1 O-1", false)]
    [InlineData("lewis/allyl.chk.gz", "CC1 CC2 CH1 CH1 CH1 CH1 CH1", "", false)]
    [InlineData("organics/cyano.chk.gz", "CN3", "", false)]
    [InlineData("organics/ccl2.chk.gz", "CCl1 CCl1", "", false)]
    [InlineData("organics/sulfamic.chk.gz", "HN1 HN1 HN1 NS1 OS1 OS1 OS1", "N1 O-1 O-1 O-1 S2", false)]
    [InlineData("lewis/pf5.chk.gz", "FP1 FP1 FP1 FP1", "F-1 P1", false)]
    [InlineData("small/benzene.molden.gz", "CC1 CC1 CC1 CC2 CC2 CC2 CH1 CH1 CH1 CH1 CH1 CH1", "", false)]
    public void The_structure_is_the_textbooks(string fixture, string bonds, string charges, bool isAdequate)
    {
        var result = LewisRuns.Of(fixture);

        Assert.Equal((bonds, charges, isAdequate), (result.Bonds(), result.FormalCharges(), result.Lewis!.IsAdequate));
    }

    [Theory]
    [InlineData("formamide/formamide.fchk", 0, false)]
    [InlineData("organics/dmf.chk.gz", 3, false)]
    [InlineData("lewis/co2.chk.gz", 3, false)]
    [InlineData("lewis/allyl.chk.gz", 3, false)]
    [InlineData("small/benzene.molden.gz", 6, false)]
    [InlineData("lewis/pf5.chk.gz", 0, true)]
    public void Resonance_is_a_line_and_only_a_missing_bond_is_a_warning(string fixture, int inResonance, bool misleads)
    {
        var run = CommandLine.Run("localize", Paths.Fixture(fixture), "--lewis");

        Assert.Equal(inResonance, LewisRuns.Of(fixture).Lewis!.ResonanceAtoms.Count);
        Assert.Equal(inResonance > 0, run.Output.Contains("Resonance over:", StringComparison.Ordinal));
        Assert.Equal(misleads, run.Errors.Contains("warning: no single Lewis structure", StringComparison.Ordinal));
    }

    [Fact]
    public void A_carbene_on_a_metal_with_too_few_orbitals_keeps_its_double_bond()
    {
        var result = LewisRuns.Of("complexes/grubbs_model.chk.gz");

        Assert.Equal("CH1 CH1 CRu2 HP1 HP1 HP1 HP1 HP1 HP1", result.Bonds());
        Assert.Equal([0], result.Lewis!.DativeMetals);
    }

    [CorpusTheory]
    [InlineData("co", "CO3", "C-1 O1")]
    [InlineData("o2", "OO2", "")]
    [InlineData("no", "NO2.5", "N-0.5 O0.5")]
    [InlineData("o3", "OO1 OO2", "O-1 O1")]
    [InlineData("n2o", "NN3 NO1", "N1 O-1")]
    [InlineData("nitrate", "NO1 NO1 NO2", "N1 O-1 O-1")]
    [InlineData("nh3bh3", "BH1 BH1 BH1 BN1 HN1 HN1 HN1", "B-1 N1")]
    [InlineData("lif", "", "F-1 Li1")]
    [InlineData("h2_bs", "", "")]
    [InlineData("re2cl8", "ReRe4", "Cl-1 Cl-1 Cl-1 Cl-1 Cl-1 Cl-1 Cl-1 Cl-1 Re3 Re3")]
    public void Corpus_molecules_get_their_textbook_bonds_and_formal_charges(string name, string bonds, string charges)
    {
        var result = LewisRuns.Of(Paths.Corpus($"textbook/{name}.chk"));

        Assert.Equal((bonds, charges), (result.Bonds(), result.FormalCharges()));
    }

    [Fact]
    public void Naphthalene_gets_the_structure_with_two_Kekule_rings()
    {
        var central = LewisRuns.Of("lewis/naphthalene.chk.gz").Lewis!.Bonds.Single(bond => bond.Atoms is [0, 1]);

        Assert.Equal(2, central.Order);
    }

    [Fact]
    public void A_strong_interaction_has_the_lowering_of_its_two_by_two_matrix()
    {
        var lewis = LewisRuns.Of("lewis/oxalate.chk.gz").Lewis!;

        Assert.NotEmpty(lewis.StrongInteractions);
        Assert.All(lewis.Interactions, pair => Assert.Null(pair.TwoLevelEnergy));
        Assert.All(lewis.StrongInteractions, pair =>
        {
            double donor = pair.Donor.Energy!.Value, acceptor = pair.Acceptor.Energy!.Value, coupling = pair.Coupling!.Value;
            double root = donor - pair.TwoLevelEnergy!.Value / 2;
            Assert.Equal(coupling * coupling, (donor - root) * (acceptor - root), 1e-12);
            Assert.InRange(pair.TwoLevelEnergy.Value, 0, 2 * coupling * coupling / (acceptor - donor));
        });
    }

    [Fact]
    public void A_hypervalent_bond_gets_no_second_order_energy()
    {
        var lewis = LewisRuns.Of("lewis/pf5.chk.gz").Lewis!;

        int ion = lewis.Atoms.Single(atom => atom.FormalCharge == -1).Atom;
        Assert.NotEmpty(lewis.StrongInteractions);
        Assert.All(lewis.StrongInteractions, pair => Assert.True(pair is { Kind: InteractionKind.Hypervalent, Energy: null }));
        Assert.DoesNotContain(lewis.Interactions, pair => pair.Donor.Atoms[0] == ion && pair.Acceptor.Atoms[0] == 0);
    }

    [Fact]
    public void Like_ligands_of_a_metal_are_treated_alike_and_their_donation_is_their_lost_charge()
    {
        var result = LewisRuns.Of("lewis/cucl2.chk.gz");

        Assert.Equal(("", "Cl-1 Cl-1 Cu1"), (result.Bonds(), result.FormalCharges()));
        double[] given = [.. result.Lewis!.BetweenParts.Where(sum => sum.AcceptorAtoms is [0]).Select(sum => sum.Charge)];
        Matrices.AssertClose([result.Fragments[1].Charge + 1, result.Fragments[2].Charge + 1], given, 2e-3);
    }

    [Fact]
    public void A_radicals_electron_is_no_lone_pair()
    {
        var orbitals = LewisRuns.Of("amino-radical/uhf.fchk").Lewis!.Orbitals;

        var unpaired = Assert.Single(orbitals, orbital => orbital.Label.StartsWith("unpaired N", StringComparison.Ordinal));
        Assert.Equal(Spin.Alpha, unpaired.Spin);
        Assert.Equal(1, unpaired.Hybrids[0].Character[1], 1e-6);
    }

    [CorpusTheory]
    [InlineData("n2_cas6_6", "NN3")]
    [InlineData("water_ccsd", "HO1 HO1")]
    public void A_correlated_density_has_a_structure_but_no_energies(string name, string bonds)
    {
        var result = LewisRuns.Of(Paths.Corpus($"correlated/made/{name}.molden"));

        Assert.Equal((bonds, false), (result.Bonds(), result.Lewis!.HasEnergies));
        Assert.Contains(result.Notices, notice => notice.Code == "lewis_without_energies");
    }
}
