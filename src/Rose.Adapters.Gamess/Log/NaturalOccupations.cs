namespace Rose.Adapters.Gamess.Log;

/// <summary>Above natural orbitals stand their occupations, but above the doubly occupied core its energies.</summary>
internal static class NaturalOccupations
{
    /// <summary>The most that four decimals lose over a large set.</summary>
    private const double Rounding = 0.05;

    /// <summary>The occupations with the smallest core for which they are possible and add up.</summary>
    public static double[] Of(List<double> values, int electrons)
    {
        double[] occupations = [.. values];
        for (int core = 0; core <= occupations.Length; core++)
        {
            if (core > 0)
                occupations[core - 1] = 2;
            if (Math.Abs(occupations.Sum() - electrons) < Rounding && occupations.Min() > -0.5)
                return occupations;
        }
        throw new InputException($"the natural orbitals that it prints do not hold its {electrons} electrons");
    }
}
