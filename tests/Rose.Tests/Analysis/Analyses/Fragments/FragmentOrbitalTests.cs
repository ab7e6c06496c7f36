using Rose.Analysis.Analyses.Fragments;
using static Rose.Tests.Support.InteractionCorpus;

namespace Rose.Tests.Analysis.Analyses.Fragments;

public class FragmentOrbitalTests
{
    /// <summary>The eigenvalue is a separate NumPy program's; fixtures/ammonia-borane/README.md lists them all.</summary>
    [Fact]
    public void Ammonias_HOMO_gives_to_boranes_LUMO_and_the_changes_add_up_to_the_charges()
    {
        var result = Runs.Localize("ammonia-borane", job => job with { Nocv = true });
        var orbitals = result.Find<FragmentFindings>()!.Orbitals.OrderBy(orbital => orbital.Gain).ToList();
        var first = result.Find<NocvFindings>()!.Pairs![0];

        Assert.Equal(("NH3 HOMO", "BH3 LUMO"), (orbitals[0].Level.Label, orbitals[^1].Level.Label));
        Assert.Equal(-result.Fragments[0].Charge, orbitals.Where(own => own.Level.Formula == "NH3").Sum(own => own.Gain), 1e-8);
        Assert.Equal(("NH3 HOMO", "BH3 LUMO"), (first.From[0].Level.Label, first.To[0].Level.Label));
        Assert.Equal(0.488745, first.Value, 1e-5);
        Assert.Contains("BH3 HOMO (frag2)", result.Spaces[0].Orbitals.Select(orbital => orbital.Name.Shown));
    }

    [CorpusFact]
    public void The_NOCVs_are_those_of_the_corpus()
    {
        foreach (var run in Expected.GetProperty("nocv").EnumerateObject())
        {
            double[] found = [.. Localize(Paths.Corpus(run.Name), "--nocv").Items("nocv").Select(pair => pair.Value("value"))];
            Matrices.AssertClose([.. run.Value.EnumerateArray().Select(value => value.GetDouble())], found, 1e-5);
        }
    }

    [Fact]
    public void NOCVs_are_eigenvectors_of_the_difference_with_opposite_values()
    {
        var before = Matrices.Unitary<Algebra.Quaternion>(new(3), 7).Block(.., ..3);
        var difference = Algebra.Matrix<Algebra.Quaternion>.From(7, 7, (i, j) => i == j && i < 3 ? 1 : 0) - before * before.Adjoint;

        var turns = Deformation.Of(before, 1e-6);

        Assert.Equal(3, turns.Count);
        Assert.All(turns, turn => Matrices.AssertClose(turn.Sine * turn.Gain, difference * turn.Gain, 1e-9));
        Assert.All(turns, turn => Matrices.AssertClose(-turn.Sine * turn.Loss, difference * turn.Loss, 1e-9));
    }

    [Fact]
    public void An_averaged_iron_atom_costs_ferrocene_only_its_NOCVs()
    {
        var json = Localize(Paths.Fixture("paper/ferrocene-sfx2c"), "--nocv");

        Assert.Empty(json.Items("nocv"));
        Assert.Contains(json.Items("notices"), notice => notice.Word("code") == Codes.NoNocv);
        Assert.Contains(json.Items("fragment_orbitals"), own => own.Word("label") == "C5H5 HOMO" && own.Word("type") == "pi");
    }
}
