using System.Text.Json;
using Rose.Adapters;
using Rose.Adapters.Adf;
using Rose.Adapters.Adf.Container;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Adapters.Adf;

public class AdfCorpusTests
{
    public static TheoryData<string> Molecules { get; } =
    [
        "h2/TAPE21", "water/adf.rkf", "benzene.t21", "formaldehyde_dimer.t21", "acetonitrile.t21", "au2.t21", "methyl.rkf",
        "sn2_anion.rkf", "nh3bh3/complex.rkf", "nh3bh3/nh3.rkf", "nh3bh3/bh3.rkf",
        "ethane/complex.rkf", "ethane/left.rkf", "ethane/right.rkf", "ash3_gacl3.rkf",
    ];

    public static TheoryData<string> Atoms { get; } = ["water/t21.O", "water/t21.H", "t21.I"];

    [CorpusTheory]
    [MemberData(nameof(Molecules))]
    [MemberData(nameof(Atoms))]
    public void Orbitals_are_orthonormal_and_give_the_charges_that_ADF_stored(string name)
    {
        var (read, expected) = (Read(name), Expected(name));

        Assert.Equal(expected.GetProperty("elements").Deserialize<string[]>(), read.Atoms.Select(atom => atom.Symbol));
        Assert.Equal(expected.GetProperty("n_ao").GetInt32(), read.Basis.Size);
        Assert.Equal(expected.GetProperty("ioprel").GetInt32() == 0, read.Hamiltonian == Hamiltonian.NonRelativistic);
        Assert.Empty(read.Warnings);
        Assert.All(read.Sets, set => Assert.Equal(expected.GetProperty("n_mo").GetInt32(), set.Count));
        Assert.All(read.Sets, set => Assert.InRange(OrbitalOverlaps.OrthonormalityError(read.Basis, set.Coefficients), 0, 1e-7));
        Matrices.AssertClose(
            Numbers(expected, "homo_eps"),
            [.. read.Sets.Select(set => set.Energies!.Where((_, j) => set.Occupations[j] > 0).Last())],
            1e-8);
        Matrices.AssertClose(
            Numbers(expected, "adf_mulliken"),
            [.. read.Atoms.Zip(OrbitalOverlaps.MullikenPopulations(read), (atom, population) => atom.NuclearCharge - population)],
            1e-8);
    }

    [CorpusTheory]
    [MemberData(nameof(Molecules))]
    public void Stored_fragments_are_orthonormal_and_share_out_the_atoms(string name)
    {
        var molecule = Read(name);

        var fragments = molecule.StoredFragments!().Select(fragment => fragment.Calculation).ToList();

        Assert.Equal(molecule.Atoms.ToHashSet(), [.. fragments.SelectMany(fragment => fragment.Atoms)]);
        Assert.Equal(molecule.Basis.Size, fragments.Sum(fragment => fragment.Basis.Size));
        Assert.All(fragments, fragment => Assert.All(fragment.Sets, set =>
            Assert.InRange(OrbitalOverlaps.OrthonormalityError(fragment.Basis, set.Coefficients), 0, 1e-6)));
    }

    [CorpusTheory]
    [MemberData(nameof(Molecules))]
    [MemberData(nameof(Atoms))]
    public void The_Gaussian_expansion_is_orthonormal_and_close(string name)
    {
        var slater = Read(name);

        var (expanded, error) = GaussianExpansion.Of(slater);

        var occupied = slater.Sets.Select(set => set.Pick(Indices.Where(set.Count, j => set.Occupations[j] > 0)));
        Assert.InRange(GaussianExpansion.Of(slater with { Sets = [.. occupied] }).Error, 0, 4e-5);
        Assert.InRange(error, 0, 2e-3);
        Assert.All(expanded.Sets, set => Assert.InRange(OrbitalOverlaps.OrthonormalityError(expanded.Basis, set.Coefficients), 0, 1e-8));
        Matrices.AssertClose(OrbitalOverlaps.MullikenPopulations(slater), OrbitalOverlaps.MullikenPopulations(expanded), 1e-3);
    }

    [CorpusFact]
    public void The_overlap_is_the_one_that_ADF_computed()
    {
        using var stream = Open("h2/TAPE15").Open();
        double[] triangle = new KfFile(stream)["Matrices"].Reals("Smat");
        var expected = Matrix<Real>.From(10, 10, (i, j) => triangle[Math.Max(i, j) * (Math.Max(i, j) + 1) / 2 + Math.Min(i, j)]);

        Matrices.AssertClose(expected, Overlap.Of(Read("h2/TAPE21").Basis), 1e-12);
    }

    [CorpusFact]
    public void A_reoriented_molecule_is_back_where_its_input_put_it()
    {
        // The first two lines of the input that the file keeps, in ångström.
        Point[] typed = [new(2.366998, 0.579794, 0), new(1.660642, 1.834189, 0)];

        var atoms = Read("acetonitrile.t21").Atoms;

        Assert.All(typed.Zip(atoms), pair => Assert.InRange((pair.First - Point.AngstromPerBohr * pair.Second.Position).Length, 0, 1e-3));
    }

    [CorpusTheory]
    [InlineData("water/ams.rkf", "give the adf.rkf", "adf.rkf")]
    [InlineData("h2/TAPE15", "holds no ADF orbitals", null)]
    public void Files_without_orbitals_are_refused_with_advice(string name, string advice, string? companion)
    {
        Assert.True(new AdfAdapter().Recognises(Open(name)));
        Assert.Equal(companion, new AdfAdapter().Companion(Open(name)));
        Assert.Contains(advice, Assert.Throws<InputException>(() => Read(name)).Message, StringComparison.Ordinal);
    }

    internal static JsonElement Expected(string name) =>
        JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(Paths.Corpus("adf/expected.json"))).GetProperty("files").GetProperty(name);

    internal static double[] Numbers(JsonElement owner, string name) => owner.GetProperty(name).Deserialize<double[]>()!;

    private static InputFile Open(string name) => new(name, () => File.OpenRead(Paths.Corpus($"adf/{name}")));

    private static Wavefunction Read(string name) => new AdfAdapter().Read(Open(name), new());
}
