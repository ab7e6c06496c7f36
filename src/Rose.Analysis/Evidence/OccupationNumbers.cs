namespace Rose.Analysis.Evidence;

/// <summary>Arithmetic on the occupations that a calculation states.</summary>
internal static class OccupationNumbers
{
    /// <summary>A departure that is only the printing, or too small to show in any result.</summary>
    public const double Noise = 2e-5;

    /// <summary>How far an occupation lies from a whole number.</summary>
    public static double Departure(double occupation) => Math.Abs(occupation - Math.Round(occupation));

    /// <summary>The same orbitals with each occupation changed.</summary>
    public static Wavefunction Map(this Wavefunction wavefunction, Func<double, double> change) =>
        wavefunction with { Sets = [.. wavefunction.Sets.Select(set => set.Map(change))] };

    public static OrbitalSet Map(this OrbitalSet set, Func<double, double> change)
    {
        double[] occupations = new double[set.Count];
        for (int j = 0; j < occupations.Length; j++)
            occupations[j] = change(set.Occupations[j]);
        return set with { Occupations = occupations };
    }

    /// <summary>The occupations of all the sets.</summary>
    public static double[] AllOccupations(this Wavefunction wavefunction) =>
        wavefunction.Sets is [var alpha, var beta] ? [.. alpha.Occupations, .. beta.Occupations] : [.. wavefunction.Sets[0].Occupations];

    /// <summary>
    /// Whether the orbitals with about one electron trade it among themselves, as those of a broken bond do. A triplet's would be whole,
    /// or lose to the other orbitals.
    /// </summary>
    public static bool MayBeSinglet(Wavefunction wavefunction)
    {
        if (wavefunction is not { Kind: OrbitalKind.Restricted, Sets: [{ Counting: not Counting.SpinAveraged } set] })
            return false;
        double[] singles = [.. set.Occupations.Where(occupation => Math.Abs(occupation - 1) < 0.1)];
        double traded = singles.Sum(Departure) - Math.Abs(singles.Sum() - singles.Length);
        double others = set.Occupations.Sum(Departure) - singles.Sum(Departure);
        return traded > Noise + 2 * others;
    }
}
