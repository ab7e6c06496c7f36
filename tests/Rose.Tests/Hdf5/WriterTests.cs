using PureHDF;
using Rose.Adapters;
using Rose.Algebra;
using Rose.Hdf5;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Hdf5;

public class WriterTests
{
    private const string Mobasis = "/result/wavefunctions/scf/mobasis", Extra = "/result/operators/extra";

    [Theory]
    [InlineData("pyscf/water-x2c.chk")]
    [InlineData("pyscf/iron-cartesian.chk")]
    [InlineData("pyscf/model-j-adapted.chk")]
    [InlineData("dirac/c2h4_4c/d2h.h5")]
    [InlineData("dirac/h2o_x2c/molecule_c2v.h5")]
    [InlineData("dirac/h2o_ll/CHECKPOINT.h5")]
    [InlineData("dirac/hcn_generic/CHECKPOINT.h5")]
    public void Orbitals_written_over_their_original_read_back(string name)
    {
        var original = Hdf5Files.Fixture(name);
        var mixed = Mixed(Paired(original));
        var back = Hdf5Files.Written(mixed, original.AdapterOf().Format, original).Read();
        Assert.Equal(mixed.Atoms, back.Atoms);
        Assert.Equal((mixed.Hamiltonian, mixed.Energy), (back.Hamiltonian, back.Energy));
        Assert.InRange(back.OrthonormalityError(), 0, 1e-7);
        Hdf5Files.AssertSameDensity(mixed, back);
    }

    [Theory]
    [InlineData("pyscf/tellurium-ecp.chk", "pyscf dirac generic")]
    [InlineData("pyscf/iron-cartesian.chk", "pyscf dirac generic")]
    [InlineData("pyscf/carbon-x2c.chk", "pyscf dirac generic")]
    [InlineData("pyscf/model-four-component.chk", "dirac")]
    [InlineData("dirac/h2o_x2c/CHECKPOINT.h5", "pyscf dirac generic")]
    [InlineData("dirac/c2h4_4c/d2h.h5", "dirac")]
    public void Orbitals_written_for_another_program_read_back(string name, string formats)
    {
        var read = Paired(Hdf5Files.Fixture(name));
        foreach (var adapter in Hdf5Files.Adapters)
        {
            Assert.Equal(formats.Contains(adapter.Format), ((IOrbitalWriter)adapter).Obstacle(read) is null);
            if (!formats.Contains(adapter.Format))
                continue;
            var back = Hdf5Files.Written(read, adapter.Format).Read();
            Assert.Equal(read.Atoms, back.Atoms);
            Assert.InRange(back.OrthonormalityError(), 0, 1e-7);
            Hdf5Files.AssertSameDensity(read, back);
        }
    }

    [Theory]
    [InlineData("pyscf")]
    [InlineData("dirac")]
    [InlineData("generic")]
    public void Ghosts_and_shells_in_any_order_and_form_read_back(string format)
    {
        Atom[] atoms = [new(8, new(0, 0.3, 0)) { IsGhost = true }, new(2, new(1, 0, 0.5)), new(0, new(0, 1, -1)) { IsGhost = true }];
        Shell On(int atom, int l, bool pure) => Shell.Gaussian(atom, atoms[atom].Position, l, pure, [1.2, 0.4], [0.5, 0.6]);
        var basis = new Basis([On(1, 3, true), On(0, 2, false), On(2, 1, true), On(1, 0, true), On(0, 4, true)]);
        var orbitals = Lowdin.Orthonormalize(Matrix<Real>.Identity(basis.Size), Overlap.Of(basis));
        double[] occupations = [.. Enumerable.Range(0, basis.Size).Select(j => j == 5 ? 2.0 : 0)];
        var set = new OrbitalSet(orbitals, null, occupations);
        var made = new Wavefunction { Atoms = atoms, Basis = basis, Kind = OrbitalKind.Restricted, Sets = [set] };
        var back = Hdf5Files.Written(made, format).Read();
        Assert.Equal(atoms, back.Atoms);
        Assert.Null(back.Sets[0].Energies);
        Hdf5Files.AssertSameDensity(made, back);
    }

    [Fact]
    public void A_four_component_checkpoint_is_complete_and_consistently_without_symmetry()
    {
        var original = Hdf5Files.Fixture("dirac/c2h4_4c/d2h.h5");
        var written = Hdf5Files.Written(Mixed(original.Read()), "dirac", original);
        Assert.Equal([0], written.Reals("/result/symmetry/maxopr"));
        Assert.Equal([14, 0], written.Reals($"{Mobasis}/n_po"));
        double[] shellIds = [.. Enumerable.Repeat(-2.0, 14), .. Enumerable.Repeat(-1.0, 8), .. new double[6]];
        Assert.Equal(shellIds, written.Reals($"{Mobasis}/shell_id"));

        // DIRAC's own unpacked data say what the basis and the negative-energy orbitals must be.
        foreach (string name in new[] { "center", "exponents", "contractions", "orbmom" })
            Assert.Equal(original.Reals($"/input/aobasis/4/{name}"), written.Reals($"/input/aobasis/2/{name}"));
        var negative = ..(128 * 14);
        Matrices.AssertClose(original.Reals($"{Mobasis}/orbitals_C1")[negative], written.Reals($"{Mobasis}/orbitals")[negative], 1e-12);
        var all = written.Edited(file => file.Set($"{Mobasis}/n_po", [0, 0])).Read();
        Assert.Equal(28, all.Sets[0].Count);
        Assert.InRange(all.OrthonormalityError(), 0, 1e-12);
    }

    [Fact]
    public void The_rest_of_a_file_keeps_its_values_and_string_lengths()
    {
        var original = Hdf5Files.Fixture("dirac/hcn_nr/CHECKPOINT.h5").Edited(file => file.Set(Extra, new[] { 1.5, 2.5 }));
        using Hdf5Reader before = new(original), after = new(Hdf5Files.Written(original.Read(), "dirac", original));
        foreach (string path in new[] { "/input/dirac_inp", "/input/molecule/symbols", "/input/molecule/geometry", Extra })
            Assert.Equal(before[path].Pieces(), after[path].Pieces());
        Assert.Equal(3 * 4, after["/input/molecule/symbols"].Pieces().Single().Length);
        Assert.True(after.Locate("")!.AttributeExists("PROVENANCE"));
    }

    [Fact]
    public void Matrices_over_symmetry_adapted_functions_go_with_the_symmetry()
    {
        var original = Hdf5Files.Fixture("dirac/h2o_x2c/molecule_c2v.h5").Edited(file => file.Set(Extra, new[] { 1.5 }));
        using var output = new MemoryStream();
        Assert.Contains("/result/operators", Assert.Single(Hdf5Files.Writer("dirac").Write(original.Read(), output, original)));
        using var written = new Hdf5Reader(new("written", output.ToArray()));
        Assert.False(written.Has("/result/operators"));
    }

    [Fact]
    public void A_new_checkpoint_has_what_DIRAC_needs_to_restart_in_it()
    {
        var written = Hdf5Files.Written(Hdf5Files.Fixture("pyscf/iron-cartesian.chk").Read() with { Energy = null }, "dirac");
        Assert.Equal([0], written.Reals("/result/wavefunctions/scf/energy"));
        Assert.Null(written.Read().Energy);
        using var reader = new Hdf5Reader(written);
        Assert.False(reader.Has("/input/aobasis/2"));
    }

    [Theory]
    [InlineData("/input/dirac_inp", true)]
    [InlineData("/input/molecule/symbols", true)]
    [InlineData(Mobasis + "/orbitals", true)]
    [InlineData(Mobasis + "/n_mo", true)]
    [InlineData(Mobasis + "/nz", false)]
    public void Arrays_can_grow_as_in_DIRACs_own_files(string path, bool grows)
    {
        var original = Hdf5Files.Fixture("dirac/hcn_nr/CHECKPOINT.h5");
        using var file = H5File.Open(Hdf5Files.Written(original.Read(), "dirac", original).Open());
        Assert.Equal(grows ? H5DataLayoutClass.Chunked : H5DataLayoutClass.Contiguous, file.Dataset(path).Layout.Class);
        Assert.Equal(grows ? H5Constants.Unlimited : 1, file.Dataset(path).Space.MaxDimensions[0]);
    }

    [Fact]
    public void Orbitals_that_DIRAC_would_prefer_are_left_out()
    {
        const string Natural = "/result/wavefunctions/mbpt/mobasis";
        var original = Hdf5Files.Fixture("dirac/hcn_nr/CHECKPOINT.h5").Edited(file => file.Set($"{Natural}/nz", 4));
        using var output = new MemoryStream();
        Assert.Contains(Natural, Assert.Single(Hdf5Files.Writer("dirac").Write(original.Read(), output, original)));
        using var written = new Hdf5Reader(new("written", output.ToArray()));
        Assert.False(written.Has(Natural));
    }

    [Theory]
    [InlineData("pyscf/written/water-x2c.chk", "pyscf/water-x2c.chk")]
    [InlineData("dirac/written/hcn.h5", "dirac/hcn_nr/CHECKPOINT.h5")]
    [InlineData("dirac/written/hcn.generic.h5", "dirac/hcn_nr/CHECKPOINT.h5")]
    public void What_the_first_version_wrote_still_opens(string written, string source) =>
        Hdf5Files.AssertSameDensity(Hdf5Files.Fixture(source).Read(), Hdf5Files.Fixture(written).Read());

    private static Wavefunction Paired(InputFile file) =>
        file.Read() is var read && KramersPairing.TryPair(read) is { } pairs ? pairs : read;

    /// <summary>Mixes the full orbitals among themselves, as localization does, and puts them last.</summary>
    private static Wavefunction Mixed(Wavefunction read)
    {
        var set = read.Sets[0].Pick(Indices.SortedBy(read.Sets[0].Occupations));
        int full = set.Occupations.Count(electrons => electrons == 2);
        Matrix Mix<T>(Matrix<T> orbitals)
            where T : unmanaged, IScalar<T> =>
            Matrix<T>.Join(orbitals.Block(.., ..^full), orbitals.Block(.., ^full..) * Matrices.Unitary<T>(new(3), full));
        var mixed = set.Coefficients is Matrix<Real> real ? Mix(real) : Mix((Matrix<Quaternion>)set.Coefficients);
        return read with { Sets = [set with { Coefficients = mixed }] };
    }
}
