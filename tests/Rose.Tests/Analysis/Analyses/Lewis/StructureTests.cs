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
    [InlineData("lewis/pf5.chk.gz", "FP1 FP1 FP1 FP1", "F-1 P1", false)]
    [InlineData("small/benzene.molden.gz", "CC1 CC1 CC1 CC2 CC2 CC2 CH1 CH1 CH1 CH1 CH1 CH1", "", false)]
    public void The_structure_is_the_textbooks(string fixture, string bonds, string charges, bool isAdequate)
    {
        var result = LewisRuns.Of(fixture);

        Assert.Equal((bonds, charges, isAdequate), (result.Bonds(), result.FormalCharges(), result.Lewis!.IsAdequate));
        Assert.Equal(!isAdequate, result.Notices.Any(notice => notice.Code == "no_single_lewis_structure"));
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
    public void A_hypervalent_bond_gets_no_energy()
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
