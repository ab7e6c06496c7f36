using Rose.Algebra;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Integrals;
using Rose.Model;
using Rose.Reports.Orbitals;

namespace Rose.Tests.Analysis.Crystals;

/// <summary>What must hold for any crystal, whatever its numbers are.</summary>
public class CrystalTests
{
    private const string Water = "water-dimer/cc-pvdz/molecule.molden.gz";
    private const double Box = 60;

    private static readonly Point[] ThroughGamma = [new(0, 0, 0), new(0.5, 0, 0), new(0, 0.5, 0), new(0.5, 0.5, 0)];
    private static readonly Point[] Shifted = [new(0.1, 0.2, 0.3), new(0.6, 0.2, 0.3)];

    public static TheoryData<Point[]> Meshes => [[], ThroughGamma, Shifted];

    [Theory]
    [MemberData(nameof(Meshes))]
    public void A_molecule_in_a_large_box_is_the_molecule_even_if_the_faces_cut_it(Point[] points)
    {
        var molecule = Runs.Read(Water);
        var cut = Lattices.Moved(Lattices.Moved(Lattices.InBox(molecule, Box, points), 1, new(1, -2, 0)), 3, new(-1, 0, 3));
        foreach (var job in (Job[])[new("memory"), new("memory") { AutoGroups = true }, new("memory") { FreezeCore = true, Exponent = 2 }])
        {
            Result expected = Runs.Localize(molecule, job), boxed = Runs.Localize(cut, job);
            AssertSame(expected, boxed, copies: 1);
            Assert.Equal(expected.Labels().Order(), boxed.Labels().Order());
            Assert.Equal(expected.Parts.Select(part => (part.Name, 0)), boxed.Parts.Select(part => (part.Name, part.Dimensions)));
        }
    }

    [Theory]
    [InlineData("chemistry/o2.chk.gz")]
    [InlineData("chemistry/feo.chk.gz")]
    [InlineData("chemistry/znme2.chk.gz")]
    [InlineData("complexes/fecl4.chk.gz")]
    [InlineData("amino-radical/uhf.fchk")]
    public void Spins_are_paired_and_donors_named_across_the_faces_as_in_the_molecule(string fixture)
    {
        var molecule = Runs.Read(fixture);
        var boxed = Lattices.InBox(molecule, Box, new(0.1, 0, 0), new(0.1 + 1 / 3.0, 0, 0), new(0.1 + 2 / 3.0, 0, 0));
        Assert.Equal(Rows(molecule), Rows(Lattices.Moved(boxed, 1, new(1, 0, 0))));

        static string[] Rows(Wavefunction calculation) => [.. OrbitalSection.Of(Runs.Localize(calculation))[0].Rows
            .Select(row => $"{row.Label.Shown}, {row.Members.Length} orbitals, {row.Weights[0].Weight:0.00}").Order()];
    }

    [Theory]
    [InlineData("periodic/bn")]
    [InlineData("periodic/diamond")]
    public void A_mesh_is_its_supercell(string folder)
    {
        var crystal = Runs.Read(folder);
        AssertSame(Runs.Localize(crystal), Runs.Localize(Lattices.Supercell(crystal)), copies: crystal.Mesh!.Count);
    }

    [Theory]
    [InlineData("periodic/bn")]
    [InlineData("periodic/lih")]
    [InlineData("periodic/hydrogen-chain")]
    public void Moving_an_atom_by_a_lattice_vector_changes_only_the_cells_of_its_bonds(string folder)
    {
        var (crystal, step) = (Runs.Read(folder), new Translation(-3, 0, 0));
        Result before = Runs.Localize(crystal), after = Runs.Localize(Lattices.Moved(crystal, 1, step));
        AssertSame(before, after, copies: 1);
        Assert.Equal(before.Labels().Order(), after.Labels().Order());
        Assert.Equal(Cells(before).Select(cell => cell - step).ToHashSet(), Cells(after).ToHashSet());

        static IEnumerable<Translation> Cells(Result result) =>
            result.BondOrders.Where(bond => bond is { First: 0, Second: 1, Images: 1 }).Select(bond => bond.Cell);
    }

    [Fact]
    public void Cubic_boron_nitride_has_four_polar_bonds_to_four_cells()
    {
        var result = Runs.Localize("periodic/bn");
        var orbitals = result.Spaces[0].Orbitals;
        Assert.All(orbitals, orbital => Assert.Equal("sigma B1-N2", orbital.Label));
        var reached = orbitals.Select(bond => bond.Cells[1] - bond.Cells[0]).ToHashSet();
        Assert.Equal(result.Bonds.Select(bond => bond.Cell).ToHashSet(), reached);
        Assert.Equal(4, result.Bonds.Count);
        Assert.Equal([3, -3], result.Fragments.Select(atom => atom.OxidationState));
        Assert.Equal(3, Assert.Single(result.Parts).Dimensions);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("periodic/bn-k311")]
    [InlineData("periodic/bn-super311")]
    public void Merged_images_are_a_warning_and_still_make_a_network(string folder)
    {
        var result = Runs.Localize(folder);
        Assert.Contains(result.Notices, notice => notice is { Code: Codes.ImagesMerge, IsNote: false });
        Assert.Equal(3, result.BondOrders.MaxBy(bond => bond.Order)!.Images);
        Assert.Equal(3, Assert.Single(result.Parts).Dimensions);
    }

    [Fact]
    public void A_metal_has_bonds_to_its_own_images_and_no_localized_orbitals()
    {
        var result = Runs.Localize("periodic/aluminium");
        Assert.Empty(result.Spaces);
        Assert.Equal(Codes.Metal, Assert.Single(result.Notices).Code);
        Assert.Equal(0, result.Fragments[0].Charge, 1e-3);
        Assert.Equal(6, result.Bonds.Count);
        Assert.All(result.BondOrders.Where(bond => bond.IsBond), bond => Assert.True(bond.Energy < 0));
    }

    [Fact]
    public void An_electron_too_many_on_the_mesh_is_a_warning_and_leaves_the_states_unknown()
    {
        var metal = Runs.Read("periodic/aluminium");
        double[] occupations = [.. metal.Sets[0].Occupations];
        occupations[Array.FindIndex(occupations, occupation => occupation is > 1e-3 and < 1)] += 1;
        var result = Runs.Host.Localize(metal with { Sets = [metal.Sets[0] with { Occupations = occupations }] });
        Assert.Equal([Codes.CellCharged, Codes.Metal], result.Notices.Select(notice => notice.Code));
        Assert.Equal(-1.0 / 64, result.Fragments[0].Charge, 1e-4);
        Assert.Equal(double.NaN, result.Fragments[0].OxidationState);
    }

    [Theory]
    [InlineData("--lewis")]
    [InlineData("--frontier", "2")]
    [InlineData("--between", "auto")]
    [InlineData("--avas", "N:2p")]
    [InlineData("--recanonicalize")]
    [InlineData("--hard-virtuals")]
    [InlineData("--window", "-1:1")]
    [InlineData("--multiplicity", "3")]
    [InlineData("--write", "molden")]
    [InlineData("--write", "npy")]
    public void What_is_for_molecules_is_refused(params string[] option) =>
        CommandLine.Run(["localize", Paths.Fixture("periodic/bn"), .. option]).AssertRefused(1, option[0], "for molecules only");

    [Fact]
    public void The_library_gives_a_crystal_no_dipole_and_no_complete_set()
    {
        var result = Runs.Localize("periodic/bn");
        Assert.Equal(Codes.MoleculesOnly, Assert.Throws<InputException>(() => result.Moments).Notice.Code);
        Assert.Equal(Codes.MoleculesOnly, Assert.Throws<InputException>(result.LocalizedOrbitals).Notice.Code);
    }

    /// <summary>With one function on each atom, D is 1 between them and F half the splitting of the two orbitals.</summary>
    [Fact]
    public void The_bond_energy_of_minimal_hydrogen_is_half_its_gap()
    {
        Atom[] atoms = [new(1, default), new(1, new(0, 0, 1.4))];
        var basis = new Basis(atoms.Select((atom, a) => Shell.Gaussian(a, atom.Position, 0, false, [0.4], [1])));
        var signs = Matrix<Real>.From(2, 2, (i, j) => i * j == 1 ? -1 : 1);
        var orbitals = new OrbitalSet(OrbitalOverlaps.Orthonormalize(basis, signs), [-0.6, 0.7], [2, 0]);
        var hydrogen = new Wavefunction { Atoms = atoms, Basis = basis, Kind = OrbitalKind.Restricted, Sets = [orbitals] };
        Assert.Equal(-0.65, Assert.Single(Runs.Localize(hydrogen).BondOrders).Energy!.Value, 1e-10);
    }

    private static void AssertSame(Result one, Result many, int copies)
    {
        static void Close(IEnumerable<double> expected, IEnumerable<double> actual) =>
            Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 2e-6);
        static IEnumerable<double> Energies(Result result) => result.BondOrders.Select(bond => bond.Energy!.Value);
        IEnumerable<double> Repeated(IEnumerable<double> values) => Enumerable.Repeat(values, copies).SelectMany(each => each);

        Close(Repeated(one.Charges()), many.Charges());
        Close(Repeated(one.Fragments.Select(own => own.OxidationState)), many.Fragments.Select(own => own.OxidationState));
        Close(one.Functionals(), many.Functionals().Select(functional => functional / copies));
        Assert.True(one.Converged && many.Converged);
        Close(Repeated(one.BondOrders.Select(bond => bond.Order)).Order(), many.BondOrders.Select(bond => bond.Order).Order());
        Close(Repeated(Energies(one)).Order(), Energies(many).Order());
    }
}
