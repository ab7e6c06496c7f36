using System.Globalization;
using Rose.Adapters;
using Rose.Adapters.Molden;
using Rose.Algebra;
using Rose.Host.Reading;
using Rose.Model;
using Rose.Tests.Text;
using Xunit.Abstractions;

namespace Rose.Tests.Molden;

/// <summary>Three digits widen the gate, and still no wrong convention may pass for the right one.</summary>
public class RoundedDialectTests(ITestOutputHelper output)
{
    /// <summary>What three digits do to a Mulliken charge.</summary>
    private const double Rounded = 0.01;

    private const int MostFunctions = 300;

    private static readonly Convention Standard = Dialect.Standard;

    /// <summary>The known dialects, and some that no program has.</summary>
    private static readonly Dictionary<string, Convention> Wrong = new()
    {
        ["ORCA's signs"] = Standard with { PureFactor = (_, m) => Math.Abs(m) is 3 or 4 ? -1 : 1 },
        ["axes"] = Standard with { CartesianFactor = Scaling.All[1].Factor },
        ["Turbomole"] = Standard with { CartesianFactor = Scaling.All[2].Factor },
        ["monomials"] = Standard with { CartesianFactor = Scaling.All[3].Factor },
        ["NWChem 6.6"] = Standard with { CartesianFactor = Scaling.OldNWChem.Factor },
        ["lexicographic"] = Standard with { CartesianOrder = Harmonics.Cartesian },
        ["ascending m"] = Standard with { PureOrder = new Convention().PureOrder },
        ["Condon-Shortley signs"] = Standard with { PureFactor = (_, m) => m % 2 == 0 ? 1 : -1 },
    };

    public static IEnumerable<object[]> CorpusFiles => Paths.CorpusRoot is null ? []
        : Directory.GetFiles(Paths.Corpus("molden"), "*.molden").Select(Path.GetFileName)
            .Where(name => name != "columbus_no_occupations.molden").Select(name => new object[] { name! });

    [Theory]
    [InlineData("dialects/bagel.molden")]
    [InlineData("dialects/psi4-cartesian.molden")]
    public void Of_a_fixture(string name) => Check(Samples.Fixture(name));

    [CorpusTheory]
    [MemberData(nameof(CorpusFiles))]
    public void Of_each_corpus_file(string name) => Check(Samples.Open(Paths.Corpus($"molden/{name}")));

    [Fact]
    public void A_rounded_basis_is_allowed_for_too()
    {
        string water = Samples.Load("water/nwchem.molden");
        var read = Samples.Read(System.Text.RegularExpressions.Regex.Replace(water, @"-?\d+\.\d{6,}(?!\S)", number =>
            double.Parse(number.Value, CultureInfo.InvariantCulture).ToString("F3", CultureInfo.InvariantCulture)));
        read.AssertWarns("only 3 digits");
        Samples.AssertSameCharges(Samples.Read(water), read, Rounded);
    }

    private void Check(Calculation right)
    {
        var wavefunction = ShellOrder.ByAtom(right.Wavefunction);
        foreach (string format in wavefunction.Basis.Size > MostFunctions ? ["E2"] : (string[])["E2", "F3"])
        {
            var (plain, sound) = (Printed(wavefunction, Standard, format), Standard.FromModel(wavefunction.Basis, Ramp(wavefunction)));
            AssertNear(right, Samples.Read(plain), $"{format}, standard");
            foreach (var (name, convention) in Wrong)
            {
                if (convention.FromModel(wavefunction.Basis, Ramp(wavefunction)).Components.SequenceEqual(sound.Components))
                    continue;
                try
                {
                    AssertNear(right, Samples.Read(Printed(wavefunction, convention, format)), $"{format}, {name}");
                }
                catch (InputException fault)
                {
                    Assert.Equal("not_orthonormal", fault.Notice.Code);
                }
            }
        }
    }

    private void AssertNear(Calculation right, Calculation read, string name)
    {
        double error = right.MullikenCharges.Zip(read.MullikenCharges, (first, second) => Math.Abs(first - second)).Max();
        output.WriteLine(FormattableString.Invariant($"{name}: {error:0.0e0}, {read.Wavefunction.Notes[0]}"));
        Assert.True(error < Rounded, FormattableString.Invariant($"{name}: a charge is off by {error}"));
    }

    /// <summary>A column whose elements all differ, which shows whether two conventions do for this basis.</summary>
    private static Matrix<Real> Ramp(Wavefunction wavefunction) => Matrix<Real>.From(wavefunction.Basis.Size, 1, (i, _) => i + 1);

    /// <summary>A Molden file whose coefficients follow the convention, and are rounded by the format.</summary>
    private static string Printed(Wavefunction wavefunction, Convention convention, string format)
    {
        OrbitalSet Bent(OrbitalSet set)
        {
            var stored = convention.FromModel(wavefunction.Basis, set.Coefficients);
            foreach (ref double value in stored.Components)
                value = double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
            return set with { Coefficients = Standard.ToModel(wavefunction.Basis, stored) };
        }
        bool isMixed = wavefunction.Basis.Shells.Any(shell => shell.IsPure) && Dialect.HasCartesianShells(wavefunction.Basis);
        wavefunction = isMixed ? CartesianForm.Of(wavefunction) : wavefunction;
        return Samples.Write("molden", wavefunction with { Sets = [.. wavefunction.Sets.Select(Bent)] });
    }
}
