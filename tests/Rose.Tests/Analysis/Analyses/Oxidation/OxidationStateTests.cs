using System.Text.Json;
using Rose.Host.Jobs;
using Rose.Host.Results;

namespace Rose.Tests.Analysis.Analyses.Oxidation;

/// <summary>Oxidation states against IUPAC's definition, applied to the usual Lewis structures.</summary>
public class OxidationStateTests
{
    [Theory]
    [InlineData("nitrate", 5.0, -2.0, -2.0, -2.0)]
    [InlineData("propene", -2.0, -1.0, -3.0, 1.0)]
    [InlineData("zeise", 2.0, -1.0, -1.0, -1.0, -2.0, -2.0, 1.0)]
    [InlineData("znme2", 2.0, -4.0, -4.0)]
    [InlineData("feo", 4.0, -2.0, -1.0)]
    [InlineData("enolate", -2.0, 0.0, -2.0)]
    [InlineData("o2", 0.0, 0.0)]
    [InlineData("o2-rohf", 0.0, 0.0)]
    [InlineData("o3", 0.0, 0.0, 0.0)]
    [InlineData("azide", 1.0, -1.0, -1.0)]
    [InlineData("cp", -1.2, -1.2, -1.2, -1.2, -1.2, 1.0)]
    [InlineData("pyrazine", -3.0, 0.5, 0.5, -3.0, 0.5, 0.5)]
    public void The_first_atoms_have_their_textbook_states_without_a_doubt(string molecule, params double[] expected)
    {
        var result = Runs.Localize($"chemistry/{molecule}.chk.gz");

        Matrices.AssertClose(expected, States(result)[..expected.Length], 1e-6);
        Assert.Equal(result.Input.Wavefunction.Charge, States(result).Sum(), 1e-5);
        Assert.All(result.Fragments, atom => Assert.Null(atom.OxidationDoubt));
    }

    [CorpusFact]
    public void Every_textbook_molecule_has_its_states()
    {
        var molecules = JsonElement.Parse(File.ReadAllText(Paths.Corpus("textbook/expected.json")));
        Assert.All(molecules.EnumerateObject(), molecule =>
        {
            var result = Runs.Host.Localize(Paths.Corpus($"textbook/{molecule.Name}.chk"));
            double[] expected = [.. molecule.Value.GetProperty("oxidation_states").EnumerateArray().Select(state => state.GetDouble())];
            Matrices.AssertClose(expected, States(result), 0.005);
            Assert.DoesNotContain(result.Notices, notice => notice.Code == "doubtful_oxidation_state");
        });
    }

    [Theory]
    [InlineData("aucl2", 1)]
    [InlineData("csf", 1)]
    [InlineData("laf3", 3)]
    [InlineData("tif4", 4)]
    public void The_basis_does_not_matter(string molecule, int metal) => Assert.All(["svp", "svpd", "tzvp", "tzvpd"], basis =>
    {
        double[] states = States(Runs.Localize($"elements/{molecule}-{basis}.molden.gz"));
        Assert.Equal([metal, .. Enumerable.Repeat(-1.0, states.Length - 1)], states);
    });

    [Theory]
    [InlineData("zeise")]
    [InlineData("feo")]
    public void The_settings_of_the_localization_change_no_state(string molecule)
    {
        string fixture = $"chemistry/{molecule}.chk.gz";
        Func<Job, Job>[] changes =
        [
            job => job with { Window = new(-0.2, 1) },
            job => job with { Orbitals = [20, 21] },
            job => job with { MixCore = true, Exponent = 2 },
            job => job with { MaxIterations = 0 },
            job => job with { FreezeCore = true },
        ];

        double[] usual = States(Runs.Localize(fixture));
        Assert.All(changes, change => Assert.Equal(usual, States(Runs.Localize(fixture, change))));
    }

    [Fact]
    public void Spinors_and_Kramers_pairs_give_the_states_of_the_real_orbitals()
    {
        var real = Runs.Read("chemistry/nitrate.chk.gz");
        Assert.All([real.AsPairs(), real.AsPairs().AsSpinors()], disguised =>
            Assert.Equal([5, -2, -2, -2], States(Runs.Localize(disguised))));
    }

    [Fact]
    public void Dithiolene_ligands_are_marked_with_the_orbital_that_they_share()
    {
        string file = Paths.Fixture("chemistry/nidithiolene.chk.gz");
        var result = Runs.Host.Localize(file);
        var doubt = result.Parts[0].OxidationDoubt!;

        Assert.Equal([2, -1, -1], result.Parts.Select(part => part.OxidationState));
        Assert.All(result.Parts, part => Assert.InRange(part.OxidationConfidence, 0, 0.3));
        Assert.Equal(OrbitalType.Pi, result.Spaces[0].Orbitals[doubt.Index!.Value].Type);
        Assert.All(result.Parts.Skip(1), ligand =>
            Assert.Equal(0.5, doubt.Weights.Where(share => ligand.Atoms.Contains(share.Atom)).Sum(share => share.Weight), 0.02));
        Assert.Equal(1, result.Fragments[^1].OxidationConfidence);
        Assert.Contains(result.Notices, notice => notice.Code == "doubtful_oxidation_state");
        Assert.Contains("+2?", CommandLine.Run("localize", file).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_complex_falls_into_its_metal_and_ligands_which_can_be_the_fragments()
    {
        var result = Runs.Localize("chemistry/zeise.chk.gz");
        var grouped = Runs.Localize("chemistry/zeise.chk.gz", job => job with { AutoGroups = true });

        Assert.Equal(["Pt", "Cl", "Cl", "Cl", "C2H4"], result.Parts.Select(part => part.Formula));
        Assert.Equal(8, result.Parts[0].DElectrons);
        Assert.Equal([2, -1, -1, -1, 0], States(grouped));
        Assert.Equal(result.Parts.Select(part => part.Atoms), grouped.Fragments.Select(fragment => fragment.Atoms));
        Matrices.AssertClose([.. result.Parts.Select(part => part.Charge!.Value)], grouped.Charges(), 1e-9);
    }

    [Theory]
    [InlineData("uranyl", 6, 0)]
    [InlineData("xtb-gdf3", 3, 7)]
    public void An_f_element_has_its_f_count(string molecule, int state, int electrons)
    {
        var metal = Runs.Localize($"elements/{molecule}.molden.gz").Parts[0];
        Assert.Equal((state, electrons), (metal.OxidationState, metal.FElectrons!.Value));
    }

    [Fact]
    public void Molecular_fragments_are_parts_too()
    {
        var result = Runs.Localize("water-dimer/cc-pvdz", job => job with { FreezeCore = true });
        Assert.Equal([("H2O", 0.0), ("H2O", 0.0)], result.Parts.Select(part => (part.Formula, part.OxidationState)));
        Assert.Equal(result.Charges(), result.Parts.Select(part => part.Charge!.Value));
    }

    private static double[] States(Result result) => [.. result.Fragments.Select(fragment => fragment.OxidationState)];
}
