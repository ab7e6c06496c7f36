using Rose.Adapters;
using Rose.Adapters.Dirac.Checkpoints;
using Rose.Adapters.Dirac.Layout;
using Rose.Hdf5;
using Rose.Model;
using Rose.Tests.Hdf5;

namespace Rose.Tests.Adapters.Dirac;

public class DiracReaderTests
{
    private const string Mobasis = "/result/wavefunctions/scf/mobasis";

    public static TheoryData<string, string> Groups => new()
    {
        { "ci", "Ci" }, { "c2_x", "C2" }, { "c2_y", "C2" }, { "c2_z", "C2" }, { "cs_x", "Cs" },
        { "c2h_y", "C2h" }, { "c2v", "C2v" }, { "d2", "D2" }, { "d2h", "D2h" },
    };

    [Theory]
    [MemberData(nameof(Groups))]
    public void Unpacking_gives_the_coefficients_that_DIRAC_unpacked(string name, string group)
    {
        var file = Hdf5Files.Fixture($"dirac/c2h4_4c/{name}.h5");
        using var reader = new Hdf5Reader(file);
        var checkpoint = Checkpoint.Read(reader);
        var ours = checkpoint.Basis.FromModel(checkpoint.Orbitals(Indices.SortedBy(file.Reals($"{Mobasis}/eigenvalues"))));
        Assert.Equal(group, checkpoint.Group.Name);
        Matrices.AssertClose(file.Reals($"{Mobasis}/orbitals_C1"), Planes.Of(ours, 4), 1e-12);
    }

    [Theory]
    [MemberData(nameof(Groups))]
    public void An_unstated_group_is_found_and_announced(string name, string group)
    {
        var file = Hdf5Files.Fixture($"dirac/c2h4_4c/{name}.h5");
        var guessed = file.Edited(null, "/result/symmetry").Read();
        Matrices.AssertClose(file.Read().Sets[0].Coefficients, guessed.Sets[0].Coefficients, 0);
        Assert.Contains($"{group} was inferred", Assert.Single(guessed.Warnings));
    }

    [Theory]
    [InlineData("hcn_nr/CHECKPOINT", OrbitalKind.Restricted, Hamiltonian.NonRelativistic, 33, 33, 14)]
    [InlineData("hcn_nr/007", OrbitalKind.Restricted, Hamiltonian.NonRelativistic, 15, 15, 7)]
    [InlineData("h2o_ll/CHECKPOINT", OrbitalKind.Restricted, Hamiltonian.NonRelativistic, 25, 24, 10)]
    [InlineData("h2o_x2c/008", OrbitalKind.Kramers, Hamiltonian.TwoComponent, 27, 26, 8)]
    [InlineData("c2h4_4c/d2h", OrbitalKind.Kramers, Hamiltonian.FourComponent, 128, 14, 16)]
    public void Each_hamiltonian_gives_its_kind_of_orbitals(
        string name, OrbitalKind kind, Hamiltonian hamiltonian, int functions, int orbitals, int electrons)
    {
        var read = Hdf5Files.Fixture($"dirac/{name}.h5").Read();
        Assert.Equal((kind, hamiltonian, functions, orbitals), (read.Kind, read.Hamiltonian, read.Basis.Size, read.Sets[0].Count));
        Assert.Equal(electrons, read.Electrons, 1e-10);
        Assert.InRange(read.OrthonormalityError(), 0, 1e-8);
    }

    [Fact]
    public void Symmetry_does_not_change_the_density() => Hdf5Files.AssertSameDensity(
        Hdf5Files.Fixture("dirac/h2o_x2c/CHECKPOINT.h5").Read(), Hdf5Files.Fixture("dirac/h2o_x2c/molecule_c2v.h5").Read());

    [Theory]
    [InlineData("I", 7, ".ECP", "", 53)]
    [InlineData("Os1", 8, ".ECP", "", 76)]
    [InlineData("Os1", 8, ".X2C", "", 8)]
    [InlineData("Ca", 6, ".ECP", "", 6)]
    [InlineData("A1", 7, ".ECP", "  53.  1|A1  0.0 0.0 0.0", 53)]
    [InlineData("N2", 0, ".X2C", "", 7)]
    public void The_element_is_recovered_from_the_label_or_the_input(string label, int charge, string keyword, string molecule, int element)
    {
        var atom = Hdf5Files.Fixture("dirac/hcn_nr/007.h5").Edited(file =>
        {
            file.SetFixed("/input/molecule/symbols", [label], 4);
            file.Set("/input/molecule/nuc_charge", charge);
            file.SetFixed("/input/dirac_inp", ["**HAMILTONIAN", keyword], 100);
            file.SetFixed("/input/molecule_inp", molecule.Split('|'), 100);
        }).Read().Atoms[0];
        Assert.Equal((element, charge), (atom.Element, atom.NuclearCharge));
    }

    [Fact]
    public void Point_charges_and_an_unfinished_run_are_announced()
    {
        var read = Hdf5Files.Fixture("dirac/hcn_nr/007.h5").Edited(file =>
        {
            file.Set("/input/molecule/n_atoms", 2);
            file.Set("/input/molecule/geometry", new[] { 0, 0, 3.0, 0, 0, 0 });
            file.Set("/input/molecule/nuc_charge", new[] { -0.4, 7 });
            file.Set("/result/execution/status", 1);
        }).Read();
        Assert.Equal(7, Assert.Single(read.Atoms).Element);
        Assert.Collection(
            read.Warnings, first => Assert.Contains("point charges", first), second => Assert.Contains("had not ended", second));
    }

    [Fact]
    public void What_cannot_be_used_is_refused_with_the_way_out()
    {
        var water = Hdf5Files.Fixture("dirac/h2o_x2c/molecule_c2v.h5");
        Assert.Contains("no SCF orbitals", water.Edited(null, "/result/wavefunctions").Refusal());
        Assert.Contains("no point group", water.Edited(file => file.Set("/result/symmetry/maxopr", 5)).Refusal());
        Assert.Contains("do not fit", water.Edited(file => file.Set("/result/symmetry/maxopr", 0)).Refusal());
        var zeros = water.Edited(file => file.Set($"{Mobasis}/orbitals", new double[41 * 40]), "/result/symmetry");
        Assert.Contains("orthonormal in none", zeros.Refusal());
        byte[] record = [32, 0, 0, 0, .. "********01Jan21 12:00:00INFO    "u8, 32, 0, 0, 0];
        Assert.Contains("CHECKPOINT.h5", new InputFile("DFCOEF", record).Refusal());
    }

    [CorpusFact]
    public void Every_corpus_file_is_orthonormal()
    {
        string[] paths = Directory.GetFiles(Paths.Corpus("dirac"), "*.h5", SearchOption.AllDirectories);
        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.InRange(Hdf5Files.OnDisk(path).Read().OrthonormalityError(), 0, 1e-8));
    }

    [CorpusTheory]
    [InlineData("HF_HI", OrbitalKind.Kramers, "I H", 8)]
    [InlineData("SCF_CO", OrbitalKind.Restricted, "C O", 14)]
    [InlineData("scf_hf", OrbitalKind.Restricted, "H F", 10)]
    [InlineData("CO_C1s_CO", OrbitalKind.Kramers, "C O", 13)]
    public void Files_that_DIRAC_wrote_are_read_and_written(string name, OrbitalKind kind, string atoms, int electrons)
    {
        var file = Hdf5Files.OnDisk(Paths.Corpus($"dirac/real/{name}.h5"));
        var read = file.Read();
        Assert.Equal((kind, atoms, electrons), (read.Kind, string.Join(' ', read.Atoms.Select(atom => atom.Symbol)), read.Electrons));
        Hdf5Files.AssertSameDensity(read, Hdf5Files.Written(read, "dirac", file).Read());
    }
}
