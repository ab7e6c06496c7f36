using Rose.Host.Jobs;
using Rose.Host.Results;

namespace Rose.Tests.Analysis.Method;

public class VirtualsTests
{
    private const string Dimer = "water-dimer/cc-pvdz";

    [Fact]
    public void With_valence_virtuals_the_charge_transfer_hardly_depends_on_the_basis()
    {
        string[] bases = ["cc-pvdz", "cc-pvtz", "aug-cc-pvdz", "aug-cc-pvtz"];
        double[] transfers = [.. bases.Select(basis => With($"water-dimer/{basis}", "*", Virtuals.Valence).Fragments[1].Charge)];

        Assert.InRange(transfers.Max() - transfers.Min(), 0, 0.01);
        Assert.All(transfers, transfer => Assert.InRange(transfer, 0.03, 0.07));
    }

    [Fact]
    public void Poor_canonical_virtuals_bring_a_suggestion_and_valence_ones_do_not()
    {
        Assert.Contains(Runs.Localize(Dimer).Warnings, warning => warning.Contains("--virtuals valence", StringComparison.Ordinal));
        Assert.Empty(With(Dimer, "*", Virtuals.Valence).Warnings);
    }

    [Fact]
    public void A_count_or_a_cut_off_sets_the_number_of_valence_virtuals()
    {
        var energies = Runs.Read($"{Dimer}/frag2.molden.gz").Sets[0].Energies!;

        Assert.Empty(With(Dimer, "*", Virtuals.Lowest(0)).Spaces[1].Orbitals);
        Assert.Equal(2 + 1, With(Dimer, "frag2", Virtuals.Lowest(1)).Spaces[1].Orbitals.Count);
        Assert.Equal(2 + 3, With(Dimer, "2", Virtuals.Below((energies[7] + energies[8]) / 2)).Spaces[1].Orbitals.Count);
    }

    [Theory]
    [InlineData("molden")]
    [InlineData("fchk")]
    [InlineData("chk")]
    public void A_previous_result_serves_with_its_valence_virtuals(string extension)
    {
        using var scratch = new Scratch();
        FragmentFile Previous(string name)
        {
            var result = Runs.Localize($"{Dimer}/{name}.molden.gz");
            Runs.Host.Write(result.LocalizedOrbitals(), result.Input, scratch[$"{name}.{extension}"]);
            return new(scratch[$"{name}.{extension}"]);
        }

        var actual = Runs.Localize(Dimer, job => job with { Fragments = [Previous("frag1"), Previous("frag2")] });
        Matrices.AssertClose(With(Dimer, "*", Virtuals.Valence).Charges(), actual.Charges(), 1e-6);
    }

    [Fact]
    public void A_fragment_without_virtuals_is_refused_with_the_way_out() =>
        CommandLine.Run("localize", Paths.Fixture("water-dimer/cc-pvtz"))
            .AssertRefused(1, "frag1", "holds 5 orbitals", "--virtuals valence");

    [Fact]
    public void An_unknown_fragment_gets_a_suggestion() =>
        CommandLine.Run("localize", Paths.Fixture(Dimer), "--virtuals", "farg1=2").AssertRefused(1, "farg1", "did you mean 'frag1'");

    private static Result With(string fixture, string key, Virtuals virtuals) =>
        Runs.Localize(fixture, job => job with { Virtuals = new Dictionary<string, Virtuals> { [key] = virtuals } });
}
