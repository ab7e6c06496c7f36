using System.Text;
using System.Text.RegularExpressions;
using Rose.Adapters;
using Rose.Algebra;
using Rose.Host;
using Rose.Host.Reading;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Adapters.Text;

/// <summary>Takes text files, as they are or edited, through the whole of the host's reading.</summary>
internal static class Samples
{
    private static readonly RoseHost Host = new();

    public static string Load(string fixture) => File.ReadAllText(Paths.Fixture(fixture));

    public static Calculation Open(string path, ReadOptions? options = null) => Host.Read(path, options);

    public static Calculation Fixture(string name, ReadOptions? options = null) => Open(Paths.Fixture(name), options);

    public static Calculation Read(string text, ReadOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static Calculation Read(byte[] content, ReadOptions? options = null, string name = "orbitals")
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch[name], content);
        return Open(scratch[name], options);
    }

    public static string Write(string format, Wavefunction wavefunction, string? original = null)
    {
        var writer = Writer(format);
        Assert.Null(writer.Obstacle(wavefunction));
        using var output = new MemoryStream();
        writer.Write(wavefunction, output, original is null ? null : new InputFile("original", Encoding.UTF8.GetBytes(original)));
        return Encoding.UTF8.GetString(output.ToArray());
    }

    public static IOrbitalWriter Writer(string format) => Host.Catalog.Named(format)!.Writer!;

    /// <summary>Replaces the first matches of a pattern, of which there must be one.</summary>
    public static string Edit(this string text, string pattern, string replacement, int count = 1)
    {
        var regex = new Regex(pattern, RegexOptions.Multiline);
        Assert.Matches(regex, text);
        return regex.Replace(text, replacement, count);
    }

    public static string Before(this string text, string mark) => text[..text.IndexOf(mark, StringComparison.Ordinal)];

    public static void AssertRefused(Func<object> read, params string[] words)
    {
        string message = Assert.Throws<InputException>(read).Message;
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
    }

    public static void AssertWarns(this Calculation calculation, string words) =>
        Assert.Contains(calculation.Wavefunction.Warnings, warning => warning.Contains(words, StringComparison.Ordinal));

    public static void AssertSameCharges(Calculation expected, Calculation actual, double tolerance) =>
        Matrices.AssertClose(expected.MullikenCharges, actual.MullikenCharges, tolerance);

    /// <summary>Compares each set's density in the expected basis, so that the other may order or expand its shells differently.</summary>
    public static void AssertSameDensity(Wavefunction expected, Wavefunction actual, double tolerance)
    {
        Assert.Equal(expected.Sets.Count, actual.Sets.Count);
        var across = Overlap.Between(expected.Basis, actual.Basis);
        foreach (var (first, second) in expected.Sets.Zip(actual.Sets))
            Matrices.AssertClose(Density(first, Overlap.Of(expected.Basis)), Density(second, across), tolerance);
    }

    private static Matrix Density(OrbitalSet set, Matrix<Real> overlap) => set.Coefficients.Transformed(overlap) switch
    {
        Matrix<Real> real => Weighted(real, set.Occupations),
        Matrix<Complex> spinors => Weighted(spinors, set.Occupations),
        var pairs =>
            Weighted(Spinors.Expand((Matrix<Quaternion>)pairs), [.. set.Occupations.SelectMany(pair => new[] { pair / 2, pair / 2 })]),
    };

    private static Matrix<T> Weighted<T>(Matrix<T> orbitals, IReadOnlyList<double> occupations)
        where T : unmanaged, IScalar<T> =>
        Matrix<T>.From(orbitals.Rows, orbitals.Columns, (i, j) => orbitals[i, j] * occupations[j]) * orbitals.Adjoint;
}
