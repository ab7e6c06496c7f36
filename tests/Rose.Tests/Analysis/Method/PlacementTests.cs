using Rose.Analysis.Naming;
using Rose.Host.Jobs;
using Rose.Model;

namespace Rose.Tests.Analysis.Method;

public sealed class PlacementTests : IDisposable
{
    private const string Dimer = "water-dimer/cc-pvdz";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_moved_and_reordered_fragment_gives_the_same_charges(int seed) => AssertFrameIsIrrelevant(Paths.Fixture(Dimer), 2, seed);

    [CorpusTheory]
    [InlineData("pyscf/irppy3-ecp", 4)]
    [InlineData("pyscf/ferrocene-x2c", 3)]
    public void Large_fragments_and_spinors_give_the_same_charges_in_any_frame(string folder, int count) =>
        AssertFrameIsIrrelevant(Paths.Corpus(folder), count, seed: 4);

    [Fact]
    public void One_file_serves_every_copy_and_the_fit_is_reported()
    {
        var result = Runs.Localize(Dimer, job =>
            job with { Fragments = [new(Paths.Fixture($"{Dimer}/frag2.molden.gz")) { Name = "water" }] });

        Assert.Equal(["water.1", "water.2"], result.Fragments.Select(fragment => fragment.Name));
        Assert.InRange(result.Fragments[0].Fit!.Value, 1e-4, 0.01);
        Assert.Null(result.Fragments[1].Fit);
        Matrices.AssertClose(Runs.Localize(Dimer).Charges(), result.Charges(), 2e-3);
    }

    /// <summary>The charge is from expected.json, which has a file for each water. So one turned copy agrees only loosely.</summary>
    [CorpusFact]
    public void One_water_serves_ten()
    {
        string folder = Paths.Corpus("pyscf/astatine-10-water-x2c");
        var result = Runs.Host.Localize(new Job(folder) { Fragments = [new($"{folder}/frag1.chk"), new($"{folder}/frag2.chk")] });

        Assert.Equal(11, result.Fragments.Count);
        Assert.Equal(-0.58389187, result.Fragments[0].Charge, 0.005);
    }

    [Fact]
    public void Molecular_fragments_mix_with_built_in_atoms()
    {
        var acceptor = new FragmentFile(Paths.Fixture($"{Dimer}/frag2.molden.gz")) { Atoms = "4-6" };
        var result = Runs.Localize(Dimer, job => job with { Fragments = [acceptor], FillWithBuiltIn = true });

        Assert.Equal(["frag2", "O1", "H2", "H3"], result.Fragments.Select(fragment => fragment.Name));
        Assert.Equal(0, result.Charges().Sum(), 1e-10);
    }

    [Fact]
    public void A_bad_fit_is_refused() =>
        CommandLine.Run("localize", Paths.Fixture(Dimer), "--fit-tolerance", "0.0001", "--fragment", Paths.Fixture("water/psi4.fchk"))
            .AssertRefused(1, "psi4.fchk", "fits atoms", "--fit-tolerance");

    [Fact]
    public void A_foreign_fragment_is_refused() =>
        CommandLine.Run("localize", Paths.Fixture(Dimer), "--fragment", Paths.Fixture("small/nitrogen.molden.gz"))
            .AssertRefused(1, "nitrogen", "match no part");

    [Fact]
    public void Fragments_that_do_not_cover_the_molecule_are_refused() =>
        CommandLine.Run("localize", Paths.Fixture("formamide"), "--fragment", Paths.Fixture("amino-radical/uhf.fchk"))
            .AssertRefused(1, "do not cover");

    [Fact]
    public void A_missing_reference_atom_is_named()
    {
        File.Copy(Paths.Fixture("water/psi4.fchk"), scratch["water.fchk"]);
        File.Copy(Paths.Fixture("dirac/h2o_x2c/008.h5.gz"), scratch["008.h5.gz"]);
        CommandLine.Run("localize", scratch.Root).AssertRefused(1, "no reference atom for H", "H2, H3");
    }

    [Fact]
    public void Spinor_atoms_serve_a_real_molecule_and_real_atoms_a_spinor_one()
    {
        FragmentFile[] spinorAtoms = [new(Paths.Fixture("dirac/h2o_x2c/008.h5.gz")), new(Paths.Fixture("dirac/h2o_x2c/001.h5.gz"))];
        var real = Runs.Read("water/psi4.fchk");
        var job = new Job("memory") { Fragments = spinorAtoms };
        Matrices.AssertClose(Runs.Localize(real.AsPairs(), job).Charges(), Runs.Localize(real, job).Charges(), 1e-5);

        var pairs = Runs.Read("dirac/h2o_x2c");
        var scalar = new Job("memory") { Hamiltonian = Hamiltonian.ScalarRelativistic };
        Matrices.AssertClose(Runs.Localize(pairs).Charges(), Runs.Localize(pairs, scalar).Charges(), 1e-4);
    }

    [Fact]
    public void Groups_sum_their_atoms()
    {
        string molecule = $"{Dimer}/molecule.molden.gz";
        double[] atoms = Runs.Localize(molecule).Charges();
        var fragments = CommandLine.Run("localize", Paths.Fixture(molecule), "--json", "--groups", "acceptor=4,5-6,donor=O1,2")
            .Json.GetProperty("fragments");

        Assert.Equal(["acceptor", "donor", "H3"], fragments.EnumerateArray().Select(fragment => fragment.GetProperty("name").GetString()));
        Assert.Equal(atoms[3..].Sum(), fragments[0].GetProperty("charge").GetDouble(), 1e-10);
        CommandLine.Run("localize", Paths.Fixture(molecule), "--groups", "a=1-3;b=3-6").AssertRefused(1, "H3", "earlier group");
        CommandLine.Run("localize", Paths.Fixture(molecule), "--groups", "a=1-7").AssertRefused(1, "1-7", "has 6");
    }

    private void AssertFrameIsIrrelevant(string folder, int count, int seed)
    {
        var random = new Random(seed);
        var job = new Job(folder) { MaxIterations = 0 };
        FragmentFile Disguised(int number)
        {
            var fragment = Runs.Host.Read(Directory.GetFiles(folder, $"frag{number}.*").Single(), new() { IsReference = true })
                .Wavefunction;
            var moved = Disguises.Motion(random).Apply(fragment).WithAtomsIn(Disguises.Shuffled(random, fragment.Atoms.Count));
            return new(Runs.Save(moved, scratch[$"frag{number}.chk"]));
        }

        // Like fragments may exchange places, so each is told its atoms.
        var expected = Runs.Host.Localize(job);
        var files = Enumerable.Range(0, count)
            .Select(k => Disguised(k + 1) with { Atoms = NumberList.Format(expected.Fragments[k].Atoms) });
        Matrices.AssertClose(expected.Charges(), Runs.Host.Localize(job with { Fragments = [.. files] }).Charges(), 1e-8);
    }
}
