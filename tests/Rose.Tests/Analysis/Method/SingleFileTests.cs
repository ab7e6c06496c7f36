using Rose.Host;
using Rose.Host.Results;

namespace Rose.Tests.Analysis.Method;

/// <summary>Real runs from across the periodic table, with nothing but the molecule's file.</summary>
public class SingleFileTests
{
    private static readonly RoseHost Host = new();

    /// <summary>The metal, which comes first, has its textbook oxidation state, and a charge that covalency makes smaller.</summary>
    [Theory]
    [InlineData("kcl-tzvp", 1, 0.9)]
    [InlineData("csf-tzvp", 1, 0.9)]
    [InlineData("tif4-tzvp", 4, 2)]
    [InlineData("aucl2-tzvp", 1, 0.2)]
    [InlineData("laf3-tzvp", 3, 1.5)]
    [InlineData("ceo2", 4, 1)]
    [InlineData("uranyl", 6, 2)]
    [InlineData("aucl2-lanl2dz", 1, 0.2)]
    [InlineData("laf3-lanl2dz", 3, 1.5)]
    [InlineData("xtb-kcl", 1, 0.6)]
    [InlineData("xtb-zncl2", 2, 0.6)]
    [InlineData("xtb-aucl2", 1, 0.2)]
    [InlineData("xtb-laf3", 3, 1.5)]
    [InlineData("xtb-gdf3", 3, 1.5)]
    public void Metals_get_sensible_charges(string run, int oxidationState, double leastCharge)
    {
        var result = Localize(run);
        Assert.Equal(oxidationState, result.Fragments[0].OxidationState, 1e-9);
        Assert.InRange(result.Fragments[0].Charge, leastCharge, oxidationState);
        Assert.Equal(result.Input.Wavefunction.Charge, result.Fragments.Sum(fragment => fragment.Charge), 1e-6);
        Assert.InRange(result.Span.Worst, run.StartsWith("xtb", StringComparison.Ordinal) ? 0.9 : 0.95, 1);
    }

    /// <summary>Titanium in TiF4 misses this mark, as most of these molecules do with def2-SVP; see docs/method/atoms.md.</summary>
    [Theory]
    [InlineData("water")]
    [InlineData("kcl")]
    [InlineData("csf")]
    [InlineData("aucl2")]
    [InlineData("laf3")]
    public void Charges_agree_from_augmented_double_zeta_to_augmented_triple_zeta(string molecule) =>
        Assert.InRange(Spread(molecule, ["svpd", "tzvp", "tzvpd"], fragment => fragment.Charge), 0, 0.02);

    [Theory]
    [InlineData("water")]
    [InlineData("kcl")]
    [InlineData("csf")]
    [InlineData("tif4")]
    [InlineData("aucl2")]
    [InlineData("laf3")]
    public void Charges_depend_far_less_on_the_basis_than_Mullikens(string molecule)
    {
        string[] bases = ["svp", "svpd", "tzvp", "tzvpd"];
        double mulliken = Spread(molecule, bases, fragment => fragment.MullikenCharge);
        Assert.InRange(Spread(molecule, bases, fragment => fragment.Charge), 0, mulliken / 5);
    }

    [Fact]
    public void Another_pseudopotential_gives_the_same_charge() =>
        Assert.InRange(Spread("aucl2", ["lanl2dz", "tzvp"], fragment => fragment.Charge), 0, 0.02);

    [Fact]
    public void A_shell_that_the_basis_lacks_is_left_out_and_named()
    {
        var result = Localize("laf3-lanl2dz");
        Assert.Contains(result.Warnings, warning => warning.Contains("4f shell of La", StringComparison.Ordinal));
        Assert.DoesNotContain(result.Fragments[0].Shells, shell => shell.Name == "4f");
        Assert.Contains(Localize("laf3-svp").Fragments[0].Shells, shell => shell.Name == "4f");
    }

    private static Result Localize(string run) => Host.Localize(Paths.Fixture($"elements/{run}.molden.gz"));

    /// <summary>The range of the first atom's charge, which has the widest.</summary>
    private static double Spread(string molecule, string[] bases, Func<Fragment, double> charge)
    {
        double[] charges = Array.ConvertAll(bases, basis => charge(Localize($"{molecule}-{basis}").Fragments[0]));
        return charges.Max() - charges.Min();
    }
}
