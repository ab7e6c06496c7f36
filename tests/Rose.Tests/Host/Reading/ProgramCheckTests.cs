using System.Text;
using Rose.Host.Reading;
using static System.FormattableString;

namespace Rose.Tests.Host.Reading;

/// <summary>The logs here are put together for the ammonia of the exports, with the Mulliken charges of its Molden twin.</summary>
public sealed class ProgramCheckTests : IDisposable
{
    private static readonly Calculation Twin = Runs.Host.Read(Paths.Fixture("exports/ammonia.molden.gz"));

    private readonly Scratch scratch = new();

    public static TheoryData<string> Programs => ["Gaussian", "ORCA", "GAMESS", "Molpro"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Programs))]
    public void The_log_of_the_same_run_agrees(string program)
    {
        var input = Runs.Host.Read(Run(program, error: 0, isSameRun: true));
        Assert.Equal((program, true), (Assert.Single(input.Checks).Program, input.Checks[0].Agrees));
        Assert.Empty(input.Wavefunction.Notices);
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void Other_figures_for_the_same_density_raise_the_alarm(string program)
    {
        var json = CommandLine.Run("inspect", Run(program, error: 0.05, isSameRun: true), "--json").Json;
        var check = Assert.Single(json.Items("checks"));
        Assert.False(check.GetProperty("agrees").GetBoolean());
        Assert.Equal(0.05, check.Value("largest_difference"), 1e-4);
        Assert.Contains("ammonia.out", check.Word("against"), StringComparison.Ordinal);
        Assert.Equal(Codes.DiffersFromProgram, Assert.Single(json.Items("notices")).Word("code"));
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void The_log_of_another_run_raises_no_alarm(string program)
    {
        var input = Runs.Host.Read(Run(program, error: 0.05, isSameRun: false));
        Assert.Equal((0, 0), (input.Checks.Count, input.Wavefunction.Notices.Count));
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void A_log_that_is_cut_anywhere_raises_no_alarm(string program)
    {
        string path = Run(program, error: 0, isSameRun: true), log = File.ReadAllText(scratch["ammonia.out"]);
        for (int length = log.Length; length > 0; length -= 23)
        {
            File.WriteAllText(scratch["ammonia.out"], log[..length]);
            Assert.Empty(Runs.Host.Read(path).Wavefunction.Notices);
        }
    }

    [Fact]
    public void The_log_of_a_run_that_numbers_its_atoms_otherwise_raises_no_alarm()
    {
        string path = Run("GAMESS", error: 0, isSameRun: true);
        double energy = Runs.Host.Read(path).Wavefunction.Energy!.Value;
        File.WriteAllText(scratch["ammonia.out"], GamessLog([.. Twin.MullikenCharges.Reverse()], energy));
        var input = Runs.Host.Read(path);
        Assert.Equal((0, 0), (input.Checks.Count, input.Wavefunction.Notices.Count));
    }

    [Fact]
    public void The_dipole_of_an_mrci_raises_no_alarm_against_the_casscf_before_it()
    {
        const string Mrci = """
            <property name="Energy" method="MRCI" value="-76.12"/>
            <property name="Dipole moment" method="MRCI" value="0 0 -0.8"/>
            <molecule id="M1" method="CI" energy="-76.12">
            """;
        string casscf = File.ReadAllText(Paths.Fixture("exports/casscf.xml"));
        string job = casscf.Replace("<molecule id=\"M1\" energy=\"-76.0373170372\">", Mrci, StringComparison.Ordinal);
        File.WriteAllText(scratch["mrci.xml"], job);
        var input = Runs.Host.Read(scratch["mrci.xml"], new() { Density = Rose.Adapters.DensityChoice.Correlated });
        Assert.Equal(-76.12, input.Wavefunction.Energy);
        Assert.Equal((0, 0), (input.Checks.Count, input.Wavefunction.Notices.Count));
    }

    [CorpusFact]
    public void Canonical_active_orbitals_differ_from_orcas_charges()
    {
        var run = CommandLine.Run("localize", Paths.Corpus("assumptions/public/orca_canonical_active"), "--json");
        Assert.Equal(0.417 - 0.347270, Assert.Single(run.Json.Items("checks")).Value("largest_difference"), 1e-3);
        var alarm = Assert.Single(run.Json.Items("notices"), notice => notice.Word("code") == Codes.DiffersFromProgram);
        Assert.Contains("diagonal", alarm.Word("text"), StringComparison.Ordinal);
    }

    [CorpusTheory]
    [InlineData("fchk/g16_moocl4_ecp.fchk", "Gaussian")]
    [InlineData("orca/run_orca601", "ORCA")]
    [InlineData("orca/run_orca504_no", "ORCA")]
    [InlineData("gamess/dvb_c2h_optimised.out.gz", "GAMESS")]
    [InlineData("turbomole/co_unsorted_shells", "Turbomole")]
    [InlineData("adf/sn2_anion.rkf", "ADF")]
    [InlineData("molpro/water_job_cartesian.xml", "Molpro")]
    public void A_real_run_agrees_with_its_program(string name, string program) =>
        Assert.Contains(
            $"Check:     agrees with {program}'s", CommandLine.Run("localize", Paths.Corpus(name)).Output, StringComparison.Ordinal);

    [CorpusTheory]
    [InlineData("adf", 15)]
    [InlineData("fchk", 10)]
    [InlineData("gamess", 8)]
    [InlineData("molpro", 7)]
    [InlineData("orca", 4)]
    [InlineData("turbomole", 7)]
    [InlineData("correlated", 1)]
    public void No_sound_file_raises_an_alarm(string folder, int leastChecked)
    {
        var files = Directory.EnumerateFiles(Paths.Corpus(folder), "*", SearchOption.AllDirectories).Where(Runs.Host.Reader.HoldsOrbitals);
        ProgramCheck[] checks = [.. files.SelectMany(ChecksOf)];
        Assert.All(checks, check => Assert.True(check.Agrees, check.Against));
        Assert.InRange(checks.Length, leastChecked, int.MaxValue);
    }

    /// <summary>None for a file that is refused.</summary>
    private static IReadOnlyList<ProgramCheck> ChecksOf(string path)
    {
        try
        {
            return Runs.Host.Read(path).Checks;
        }
        catch (InputException)
        {
            return [];
        }
    }

    /// <summary>The orbital file beside its log, in which one figure is off by the error.</summary>
    private string Run(string program, double error, bool isSameRun)
    {
        string path = scratch["ammonia.wfx"];
        File.Copy(Paths.Fixture("exports/ammonia.wfx"), path);
        var input = Runs.Host.Read(path);
        double shift = isSameRun ? 0 : 1e-3, energy = input.Wavefunction.Energy!.Value + shift;
        double[] charges = [Twin.MullikenCharges[0] + error, .. Twin.MullikenCharges.Skip(1)];
        File.WriteAllText(scratch["ammonia.out"], program switch
        {
            "Gaussian" => GaussianLog(charges, energy),
            "ORCA" => OrcaLog(charges, shift),
            "GAMESS" => GamessLog(charges, energy),
            _ => MolproLog(error, energy),
        });
        return path;
    }

    private static string Rows(int count, Func<int, FormattableString> row) =>
        new StringBuilder().AppendJoin('\n', Enumerable.Range(0, count).Select(k => Invariant(row(k)))).Append("\n\n").ToString();

    private static string Place(int atom, double unit)
    {
        var (x, y, z) = unit * Twin.Wavefunction.Atoms[atom].Position;
        return Invariant($"{x:F6} {y:F6} {z:F6}");
    }

    private static string GaussianLog(double[] charges, double energy) =>
        " Entering Gaussian System\n Standard orientation:\n ---\n Center\n Number\n ---\n" +
        Rows(charges.Length, a => $" {a + 1} {Twin.Wavefunction.Atoms[a].Element} 0 {Place(a, Rose.Model.Point.AngstromPerBohr)}") +
        Invariant($" SCF Done:  E(RHF) =  {energy:F9}\n Population analysis using the SCF Density.\n Mulliken charges:\n 1\n") +
        Rows(charges.Length, a => $" {a + 1} X {charges[a]:F6}");

    private static string OrcaLog(double[] charges, double shift)
    {
        var (atoms, set) = (Twin.Wavefunction.Atoms, Twin.Wavefunction.Sets[0]);
        return "* O   R   C   A *\nCARTESIAN COORDINATES (A.U.)\n---\n NO LB\n" +
            Rows(atoms.Count, a => $" {a} {atoms[a].Symbol} {atoms[a].Element} 0 1.0 {Place(a, 1)}") +
            "ORBITAL ENERGIES\n---\n\n NO   OCC   E(Eh)\n" +
            Rows(8, j => $" {j} {set.Occupations[j]:F4} {set.Energies![j] + shift:F6} 0") +
            "MULLIKEN ATOMIC CHARGES\n---\n" + Rows(atoms.Count, a => $" {a} {atoms[a].Symbol} : {charges[a]:F6}");
    }

    private static string GamessLog(double[] charges, double energy) =>
        Invariant($" * GAMESS VERSION = 2018 *\n TOTAL ENERGY = {energy:F10}\n TOTAL MULLIKEN AND LOWDIN ATOMIC POPULATIONS\n ATOM\n") +
        Rows(charges.Length, a => $" {a + 1} X 1.0 {charges[a]:F6} 1.0 0.0");

    private static string MolproLog(double error, double energy)
    {
        double dipole = Runs.Host.Localize(Twin.Path).Moments.Dipole.Length + error;
        return Invariant($" ***  PROGRAM SYSTEM MOLPRO  ***\n !RHF STATE 1.1 Energy {energy:F12}\n") +
            Invariant($" !RHF STATE 1.1 Dipole moment 0.0 0.0 {dipole:F8}\n");
    }
}
