using System.Text.Json;
using System.Text.Json.Nodes;
using Rose.Adapters;
using Rose.Algebra;
using Rose.Hdf5;
using Rose.Host.Reading;
using Rose.Model;
using Rose.Tests.Adapters.Text;
using Rose.Tests.Hdf5;

namespace Rose.Tests.Adapters.PySCF;

public class CrystalReaderTests
{
    private const string Points = "/scf/kpts", Bands = "/scf/mo_coeff", Occupations = "/scf/mo_occ";

    private static readonly InputFile ThreePoints = Hdf5Files.Fixture("periodic/bn-k311/crystal.chk");

    [Theory]
    [InlineData("bn", 3, 3, 3, 3)]
    [InlineData("bn-k311", 3, 3, 1, 1)]
    [InlineData("diamond", 3, 3, 3, 3)]
    [InlineData("lih", 3, 2, 2, 2)]
    [InlineData("aluminium", 3, 4, 4, 4)]
    [InlineData("hydrogen-chain", 1, 4, 1, 1)]
    public void A_mesh_has_the_density_that_PySCF_unfolds(string name, int dimensions, int a, int b, int c)
    {
        var read = Samples.Fixture($"periodic/{name}");
        var expected = JsonElement.Parse(Samples.Load($"periodic/{name}/expected.json"));
        Assert.Equal(dimensions, read.Wavefunction.Cell!.Vectors.Count);
        Assert.Equal([a, b, c], read.Wavefunction.Mesh!.Sizes);
        Assert.InRange(read.OrthonormalityError, 0, 1e-7);
        Matrices.AssertClose(expected.Values("mulliken_charges"), read.MullikenCharges, 1e-7);
        Matrices.AssertClose(expected.Values("density_to_next_cell"), DensityToNextCell(read.Wavefunction), 1e-5);
    }

    [Fact]
    public void Orbitals_at_Gamma_are_real_and_a_supercell_has_the_charges_of_its_mesh()
    {
        var (supercell, mesh) = (Samples.Fixture("periodic/bn-super311"), Samples.Fixture("periodic/bn-k311"));
        Assert.Null(supercell.Wavefunction.Mesh);
        Matrices.AssertClose([.. Enumerable.Repeat(mesh.MullikenCharges, 3).SelectMany(cell => cell)], supercell.MullikenCharges, 1e-5);
    }

    [CorpusFact]
    public void Every_periodic_run_of_the_corpus_has_its_Mulliken_charges()
    {
        Assert.All(Directory.GetDirectories(Paths.Corpus("periodic")), folder =>
        {
            // The run with few digits is held to the same run with all.
            string precise = folder.Replace("-default-digits", "", StringComparison.Ordinal);
            var expected = JsonElement.Parse(File.ReadAllText(Path.Combine(precise, "expected.json")));
            var read = Samples.Open(folder);
            Assert.Equal(expected.Values("mesh").Aggregate((a, b) => a * b), read.Wavefunction.Mesh?.Count ?? 1);
            Matrices.AssertClose(expected.Values("mulliken_charges"), read.MullikenCharges, folder == precise ? 5e-6 : 2e-3);
        });
    }

    [Fact]
    public void The_lattice_may_be_text_in_bohr()
    {
        var cell = ThreePoints.Read().Cell!;
        string text = string.Join(";\n", cell.Vectors.Select(vector => FormattableString.Invariant($"{vector.X}, {vector.Y} {vector.Z}")));
        Assert.Equal(cell.Vectors, WithCell(json => (json["a"], json["unit"]) = (text, "Bohr")).Read().Cell!.Vectors);
    }

    [Fact]
    public void A_list_of_Gamma_alone_gives_real_orbitals_and_another_single_point_does_not()
    {
        var atGamma = Admitted(OnlyPoints(0)).Wavefunction;
        Assert.Equal((null, 1), (atGamma.Mesh, atGamma.Sets[0].Coefficients.Dimension));
        Assert.Equal(1, Admitted(OnlyPoints(1)).Wavefunction.Mesh!.Count);
    }

    [Fact]
    public void Time_reversal_supplies_the_missing_half_of_a_mesh() =>
        Matrices.AssertClose(DensityToNextCell(ThreePoints.Read()), DensityToNextCell(OnlyPoints(0, 2).Read()), 1e-7);

    [Fact]
    public void Irreducible_points_of_a_cell_without_symmetry_are_a_partial_mesh()
    {
        var file = WithCell(json => json["space_group_symmetry"] = false, Hdf5Files.Fixture("periodic/bn/crystal.chk"));
        Assert.Equal(Codes.PartialMesh, Assert.Throws<InputException>(() => file.Read()).Notice.Code);
    }

    [Fact]
    public void Bands_in_another_cell_are_refused_as_such()
    {
        var stretched = WithCell(json => json["unit"] = 0.99 * Point.AngstromPerBohr).Edited(file =>
            file.Set(Points, [.. ThreePoints.Reals(Points).Select(component => 0.99 * component)], 3, 3));
        Assert.Equal(Codes.CellMismatch, Assert.Throws<InputException>(() => Admitted(stretched)).Notice.Code);
    }

    [Fact]
    public void Spinors_and_bands_without_their_points_are_refused_by_name()
    {
        double[] bands = ThreePoints.Reals(Bands);
        Assert.Contains("spinors", ThreePoints.Edited(file => file.SetComplex(Bands, [.. bands, .. bands], 3, 32, 16)).Refusal());
        Assert.Contains("no k-points", ThreePoints.Edited(null, Points).Refusal());
    }

    [Fact]
    public void Half_filled_bands_are_smeared_unless_the_cell_has_a_spin_or_every_point_has_them()
    {
        static InputFile HalvedAt(int points)
        {
            double At(int point, int band) => band < 3 ? 2 : point < points && band < 5 ? 1 : band < 4 ? 2 : 0;
            return ThreePoints.Edited(file => file.Set(Occupations, [.. Enumerable.Range(0, 48).Select(j => At(j / 16, j % 16))], 3, 16));
        }
        static IEnumerable<double> Electrons(InputFile file) => Admitted(file).Wavefunction.Sets.Select(set => set.Electrons);

        Assert.Equal(DensityKind.Smeared, Admitted(HalvedAt(1)).Wavefunction.Density.Kind);
        Assert.Equal([13, 11], Electrons(WithCell(json => json["spin"] = 2, HalvedAt(1))));
        Assert.Equal([15, 9], Electrons(HalvedAt(3)));
    }

    [Fact]
    public void A_mesh_without_its_highest_bands_is_refused()
    {
        double[] Lowest(string path, int parts) => [.. ThreePoints.Reals(path).Where((_, i) => i / parts % 16 < 8)];
        var cut = ThreePoints.Edited(file =>
        {
            file.SetComplex(Bands, Lowest(Bands, 2), 3, 16, 8);
            file.Set(Occupations, Lowest(Occupations, 1), 3, 8);
            file.Set("/scf/mo_energy", Lowest("/scf/mo_energy", 1), 3, 8);
        });
        Assert.Contains("8 bands for 16 functions", Assert.Throws<InputException>(() => Admitted(cut)).Message);
    }

    private static Calculation Admitted(InputFile file) => Samples.Read(file.ReadAllBytes());

    private static InputFile OnlyPoints(params int[] kept)
    {
        void Keep(Hdf5Writer file, string path, params int[] shape)
        {
            double[] all = ThreePoints.Reals(path);
            double[] values = [.. kept.SelectMany(k => all.Chunk(all.Length / 3).ElementAt(k))];
            Action<string, double[], int[]> set = path == Bands ? file.SetComplex : file.Set;
            set(path, values, [kept.Length, .. shape]);
        }
        return ThreePoints.Edited(file =>
        {
            Keep(file, Points, 3);
            Keep(file, Bands, 16, 16);
            Keep(file, Occupations, 16);
            Keep(file, "/scf/mo_energy", 16);
        });
    }

    private static InputFile WithCell(Action<JsonNode> edit, InputFile? original = null)
    {
        var json = JsonNode.Parse((original ?? ThreePoints).Strings("/mol")[0])!;
        edit(json);
        return (original ?? ThreePoints).Edited(file => file.SetText("/mol", json.ToJsonString()));
    }

    /// <summary>The density between the last function and each of those one lattice vector on.</summary>
    private static double[] DensityToNextCell(Wavefunction crystal)
    {
        double[] row = new double[crystal.Basis.Size];
        foreach (var set in crystal.Sets)
        {
            var bands = (Matrix<Complex>)set.Coefficients;
            for (int j = 0; j < set.Count; j++)
            {
                var wave = Complex.OfAngle(-crystal.Mesh!.Points[set.Points![j]].Dot(crystal.Cell!.Vectors[0]));
                var last = wave * bands[row.Length - 1, j] * (set.Occupations[j] / crystal.Mesh.Count);
                for (int i = 0; i < row.Length; i++)
                    row[i] += last.Re * bands[i, j].Re + last.Im * bands[i, j].Im;
            }
        }
        return row;
    }
}
