using System.Text.RegularExpressions;

namespace Rose.Tests.Adapters.Text;

/// <summary>A damaged file gives the right charges, a warning that it may be truncated, or a clear error.</summary>
public partial class MutationTests
{
    private const int Trials = 150;

    /// <summary>A change too small for the orthonormality check moves a charge by less than this.</summary>
    private const double Unnoticeable = 1e-3;

    private static readonly string[] Nonsense =
        ["NaN", "Inf", "-1", "0", "1e308", "99999999", "2147483648", "99999999999999999999", "***", ""];

    public static TheoryData<string> Files =>
        ["water/psi4.fchk", "amino-radical/uhf.fchk", "water/nwchem.molden", "amino-radical/uhf.molden", "xtb/h2s.molden"];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_file_cut_anywhere_is_read_right_or_announced(string file) => Check(file, (text, random) => text[..random.Next(text.Length)]);

    [Theory]
    [MemberData(nameof(Files))]
    public void Cut_before_any_record_or_orbital(string file)
    {
        string text = Samples.Load(file);
        Check(file, Start().Matches(text).Select(start => text[..start.Index]));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_changed_byte_is_harmless_or_announced(string file) => Check(file, (text, random) =>
    {
        int at = Position(text, random);
        return IsUnprotected(text, at) ? text : text[..at] + "0123456789-+.eE \n[=x\0ÿ"[random.Next(22)] + text[(at + 1)..];
    });

    [Theory]
    [MemberData(nameof(Files))]
    public void A_changed_number_is_harmless_or_announced(string file) => Check(file, (text, random) =>
    {
        var number = Number().Match(text, Position(text, random));
        return !number.Success || IsUnprotected(text, number.Index) ? text
            : text[..number.Index] + Nonsense[random.Next(Nonsense.Length)] + text[(number.Index + number.Length)..];
    });

    [Theory]
    [MemberData(nameof(Files))]
    public void A_lost_or_doubled_line(string file) => Check(file, (text, random) =>
    {
        int start = text.LastIndexOf('\n', Position(text, random)) + 1, end = text.IndexOf('\n', start) + 1;
        return random.Next(2) == 0 ? text[..start] + text[end..] : text[..end] + text[start..];
    });

    /// <summary>Half of the changes fall on the counts, atoms and basis, which are the smaller part of a file.</summary>
    private static int Position(string text, Random random) => random.Next(random.Next(2) == 0 ? text.Length : 2500);

    /// <summary>With another occupation, or 0 for an atomic number, a Molden file is a valid one of another state or molecule.</summary>
    private static bool IsUnprotected(string text, int at) =>
        Unprotected().IsMatch(text.AsSpan()[(text.AsSpan(0, at).LastIndexOf('\n') + 1)..at]);

    private static void Check(string file, Func<string, Random, string> mutate)
    {
        var (text, random) = (Samples.Load(file), new Random(file.Length));
        Check(file, Enumerable.Range(0, Trials).Select(_ => mutate(text, random)));
    }

    private static void Check(string file, IEnumerable<string> mutants)
    {
        var (clean, text) = (Samples.Fixture(file), Samples.Load(file));
        int refused = 0;
        foreach (string mutant in mutants)
        {
            int at = text.AsSpan().CommonPrefixLength(mutant);
            string place = $"at {at}, '{mutant[Math.Max(0, at - 40)..Math.Min(mutant.Length, at + 20)]}'";
            try
            {
                var read = Samples.Read(mutant);
                bool same = read.Wavefunction.Kind == clean.Wavefunction.Kind &&
                    read.MullikenCharges.Count == clean.MullikenCharges.Count &&
                    read.MullikenCharges.Zip(clean.MullikenCharges).All(pair => Math.Abs(pair.First - pair.Second) < Unnoticeable);
                bool warned = read.Wavefunction.Warnings.Any(warning => warning.Contains("truncated", StringComparison.Ordinal));
                Assert.True(same || warned, $"Misread {place}");
            }
            catch (InputException fault)
            {
                Assert.True(fault.InnerException is null or InputException, $"Crashed {place}: {fault.InnerException}");
                refused++;
            }
        }
        Assert.NotEqual(0, refused);
    }

    [GeneratedRegex(@"^ ?Sym=|^[A-Z]", RegexOptions.Multiline)]
    private static partial Regex Start();

    [GeneratedRegex(@"(?<=\s)-?[\d.]+([eE][+-]\d+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"Occup=|^ *[A-Z][a-z]? +\d+ +\d?$")]
    private static partial Regex Unprotected();
}
