using static Rose.Analysis.Evidence.OccupationNumbers;

namespace Rose.Analysis.Evidence;

/// <summary>How some numbers were printed, measured from the numbers themselves.</summary>
/// <param name="Significant">The most significant digits that any has.</param>
/// <param name="Decimals">The most decimals that any has.</param>
/// <param name="Smallest">The smallest that is not zero, below which the program may have printed none.</param>
internal sealed record Digits(int Significant, int Decimals, double Smallest)
{
    /// <summary>Numbers with fewer digits than the first are round by chance; more than the second are as good as exact.</summary>
    public const int Fewest = 3, Most = 9;

    /// <summary>The digits of the format, be it fixed or with an exponent.</summary>
    public int Count => Math.Min(Significant, Decimals);

    public static Digits Of(IEnumerable<double> numbers)
    {
        var (significant, decimals, smallest) = (Fewest, Fewest, double.PositiveInfinity);
        foreach (double number in numbers)
        {
            double size = Math.Abs(number);
            if (size is 0 or < 1e-100)
                continue;
            int leading = LeadingPlace(size), digits = 1;
            while (digits < Most && Departure(size * Math.Pow(10, digits - 1 - leading)) > 1e-6)
                digits++;
            (significant, decimals) = (Math.Max(significant, digits), Math.Max(decimals, digits - 1 - leading));
            smallest = Math.Min(smallest, size);
        }
        return new(significant, decimals, smallest);
    }

    /// <summary>Measured on the s functions, whose coefficients no convention scales.</summary>
    public static Digits OfOrbitals(Basis basis, Matrix orbitals)
    {
        int[] shells = Indices.Where(basis.Shells.Count, s => basis.Shells[s].L == 0);
        return Of(orbitals.SelectRows(Array.ConvertAll(shells, basis.Offset)).Components.ToArray());
    }

    /// <summary>Half a unit in the last place of a number that was printed like these.</summary>
    public double ErrorOf(double number)
    {
        const double LargestOmitted = 1e-3;
        double fixedError = 0.5 * Math.Pow(10, -Decimals);
        return number == 0
            ? Math.Max(fixedError, Significant <= Decimals ? Math.Min(Smallest, LargestOmitted) : 0)
            : Math.Max(fixedError, 0.5 * Math.Pow(10, LeadingPlace(Math.Abs(number)) + 1 - Significant));
    }

    private static int LeadingPlace(double size) => (int)Math.Floor(Math.Log10(size) + 1e-12);
}
