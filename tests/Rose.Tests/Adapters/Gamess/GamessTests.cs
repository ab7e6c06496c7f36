using System.Globalization;
using System.Text;
using Rose.Adapters;
using Rose.Model;
using Rose.Tests.Adapters.Exports;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Gamess;

public class GamessTests
{
    private const string Table = @"(?s)^ +EIGENVECTORS.*(?=^ \.\.\.)";

    private static readonly string Log = Exported.Text("ammonia.log"), Punch = Exported.Text("ammonia.dat");

    [Theory]
    [InlineData(3, "xxx yyy zzz xxy xxz xyy yyz xzz yzz xyz")]
    [InlineData(4, "xxxx yyyy zzzz xxxy xxxz xyyy yyyz xzzz yzzz xxyy xxzz yyzz xxyz xyyz xyzz")]
    public void Cartesian_functions_are_in_the_order_of_the_logs_labels(int l, string labels) =>
        Assert.Equal(Powers.Parse(labels), Convention.HighestPowerFirst(l));

    [Fact]
    public void A_punch_file_of_another_run_or_cut_short_is_not_used()
    {
        var alone = Samples.Read(Log);
        string[] others = [Exported.Text("cation.dat"), Punch[..(Punch.Length / 2)], Punch.Edit(@"(?<=^ 2  1.)\d", "0")];
        foreach (string punch in others)
        {
            var read = Exported.Together(Log, punch);
            Samples.AssertSameCharges(alone, read, 0);
            Assert.Equal(["punch_not_used"], read.Codes());
        }
    }

    [Fact]
    public void A_punch_file_stands_for_its_run_if_it_can_and_otherwise_leads_to_its_log()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["run.dat"], Punch);
        Samples.AssertSameCharges(Exported.Twin("ammonia"), Samples.Open(scratch.Root), 1e-7);
        File.WriteAllText(scratch["run.log"], Log);
        Assert.NotNull(Samples.Open(scratch.Root).Wavefunction.Sets[0].Energies);
        File.WriteAllText(scratch["run.dat"], Punch.Edit(@"^   S +\d+", "   CCD 0"));
        Samples.AssertSameCharges(Exported.Twin("ammonia"), Samples.Open(scratch["run.dat"]), 1e-7);
    }

    [Fact]
    public void A_log_without_a_table_takes_the_punched_orbitals_that_have_its_energy()
    {
        string bare = Log.Edit(Table, "");
        Samples.AssertSameCharges(Exported.Twin("ammonia"), Exported.Together(bare, Punch), 1e-7);
        Samples.AssertRefused(() => Exported.Together(bare, Punch.Edit(@"(?<=E\(RHF\)= +-)5", "6")), "prints no orbitals");
    }

    [Theory]
    [InlineData("***** EQUILIBRIUM GEOMETRY LOCATED *****", 0, null)]
    [InlineData("**** THE GEOMETRY SEARCH IS NOT CONVERGED! ****", 0.01, "run_unfinished")]
    public void A_search_gives_its_last_orbitals_at_their_own_geometry(string verdict, double nextStep, string? code)
    {
        var twin = Exported.Twin("ammonia");
        string Geometry(double stretch) => " COORDINATES OF ALL ATOMS ARE (ANGS)\n ATOM CHARGE X Y Z\n ------\n" + string.Concat(
            from atom in twin.Wavefunction.Atoms
            let at = 0.52917724924 * (1 + stretch) * atom.Position
            select string.Create(CultureInfo.InvariantCulture, $" {atom.Symbol} {atom.Element}.0 {at.X:F10} {at.Y:F10} {at.Z:F10}\n"));
        string last = $"{Geometry(0)} FINAL RHF ENERGY IS -57.5 AFTER 3 ITERATIONS\n {verdict}\n{Geometry(nextStep)} MOLECULAR ORBITALS$1";
        string search = Log.Edit("RUNTYP=ENERGY", "RUNTYP=OPTIMIZE").Edit("^ FINAL", Geometry(0.1) + "$&")
            .Edit(@"(?s)(?<=EIGENVECTORS)(.*)(?=^ \.\.\.)", "$1" + last);
        var read = Samples.Read(search);
        Samples.AssertSameCharges(twin, read, 1e-5);
        Assert.Equal((-57.5, code), (read.Wavefunction.Energy!.Value, read.Codes().SingleOrDefault()));
    }

    [Fact]
    public void An_unconverged_scf_is_read_with_a_warning() => Assert.Equal(
        ["scf_not_converged"], Samples.Read(Log.Edit("^ FINAL", " SCF IS UNCONVERGED, TOO MANY ITERATIONS\n$&")).Codes());

    [Fact]
    public void Of_two_runs_the_last_is_read()
    {
        var read = Samples.Read(Exported.Text("tellane.log") + Log);
        Samples.AssertSameCharges(Exported.Twin("ammonia"), read, 1e-5);
        Assert.Equal(["several_calculations"], read.Codes());
    }

    [Fact]
    public void Fireflys_coefficients_are_those_in_brackets()
    {
        string firefly = Log.Edit(@"(?<=^ +\d+   [SPDF] +\d+ +[\d.]+ +)-?\d\.\d+$", "0.5 ( $&)", -1);
        Samples.AssertSameCharges(Samples.Read(Log), Samples.Read(firefly), 0);
    }

    [Fact]
    public void Contractions_are_taken_as_printed_if_the_run_did_not_normalise_them()
    {
        // Turning the f shell's coefficient into 0.1 makes its function a tenth as large.
        string text = Log.Edit("^.*NORMALIZED TO UNITY\n", "").Edit(@"(?<=   F +\d+ +[\d.]+ +)1\.0+", "0.1");
        var (usual, scaled) = (Samples.Read(Log).Wavefunction, Runs.Host.Catalog.Named("gamess")!.Adapter.Read(Memory(text), new()));
        int row = usual.Basis.Offset(Indices.Where(usual.Basis.Shells.Count, s => usual.Basis.Shells[s].L == 3)[0]);
        double Coefficient(Wavefunction wavefunction) => wavefunction.Sets[0].Coefficients.ColumnComponents(2)[row];
        Assert.Equal(0.1, Coefficient(scaled) / Coefficient(usual), 1e-9);

        static InputFile Memory(string text) => new("run.log", Encoding.UTF8.GetBytes(text));
    }

    [Theory]
    [InlineData("ammonia.log", "^ SCFTYP=RHF", " SCFTYP=GVB", "GVB")]
    [InlineData("ammonia.log", "ATOMIC BASIS SET", "THE AM1 PARAMETERS", "semi-empirical")]
    [InlineData("ammonia.log", "(?s) FINAL.*", "", "ended before")]
    [InlineData("ammonia.log", @"(?<=FUNCTIONS =) +\d+", " 99999", "0 to 30000")]
    [InlineData("ammonia.log", @"(?<=FUNCTIONS =) +\d+", " 29999", "the file has only")]
    [InlineData("cation.log", "(?s)  ----- BETA.*", "", "beta orbitals are missing")]
    [InlineData("ammonia.dat", "^C1 ", "CS ", "give the log")]
    [InlineData("ammonia.dat", @"^   S +\d+", "   CCD 0", "only names its basis")]
    public void What_cannot_be_read_is_named(string name, string pattern, string replacement, string words) =>
        Samples.AssertRefused(() => Samples.Read(Exported.Text(name).Edit(pattern, replacement)), words);
}
