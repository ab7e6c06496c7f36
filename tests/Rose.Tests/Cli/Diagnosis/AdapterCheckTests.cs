using System.Text.Json;
using Rose.Adapters;
using Rose.Algebra;
using Rose.Cli.Diagnosis;
using Rose.Model;
using Rose.Tests.Host.Plugins;
using static Rose.Tests.Cli.Diagnosis.WrongAdapter;

namespace Rose.Tests.Cli.Diagnosis;

public class AdapterCheckTests
{
    private static readonly Convention Model = new();

    [Fact]
    public void A_sound_adapter_passes()
    {
        var report = Check(Pure);
        Assert.Empty(report.Findings);
        Assert.Empty(report.Notes);
        Assert.Equal(["s", "p", "pure d", "pure f"], report.Shells);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(12)]
    public void A_wrong_order_is_named_with_the_right_one(int orbitals)
    {
        var program = new Convention { PureOrder = l => l == 2 ? Convention.AlternatingOrder(l) : Model.PureOrder(l) };
        AssertOnly(Ignoring(Truncated(Pure, orbitals), program), Fault.Order, 2, "are really m = 0 +1 -1 +2 -2");
    }

    [Theory]
    [InlineData(40)]
    [InlineData(12)]
    public void A_wrong_sign_is_named_with_its_functions(int orbitals) => AssertOnly(
        Ignoring(Truncated(Pure, orbitals), new() { PureFactor = (_, m) => Math.Abs(m) == 3 ? -1 : 1 }), Fault.Sign, 3, "m = -3 +3 by -1");

    [Theory]
    [InlineData(19)]
    [InlineData(5)]
    public void A_wrong_Cartesian_norm_is_named_with_its_factor(int orbitals) => AssertOnly(
        Ignoring(Truncated(Cartesian, orbitals), new() { CartesianFactor = p => Math.Sqrt(p.Weight) }),
        Fault.Normalisation, 2, "xx yy zz by 1.732");

    [Theory]
    [InlineData(19)]
    [InlineData(5)]
    public void Wrong_orders_of_p_and_Cartesian_d_are_told_apart(int orbitals)
    {
        string[] orders = ["", "y z x", "xx yy zz xy xz yz"];
        var program = new Convention { CartesianOrder = l => Powers.Parse(orders[l]) };
        var findings = Check(Ignoring(Truncated(Cartesian, orbitals), program)).Findings;
        Assert.Equal([(Fault.Order, 1), (Fault.Order, 2)], findings.Select(finding => (finding.Fault, finding.L)));
        Assert.Contains("are really y z x;", findings[0].Fix, StringComparison.Ordinal);
        Assert.Contains("are really xx yy zz xy xz yz;", findings[1].Fix, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_order_with_any_signs_and_norms_is_recovered()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++)
        {
            int[] order = Indices.Range(-3, 7);
            random.Shuffle(order);
            int negative = random.Next(-3, 4);
            var program = new Convention
            {
                PureOrder = l => l == 3 ? order : Model.PureOrder(l),
                PureFactor = (l, m) => l == 2 ? 1.25 : m == negative ? -1 : 1,
            };
            var findings = Check(Ignoring(Pure, program)).Findings;
            Assert.Equal(
                [(Fault.Normalisation, 2), (Fault.Order, 3), (Fault.Sign, 3)], findings.Select(finding => (finding.Fault, finding.L)));
            Assert.Contains("by 1.25", findings[0].Fix, StringComparison.Ordinal);
            Assert.Contains(
                $"really m = {string.Join(' ', order.Select(m => $"{m:+0;-0;0}"))};", findings[1].Fix, StringComparison.Ordinal);
            Assert.Contains($"of m = {negative:+0;-0;0} by", findings[2].Fix, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Spinors_are_diagnosed_like_real_orbitals()
    {
        var (set, program) = (Pure.Sets[0], new Convention { PureFactor = (l, m) => (l, m) == (2, 1) ? -1 : 1 });
        var pairs = Spinors.AsPairs((Matrix<Real>)set.Coefficients) * Matrices.Unitary<Quaternion>(new(2), set.Count);
        var kramers = Pure with { Kind = OrbitalKind.Kramers, Sets = [set with { Coefficients = pairs }] };
        var spinors = Pure with { Kind = OrbitalKind.Spinor, Sets = [new(Spinors.Expand(pairs), null, new double[2 * set.Count])] };
        AssertOnly(Ignoring(kramers, program), Fault.Sign, 2, "m = +1 by -1");
        AssertOnly(Ignoring(spinors, program), Fault.Sign, 2, "m = +1 by -1");
    }

    [Fact]
    public void An_unnormalised_contraction_is_found() =>
        AssertOnly(
            Ignoring(Pure, new() { ShellFactor = shell => shell == 1 ? 0.9 : 1 }),
            Fault.Normalisation, 0, "row 2, for one, needs the factor 0.9");

    [Theory]
    [InlineData(Point.AngstromPerBohr, "divide them")]
    [InlineData(1 / Point.AngstromPerBohr, "leave them")]
    public void Wrong_units_are_found(double factor, string fix) => AssertOnly(Scaled(Pure, factor), Fault.Units, null, fix);

    [Theory]
    [InlineData(1, "divide each")]
    [InlineData(-1, "do not divide")]
    public void Wrongly_normalised_primitives_are_found(int power, string fix) => AssertOnly(
        WithShells(Pure, s => Shell.Gaussian(s.Atom, s.Centre, s.L, s.IsPure, [.. s.Exponents],
            [.. s.Coefficients.Select((c, i) => c * Math.Pow(Shell.PrimitiveNorm(s.L, s.Exponents[i]), power))])),
        Fault.Primitives, null, fix);

    [Fact]
    public void Transposed_coefficients_are_found_even_after_reordering()
    {
        var program = new Convention { PureOrder = Convention.AlternatingOrder };
        var transposed = WithCoefficients(Ignoring(Pure, program), c => program.ToModel(Pure.Basis, ((Matrix<Real>)c).Adjoint.ToMatrix()));
        AssertOnly(transposed, Fault.Transposed, null, "each orbital in a column");
    }

    [Fact]
    public void Wrong_units_do_not_hide_a_wrong_order()
    {
        var findings = Check(Scaled(Ignoring(Pure, new() { PureOrder = Convention.AlternatingOrder }), Point.AngstromPerBohr)).Findings;
        Assert.Equal([(Fault.Units, null), (Fault.Order, 2), (Fault.Order, 3)], findings.Select(finding => (finding.Fault, finding.L)));
    }

    [Fact]
    public void Wrong_exponents_are_traced_to_their_angular_momentum() => AssertOnly(
        WithShells(Pure, s => s.L != 2 ? s : Shell.Gaussian(s.Atom, s.Centre, 2, true, [1.3 * s.Exponents[0]], [1])),
        Fault.Orthonormality, 2, "exponents");

    [Fact]
    public void Faults_other_than_conventions_are_reported()
    {
        var set = Pure.Sets[0];
        AssertOnly(Pure with { Kind = OrbitalKind.Unrestricted }, Fault.Shape, null, "orbital sets");
        AssertOnly(
            Pure with { Sets = [set with { Occupations = [.. set.Occupations.Select(n => 0.75 * n)] }] }, Fault.Electrons, null, "7.5");
        AssertOnly(WithCoefficients(Pure, c => double.NaN * (Matrix<Real>)c), Fault.Shape, null, "not finite");
        var crash = Assert.Single(Check(() => throw new InvalidOperationException("oops")).Findings);
        Assert.Equal(Fault.Reading, crash.Fault);
        Assert.Contains(nameof(Faults_other_than_conventions_are_reported), crash.Fix, StringComparison.Ordinal);
    }

    [Fact]
    public void The_command_passes_a_sound_adapter_and_says_what_a_planar_molecule_cannot_show()
    {
        var run = CommandLine.Run("adapters", "check", Paths.Fixture("openmolcas/amino-uhf.scf.h5"), "--plugins", SamplePlugin.Folder);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("No fault found", run.Output, StringComparison.Ordinal);
        Assert.Contains("every atom has the same x,", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_command_fails_a_faulty_plugin()
    {
        using var scratch = new Scratch();
        Announcement.Write(scratch["Faulty.dll"], typeof(ForgetsSigns));
        string[] arguments = ["adapters", "check", Paths.Fixture("openmolcas/water.input"), "--plugins", scratch.Root];
        Assert.Contains("some pure d functions have the wrong sign", CommandLine.Run(arguments).Output, StringComparison.Ordinal);

        var run = CommandLine.Run([.. arguments, "--json"]);
        var json = JsonElement.Parse(run.Output);
        var fault = Assert.Single(json.GetProperty("faults").EnumerateArray());
        Assert.Equal((1, false), (run.ExitCode, json.GetProperty("passed").GetBoolean()));
        Assert.Equal(("sign", 2), (fault.GetProperty("kind").GetString(), fault.GetProperty("l").GetInt32()));
    }

    private static void AssertOnly(Wavefunction returned, Fault fault, int? l, string words)
    {
        var finding = Assert.Single(Check(returned).Findings);
        Assert.Equal((fault, l), (finding.Fault, finding.L));
        Assert.Contains(words, $"{finding.Cause}; {finding.Fix}", StringComparison.Ordinal);
    }

    private sealed class ForgetsSigns()
        : WrongAdapter(() => Ignoring(Pure, new() { PureFactor = (l, m) => l == 2 && m % 2 != 0 ? -1 : 1 }));
}
