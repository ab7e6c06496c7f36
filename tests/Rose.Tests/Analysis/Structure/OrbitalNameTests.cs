using Rose.Host.Results;

namespace Rose.Tests.Analysis.Structure;

/// <summary>Valence orbitals, their names and their spins against the textbook.</summary>
public class OrbitalNameTests
{
    [Theory]
    [InlineData("znme2", 11)]
    [InlineData("zeise", 21)]
    public void No_valence_orbital_lies_below_the_canonical_valence_levels(string molecule, int cores)
    {
        var result = Runs.Localize($"chemistry/{molecule}.chk.gz");
        var mixed = Runs.Localize($"chemistry/{molecule}.chk.gz", job => job with { MixCore = true });
        double lowest = result.Input.Wavefunction.Sets[0].Energies![cores];

        Assert.Equal(cores, result.Spaces[0].Orbitals.Count(orbital => orbital.Type == OrbitalType.Core));
        Assert.InRange(Valence(result).Min(orbital => orbital.Energy!.Value), lowest - 1e-3, 0);
        Assert.InRange(Valence(mixed).Min(orbital => orbital.Energy!.Value), -10, lowest - 0.5);
        Assert.Equal(mixed.Charges(), result.Charges());
    }

    [Fact]
    public void Zinc_has_five_3d_lone_pairs_and_carbon_sp3_hybrids()
    {
        var valence = Valence(Runs.Localize("chemistry/znme2.chk.gz"));
        var lonePairs = valence.FindAll(orbital => orbital.Label == "lone pair Zn1 3d");
        var bond = valence.Single(orbital => orbital.Label == "sigma C2-H4");
        double Weight(string shell) => bond.Composition.Single(share => share.Atom == 1 && share.Shell == shell).Weight;

        Assert.Equal(5, lonePairs.Count);
        Assert.All(lonePairs, orbital => Assert.InRange(orbital.Composition[0].Weight, 0.9, 1));
        Assert.Equal(3, Weight("2p") / Weight("2s"), 0.3);
        Assert.Matches(@"^sp(2\.[7-9]|3\.[0-3]) 1s$", string.Join(' ', bond.Hybrids));
        Assert.All(valence, orbital => Assert.Equal(1, orbital.Composition.Sum(share => share.Weight), 1e-3));
    }

    [Fact]
    public void Zeises_anion_has_the_two_orbitals_of_Dewar_Chatt_and_Duncanson()
    {
        var valence = Valence(Runs.Localize("chemistry/zeise.chk.gz"));

        Assert.Equal(Donation.Dative, valence.Single(orbital => orbital.Label == "multicentre C5-C6-Pt1").Donation);
        Assert.Equal("lone pair Pt1 5d", valence.Single(orbital => orbital.Donation == Donation.Back).Label);
    }

    [CorpusTheory]
    [InlineData("nico4", 4, 5)]
    [InlineData("feco5", 5, 4)]
    [InlineData("crco6", 6, 3)]
    public void Like_carbonyls_are_named_alike(string molecule, int ligands, int dPairs)
    {
        var onMetal = Valence(Runs.Host.Localize(Paths.Corpus($"textbook/{molecule}.chk"))).FindAll(orbital => orbital.Atoms.Contains(0));

        Assert.Equal(ligands + dPairs, onMetal.Count);
        Assert.Equal(ligands, onMetal.Count(orbital => orbital is { Type: OrbitalType.Sigma, Donation: Donation.Dative }));
        Assert.Equal(dPairs, onMetal.Count(orbital => orbital.Type == OrbitalType.LonePair));
    }

    [Fact]
    public void The_ends_of_ozone_are_not_bonded()
    {
        var result = Runs.Localize("chemistry/o3.chk.gz");

        Assert.Equal("nonbonding O2/O3", result.Spaces[0].Orbitals[^1].Label);
        Assert.Equal([true, true, false], result.BondOrders.Select(bond => bond.IsBond));
    }

    [Theory]
    [InlineData("chemistry/o2.chk.gz", 2)]
    [InlineData("chemistry/feo.chk.gz", 4)]
    [InlineData("amino-radical/uhf.fchk", 1)]
    [InlineData("amino-radical/rohf.fchk", 1)]
    public void Every_beta_orbital_has_a_partner_and_the_rest_are_unpaired(string fixture, int unpaired)
    {
        var result = Runs.Localize(fixture);
        var (alpha, beta) = (result.Spaces[0].Orbitals, result.Spaces[2].Orbitals);

        Assert.All(beta, orbital => Assert.Equal(orbital.Index, alpha[orbital.Partner!.Value].Partner));
        Assert.Equal(unpaired, alpha.Count(orbital => orbital.IsUnpaired));
        Assert.All(alpha, orbital => Assert.Equal(orbital.IsUnpaired, orbital.Label.StartsWith("unpaired ", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_electron_whose_partner_was_not_localized_is_not_called_unpaired()
    {
        var energies = Runs.Read("amino-radical/uhf.fchk").Sets.Select(set => set.Energies![1]).ToList();
        var result = Runs.Localize("amino-radical/uhf.fchk", job => job with { Window = new(-20, energies.Average()) });

        Assert.Equal((2, 1), (result.Spaces[0].Orbitals.Count, result.Spaces[2].Orbitals.Count));
        Assert.DoesNotContain(result.Spaces[0].Orbitals, orbital => orbital.IsUnpaired);
    }

    [Fact]
    public void Restricted_oxygen_has_its_unpaired_electrons_in_the_pi_antibonds()
    {
        var spaces = Runs.Localize("chemistry/o2-rohf.chk.gz").RestrictedSpaces;

        Assert.Equal([(2.0, 7), (1.0, 2), (0.0, 1)], spaces.Select(space => (space.Occupation, space.Orbitals.Count)));
        Assert.All(spaces[1].Orbitals, orbital => Assert.Equal("unpaired pi* O1-O2", orbital.Label));
        Assert.Equal(Enumerable.Range(0, 10), spaces.SelectMany(space => space.Orbitals).Select(orbital => orbital.Index));
    }

    private static List<LocalizedOrbital> Valence(Result result) =>
        [.. result.Spaces[0].Orbitals.Where(orbital => orbital.Type != OrbitalType.Core)];
}
