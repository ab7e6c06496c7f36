using Rose.Host.Jobs;
using Rose.Host.Reading;
using Rose.Model;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Host.Reading;

public sealed class CellTests : IDisposable
{
    private static readonly string Water = Paths.Fixture("water/psi4.fchk");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("2,3,4", "2,0,0,0,3,0,0,0,4")]
    [InlineData("2 2 4 90 90 60", "2,0,0,1,1.7320508075688772,0,0,0,4")]
    [InlineData("2,0,0", "2,0,0")]
    [InlineData("2,3,4/", "2,3,4")]
    [InlineData("2,1,1; 1,2,1", "2,1,1,1,2,1")]
    [InlineData("0,2,2,2,0,2,2,2,0", "0,2,2,2,0,2,2,2,0")]
    public void A_cell_is_lengths_parameters_or_vectors_in_angstrom(string text, string components)
    {
        var vectors = CellValue.Parse([text]).Vectors.Select(vector => Point.AngstromPerBohr * vector);
        double[] expected = Array.ConvertAll(components.Split(','), word => OptionValues.Number(word));
        Matrices.AssertClose(expected, [.. vectors.SelectMany(vector => new[] { vector.X, vector.Y, vector.Z })], 1e-12);
    }

    [Theory]
    [InlineData("5", "three lengths")]
    [InlineData("5,5/5", "three lengths")]
    [InlineData("5,5,x", "no number")]
    [InlineData("5,0,0/10,0,0", "independent")]
    [InlineData("5,5,5,20,20,120", "cannot be used")]
    public void Other_values_are_wrong_usage(string text, string cause) =>
        CommandLine.Run("inspect", Water, "--cell", text).AssertRefused(2, "--cell", cause);

    [Fact]
    public void Any_format_takes_a_cell_and_the_gate_judges_it()
    {
        var alone = CommandLine.Run("inspect", Water, "--json").Json;
        var boxed = CommandLine.Run("inspect", Water, "--cell=30,30,30", "--json").Json;
        Assert.Equal(("", ""), (alone.GetProperty("cell").ToString(), alone.GetProperty("mesh").ToString()));
        Assert.Equal(30 / Point.AngstromPerBohr, boxed.Items("cell")[2][2].GetDouble(), 1e-9);
        Assert.Equal([1, 1, 1], boxed.Values("mesh"));
        Matrices.AssertClose(alone.Values("mulliken_charges"), boxed.Values("mulliken_charges"), 1e-10);
        CommandLine.Run("inspect", Water, "--cell=3,3,3").AssertRefused(1, "not orthonormal", "cell");
        CommandLine.Run("inspect", Paths.Fixture("periodic/bn"), "--cell=3,3,3").AssertRefused(1, "k-points", "leave out --cell");
    }

    [Fact]
    public void A_job_file_gives_vectors_and_they_do_not_apply_to_the_references()
    {
        scratch.CopyFixtures("periodic/bn-super311");
        double[] expected = Charges(scratch.Root);
        File.WriteAllText(scratch["rose.yaml"], "cell: [[0, 5.4225, 5.4225], [1.8075, 0, 1.8075], [1.8075, 1.8075, 0]]");
        Matrices.AssertClose(expected, Charges(scratch.Root), 1e-8);
    }

    [Fact]
    public void A_crystal_that_is_named_after_its_element_is_no_reference()
    {
        scratch.CopyFixtures("periodic/aluminium");
        File.Move(scratch["crystal.chk.gz"], scratch["Al.fcc.chk.gz"]);
        Assert.EndsWith("Al.fcc.chk.gz", Samples.Open(scratch.Root).Path, StringComparison.Ordinal);
        var references = CommandLine.Run("inspect", scratch.Root, "--json").Json.Items("reference_files");
        Assert.Equal("Al.chk.gz", Path.GetFileName(Assert.Single(references).GetString()));
    }

    [Fact]
    public void A_periodic_reference_is_passed_over_in_a_directory_and_refused_by_name()
    {
        scratch.CopyFixtures("periodic/bn");
        double[] expected = Charges(scratch.Root);
        File.Copy(Paths.Fixture("periodic/aluminium/crystal.chk.gz"), scratch["Al.chk.gz"]);
        Assert.Equal(expected, Charges(scratch.Root));
        CommandLine.Run("localize", Water, "--fragment", scratch["Al.chk.gz"]).AssertRefused(1, "Al.chk.gz", "cannot be a reference");
    }

    [Fact]
    public void Fingerprints_tell_meshes_and_cells_apart()
    {
        Fingerprint Of(string name, Cell? cell = null) => new(Samples.Fixture(name, new() { Cell = cell }).Wavefunction);
        Assert.True(Of("periodic/bn").HasDensityOf(Of("periodic/bn")));
        Assert.False(Of("periodic/bn").HasDensityOf(Of("periodic/bn-k311")));
        Assert.False(Of("water/psi4.fchk").HasDensityOf(Of("water/psi4.fchk", new([new(60, 0, 0)]))));
    }

    [Theory]
    [InlineData("bn/crystal.chk.gz")]
    [InlineData("cp2k-hf/hf-MOS-1_2.molden")]
    public void The_check_of_adapters_passes_a_crystal(string file) =>
        Assert.Equal(0, CommandLine.Run("adapters", "check", Paths.Fixture($"periodic/{file}")).ExitCode);

    private static double[] Charges(string path) =>
        [.. CommandLine.Run("localize", path, "--json").Json.Items("fragments").Select(fragment => fragment.Value("charge"))];
}
