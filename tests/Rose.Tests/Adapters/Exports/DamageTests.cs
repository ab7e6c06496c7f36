using System.Text;
using System.Text.RegularExpressions;
using Rose.Adapters;
using Rose.Host.Reading;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Exports;

/// <summary>An untidy file gives the same charges; a damaged one gives them, a warning, or a clear error.</summary>
public partial class DamageTests
{
    private const int Trials = 80;

    /// <summary>A change too small for the orthonormality check moves a charge by less than this.</summary>
    private const double Unnoticeable = 1e-3;

    private static readonly string[] Nonsense =
        ["NaN", "Inf", "-1", "0", "1e308", "99999999", "2147483648", "99999999999999999999", "***", ""];

    private static readonly Func<string, byte[]>[] Untidy =
    [
        text => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n"))],
        text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
        text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        text => Encoding.UTF8.GetBytes("\n" + text.Replace("\n", " \t\n\n", StringComparison.Ordinal)),
        text => Encoding.UTF8.GetBytes(text.TrimEnd()),
    ];

    public static TheoryData<string> Files =>
        ["cation.wfn", "tellane.wfn", "cation.wfx", "cation.mwfn", "cation.xml", "tellane.xml", "cation.log", "tellane.log", "tellane.dat"];

    [Theory]
    [MemberData(nameof(Files))]
    public void Encodings_line_ends_and_blanks_change_nothing(string name)
    {
        var clean = Exported.Alone(name);
        foreach (var save in Untidy)
            Samples.AssertSameCharges(clean, Samples.Read(save(Exported.Text(name))), 0);
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_cut_anywhere_is_read_right_or_announced(string name) => Check(name, (text, random) => text[..random.Next(text.Length)]);

    [Theory]
    [MemberData(nameof(Files))]
    public void A_changed_byte_is_harmless_or_announced(string name) => Check(name, (text, random) =>
    {
        int at = Position(text, random);
        return IsUnprotected(text, at) ? text : text[..at] + "0123456789-+.eE \n<=x\0ÿ"[random.Next(22)] + text[(at + 1)..];
    });

    [Theory]
    [MemberData(nameof(Files))]
    public void A_changed_number_is_harmless_or_announced(string name) => Check(name, (text, random) =>
    {
        var number = Number().Match(text, Position(text, random));
        return !number.Success || IsUnprotected(text, number.Index) ? text
            : text[..number.Index] + Nonsense[random.Next(Nonsense.Length)] + text[(number.Index + number.Length)..];
    });

    [Theory]
    [MemberData(nameof(Files))]
    public void A_lost_or_doubled_line(string name) => Check(name, (text, random) =>
    {
        int start = text.LastIndexOf('\n', Position(text, random)) + 1, end = text.IndexOf('\n', start) + 1;
        return random.Next(2) == 0 ? text[..start] + text[end..] : text[..end] + text[start..];
    });

    /// <summary>Half of the changes fall on the counts, atoms and basis, which are the smaller part of a file.</summary>
    private static int Position(string text, Random random) => random.Next(random.Next(2) == 0 ? text.Length : 2500);

    /// <summary>A wfn file states no charge, so with another occupation or nuclear charge it is a valid one of another state.</summary>
    private static bool IsUnprotected(string text, int at) =>
        Unprotected().IsMatch(text.AsSpan()[(text.AsSpan(0, at).LastIndexOf('\n') + 1)..at]);

    private static void Check(string name, Func<string, Random, string> mutate)
    {
        var (text, clean, random) = (Exported.Text(name), Exported.Alone(name), new Random(name.Length));
        var adapter = Runs.Host.Catalog.Named(clean.Format)!.Adapter;
        var misread = new List<string>();
        int refused = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            string mutant = mutate(text, random);
            var file = new InputFile(name, Encoding.UTF8.GetBytes(mutant));
            try
            {
                // Any exception but an InputException fails the test.
                var read = Reader.Admit(file, clean.Format, adapter.Read(file, new()), new());
                int at = text.AsSpan().CommonPrefixLength(mutant);
                if (!AreSame(clean, read) && !read.Codes().Except(clean.Codes()).Any())
                    misread.Add(mutant[Math.Max(0, at - 40)..Math.Min(mutant.Length, at + 20)]);
            }
            catch (InputException)
            {
                refused++;
            }
        }
        Assert.True(misread.Count == 0, $"Misread:\n{string.Join("\n--\n", misread)}");
        Assert.NotEqual(0, refused);
    }

    private static bool AreSame(Calculation clean, Calculation read) =>
        read.Wavefunction.Kind == clean.Wavefunction.Kind && read.MullikenCharges.Count == clean.MullikenCharges.Count
        && read.MullikenCharges.Zip(clean.MullikenCharges).All(pair => Math.Abs(pair.First - pair.Second) < Unnoticeable);

    [GeneratedRegex(@"(?<=[\s"">])-?[\d.]+([eED][+-]\d+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"OCC NO =[^=]*$|CHARGE =")]
    private static partial Regex Unprotected();
}
