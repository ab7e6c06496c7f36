using Rose.Host.Results;
using Rose.Model;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Host.Reading;

/// <summary>One calculation gives one answer, or one refusal, in memory and in every format that can hold it.</summary>
public class OneAnswerTests
{
    private const int Trials = 2;

    private static readonly string[] Formats = ["molden", "pyscf", "fchk", "dirac", "generic"];

    /// <summary>Each changes the occupations n of a determinant, given its first empty orbital and the electrons in a full one.</summary>
    private static readonly Dictionary<string, Action<double[], int, int, Random>> Changes = new()
    {
        ["whole"] = (_, _, _, _) => { },
        ["stray"] = (n, gap, _, random) => Move(n, gap - 1, gap + random.Next(4), Math.Pow(10, -6 - 6 * random.NextDouble())),
        ["slightly smeared"] = (n, gap, _, random) => Move(n, gap - 1, gap, 1e-4 + 8e-4 * random.NextDouble()),
        ["smeared"] = (n, gap, _, random) => Move(n, gap - 1, gap, 0.02 + 0.2 * random.NextDouble()),
        ["evenly filled"] = (n, gap, full, _) => n[gap - 1] = n[gap] = n[gap + 1] = full / 3.0,
        ["non-aufbau"] = (n, gap, full, random) => Move(n, gap - 1 - random.Next(2), gap + random.Next(2), full),
        ["correlated"] = (n, gap, _, random) => Array.ForEach([1, 2, 3], k => Move(n, gap - k, gap + k, 0.01 + 0.03 * random.NextDouble())),
        ["relaxed"] = (n, gap, _, random) =>
        {
            Move(n, gap - 1, gap, 0.03 + 0.03 * random.NextDouble());
            Move(n, 0, gap + 5, -0.002);
        },
        ["junk"] = (n, gap, _, random) => n[gap + 1 + random.Next(8)] = 0.1 + 0.3 * random.NextDouble(),
        ["half an electron"] = (n, gap, _, _) => n[gap - 1] -= 0.5,
    };

    public static TheoryData<string, string> Cases
    {
        get
        {
            var cases = new TheoryData<string, string>();
            foreach (string change in Changes.Keys)
            {
                cases.Add("water/nwchem.molden", change);
                cases.Add("amino-radical/uhf.molden", change);
            }
            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_format_agrees(string fixture, string change)
    {
        var source = Samples.Fixture(fixture);
        var (clean, random) = (source.Wavefunction, new Random(change.Length));
        using var scratch = new Scratch();
        for (int trial = 0; trial < Trials; trial++)
        {
            double[] occupations = [.. clean.Sets[0].Occupations];
            Changes[change](occupations, Array.IndexOf(occupations, 0), clean.FullOccupation, random);
            var changed = clean with { Sets = [clean.Sets[0] with { Occupations = occupations }, .. clean.Sets.Skip(1)] };
            var expected = Outcome.Of(() => Runs.Host.Localize(changed));
            Assert.Equal(change == "half an electron", expected.Refusal is not null);
            if (change is "stray" or "slightly smeared" or "junk")
                Assert.Equal(Runs.Host.Localize(clean).Charges(), expected.Charges);

            foreach (string format in Formats.Where(format => CanHold(format, changed, change)))
            {
                string path = scratch[$"{trial}.{format}"];
                Runs.Host.Write(changed, source, path, format);
                var actual = Outcome.Of(() => Runs.Host.Localize(path));
                Assert.Equal((format, expected.Refusal, expected.IsFractional), (format, actual.Refusal, actual.IsFractional));
                Matrices.AssertClose(expected.Mulliken, actual.Mulliken, 1e-6);

                // What lies outside the intrinsic orbitals is shared out by basis functions, and DIRAC's are Cartesian.
                if (!expected.IsFractional || actual.Functions == expected.Functions)
                    Matrices.AssertClose(expected.Charges, actual.Charges, 1e-6);
            }
        }
    }

    /// <summary>An fchk file has electron counts instead of occupations, so it holds neither junk nor a part of an electron.</summary>
    private static bool CanHold(string format, Wavefunction wavefunction, string change) =>
        Samples.Writer(format).Obstacle(wavefunction) is null && !(format == "fchk" && change is "junk" or "half an electron");

    private static void Move(double[] occupations, int from, int to, double electrons)
    {
        occupations[from] -= electrons;
        occupations[to] += electrons;
    }

    private sealed record Outcome(double[] Charges, double[] Mulliken, int Functions, bool IsFractional, string? Refusal)
    {
        public static Outcome Of(Func<Result> localize)
        {
            try
            {
                var result = localize();
                var read = result.Input.Wavefunction;
                return new(result.Charges(), [.. result.Input.MullikenCharges], read.Basis.Size, read.Density.IsFractional, null);
            }
            catch (InputException fault)
            {
                return new([], [], 0, false, fault.Cause);
            }
        }
    }
}
