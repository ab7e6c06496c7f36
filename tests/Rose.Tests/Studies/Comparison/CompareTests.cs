using System.Text.Json;
using System.Xml.Linq;
using Rose.Algebra;
using Rose.Analysis.Geometry;
using Rose.Host;
using Rose.Model;

namespace Rose.Tests.Studies.Comparison;

public sealed class CompareTests : IDisposable
{
    private static readonly Quaternion Turn = new Quaternion(1, 2, -3, 4) * (1 / Math.Sqrt(30));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("compare/ethanol_twisted", false)]
    [InlineData("compare/ethanol_twisted", true)]
    [InlineData("compare/hi_ecp", false)]
    [InlineData("sn2/frame5", false)]
    public void A_moved_copy_is_the_same_calculation(string name, bool mirrored)
    {
        string original = Paths.Fixture(name + ".molden.gz");

        var study = Compare(original, Changed(original, new RigidMotion(Turn, new(3, -1, 2), mirrored).Apply));

        var copy = study.Items("calculations")[1];
        Assert.InRange(copy.Value("rmsd_angstrom"), 0, 1e-6);
        Assert.Equal(mirrored, copy.GetProperty("mirrored").GetBoolean());
        Assert.Equal(copy.Values("atom_order").Order(), copy.Values("atom_order"));
        Assert.All(study.Items("fragments"), fragment => Assert.InRange(fragment.Value("spread"), 0, 1e-6));
        Assert.All(study.Overlaps(1), overlap => Assert.InRange(overlap!.Value, 1 - 1e-5, 1));
    }

    [Fact]
    public void Charges_are_those_of_localize_in_the_first_files_order()
    {
        double[] Alone(string name, string key) =>
            [.. CommandLine.Run("localize", Fixture(name), "--json").Json.Items("fragments").Select(fragment => fragment.Value(key))];

        var oxygen = Compare(Fixture("water"), Fixture("water_uhf")).Items("fragments")[0];

        Matrices.AssertClose([Alone("water", "charge")[0], Alone("water_uhf", "charge")[1]], oxygen.Values("charges"), 1e-9);
        Assert.Equal(Math.Abs(oxygen.Values("charges")[0] - oxygen.Values("charges")[1]), oxygen.Value("spread"), 1e-12);
        Assert.Equal(Math.Abs(Alone("water", "mulliken_charge")[0] - Alone("water_uhf", "mulliken_charge")[1]),
            oxygen.Value("mulliken_spread"), 1e-9);
    }

    [Fact]
    public void Conformers_in_another_order_are_matched_by_their_bonds()
    {
        var study = Compare(Fixture("ethanol_anti"), Fixture("ethanol_twisted"), "--groups", "hydroxyl=3,4");

        Assert.Equal([5, 3, 2, 1], study.Items("calculations")[1].Values("atom_order")[..4]);
        Assert.All(study.Overlaps(1), overlap => Assert.InRange(overlap!.Value, 0.97, 1));
        Assert.InRange(study.Items("fragments").Single(fragment => fragment.Word("name") == "hydroxyl").Value("spread"), 0, 0.01);
        Assert.Contains("geometries differ", Assert.Single(study.Items("warnings")).GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_restricted_orbital_serves_both_spins_and_an_ion_lacks_one()
    {
        var study = Compare(Fixture("water"), Fixture("water_cation"));

        var lost = Assert.Single(study.Items("orbitals"), orbital => orbital.Items("partners")[1].ValueKind == JsonValueKind.Null);
        Assert.Equal(("lone pair O1", "beta", "occupied"), (lost.Word("label"), lost.Word("spin"), lost.Word("space")));
        Assert.All(study.Overlaps(1).OfType<double>(), overlap => Assert.InRange(overlap, 0.98, 1));
        Assert.Contains("total charges differ", Assert.Single(study.Items("warnings")).GetString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Turned_spinors_match_the_orbitals_that_they_are_made_of(int spinorsAt)
    {
        string cation = Fixture("water_cation");
        string spinors = Changed(cation, molecule => new RigidMotion(Turn, default).Apply(AsSpinors(molecule)));

        var study = spinorsAt == 0 ? Compare(spinors, cation) : Compare(cation, spinors);

        Assert.Equal("spinor", study.Items("calculations")[spinorsAt].Word("kind"));
        Assert.Equal(14, study.Overlaps(1).Length);
        Assert.All(study.Overlaps(1), overlap => Assert.InRange(overlap!.Value, 0.999, 1));
    }

    [Fact]
    public void Cores_under_a_pseudopotential_have_no_counterpart_and_are_announced()
    {
        string[] files = [Fixture("hi_ecp"), Fixture("hi_all_electron")];
        var study = Compare([.. files, "--hamiltonian", "scalar"]);

        Assert.Equal(28 / 2, study.Overlaps(0).Count(overlap => overlap is null));
        Assert.All(study.Overlaps(1), overlap => Assert.InRange(overlap!.Value, 0.99, 1));
        Assert.Null(study.Word("reference"));
        Assert.Contains("I 28", Assert.Single(study.Items("warnings")).GetString(), StringComparison.Ordinal);
        Assert.Contains("Reference: NOT THE SAME", CommandLine.Run(["compare", .. files]).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Other_molecules_and_bad_usage_are_refused()
    {
        CommandLine.Run("compare", Fixture("water"), Fixture("hi_ecp")).AssertRefused(1, "hi_ecp", "it is HI", "H2O");
        CommandLine.Run("compare", Fixture("ethanol_anti"), Fixture("dimethyl_ether")).AssertRefused(1, "dimethyl_ether", "other bonds");
        CommandLine.Run("compare", Fixture("water")).AssertRefused(2, "two or more");
        CommandLine.Run("compare", Fixture("water"), Fixture("water"), "--write", "cube").AssertRefused(2, "cube");
    }

    [Fact]
    public void Markup_in_names_stays_text()
    {
        const string Group = "<b>&\"x";
        string name = scratch["a&lt;'b.molden.gz"];
        File.Copy(Fixture("water"), name);

        Compare(name, Fixture("water_cation"), "--groups", Group + "=2,3", "--write", "html", "--out", scratch.Root);

        string page = File.ReadAllText(scratch["comparison.html"]);
        var body = XElement.Parse(
            page[page.IndexOf("<body>", StringComparison.Ordinal)..page.IndexOf("</html>", StringComparison.Ordinal)]);
        Assert.Empty(body.Descendants("b"));
        Assert.Contains(name, body.Descendants("td").Select(cell => cell.Value));
        Assert.Contains(Group, body.Descendants("td").Select(cell => cell.Value));
        Assert.Contains(Group, body.Descendants("text").Select(label => label.Value));
    }

    [CorpusFact]
    public void Water_from_five_programs_agrees()
    {
        string[] files =
            ["fchk/g16_water_5z_pure.fchk", "molden/orca_water_f.molden", "molden/psi4_132_water_cartesian.molden",
            "dirac/repacked/h2o_4c", "adf/water"];

        var study = Compare([.. files.Select(Paths.Corpus)]);

        Assert.Equal("built-in atoms, non-relativistic", study.Word("reference"));
        Assert.All(study.Items("fragments"), fragment => Assert.True(fragment.Value("spread") < fragment.Value("mulliken_spread") / 2));
        Assert.All(Enumerable.Range(0, 5).SelectMany(file => study.Overlaps(file)), overlap => Assert.InRange(overlap!.Value, 0.99, 1));
    }

    [CorpusTheory]
    [InlineData("pyscf/benzene", "adf/benzene.t21")]
    [InlineData("dirac/repacked/hi_x2c", "dirac/repacked/hi_x2c/molecule_linear.h5")]
    [InlineData("dirac/repacked/c2h4_4c/c1.h5", "dirac/repacked/c2h4_4c/d2h.h5")]
    public void Kekule_structures_and_degenerate_partners_are_no_mismatch(string first, string second) =>
        Assert.All(Compare(Paths.Corpus(first), Paths.Corpus(second)).Overlaps(1), overlap => Assert.InRange(overlap!.Value, 0.99, 1));

    [CorpusFact]
    public void Each_directorys_own_references_are_not_taken_for_the_same() =>
        Assert.Null(Compare(Paths.Corpus("dirac/repacked/h2o_nr"), Paths.Corpus("dirac/repacked/h2o_x2c"), "--reference", "files")
            .Word("reference"));

    private static string Fixture(string name) => Paths.Fixture($"compare/{name}.molden.gz");

    private static JsonElement Compare(params string[] arguments) => CommandLine.Run(["compare", "--json", .. arguments]).Json;

    private static Wavefunction AsSpinors(Wavefunction molecule)
    {
        var (alpha, beta, n) = (molecule.Sets[0], molecule.Sets[1], molecule.Basis.Size);
        var coefficients = Matrix<Complex>.From(2 * n, 2 * n, (i, j) =>
            i / n == j / n ? ((Matrix<Real>)molecule.Sets[j / n].Coefficients)[i % n, j % n].Re : 0);
        return molecule with
        {
            Kind = OrbitalKind.Spinor,
            Sets = [new(coefficients, [.. alpha.Energies!, .. beta.Energies!], [.. alpha.Occupations, .. beta.Occupations])],
        };
    }

    private string Changed(string original, Func<Wavefunction, Wavefunction> change)
    {
        var host = new RoseHost();
        var source = host.Read(original);
        host.Write(change(source.Wavefunction), source, scratch["changed.chk"], "pyscf");
        return scratch["changed.chk"];
    }
}
