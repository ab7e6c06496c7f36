using System.Globalization;
using System.Text;
using Rose.Model;
using Rose.Tests.Adapters.Exports;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Wfn;

public class WfnTests
{
    [Theory]
    [InlineData("ammonia.wfn")]
    [InlineData("ammonia.wfx")]
    [InlineData("cation.wfn")]
    [InlineData("tellane.wfn")]
    public void The_contracted_and_pure_functions_are_found_again(string name) =>
        Assert.Equal(Shapes(Exported.Twin(name).Wavefunction), Shapes(Exported.Alone(name).Wavefunction));

    [Theory]
    [InlineData("methane_sto3g.wfn")]
    [InlineData("methane_svp.wfn")]
    public void Contractions_that_serve_one_level_are_taken_from_the_files_layout(string name) =>
        TwinTests.AssertTwins(Exported.Twin(name), Exported.Alone(name), 1e-6);

    [Fact]
    public void One_orbital_is_no_evidence_of_a_contraction()
    {
        double[] exponents = [2, 0.5];
        double norm = Shell.ContractionNorm(0, exponents, [1, 1]);
        double Coefficient(double a) => Math.Pow(2 * a / Math.PI, 0.75) / norm;
        var read = Samples.Read(FormattableString.Invariant($"""
            helium
            GAUSSIAN 1 MOL ORBITALS 2 PRIMITIVES 1 NUCLEI
            He1 (CENTRE 1) 0.0 0.0 0.0 CHARGE = 2.0
            CENTRE ASSIGNMENTS 1 1
            TYPE ASSIGNMENTS 1 1
            EXPONENTS 2.0 0.5
            MO 1 OCC NO = 2.0 ORB. ENERGY = -0.9
            {Coefficient(2)} {Coefficient(0.5)}
            END DATA
            """));
        Assert.Equal(2, read.Wavefunction.Basis.Size);
        Assert.Equal(0, read.MullikenCharges[0], 1e-12);
    }

    [Fact]
    public void Centres_above_99_and_coordinates_above_100_touch()
    {
        const int Count = 102;
        int[] atoms = Indices.Range(1, Count);
        var (text, culture) = (new StringBuilder("far helium atoms\n"), CultureInfo.InvariantCulture);
        text.Append(culture, $"GAUSSIAN {Count} MOL ORBITALS {Count} PRIMITIVES {Count} NUCLEI\n");
        foreach (int a in atoms)
            text.Append(culture, $"  He{a,4}    (CENTRE{a,3}) {0.0,12:F8}{8.0 * a,12:F8}{-20.0,12:F8}  CHARGE =  2.0\n");
        foreach (int[] line in atoms.Chunk(20))
            text.Append("CENTRE ASSIGNMENTS  ").AppendJoin("", line.Select(a => $"{a,3}")).Append('\n');
        text.Append("TYPE ASSIGNMENTS ").Insert(text.Length, "  1", Count).Append("\nEXPONENTS").Insert(text.Length, " 0.8D+00", Count);
        foreach (int j in atoms)
        {
            text.Append(culture, $"\nMO{j,5} OCC NO = 2.0 ORB. ENERGY = -0.9\n");
            text.AppendJoin(' ', atoms.Select(a => (a == j ? Math.Pow(1.6 / Math.PI, 0.75) : 0).ToString(culture)));
        }
        var read = Samples.Read(text + "\nEND DATA\n");
        Assert.Equal(new(0, 816, -20), read.Wavefunction.Atoms[^1].Position);
        Matrices.AssertClose(new double[Count], read.MullikenCharges, 1e-9);
    }

    [Fact]
    public void A_trailer_of_spins_is_followed()
    {
        string text = Exported.Text("cation.wfn") + "$MOSPIN $END\n 2 2 2 2 2 1 1 1 1\n";
        Assert.Equal([4, 5], Samples.Read(text).Wavefunction.Sets.Select(set => set.Count));
    }

    [Fact]
    public void The_functions_of_a_model_core_density_are_passed_over()
    {
        string text = Exported.Text("tellane.wfn").Edit("^MO ", "CENTRE ASSIGNMENTS 1\nTYPE ASSIGNMENTS 1\nEXPONENTS 9.0\n 1.0\n$&");
        Samples.AssertSameCharges(Exported.Twin("tellane"), Samples.Read(text), 1e-6);
    }

    [Fact]
    public void A_core_that_the_nuclear_charge_hides_is_inferred()
    {
        var read = Samples.Read(Exported.Text("tellane.wfn").Edit("CHARGE =  6.0", "CHARGE = 52.0"));
        Samples.AssertSameCharges(Exported.Twin("tellane"), read, 1e-6);
        Assert.Equal(["high_spin_assumed", "cores_inferred"], read.Codes());
    }

    [Fact]
    public void A_wrong_net_charge_and_wrong_spins_as_from_orca_change_nothing()
    {
        string neutral = Exported.Text("cation.wfx").Edit("(<Net Charge>\n) 1", "$1 0");
        Samples.AssertSameCharges(Exported.Twin("cation"), Samples.Read(neutral), 1e-6);
        Samples.AssertSameCharges(Exported.Twin("ammonia"), Samples.Read(Exported.Text("ammonia.wfx").Edit("Alpha and ", "", 2)), 1e-6);
    }

    [Theory]
    [InlineData("cation.wfn", "GAUSSIAN", "SLATER", "Slater")]
    [InlineData("cation.wfn", @"\d+ PRIMITIVES", "0 PRIMITIVES", "semi-empirical")]
    [InlineData("cation.wfn", @"\d+ PRIMITIVES", "2000000000 PRIMITIVES", "0 to 30000")]
    [InlineData("cation.wfn", @"\d+ MOL", "50000 MOL", "the file has only")]
    [InlineData("cation.wfn", @"\d+ NUCLEI", "50001 NUCLEI", "0 to 50000")]
    [InlineData("cation.wfn", "TYPE ASSIGNMENTS      1", "TYPE ASSIGNMENTS     57", "type 57")]
    [InlineData("cation.wfx", "GTO", "STO", "Slater")]
    [InlineData("ammonia.wfx", " 7 1 1 1", " 7.5 1 1 1", "atomic number 7.5")]
    [InlineData("cation.wfx", "<Net", "<Number of Translation Vectors>\n3\n</Number of Translation Vectors>\n$&", "periodic")]
    [InlineData("cation.mwfn", "Ncenter", "Ndim= 3\n$&", "periodic")]
    [InlineData("cation.mwfn", @"\z", "Wfntype= 1\n", "several frames")]
    [InlineData("cation.mwfn", @"Nprimshell= \d+", "Nprimshell= 5000000", "the file has only")]
    public void What_cannot_be_read_is_named(string name, string pattern, string replacement, string words) =>
        Samples.AssertRefused(() => Samples.Read(Exported.Text(name).Edit(pattern, replacement)), words);

    private static IEnumerable<(int, int, bool)> Shapes(Wavefunction wavefunction) =>
        wavefunction.Basis.Shells.Select(shell => (shell.Atom, shell.L, shell.IsPure)).Order();
}
