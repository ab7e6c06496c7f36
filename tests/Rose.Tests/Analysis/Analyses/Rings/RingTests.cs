namespace Rose.Tests.Analysis.Analyses.Rings;

/// <summary>Which rings are found, and their indices against Hückel theory.</summary>
public class RingTests
{
    [Fact]
    public void Benzene_has_Hueckels_indices_and_cyclohexane_next_to_none()
    {
        var benzene = Assert.Single(Runs.Localize("small/benzene.molden.gz").Rings);
        var cyclohexane = Assert.Single(Runs.Localize("lewis/cyclohexane.chk.gz").Rings);

        Assert.Equal(Math.Pow(2.0 / 3, 6), benzene.Index, 1e-3);
        Assert.Equal(HueckelOrders([0]).Sum() / 2, benzene.Multicentre!.Value, 1e-3);
        Assert.InRange(cyclohexane.Index, 0, benzene.Index / 100);
    }

    [Theory]
    [InlineData("lewis/naphthalene.chk.gz", 6, 6)]
    [InlineData("small/diborane.molden.gz", 3, 3)]
    [InlineData("lewis/pf5.chk.gz")]
    [InlineData("lewis/allyl.chk.gz")]
    public void Only_the_rings_that_a_chemist_sees_are_found(string fixture, params int[] sizes) =>
        Assert.Equal(sizes, Runs.Localize(fixture).Rings.Select(ring => ring.Atoms.Count));

    [CorpusTheory]
    [InlineData("textbook/o3.chk")]
    [InlineData("textbook/zeise.chk")]
    [InlineData("textbook/h3p.chk", 3)]
    public void Resonance_and_side_on_ligands_close_no_ring(string file, params int[] sizes) =>
        Assert.Equal(sizes, Runs.Localize(Paths.Corpus(file)).Rings.Select(ring => ring.Atoms.Count));

    [Fact]
    public void The_indices_are_the_same_in_any_frame_order_and_algebra()
    {
        var molecule = Runs.Read("lewis/naphthalene.chk.gz") with { Hamiltonian = Model.Hamiltonian.NonRelativistic };
        var random = new Random(2);
        var expected = Runs.Localize(molecule).Rings[0];
        var shuffled = molecule.WithAtomsIn(Disguises.Shuffled(random, molecule.Atoms.Count));

        foreach (var disguised in new[] { shuffled, shuffled.AsPairs(), shuffled.AsPairs().AsSpinors() })
        {
            var ring = Runs.Localize(Disguises.Motion(random).Apply(disguised)).Rings[0];
            Matrices.AssertClose([expected.Index, expected.Multicentre!.Value], [ring.Index, ring.Multicentre!.Value], 1e-7);
        }
    }

    /// <summary>The product of Hückel's bond orders along each closed path through benzene's atoms that starts as given.</summary>
    private static IEnumerable<double> HueckelOrders(int[] path)
    {
        double[] orders = [1, 2.0 / 3, 0, -1.0 / 3, 0, 2.0 / 3];
        return path.Length < 6
            ? Enumerable.Range(0, 6).Except(path).SelectMany(next => HueckelOrders([.. path, next]))
            : [path.Select((atom, i) => orders[Math.Abs(atom - path[(i + 1) % 6])]).Aggregate((product, order) => product * order)];
    }
}
