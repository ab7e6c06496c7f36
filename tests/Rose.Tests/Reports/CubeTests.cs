using Rose.Algebra;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Model;
using Rose.Reports.Cube;

namespace Rose.Tests.Reports;

public class CubeTests
{
    private static readonly string Water = Paths.Fixture("water/psi4.fchk");

    [Theory]
    [InlineData("water/psi4.fchk", "1,2,5,7,intrinsic O 2px", 5)]
    [InlineData("pyscf/water-x2c.chk.gz", "1,5", 2)]
    public void Each_cube_integrates_to_one(string fixture, string orbitals, int count) =>
        AssertNormalised(Paths.Fixture(fixture), orbitals, count);

    [CorpusTheory]
    [InlineData("pyscf/ferrocene-sfx2c/molecule.chk", "1,48", 2)]
    [InlineData("dirac/repacked/h2o_4c/CHECKPOINT.h5", "1,5", 2)]
    [InlineData("adf/benzene.t21", "pi C1", null)]
    public void Heavy_cores_four_components_and_Slater_functions_integrate_to_one(string path, string orbitals, int? count) =>
        AssertNormalised(Paths.Corpus(path), orbitals, count);

    [Theory]
    [InlineData(0.2)]
    [InlineData(1)]
    [InlineData(90)]
    public void The_grid_fits_an_orbital_of_any_size(double zeta)
    {
        var centre = new Point(3, -40, 0.5);
        var orbital = new MolecularShape(new([Shell.Slater(0, centre, 0, false, 1, zeta)]), Matrix<Real>.Identity(1));

        var grid = OrbitalGrid.Fit(orbital, [centre], spacing: null);

        Assert.Equal(1, grid.Integral, 0.005);
        Assert.InRange(grid.Box.Count, 1e4, 4.3e6);
    }

    [Fact]
    public void A_bond_lies_between_its_atoms_in_the_frame_of_the_file()
    {
        using var scratch = new Scratch();
        string path = Paths.Fixture("formamide/formamide.fchk");
        var atoms = new RoseHost().Read(path).Wavefunction.Atoms;

        Write(path, scratch, "--cube-orbitals", "sigma C-N");

        var cube = CubeText.Read(Assert.Single(Directory.GetFiles(scratch.Root)));
        Assert.Equal(atoms.Select(atom => atom.Element), cube.Atoms.Select(atom => atom.Element));
        Assert.All(atoms.Zip(cube.Atoms), pair => Assert.True((pair.First.Position - pair.Second.Position).Length < 1e-6));
        var middle = 0.5 * (atoms.Single(atom => atom.Symbol == "C").Position + atoms.Single(atom => atom.Symbol == "N").Position);
        Assert.InRange((cube.Centroid - middle).Length, 0, 0.3);
    }

    [Theory]
    [InlineData("water/psi4.fchk", "", "2 3 4 5")]
    [InlineData("water/psi4.fchk", "all", "1 2 3 4 5 6 7")]
    [InlineData("water/psi4.fchk", "core,6-7,7", "1 6 7")]
    [InlineData("water/psi4.fchk", "SIGMA*", "6 7")]
    [InlineData("water/psi4.fchk", "intrinsic 2p", "3 4 5")]
    [InlineData("amino-radical/uhf.fchk", "beta virtual", "5 6 7")]
    public void Orbitals_are_chosen_by_number_and_by_word(string fixture, string items, string numbers)
    {
        var job = new Job(Paths.Fixture(fixture)) { CubeOrbitals = items.Split(',', StringSplitOptions.RemoveEmptyEntries) };

        var result = new RoseHost().Localize(job);

        Assert.Equal(numbers, string.Join(' ', CubeSelection.Of(result, []).Select(orbital => orbital.Number).Order()));
    }

    [CorpusFact]
    public void By_default_a_large_molecule_gets_twenty_cubes_and_a_note()
    {
        var notes = new List<string>();

        var chosen = CubeSelection.Of(new RoseHost().Localize(Paths.Corpus("pyscf/ferrocene-sfx2c/molecule.chk")), notes);

        Assert.Equal(Enumerable.Range(29, 20), chosen.Select(orbital => orbital.Number).Order());
        Assert.Contains("--cube-orbitals", Assert.Single(notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_spacing_that_is_too_coarse_is_used_and_reported()
    {
        using var scratch = new Scratch();

        var run = Write(Water, scratch, "--cube-orbitals", "core", "--cube-spacing", "0.5");

        var cube = CubeText.Read(scratch["localized_001_core_O1.cube"]);
        Assert.Equal(0.5, cube.Step);
        Assert.Contains(FormattableString.Invariant($"integrates to {cube.Integral:F4}, not 1"), run.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--cube-orbitals", "2,delta", "'delta' names no orbital")]
    [InlineData("--cube-orbitals", "99", "'99' names no orbital")]
    [InlineData("--cube-orbitals", "5-2", "'5-2' is no number")]
    [InlineData("--cube-spacing", "0.005", "raise --cube-spacing")]
    public void What_cannot_be_written_is_refused_and_leaves_no_file(string option, string value, string words)
    {
        using var scratch = new Scratch();

        CommandLine.Run("localize", Water, "--write", "csv,cube", "--out", scratch.Root, option, value).AssertRefused(1, words);

        Assert.Empty(Directory.GetFiles(scratch.Root));
    }

    [Theory]
    [InlineData("elements/ceo2.molden.gz", "intrinsic 4f+1", "_4f_1.cube")]
    [InlineData("water/psi4.fchk", "LUMO+1", "canonical_007_LUMO+1.cube")]
    public void Only_the_analyses_cubes_have_a_plus_in_their_names(string fixture, string orbital, string ending)
    {
        using var scratch = new Scratch();

        Write(Paths.Fixture(fixture), scratch, "--frontier", "2", "--cube-orbitals", orbital);

        Assert.EndsWith(ending, Assert.Single(Directory.GetFiles(scratch.Root)), StringComparison.Ordinal);
    }

    private static void AssertNormalised(string path, string orbitals, int? count)
    {
        using var scratch = new Scratch();

        Write(path, scratch, "--cube-orbitals", orbitals);

        string[] files = Directory.GetFiles(scratch.Root);
        Assert.InRange(files.Length, count ?? 1, count ?? int.MaxValue);
        Assert.All(files, file => Assert.Equal(1, CubeText.Read(file).Integral, 0.01));
    }

    private static CliRun Write(string path, Scratch scratch, params string[] options)
    {
        var run = CommandLine.Run(["localize", path, "--write", "cube", "--out", scratch.Root, .. options]);
        Assert.True(run.ExitCode == 0, run.Errors);
        return run;
    }
}
