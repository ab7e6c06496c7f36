using System.Text.Json;
using Rose.Host.Results;

namespace Rose.Tests.Analysis.Analyses.Oxidation;

/// <summary>Metals against their usual states, and the doubts about them. The expected states are model-labelled.</summary>
public class ComplexTests
{
    [CorpusFact]
    public void Every_complex_gets_a_listed_state_and_at_most_a_quarter_are_doubtful()
    {
        var complexes = JsonElement.Parse(File.ReadAllText(Paths.Corpus("complexes/expected.json"))).EnumerateObject().ToList();
        int doubtful = 0;
        Assert.All(complexes, complex =>
        {
            var result = Corpus(complex.Name);
            double[] states = [.. result.Parts.Where(part => part.IsMetal).Select(part => part.OxidationState)];
            var listed = complex.Value.GetProperty("also").EnumerateArray().Prepend(complex.Value.GetProperty("metals"));
            Assert.Contains(listed, reading => reading.EnumerateArray().Select(state => state.GetDouble()).SequenceEqual(states));
            doubtful += result.Fragments.Any(atom => atom.OxidationDoubt is not null) ? 1 : 0;
        });
        Assert.InRange(doubtful, 0, complexes.Count / 4);
    }

    [CorpusTheory]
    [InlineData("crno_4", -4, 1, 1, 1, 1)]
    [InlineData("tico6_2anion", -2, 0, 0, 0, 0, 0, 0)]
    [InlineData("cptic7h7", 4, -1, -3)]
    public void Many_acceptors_do_not_outvote_their_metal(string name, params int[] expected) =>
        Assert.Equal(expected.Select(state => (double)state), Corpus($"{name}.chk.gz").Parts.Select(part => part.OxidationState));

    [CorpusFact]
    public void Degenerate_pairs_change_hands_one_at_a_time() =>
        Assert.Equal(-2, Corpus("crno_4.chk.gz").Parts[0].OxidationAlternatives[0].OxidationState);

    [CorpusFact]
    public void Both_ends_of_a_close_decision_are_marked_and_no_bystander()
    {
        var marked = Corpus("feco4bh3_2anion.chk.gz").Parts.Where(part => part.OxidationDoubt is not null);
        Assert.Equal(["Fe", "BH3"], marked.Select(part => part.Formula));
    }

    [Fact]
    public void A_nitrosyl_lies_between_plus_and_minus_one_and_the_other_reading_is_given()
    {
        string file = Paths.Fixture("complexes/feco3no_anion.chk.gz");
        var parts = JsonElement.Parse(CommandLine.Run("localize", file, "--json").Output).GetProperty("parts").EnumerateArray();
        static string Readings(JsonElement part) => string.Join('/', part.GetProperty("oxidation_alternatives").EnumerateArray()
            .Prepend(part).Select(one => one.GetProperty("oxidation_state")));

        Assert.Equal(["-2/0", "0", "0", "0", "1/-1"], parts.Select(Readings));
        Assert.Contains("Fe -2, or 0 if a pi pair goes to NO", CommandLine.Run("localize", file).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Spinors_change_hands_in_pairs()
    {
        var iron = Runs.Localize(Runs.Read("complexes/feco3no_anion.chk.gz").AsPairs().AsSpinors()).Parts[0];
        Assert.Equal((-2, 0), (iron.OxidationState, Assert.Single(iron.OxidationAlternatives).OxidationState));
    }

    [Theory]
    [InlineData("fecl4", 3, 5, null)]
    [InlineData("npo2", 6, 0, 1.0)]
    public void Open_shells_get_their_configurations(string name, double state, double d, double? f)
    {
        var metal = Runs.Localize($"complexes/{name}.chk.gz").Parts[0];
        Assert.Equal((state, d, f, null), (metal.OxidationState, metal.DElectrons!.Value, metal.FElectrons, metal.OxidationDoubt));
    }

    [Theory]
    [InlineData("tif2nc_cation", 4)]
    [InlineData("feo4", 8)]
    public void A_metal_without_d_electrons_is_plain_however_much_its_ligands_give(string name, double state)
    {
        var metal = Runs.Localize($"complexes/{name}.chk.gz").Parts[0];
        Assert.Equal((state, null), (metal.OxidationState, metal.OxidationDoubt));
    }

    [Fact]
    public void A_lanthanide_from_xtb_gets_the_warning_about_the_method() =>
        Assert.Contains(Runs.Localize("complexes/ceo2_xtb.molden.gz").Notices, notice => notice.Code == Codes.TightBindingMetals);

    [Fact]
    public void A_broken_calculation_is_never_confident()
    {
        var result = Runs.Localize("complexes/uo2_unconverged.chk.gz");

        Assert.All(result.Fragments, atom => Assert.True(atom is { OxidationConfidence: 0, OxidationDoubt: not null }));
        Assert.Contains(result.Notices, notice => notice is { Code: Codes.ImpossibleOxidationState, IsNote: false });
    }

    [Fact]
    public void A_metal_from_xtb_is_marked_and_the_method_is_named_once()
    {
        var result = Runs.Localize("complexes/feco4_2anion_xtb.molden.gz");

        Assert.NotNull(result.Parts[0].OxidationDoubt);
        Assert.Contains(result.Parts[0].OxidationAlternatives, other => other.OxidationState == -2);
        Assert.Single(result.Warnings, warning => warning.Contains("xtb", StringComparison.Ordinal));
    }

    private static Result Corpus(string file) => Runs.Host.Localize(Paths.Corpus($"complexes/{file}"));
}
