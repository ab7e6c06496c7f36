namespace Rose.Analysis.Oxidation;

/// <summary>Hands out whole electrons.</summary>
internal static class Apportion
{
    private const double Noise = 1e-6;

    /// <summary>Atoms whose claims to the last electron are this close share it, as resonance structures would.</summary>
    private const double Resonant = 0.15;

    /// <summary>One for each of the strongest claims. Those that are level with the last one served share what is left.</summary>
    public static double[] ByRank(double[] claims, double count, double level)
    {
        if (count < Noise)
            return new double[claims.Length];
        double last = claims[Indices.SortedBy(claims)[^Math.Min((int)Math.Ceiling(count - Noise), claims.Length)]];
        bool IsLevel(double claim) => Math.Abs(claim - last) <= level;
        bool IsAbove(double claim) => claim > last && !IsLevel(claim);
        double share = (count - claims.Count(IsAbove)) / claims.Count(IsLevel);
        return Array.ConvertAll(claims, claim => IsAbove(claim) ? 1 : IsLevel(claim) ? share : 0);
    }

    /// <summary>Rounds some atoms' electrons to whole numbers with the same sum, largest remainders first.</summary>
    /// <param name="electrons">Those of all the atoms, changed in place.</param>
    /// <param name="atoms">The atoms to round.</param>
    /// <param name="handicap">What is taken from an atom's remainder in the ranking.</param>
    public static void Round(double[] electrons, int[] atoms, Func<int, double> handicap)
    {
        int[] broken = Array.FindAll(atoms, atom => Math.Abs(electrons[atom] - Math.Round(electrons[atom])) > Noise);
        double[] remainders = Array.ConvertAll(broken, atom => electrons[atom] - Math.Floor(electrons[atom]));
        double[] claims = [.. broken.Select((atom, i) => remainders[i] - handicap(atom))];
        double[] extra = ByRank(claims, remainders.Sum(), Resonant);
        for (int i = 0; i < broken.Length; i++)
            electrons[broken[i]] = Math.Floor(electrons[broken[i]]) + extra[i];
    }
}
