using Rose.Model;

namespace Rose.Adapters.Text;

/// <summary>A Gaussian shell as basis sets are printed, before it stands on an atom.</summary>
public sealed class ShellText
{
    private const string Letters = "SPDFGHI";

    private readonly double[] exponents, coefficients;

    private ShellText(int l, double[] exponents, double[] coefficients) =>
        (L, this.exponents, this.coefficients) = (l, exponents, coefficients);

    /// <summary>The angular momentum.</summary>
    public int L { get; }

    /// <summary>
    /// Reads a shell whose letter and number of primitives are next on the line, and a line of exponent and coefficient for each
    /// primitive. SP or L gives an s and a p shell. The scanner stays on the last primitive's line.
    /// </summary>
    /// <param name="scanner">The text.</param>
    /// <param name="areNumbered">Whether each primitive's line starts with its number.</param>
    /// <exception cref="InputException">The text is no such shell.</exception>
    public static IReadOnlyList<ShellText> Read(TextScanner scanner, bool areNumbered)
    {
        int[] momenta = Momenta(scanner);
        int count = scanner.Count(Limits.Primitives, "primitives");
        double scale = scanner.TryReal(out double stated) && stated != 0 ? stated : 1;
        double[] exponents = new double[count];
        double[][] coefficients = Array.ConvertAll(momenta, _ => new double[count]);
        for (int k = 0; k < count; k++)
        {
            scanner.NextFilledLine();
            if (areNumbered)
                scanner.WholeNumber("a primitive's number");
            exponents[k] = scale * scale * scanner.Real("an exponent");
            foreach (double[] column in coefficients)
                column[k] = scanner.Real("a contraction coefficient");
        }
        return [.. momenta.Select((l, column) => new ShellText(l, exponents, coefficients[column]))];
    }

    /// <summary>The shell on an atom, counted from 0.</summary>
    /// <exception cref="InputException">Its numbers cannot describe a shell.</exception>
    public Shell On(int atom, Point centre, bool pure) => Shell.Gaussian(atom, centre, L, pure, exponents, coefficients);

    private static int[] Momenta(TextScanner scanner)
    {
        if (scanner.Take("SP"u8) || scanner.Take("L"u8))
            return [0, 1];
        int l = scanner.Rest is [var letter, (byte)' ' or (byte)'\t', ..] ? Letters.IndexOf(char.ToUpperInvariant((char)letter)) : -1;
        if (l < 0)
            throw scanner.Expected("a shell's letter");
        scanner.Skip(1);
        return [l];
    }
}
