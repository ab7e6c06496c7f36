using Rose.Host.Reading;
using Rose.Model;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Molden;

/// <summary>A cell optimisation of three steps. The expected figures are those of its log.</summary>
public sealed class Cp2kTests : IDisposable
{
    private const string First = "hf-MOS-1_0.molden", Last = "hf-MOS-1_2.molden";
    private const string Input = "hf.inp", Log = "hf.out", Restart = "hf-1.restart", Cells = "hf-1.cell";
    private const string Lengths = @"ABC .*\s+ALPHA_BETA_GAMMA .*";

    /// <summary>For each step, the first lattice vector's length in ångström and the first atom's Mulliken charge.</summary>
    private static readonly (double Length, double Charge)[] Steps = [(4.3, -0.332084), (4.301885, -0.345102), (4.299890, -0.363091)];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_directory_gives_its_last_step_with_declared_cores_and_is_checked_against_the_log()
    {
        var read = Samples.Fixture("periodic/cp2k-hf");
        AssertStep(2, read);
        Assert.True(Assert.Single(read.Checks).Agrees);
        Assert.Equal([7, 1, 7, 1], read.Wavefunction.Atoms.Select(atom => atom.NuclearCharge));
        Assert.Equal((Codes.SeveralCalculations, true), read.Wavefunction.Notices.Select(notice => (notice.Code, notice.IsNote)).Single());
    }

    [Theory]
    [InlineData(0, Input)]
    [InlineData(0, Log)]
    [InlineData(0, Input, Restart, Cells)]
    [InlineData(1, Log)]
    [InlineData(1, Input, Restart, Cells)]
    [InlineData(2, Restart)]
    [InlineData(2, Input, Log)]
    public void Each_step_finds_its_own_cell(int step, params string[] beside) =>
        AssertStep(step, Samples.Open(Copy([$"hf-MOS-1_{step}.molden", .. beside])));

    [Fact]
    public void The_files_may_have_other_names()
    {
        File.Move(Copy(Last), scratch["orbitals.molden"]);
        File.Move(Copy(Log), scratch["slurm-7.out"]);
        AssertStep(2, Samples.Open(scratch.Root));
    }

    [Fact]
    public void The_tenth_step_comes_after_the_ninth()
    {
        File.Move(Copy(First), scratch["hf-MOS-1_9.molden"]);
        File.Move(Copy(Last, Restart), scratch["hf-MOS-1_10.molden"]);
        AssertStep(2, Samples.Open(scratch.Root));
    }

    [Fact]
    public void A_missing_and_a_stale_cell_are_named_as_such()
    {
        Assert.Equal(Codes.CellMissing, Refusal(Copy(Last)).Code);
        Assert.Equal(Codes.CellMismatch, Refusal(Copy(Last, Input)).Code);
    }

    [Fact]
    public void Another_projects_files_are_left_alone()
    {
        File.WriteAllText(scratch["other.inp"], Load(Input).Edit("PROJECT hf", "PROJECT other"));
        Assert.Equal(Codes.CellMissing, Refusal(Copy(First)).Code);
    }

    [Theory]
    [InlineData("abc [nm] 0.43 0.33 0.34 ! was 1 2 3\n angles [rad] 1.5707963268 1.6580627894 1.5707963268")]
    [InlineData("A 4.3 0 0\n B [bohr] 0 6.2360962 0\n C -0.29632953 0 3.38706197\n &CELL_REF\n ABC 5 5 5\n &END")]
    [InlineData("ABC 2.15D0 3.3 3.4\n ALPHA_BETA_GAMMA 90 95 90\n MULTIPLE_UNIT_CELL 2 1 1")]
    [InlineData("@SET L 3.3\n ABC 4.3 $$L $${M-3.4}\n ALPHA_BETA_GAMMA 90 95 90\n @IF $${L} == 4\n ABC 4 4 4\n @ENDIF")]
    [InlineData("@INCLUDE 'cell.inc'")]
    public void An_input_may_use_units_variables_and_includes(string cell)
    {
        File.WriteAllText(scratch["cell.inc"], "ABC 4.3 3.3 3.4\nALPHA_BETA_GAMMA 90 95 90\n@INCLUDE cell.inc\n");
        File.WriteAllText(scratch[Input], Load(Input).Edit(Lengths, cell));
        AssertStep(0, Samples.Open(Copy(First)));
    }

    [Fact]
    public void Valence_charges_that_do_not_give_the_runs_charge_are_not_taken()
    {
        File.WriteAllText(scratch[Input], Load(Input).Edit("q7", "q5"));
        var read = Samples.Open(Copy(First));
        AssertStep(0, read);
        Assert.Contains(read.Wavefunction.Notices, notice => notice.Code == Codes.CoresInferred);
    }

    [Theory]
    [InlineData("[Cell]\n4.3 3.3 3.4 90 95 90\n[Nval]\nF 7")]
    [InlineData("[Cell]\nA 4.3 0 0\nB 0 3.3 0\nC -0.29632953 0 3.38706197\n[Nval]\nF 7\nH 1")]
    [InlineData("[Cell] Angs\n4.3 0 0\n0 3.3 0\n-0.29632953 0 3.38706197\n[Pseudo]\nF 1 7\nH 2 1\nF 3 7\nH 4 1")]
    [InlineData("[Cell] AU\n8.125822 0 0\n0 6.236096 0\n-0.559982 0 6.400620\n[Pseudo]\nF 1 7\nH 2 1\nF 3 7\nH 4 1")]
    [InlineData("[Cell]\n8.125822 0 0\n0 6.236096 0\n-0.559982 0 6.400620\n[Nval]\nF 7")]
    public void A_Molden_file_may_state_its_cell_and_valence_charges(string sections)
    {
        var read = Samples.Read(Load(First).Edit(@" \[GTO\]", $"{sections}\n$&"));
        AssertStep(0, read);
        Assert.Empty(read.Wavefunction.Notices);
    }

    [Theory]
    [InlineData("4.3 3.3", Codes.BadCell)]
    [InlineData("4.3 0 0\n8.6 0 0\n0 0 3.4", Codes.BadCell)]
    [InlineData("4.5 3.6 3.4 90 90 90", Codes.CellMismatch)]
    public void A_wrong_cell_section_is_refused_as_such(string rows, string code)
    {
        File.WriteAllText(scratch[First], Load(First).Edit(@" \[GTO\]", $"[Cell]\n{rows}\n$&"));
        Assert.Equal(code, Refusal(scratch[First]).Code);
    }

    [Theory]
    [InlineData("ABC 20 20 20")]
    [InlineData("ABC 3 3 3\n PERIODIC NONE")]
    public void A_molecule_stays_one_in_any_box(string cell)
    {
        const string Water = "troubles/cp2k_water_default_digits.molden.gz";
        File.Copy(Paths.Fixture(Water), scratch["hf-MOS-1_0.molden.gz"]);
        File.WriteAllText(scratch[Input], Load(Input).Edit(Lengths, cell));
        var read = Samples.Open(scratch.Root);
        Assert.Null(read.Wavefunction.Cell);
        Samples.AssertSameCharges(Samples.Fixture(Water), read, 1e-12);
    }

    private static string Load(string name) => Samples.Load($"periodic/cp2k-hf/{name}");

    private static Notice Refusal(string path) => Assert.Throws<InputException>(() => Samples.Open(path)).Notice;

    private static void AssertStep(int step, Calculation read)
    {
        Assert.Equal(Steps[step].Length, read.Wavefunction.Cell!.Vectors[0].Length * Point.AngstromPerBohr, 1e-6);
        Assert.Equal(Steps[step].Charge, read.MullikenCharges[0], 3e-6);
    }

    /// <summary>Returns the path of the first.</summary>
    private string Copy(params string[] names)
    {
        foreach (string name in names)
            File.WriteAllText(scratch[name], Load(name));
        return scratch[names[0]];
    }
}
