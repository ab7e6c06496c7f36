using System.Text.Json;
using Rose.Analysis.Geometry;
using Rose.Model;
using Rose.Studies.Comparison;
using static System.FormattableString;

namespace Rose.Tests.Studies.Comparison;

public sealed class CrystalCompareTests : IDisposable
{
    private static readonly string Molecule = Paths.Fixture("compare/ethanol_twisted.molden.gz");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_renumbered_molecule_that_the_faces_cut_has_the_charges_of_the_free_one(bool turned, bool crystalFirst)
    {
        var (input, random) = (Runs.Host.Read(Molecule), new Random(3));
        var changed = (turned ? Disguises.Motion(random) : RigidMotion.None).Apply(input.Wavefunction);
        var cut = changed.WithAtomsIn(Disguises.Shuffled(random, changed.Atoms.Count)).CutByFaces(1, new(-1, 0, 2));
        string crystal = scratch["crystal.molden"];
        Runs.Host.Write(cut with { Basis = new(cut.Basis.Shells) }, input, crystal);
        var rows = Boxes.Large.Vectors.Select(vector => Invariant($"{vector.X} {vector.Y} {vector.Z}"));
        File.AppendAllLines(crystal, ["[Cell] AU", .. rows]);

        var study = CommandLine.Run("compare", crystalFirst ? crystal : Molecule, crystalFirst ? Molecule : crystal, "--json").Json;

        var calculations = study.Items("calculations");
        Assert.Equal([crystalFirst, !crystalFirst], calculations.Select(own => own.GetProperty("periodic").GetBoolean()));
        Assert.InRange(calculations[1].Value("rmsd_angstrom"), 0, 1e-6);
        Assert.All(study.Items("fragments"), fragment => Assert.InRange(fragment.Value("spread"), 0, 1e-5));
        Assert.Empty(study.Items("orbitals"));
    }

    [Fact]
    public void Two_meshes_have_the_charges_of_localize_and_a_note_in_place_of_orbitals()
    {
        string[] paths = [Paths.Fixture("periodic/bn"), Paths.Fixture("periodic/bn-k311")];

        var study = SideBySide.Of(Runs.Host, paths);

        static double Alone(string path) =>
            CommandLine.Run("localize", path, "--reference", "builtin", "--json").Json.Items("fragments")[0].Value("charge");
        Matrices.AssertClose([.. paths.Select(Alone)], [.. study.Charges[0].Fragments.Select(fragment => fragment.Charge)], 1e-9);
        Assert.Contains(study.Notices, notice => notice is { Code: Codes.MoleculesOnly, IsNote: true });
        Assert.DoesNotContain(study.Notices, notice => notice.Code == Codes.GeometriesDiffer);
    }

    [Fact]
    public void Other_cells_are_pointed_out_and_a_path_is_refused()
    {
        string[] steps = [Paths.Fixture("periodic/cp2k-hf/hf-MOS-1_0.molden"), Paths.Fixture("periodic/cp2k-hf/hf-MOS-1_2.molden")];

        var warnings = SideBySide.Of(Runs.Host, steps).Warnings;

        Assert.Contains(warnings, warning => warning.StartsWith("the cells differ", StringComparison.Ordinal));
        Assert.Equal(Codes.MoleculesOnly, Assert.Throws<InputException>(() => ReactionPath.Of(Runs.Host, steps)).Notice.Code);
    }

    [Fact]
    public void Atoms_are_matched_in_a_cell_that_is_turned_and_has_another_origin()
    {
        var random = new Random(5);
        var (cell, motion) = (Boxes.Large, Disguises.Motion(random));
        Point Anywhere() => 30 * new Point(random.NextDouble(), random.NextDouble(), random.NextDouble());
        Atom[] atoms = [.. Enumerable.Range(0, 12).Select(atom => new Atom(7 + atom % 2, Anywhere()))];
        int[] order = Disguises.Shuffled(random, atoms.Length);
        Atom Moved(int atom) =>
            atoms[atom] with { Position = motion.Apply(atoms[atom].Position + cell.Displacement(new(atom % 3, -1, atom % 2))) };

        var match = new LatticeMatcher(atoms, cell, [.. order.Select(Moved)], new(cell.Vectors.Select(motion.Direction))).Best()!;

        Assert.Equal(Enumerable.Range(0, atoms.Length), match.Atoms.Select(atom => order[atom]));
        Assert.InRange(match.Rmsd, 0, 1e-9);
    }

    [Fact]
    public void A_batch_gives_each_crystal_the_charges_of_PySCF()
    {
        string[] folders = [Paths.Fixture("periodic/bn"), Paths.Fixture("periodic/hydrogen-chain"), Paths.Fixture("periodic/lih")];

        var run = CommandLine.Run(["batch", .. folders, "--json"]);

        var rows = run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line)).ToList();
        Assert.Equal(["ok", "ok", "ok"], rows.Select(row => row.Word("status")));
        foreach (var (folder, row) in folders.Zip(rows))
        {
            var expected = JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "expected.json")));
            Matrices.AssertClose(expected.Values("charges"), [.. row.Items("fragments").Select(own => own.Value("charge"))], 1e-5);
        }
    }
}
