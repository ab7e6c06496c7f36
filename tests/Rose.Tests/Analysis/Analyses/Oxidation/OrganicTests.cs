using System.Text.Json;
using Rose.Host.Results;

namespace Rose.Tests.Analysis.Analyses.Oxidation;

/// <summary>Organic and main-group molecules against the bounds that their SMILES give.</summary>
public class OrganicTests
{
    [CorpusFact]
    public void Nearly_all_are_within_their_bounds_and_few_get_a_warning()
    {
        var molecules = JsonElement.Parse(File.ReadAllText(Paths.Corpus("organics/expected.json"))).EnumerateObject().ToList();
        List<string> outside = [], warned = [];
        foreach (var molecule in molecules)
        {
            var result = Runs.Host.Localize(Runs.Host.LoadJob(Paths.Corpus($"organics/{molecule.Name}")) with { Lewis = true });
            double Bound(string key, int atom) => molecule.Value.GetProperty(key)[atom].GetDouble();
            bool IsOutside(Fragment atom, int a) =>
                atom.OxidationState < Bound("least", a) - 0.01 || atom.OxidationState > Bound("most", a) + 0.01;
            if (result.Fragments.Where(IsOutside).Any())
                outside.Add(molecule.Name);
            if (result.Warnings.Count > 0)
                warned.Add(molecule.Name);
        }

        Assert.True(outside.Count <= 0.02 * molecules.Count, string.Join(' ', outside));
        Assert.True(warned.Count <= 0.1 * molecules.Count, string.Join(' ', warned));
    }

    [CorpusTheory]
    [InlineData("allopurinol", 5, 2)]
    [InlineData("allopurinol", 9, 0)]
    [InlineData("phnitrene", 0, -1)]
    public void A_conjugated_atom_has_the_state_of_the_usual_structure(string name, int atom, double state) =>
        Assert.Equal(state, Runs.Host.Localize(Paths.Corpus($"organics/{name}.chk.gz")).Fragments[atom].OxidationState);

    [CorpusTheory]
    [InlineData("meph2", true)]
    [InlineData("phio", true)]
    [InlineData("mesh", false)]
    public void A_sign_that_surprises_gets_one_note(string name, bool surprises)
    {
        var notices = Runs.Host.Localize(Paths.Corpus($"organics/{name}.molden.gz")).Notices;
        Assert.Equal(surprises ? 1 : 0, notices.Count(notice => notice is { Code: Codes.AllenScale, IsNote: true }));
    }

    [Fact]
    public void The_cores_of_xtb_are_a_note_in_the_table_and_among_the_notices()
    {
        string file = Paths.Fixture("complexes/feco4_2anion_xtb.molden.gz");
        var run = CommandLine.Run("localize", file);
        var json = JsonElement.Parse(CommandLine.Run("localize", file, "--json").Output);
        var last = json.GetProperty("notices").EnumerateArray().Last();

        Assert.Contains("Note:      the file does not declare its pseudopotentials", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("pseudopotentials;", run.Errors + json.GetProperty("warnings"), StringComparison.Ordinal);
        Assert.Equal((Codes.CoresInferred, "note"), (last.GetProperty("code").GetString(), last.GetProperty("level").GetString()));
    }
}
