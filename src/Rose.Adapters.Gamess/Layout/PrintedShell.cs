using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gamess.Layout;

/// <summary>A shell as the log and the punch file list it. An L shell is an s and a p shell with the same exponents.</summary>
/// <param name="letter">Its type, for which <see cref="IsType"/> holds.</param>
internal sealed class PrintedShell(byte letter)
{
    private readonly List<double> exponents = [];
    private readonly List<double>[] weights = letter == 'L' ? [[], []] : [[]];

    /// <summary>Rows are always Cartesian, each of norm 1, even where the calculation is in pure functions.</summary>
    public static Convention Convention { get; } = new() { CartesianOrder = Convention.HighestPowerFirst };

    private static ReadOnlySpan<byte> Letters => "SPDFGHI"u8;

    public static bool IsType(ReadOnlySpan<byte> word) => word is [var only] && (only == 'L' || Letters.Contains(only));

    /// <summary>Reads an exponent and its coefficients. Firefly prints each twice, and in brackets for a normalised primitive.</summary>
    public void ReadPrimitive(TextScanner scanner)
    {
        Limits.Check(exponents.Count + 1, Limits.Primitives, "primitives in a shell", scanner.Place);
        exponents.Add(scanner.Real("an exponent"));
        foreach (var list in weights)
            list.Add(scanner.TakeThrough("("u8) ? Bracketed(scanner) : scanner.Real("a contraction coefficient"));
    }

    /// <summary>Its shells on an atom, each with the norm that it has as printed.</summary>
    public IEnumerable<(Shell Shell, double Norm)> On(int atom, Point position) => weights.Select((list, part) =>
    {
        int l = letter == 'L' ? part : Letters.IndexOf(letter);
        double[] a = [.. exponents], c = [.. list];
        return (Shell.Gaussian(atom, position, l, pure: false, a, c), Shell.ContractionNorm(l, a, c));
    });

    private static double Bracketed(TextScanner scanner)
    {
        int length = NumberParser.Real(scanner.Rest, out double value);
        scanner.Skip(length);
        return length > 0 && scanner.Take(")"u8) ? value : throw scanner.Expected("a contraction coefficient in brackets");
    }
}
