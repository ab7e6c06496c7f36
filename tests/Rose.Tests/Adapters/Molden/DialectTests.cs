using System.Globalization;
using System.Text.RegularExpressions;
using Rose.Tests.Adapters.Text;
using static Rose.Tests.Adapters.Text.Samples;

namespace Rose.Tests.Adapters.Molden;

public class DialectTests
{
    private static readonly string Water = Load("water/nwchem.molden");

    [Theory]
    [InlineData("water/psi4.molden")]
    [InlineData("water/nwchem.molden")]
    public void Programs_and_formats_agree_on_water(string file) => AssertSameCharges(Fixture("water/psi4.fchk"), Fixture(file), 1e-5);

    [Theory]
    [InlineData("amino-radical/uhf.molden", -0.64482, 1e-5)]
    [InlineData("dialects/nwchem-cartesian.molden", -0.45353, 1e-5)]
    [InlineData("dialects/molcas-h2te.molden", 0.0070, 1e-4)]
    [InlineData("xtb/h2s.molden", -0.35393, 1e-4)]
    [InlineData("xtb/h2s-gfn1.molden", -0.25687, 1e-4)]
    [InlineData("xtb/h2s-cation.molden", 0.50990, 1e-4)]
    [InlineData("xtb/cef3.molden", 1.03240, 1e-4)]
    public void Charges_are_those_that_the_program_printed(string file, double first, double tolerance) =>
        Assert.Equal(first, Fixture(file).MullikenCharges[0], tolerance);

    /// <summary>Psi4 fits the density, and NWChem does not.</summary>
    [Fact]
    public void Two_Cartesian_dialects_agree() =>
        AssertSameCharges(Fixture("dialects/nwchem-cartesian.molden"), Fixture("dialects/psi4-cartesian.molden"), 2e-4);

    [Fact]
    public void Flipped_f_functions_are_found_without_a_hint()
    {
        // Oxygen's f shell is functions 24 to 30, and its last two have |m| = 3.
        string standard = Load("dialects/bagel.molden");
        var flipped = Read(Scaled(standard, "29|30", -1));
        Assert.Contains("ORCA", flipped.Wavefunction.Notes[0], StringComparison.Ordinal);
        AssertSameDensity(Read(standard).Wavefunction, flipped.Wavefunction, 1e-12);
    }

    [Theory]
    [InlineData("Turbomole", 3, 3)]
    [InlineData("monomials", 3, 1)]
    public void Scaled_d_functions_are_found(string name, double squareNorm, double mixedNorm)
    {
        // Written by Rose, the d shell is functions 10 to 15, each of norm 1.
        var radical = Fixture("amino-radical/uhf.fchk").Wavefunction;
        var read = Read(
            Scaled(Scaled(Write("molden", radical), "10|11|12", 1 / Math.Sqrt(squareNorm)), "13|14|15", 1 / Math.Sqrt(mixedNorm)));
        Assert.Contains(name, read.Wavefunction.Notes[0], StringComparison.Ordinal);
        AssertSameDensity(radical, read.Wavefunction, 1e-12);
    }

    [Fact]
    public void An_unknown_convention_is_refused() => AssertRefused(() => Read(Scaled(Water, "12", 2)), "not orthonormal", "dialect");

    [Theory]
    [InlineData(@"^\[(5D|7F|9G)\].*\n", "")]
    [InlineData(@"^ +\d+ +-?0\.0{12}\n", "")]
    [InlineData(@"^( +\d+) +-", "$1-")]
    [InlineData(@"^ +24( +-?\d+\.\d{12})$", "***$1")]
    [InlineData(@"^ *Sym=.*\n", "")]
    [InlineData(@"^\[Molden Format\]\n", "")]
    [InlineData(@"(?s)(\[Atoms\].*)(\[GTO\].*)(\[MO\].*)", "$3$2[FREQ]\n1595.0\n$1")]
    [InlineData(@"\A|\z", "======= MOLDEN-FORMATTED INPUT FILE =======\n")]
    [InlineData(@"^ +H( +\d +1 )", "HG1$1")]
    [InlineData(@"^ +O( +1 +8 )", "OW$1")]
    public void Omissions_and_other_orders_do_no_harm(string pattern, string replacement) =>
        AssertSameCharges(Read(Water), Read(Water.Edit(pattern, replacement, -1)), 1e-12);

    [Theory]
    [InlineData(@"\[GTO\]", "[STO]", "Slater")]
    [InlineData(@"\[Atoms\] AU", "[Atoms]", "unit")]
    [InlineData(@"(?<=^ +s +)\d", "2000000000", "primitives")]
    [InlineData(@"^ +24(?= +-?\d+\.\d{12})", "2000000000", "index 2000000000")]
    [InlineData(@"^ +24(?= +-?\d+\.\d{12})", "26", "function 26")]
    [InlineData(@"(?<=^ +O +1 +)8", "9", "named O")]
    public void Faults_are_named_with_their_line(string pattern, string replacement, string cause) =>
        AssertRefused(() => Read(Water.Edit(pattern, replacement)), "line ", cause);

    [Fact]
    public void A_small_file_cannot_claim_much_memory() =>
        AssertRefused(() => Read(Water + string.Concat(Enumerable.Repeat("Occup= 0\n30000 1\n", 20_000))), "far more functions");

    [Theory]
    [InlineData("")]
    [InlineData("[Core]\n1 : 28\n")]
    [InlineData("[Core]\nI : 46\n1:28\n")]
    [InlineData("[Pseudo]\nI 1 25\n")]
    [InlineData("[Nval]\ni 25\n")]
    public void Cores_are_declared_in_many_ways_and_count_once(string section)
    {
        string reduced = Load("dialects/psi4-hi.molden") + section;
        foreach (string text in section == "" ? [reduced] : new[] { reduced, reduced.Edit(@"(?<=^I +1 +)25", "53") })
        {
            var read = Read(text).Wavefunction;
            Assert.Equal([(53, 25), (1, 1), (2, 0)], read.Atoms.Select(atom => (atom.Element, atom.NuclearCharge)));
            Assert.Empty(read.Warnings);
        }
    }

    private static string Scaled(string text, string functions, double factor)
    {
        string head = text.Before("[MO]");
        return head + Regex.Replace(
            text[head.Length..],
            $@"(?m)(?<=^ *({functions}) +)\S+",
            value => (factor * double.Parse(value.Value, CultureInfo.InvariantCulture)).ToString("R", CultureInfo.InvariantCulture));
    }
}
