using Rose.Host.Jobs;
using Rose.Host.Results;

namespace Rose.Tests.Analysis.Method;

public class CapTests
{
    private const string Peptide = "embedding/glycylglycine", Ethane = "embedding/ethane.molden.gz";

    private static readonly Result FromAtoms = Runs.Localize(Peptide, job =>
        job with { Reference = ReferenceSource.BuiltIn, Groups = [new("first", "1-8"), new("second", "9-17")] });

    [Theory]
    [InlineData("glycylglycine/frag1", "glycylglycine/frag2", false)]
    [InlineData("first_amide", "second_amide", false)]
    [InlineData("first_amide", "second_amide", true)]
    public void A_dipeptide_divides_into_its_capped_residues(string first, string second, bool freezeCore)
    {
        var result = Runs.Localize(Peptide, job => job with { Fragments = [File(first), File(second)], FreezeCore = freezeCore });

        Assert.Equal([Indices.Range(0, 8), Indices.Range(8, 9)], result.Fragments.Select(fragment => fragment.Atoms));
        Assert.Equal(9 * 5 + 8, result.Spins[0].Intrinsic + result.Spins[0].Frozen);
        Assert.Equal(0, result.Charges().Sum(), 1e-9);
        Matrices.AssertClose(FromAtoms.Charges(), result.Charges(), 0.06);
        Assert.Equal(2, result.Notices.Count(notice => notice.Code == "caps_found"));

        // Only the peptide bond and the amide's lone pair reach across.
        var shared = result.Spaces[0].Orbitals.Where(orbital => orbital.Weights[0].Weight < 0.95).ToList();
        Assert.Equal([1, 1], shared.Select(orbital => orbital.Fragment));
    }

    [Fact]
    public void The_caps_hard_virtuals_go_with_them()
    {
        // In 6-31G a heavy atom has four functions beyond its minimal basis, and hydrogen has one.
        var hard = Runs.Localize(Peptide, job => job with { HardVirtuals = true }).Spins[0].HardVirtuals!;
        Assert.Equal([4 * 4 + 4, 5 * 4 + 4], hard.PerFragment);
    }

    [Fact]
    public void Stated_caps_let_one_file_in_any_frame_serve_every_copy()
    {
        using var scratch = new Scratch();
        string job = $"molecule: {Paths.Fixture(Ethane)}\nfragments:\n  methyl: {{file: {File("methane").Path}, caps: 5}}\n";
        System.IO.File.WriteAllText(scratch["rose.yaml"], job);
        var result = Runs.Host.Localize(scratch.Root);

        Assert.Equal(["methyl.1", "methyl.2"], result.Fragments.Select(fragment => fragment.Name));
        Matrices.AssertClose([0, 0], result.Charges(), 1e-6);
        Assert.Equal(1, Assert.Single(result.BondOrders).Order, 0.15);
        Assert.Empty(result.Notices);
    }

    [Fact]
    public void Caps_come_out_of_Kramers_pairs_as_out_of_real_orbitals()
    {
        using var scratch = new Scratch();
        double BondOrder(string methane) => Runs.Localize(Ethane, job =>
            job with { Fragments = [new(methane)], Caps = [new("methane", "5")] }).BondOrders[0].Order;
        string pairs = Runs.Save(Runs.Read("embedding/methane.molden.gz").AsPairs(), scratch["methane.chk"]);
        Assert.Equal(BondOrder(File("methane").Path), BondOrder(pairs), 1e-6);
    }

    [Theory]
    [InlineData("methane=1-5", "all its atoms")]
    [InlineData("methane=6", "'6' names no atom")]
    [InlineData("methan=5", "did you mean 'methane'")]
    [InlineData("methane=1", "match no part")]
    public void Wrong_caps_are_refused(string caps, string cause) =>
        CommandLine.Run("localize", Paths.Fixture(Ethane), "--fragment", File("methane").Path, "--caps", caps).AssertRefused(1, cause);

    private static FragmentFile File(string name) => new(Paths.Fixture($"embedding/{name}.molden.gz"));
}
