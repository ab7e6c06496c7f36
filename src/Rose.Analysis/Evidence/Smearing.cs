using static Rose.Analysis.Evidence.OccupationNumbers;

namespace Rose.Analysis.Evidence;

/// <summary>Occupations at a finite temperature, which unlike those of natural orbitals are a function of the energy.</summary>
internal static class Smearing
{
    /// <summary>In hartree. Smearing moves electrons only across a narrow gap, correlation across a wide one.</summary>
    private const double Window = 0.3;

    /// <summary>By how much an occupation may rise with the energy, as under Methfessel and Paxton's smearing.</summary>
    private const double Overshoot = 0.08;

    /// <summary>In hartree, 25,000 K: wider than any smearing in use.</summary>
    private const double Widest = 0.08;

    /// <summary>In hartree. Smearing wider than this leaves tails in a real molecule, and a broken bond's active space none.</summary>
    private const double WidestWithoutTails = 0.02;

    /// <summary>Within so many widths of the Fermi level, no shape of smearing leaves an occupation whole.</summary>
    private const double Reach = 4;

    private const double Printed = 1e-4;

    public static bool Explains(OrbitalSet set)
    {
        if (set.Occupations.All(occupation => Departure(occupation) < Printed))
            return true;
        if (set.Energies is not { } energies || !energies.All(double.IsFinite))
            return false;
        int[] order = Indices.SortedBy(energies);
        double[] levels = Indices.Pick(energies, order), occupations = Indices.Pick(set.Occupations, order);
        if (Indices.Where(set.Count - 1, j => occupations[j + 1] > occupations[j] + Overshoot).Length > 0)
            return false;

        double worst = occupations.Max(Departure);
        int[] blurred = Indices.Where(set.Count, j => Departure(occupations[j]) > 0.1 * worst);
        bool isNarrow = levels[blurred[^1]] - levels[blurred[0]] < Window;
        return FollowsFermi(levels, occupations) || (isNarrow && HasOneWidth(levels, occupations, blurred[0], blurred[^1]));
    }

    /// <summary>
    /// Says what one set of smeared orbitals tells of the spins. A radical's is the sum over two Fermi levels, and is taken apart again.
    /// </summary>
    public static Wavefunction WithSpins(Wavefunction smeared)
    {
        if (smeared is not { Kind: OrbitalKind.Restricted or OrbitalKind.RestrictedOpen, Sets: [var set] })
            return smeared;
        bool isOdd = Math.Round(set.Electrons) % 2 != 0;
        bool hasSingles = set.Occupations.Any(occupation => Math.Round(occupation) == 1);
        bool isSinglet = smeared.StatedMultiplicity == 1 && !isOdd;
        if (isSinglet || set.Counting == Counting.SpinAveraged || !(isOdd || hasSingles))
            return smeared with { Density = smeared.Density with { IsUnpolarized = true } };

        // An even number of electrons in two half-filled orbitals is as likely a singlet, unless they are all but whole.
        if (MayBeSinglet(smeared) || (!isOdd && set.Occupations.Max(Departure) > 0.01))
            return smeared;
        var alpha = set.Map(occupation => Math.Min(occupation, 1));
        var beta = set.Map(occupation => Math.Max(occupation - 1, 0));
        return smeared with { Kind = OrbitalKind.Unrestricted, Sets = [alpha, beta] };
    }

    /// <summary>Whether the width that two levels imply is a usual one and blurs their neighbours, as an active space does not.</summary>
    private static bool HasOneWidth(double[] levels, double[] occupations, int lower, int upper)
    {
        double fall = Logit(occupations, lower) - Logit(occupations, upper);
        if (!(fall > Printed && double.IsFinite(fall)))
            return true;
        double width = (levels[upper] - levels[lower]) / fall, fermi = levels[lower] + width * Logit(occupations, lower);
        bool IsUntouched(int j) => Math.Abs(levels[j] - fermi) < Reach * width && Departure(occupations[j]) < 0.1 * Printed;
        bool hasTwoFermiLevels = occupations.Max() > 1.5 && Math.Round(occupations.Sum()) % 2 != 0;
        bool hasTails = occupations.Any(occupation => Departure(occupation) is > 0 and < 10 * Printed);
        return width < (hasTails ? Widest : WidestWithoutTails)
            && (hasTwoFermiLevels || Indices.Where(levels.Length, IsUntouched).Length == 0);
    }

    /// <summary>Whether ln(n / (full - n)) falls along one line, through more than two levels.</summary>
    private static bool FollowsFermi(double[] levels, double[] occupations)
    {
        int[] open = Indices.Where(levels.Length, j => Math.Abs(Logit(occupations, j)) < -Math.Log(Printed));
        double At(int j) => Logit(occupations, j);
        if (open is not [var first, .., var last])
            return false;
        if (!Array.Exists(open, j => Math.Min(At(first) - At(j), At(j) - At(last)) > 0.5))
            return false;
        double slope = (At(last) - At(first)) / (levels[last] - levels[first]);
        return Array.TrueForAll(open, j => Math.Abs(At(first) + slope * (levels[j] - levels[first]) - At(j)) < 0.1);
    }

    /// <summary>The first orbital is a full one, or nearly so.</summary>
    private static double Logit(double[] occupations, int j) =>
        Math.Log(occupations[j] / ((occupations[0] > 1.1 ? 2 : 1) - occupations[j]));
}
