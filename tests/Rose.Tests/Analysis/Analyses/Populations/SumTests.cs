using Rose.Algebra;
using Rose.Analysis.Analyses.Populations;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Tests.Analysis.Analyses.Populations;

/// <summary>Charges and oxidation states add up to the charge, and spins to the state's, for any occupations and algebra.</summary>
public sealed class SumTests
{
    private static readonly Wavefunction Water = Runs.Read("water/psi4.fchk") with { StatedCharge = null, StatedMultiplicity = null };
    private static readonly Wavefunction Radical = Runs.Read("amino-radical/uhf.fchk");

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_sums_hold_for_any_restricted_open_shell(int seed)
    {
        var random = new Random(seed);
        double[] occupations = [.. Water.Sets[0].Occupations];
        int[] singles = [.. Disguises.Shuffled(random, 4).Take(random.Next(1, 4))];
        Array.ForEach(singles, j => occupations[j + 1] = 1);
        var result = Runs.Host.Localize(Water with { Sets = [Water.Sets[0] with { Occupations = occupations }] });
        AssertSums(result, singles.Length);
        Assert.Equal(singles.Length, result.Fragments.Sum(fragment => fragment.Spin), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_sums_hold_for_smearing_in_every_algebra(int seed)
    {
        var random = new Random(seed);
        int charge = random.Next(2);
        double width = 0.02 + 0.05 * random.NextDouble();
        var real = Smeared(Water, 10 - charge, width);
        var spinors = Smeared(Water.AsPairs().AsSpinors(), 10 - charge, width);
        var spins = Smeared(Radical with { StatedCharge = null, StatedMultiplicity = null }, 9 - charge, width);
        foreach (var molecule in (Wavefunction[])[real, real.AsPairs(), spinors, spins])
            AssertSums(Runs.Localize(molecule), charge);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Turning_the_spin_of_a_radical_turns_its_vectors_and_keeps_their_lengths(int seed)
    {
        var random = new Random(seed);
        double theta = Math.PI * random.NextDouble(), phi = 2 * Math.PI * random.NextDouble();
        var axis = new Point(Math.Sin(theta) * Math.Cos(phi), Math.Sin(theta) * Math.Sin(phi), Math.Cos(theta));
        var result = Runs.Host.Localize(Turned(theta, phi));

        AssertSums(result, 0);
        foreach (var (collinear, turned) in Runs.Host.Localize(Radical).Fragments.Zip(result.Fragments))
        {
            Assert.InRange((collinear.Spin * axis - turned.SpinVector!.Value).Length, 0, 1e-6);
            Assert.Equal(Math.Abs(collinear.Spin), turned.Spin, 1e-6);
        }
    }

    [Fact]
    public void The_json_has_the_spin_vector_of_a_ghf_radical()
    {
        var oxygen = CommandLine.Run("localize", Paths.Fixture("assumptions/water_cation_ghf.chk"), "--json").Json.Items("fragments")[0];
        Assert.Equal(1.1, oxygen.Value("spin"), 0.05);
        Assert.Equal(oxygen.Value("spin"), Math.Sqrt(oxygen.Values("spin_vector").Sum(part => part * part)), 1e-12);
    }

    [Theory]
    [InlineData("tif3_smeared.chk", 3)]
    [InlineData("methyl_smeared.chk", -3)]
    public void Half_an_electron_of_each_spin_counts_as_one(string name, int state)
    {
        var result = Runs.Localize($"assumptions/{name}");
        Assert.Equal(state, result.Fragments[0].OxidationState, 1e-9);
        AssertSums(result, 0);
    }

    [Fact]
    public void Figures_that_miss_their_sum_are_withheld_and_the_others_stay()
    {
        var found = Runs.Host.Localize(Radical).Find<PopulationFindings>()!;
        var wrong = found with { Fragments = [.. found.Fragments.Select(fragment => fragment with { OxidationState = 1, Spin = 0 })] };
        var finding = Invariants.Hold(wrong, Radical);
        var held = (PopulationFindings)finding.Value;

        Assert.Equal(["spins", "oxidation states"], finding.Notices.Select(notice => (string)notice.Facts["figures"]));
        Assert.All(held.Fragments, fragment => Assert.True(double.IsNaN(fragment.OxidationState) && double.IsNaN(fragment.Spin)));
        Assert.Equal(found.Fragments.Select(fragment => fragment.Charge), held.Fragments.Select(fragment => fragment.Charge));
    }

    private static void AssertSums(Result result, int charge)
    {
        Assert.DoesNotContain(result.Notices, notice => notice.Code == Codes.FigureWithheld);
        Assert.Equal(charge, result.Charges().Sum(), 1e-6);
        Assert.Equal(charge, result.Fragments.Sum(fragment => fragment.OxidationState), 1e-6);
        Assert.Equal(charge, result.Fragments.Sum(fragment => fragment.EffectiveOxidationState), 1e-5);
    }

    /// <summary>Fermi occupations with one level for all the sets.</summary>
    private static Wavefunction Smeared(Wavefunction molecule, int electrons, double width)
    {
        double[] Filled(OrbitalSet set, double level) =>
            [.. set.Energies!.Select(energy => molecule.FullOccupation / (1 + Math.Exp((energy - level) / width)))];
        double low = -5, high = 5;
        for (int step = 0; step < 80; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = molecule.Sets.Sum(set => Filled(set, middle).Sum()) < electrons ? (middle, high) : (low, middle);
        }
        return molecule with
        {
            Density = new(DensityKind.Smeared),
            Sets = [.. molecule.Sets.Select(set => set with { Occupations = Filled(set, low) })],
        };
    }

    /// <summary>The radical as spinors whose alpha spin points along the angles.</summary>
    private static Wavefunction Turned(double theta, double phi)
    {
        var (alpha, beta) = (Radical.Sets[0], Radical.Sets[1]);
        double cos = Math.Cos(theta / 2), sin = Math.Sin(theta / 2);
        var phase = new Complex(Math.Cos(phi), Math.Sin(phi));
        Complex[][] spins = [[cos, phase * sin], [-sin, phase * cos]];
        int rows = alpha.Coefficients.Rows;
        var spinors = Matrix<Complex>.From(2 * rows, 2 * alpha.Count, (i, j) =>
            spins[j / alpha.Count][i / rows] * ((Matrix<Real>)Radical.Sets[j / alpha.Count].Coefficients)[i % rows, j % alpha.Count].Re);
        var set = new OrbitalSet(spinors, [.. alpha.Energies!, .. beta.Energies!], [.. alpha.Occupations, .. beta.Occupations]);
        return Radical with { Kind = OrbitalKind.Spinor, Sets = [set] };
    }
}
