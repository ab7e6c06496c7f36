using System.Globalization;
using Rose.Adapters;
using Rose.Adapters.Molden;
using Rose.Algebra;
using Rose.Host.Reading;
using Rose.Integrals;
using Rose.Model;
using Rose.Tests.Adapters.Text;
using Xunit.Abstractions;

namespace Rose.Tests.Adapters.Molden;

/// <summary>Three digits widen the gate, and still no wrong convention may pass for the right one.</summary>
public class RoundedDialectTests(ITestOutputHelper output)
{
    /// <summary>What three digits do to a Mulliken charge.</summary>
    private const double Rounded = 0.01;

    /// <summary>What a wrong convention may do to one, if the orbitals have so little of it that three digits hide it.</summary>
    private const double Hidden = 1e-3;

    private const int MostFunctions = 140;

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
    public void A_rounded_fixture_is_read_in_its_own_dialect(string name) => Check(Samples.Fixture(name));

    [CorpusTheory]
    [MemberData(nameof(CorpusFiles))]
    public void A_rounded_corpus_file_is_read_in_its_own_dialect(string name) => Check(Samples.Open(Paths.Corpus($"molden/{name}")));

    [Fact]
    public void A_rounded_basis_is_allowed_for_too()
    {
        string water = Samples.Load("water/nwchem.molden");
        var read = Samples.Read(System.Text.RegularExpressions.Regex.Replace(water, @"-?\d+\.\d{6,}(?!\S)", number =>
            double.Parse(number.Value, CultureInfo.InvariantCulture).ToString("F3", CultureInfo.InvariantCulture)));
        read.AssertWarns("only 3 digits");
        Samples.AssertSameCharges(Samples.Read(water), read, Rounded);
    }

    private void Check(Calculation original)
    {
        var wavefunction = ShellOrder.ByAtom(original.Wavefunction);
        if (wavefunction.Basis.Shells.Any(shell => shell.IsPure) && Dialect.HasCartesianShells(wavefunction.Basis))
            wavefunction = CartesianForm.Of(wavefunction);
        var (basis, ramp) = (wavefunction.Basis, Ramp(wavefunction));
        foreach (string format in basis.Size > MostFunctions ? ["E2"] : (string[])["E2", "F3"])
        {
            var plain = Samples.Read(Samples.Write("molden", Printed(wavefunction, Standard, Standard, format)));
            AssertNear(original.MullikenCharges, plain, Rounded, $"{format}, standard");
            foreach (var (name, convention) in Wrong)
            {
                if (!convention.FromModel(basis, ramp).Components.SequenceEqual(Standard.FromModel(basis, ramp).Components))
                    CheckRefusedOrRight(wavefunction, convention, format, $"{format}, {name}");
            }
        }
    }

    private void CheckRefusedOrRight(Wavefunction wavefunction, Convention convention, string format, string name)
    {
        Calculation read;
        try
        {
            read = Samples.Read(Samples.Write("molden", Printed(wavefunction, convention, Standard, format)));
        }
        catch (InputException fault)
        {
            output.WriteLine($"{name}: refused");
            Assert.Contains("orthonormal", fault.Cause, StringComparison.Ordinal);
            return;
        }
        var right = Printed(wavefunction, convention, convention, format);
        OrbitalSet Orthonormal(OrbitalSet set)
        {
            var occupied = set.Pick(Indices.Where(set.Count, j => set.Occupations[j] > 0));
            var orbitals = (Matrix<Real>)occupied.Coefficients;
            return occupied with { Coefficients = OrbitalOverlaps.Orthonormalize(right.Basis, orbitals, occupied.Occupations) };
        }
        var populations = OrbitalOverlaps.MullikenPopulations(right with { Sets = [.. right.Sets.Select(Orthonormal)] });
        AssertNear([.. right.Atoms.Select((atom, a) => atom.NuclearCharge - populations[a])], read, Hidden, name);
    }

    private void AssertNear(IReadOnlyList<double> charges, Calculation read, double tolerance, string name)
    {
        double error = charges.Zip(read.MullikenCharges, (first, second) => Math.Abs(first - second)).Max();
        output.WriteLine(FormattableString.Invariant($"{name}: {error:0.0e0}"));
        Assert.True(error < tolerance, FormattableString.Invariant($"{name}: a charge is off by {error}"));
    }

    /// <summary>A column whose elements all differ, which shows whether two conventions do for this basis.</summary>
    private static Matrix<Real> Ramp(Wavefunction wavefunction) => Matrix<Real>.From(wavefunction.Basis.Size, 1, (i, _) => i + 1);

    /// <summary>The orbitals after being printed in one convention, rounded by the format, and taken to be in another.</summary>
    private static Wavefunction Printed(Wavefunction wavefunction, Convention written, Convention read, string format)
    {
        OrbitalSet Bent(OrbitalSet set)
        {
            var stored = written.FromModel(wavefunction.Basis, set.Coefficients);
            foreach (ref double value in stored.Components)
                value = double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
            return set with { Coefficients = read.ToModel(wavefunction.Basis, stored) };
        }
        return wavefunction with { Sets = [.. wavefunction.Sets.Select(Bent)] };
    }
}
