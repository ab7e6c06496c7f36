using Rose.Algebra;
using Rose.Model;
using Rose.Reports.Text;

namespace Rose.Tests.Reports;

/// <summary>What the tables list, fold and leave out.</summary>
public class TableTests
{
    [Fact]
    public void Cores_and_like_rows_are_folded_unless_all_is_asked_for()
    {
        string[] usual = Lines("chemistry/zeise.chk.gz"), all = Lines("chemistry/zeise.chk.gz", "--show", "all");

        Assert.Contains("Pt 5s 5p", Assert.Single(With(usual, "core ")), StringComparison.Ordinal);
        Assert.Contains("x4", Assert.Single(With(usual, "sigma C5-H")), StringComparison.Ordinal);
        Assert.Equal(21, With(all, "core ").Length);
        Assert.Equal(2, With(all, "sigma C5-H").Length);
    }

    [Fact]
    public void Show_chooses_by_atom_and_kind()
    {
        string[] lines = Lines("chemistry/zeise.chk.gz", "--show", "lone pair Pt,sigma Cl2");

        Assert.Equal(4, With(lines, "lone pair").Length);
        Assert.Single(With(lines, "sigma "));
    }

    [Fact]
    public void What_fits_no_orbital_is_refused_before_a_file_is_written()
    {
        using var scratch = new Scratch();
        CommandLine.Run("localize", Paths.Fixture("chemistry/o3.chk.gz"), "--show", "Fe", "--write", "json", "--out", scratch.Root)
            .AssertRefused(1, "--show", "'Fe'");
        Assert.Empty(Directory.GetFiles(scratch.Root));
    }

    [Fact]
    public void Both_spins_of_oxygen_share_one_table()
    {
        string[] lines = Lines("chemistry/o2.chk.gz");

        Assert.Single(With(lines, "sigma O1-O2"));
        Assert.Equal(2, With(lines, "lone pair").Length);
        Assert.Equal(2, With(lines, "three-electron pi O1-O2").Length);
    }

    [Fact]
    public void An_ionic_bond_has_its_order() => Assert.NotEmpty(With(Lines("elements/kcl-svp.molden.gz"), "  K1-Cl2 0."));

    [CorpusFact]
    public void Two_oxygens_of_permanganate_have_none() =>
        Assert.DoesNotMatch(@"O\d-O\d +0\.", CommandLine.Run("localize", Paths.Corpus("textbook/mno4.chk")).Output);

    [Fact]
    public void The_numbers_of_a_restricted_open_shell_choose_the_same_orbitals_for_cubes()
    {
        using var scratch = new Scratch();
        Lines("chemistry/o2-rohf.chk.gz", "--write", "cube", "--cube-orbitals", "8", "--cube-spacing", "0.4", "--out", scratch.Root);

        string cube = Assert.Single(Directory.GetFiles(scratch.Root, "*.cube", SearchOption.AllDirectories));
        Assert.EndsWith("008_unpaired_pi-star_O1-O2.cube", cube, StringComparison.Ordinal);
    }

    [Fact]
    public void A_large_system_is_summarised_but_lists_an_atom_on_request()
    {
        var gas = HydrogenGas(200);
        string[] Table(params string[] show)
        {
            using var text = new StringWriter();
            ResultTable.Write(Runs.Localize(gas, new("gas") { Show = show }), text);
            return text.ToString().Split('\n');
        }

        string[] summary = Table(), chosen = Table("H7");
        Assert.InRange(summary.Length, 10, 40);
        Assert.Matches(@"sigma H-H +200 ", Assert.Single(With(summary, "sigma H")));
        Assert.Matches(@"H2 +x200 ", Assert.Single(With(summary, "x200")));
        Assert.Single(With(chosen, "  H7 "), line => line.StartsWith("  H7 ", StringComparison.Ordinal));
        Assert.Single(With(chosen, "sigma H7-H8"));
    }

    /// <summary>Molecules far apart, with one Gaussian on each atom, and energies that keep their rows from being folded.</summary>
    private static Wavefunction HydrogenGas(int molecules)
    {
        const double Exponent = 0.3, Length = 1.4;
        int[] all = Indices.Range(0, 2 * molecules);
        Atom[] atoms = Array.ConvertAll(all, atom => new Atom(1, new(20 * (atom / 2), 0, Length * (atom % 2))));
        double overlap = Math.Exp(-Exponent * Length * Length / 2);
        double Sign(int orbital) => orbital < molecules ? 1 : -1;
        var orbitals = Matrix<Real>.From(all.Length, all.Length, (atom, orbital) =>
            atom / 2 != orbital % molecules ? 0 : (atom % 2 == 0 ? 1 : Sign(orbital)) / Math.Sqrt(2 + 2 * Sign(orbital) * overlap));
        return new()
        {
            Atoms = atoms,
            Basis = new(all.Select(atom => Shell.Gaussian(atom, atoms[atom].Position, 0, true, [Exponent], [1]))),
            Kind = OrbitalKind.Restricted,
            Sets = [new(orbitals, [.. all.Select(orbital => 0.005 * orbital - 1)], [.. all.Select(orbital => 1 + Sign(orbital))])],
        };
    }

    private static string[] Lines(string fixture, params string[] flags)
    {
        var run = CommandLine.Run(["localize", Paths.Fixture(fixture), .. flags]);
        Assert.True(run.ExitCode == 0, run.Errors);
        return run.Output.Split('\n');
    }

    private static string[] With(string[] lines, string text) =>
        Array.FindAll(lines, line => line.Contains(text, StringComparison.Ordinal));
}
