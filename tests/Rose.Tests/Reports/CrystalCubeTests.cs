using Rose.Algebra;
using Rose.Host.Results;
using Rose.Integrals;
using Rose.Model;
using Rose.Reports.Cube;
using Rose.Reports.Orbitals;

namespace Rose.Tests.Reports;

public class CrystalCubeTests
{
    [Theory]
    [InlineData("lih", "1")]
    [InlineData("diamond", "2")]
    [InlineData("hydrogen-chain", "beta 1")]
    [InlineData("cp2k-hf", "sigma F1")]
    [InlineData("aluminium", "intrinsic 1")]
    public void A_cube_holds_one_electron_around_atoms_of_its_file(string crystal, string orbitals) =>
        AssertWhole(Paths.Fixture($"periodic/{crystal}"), orbitals);

    [CorpusFact]
    public void A_diffuse_basis_keeps_its_norm_on_a_mesh_without_Gamma() => AssertWhole(Paths.Corpus("periodic/silicon-k222-shifted"), "1");

    [Fact]
    public void A_molecule_that_the_faces_cut_has_the_orbitals_and_the_atoms_of_the_molecule()
    {
        var water = Runs.Read("water/psi4.fchk");
        var box = Box.Around([.. water.Atoms.Select(atom => atom.Position)], 4, 0.7);
        List<(double[] Densities, IReadOnlyList<Atom> Atoms)> Cubes(Result result) => [.. ListedOrbital.Localized(result).Select(orbital =>
        {
            var subject = CubeSubject.Of(result, orbital);
            return (Array.ConvertAll(subject.Shape(orbital.Coefficients()).On(box), value => (double)value * value), subject.AtomsFor(box));
        })];

        var (expected, found) = (Cubes(Runs.Localize(water)), Cubes(Runs.Localize(water.CutByFaces(2, new(1, -2, 0)))));

        Assert.Equal(expected.Count, found.Count);
        foreach (var (densities, atoms) in found)
        {
            Assert.InRange(expected.Min(cube => cube.Densities.Zip(densities, (a, b) => Math.Abs(a - b)).Max()), 0, 1e-5);
            Matrices.AssertClose([0, 0, 0], [.. atoms.Zip(water.Atoms, (a, b) => (a.Position - b.Position).Length)], 1e-9);
        }
    }

    [Fact]
    public void A_complex_orbital_has_the_norm_that_the_lattice_sums_give()
    {
        var cell = new Cell([new(3, 0, 0), new(1, 3.5, 0)]);
        Atom[] atoms = [new(1, default), new(1, new(4, 1, 0.5))];
        var shells = atoms.Select((atom, a) => Shell.Gaussian(a, atom.Position, l: a, pure: false, [0.3], [1]));
        var (basis, mesh) = (new Basis(shells) { Cell = cell }, new Mesh(cell, [new(0.4, -0.2, 0)]));
        var orbital = Matrices.Random<Complex>(new(1), basis.Size, 1);
        var crystal = new Wavefunction { Atoms = atoms, Basis = basis, Mesh = mesh, Kind = OrbitalKind.Restricted, Sets = [] };

        // The step divides the lattice vectors, so each point has exactly one image within the copy.
        var grid = new OrbitalGrid(Box.Around([new(0.03, 0.07, 0)], 6, 0.25), new CrystalShape(new(crystal), orbital, default));

        Assert.True(grid.IsDensity);
        Assert.Equal(1, grid.Integral / (orbital.Adjoint * (Overlap.Of(basis, mesh)[0] * orbital))[0, 0].Re, 1e-4);
    }

    [Fact]
    public void Spinors_in_a_cell_are_refused_before_anything_is_drawn()
    {
        var pairs = Runs.Read("water/psi4.fchk").CutByFaces(0, default).AsPairs();

        Assert.Contains("spinors", Assert.Throws<InputException>(() => Runs.Host.Localize(pairs)).Message, StringComparison.Ordinal);
    }

    private static void AssertWhole(string path, string orbitals)
    {
        using var scratch = new Scratch();

        var run = CommandLine.Run(
            "localize", path, "--write", "cube", "--out", scratch.Root, "--cube-orbitals", orbitals, "--cube-spacing", "0.3");

        Assert.True(run.ExitCode == 0, run.Errors);
        var cube = CubeText.Read(Assert.Single(Directory.GetFiles(scratch.Root)));
        Assert.Equal(1, cube.Integral, 0.01);

        // The middle of a bond is half its length from an atom: 2.2 bohr in silicon.
        Assert.InRange(cube.Atoms.Min(atom => (atom.Position - cube.Centroid).Length), 0, 2.3);
    }
}
