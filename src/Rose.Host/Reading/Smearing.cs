using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>Occupations at a finite temperature, which unlike those of natural orbitals are a function of the energy.</summary>
internal static class Smearing
{
    /// <summary>In hartree. Smearing moves electrons only across a narrow gap, correlation across a wide one.</summary>
    private const double Window = 0.3;

    /// <summary>By how much an occupation may rise with the energy, as under Methfessel and Paxton's smearing.</summary>
    private const double Overshoot = 0.08;

    private const double Printed = 1e-4;

    public static bool Explains(OrbitalSet set)
    {
        if (set.Occupations.All(occupation => Occupations.Departure(occupation) < Printed))
            return true;
        if (set.Energies is not { } energies || !energies.All(double.IsFinite))
            return false;
        int[] order = Indices.SortedBy(energies);
        double[] levels = Indices.Pick(energies, order), occupations = Indices.Pick(set.Occupations, order);
        if (Indices.Where(set.Count - 1, j => occupations[j + 1] > occupations[j] + Overshoot).Length > 0)
            return false;

        double worst = occupations.Max(Occupations.Departure);
        int[] blurred = Indices.Where(set.Count, j => Occupations.Departure(occupations[j]) > 0.1 * worst);
        return levels[blurred[^1]] - levels[blurred[0]] < Window || FollowsFermi(levels, occupations);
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
        if (set.Counting == Counting.SpinAveraged || !(isOdd || hasSingles))
            return smeared with { Density = smeared.Density with { IsUnpolarized = true } };

        // An even number of electrons in two half-filled orbitals is as likely a singlet, unless they are all but whole.
        if (!isOdd && set.Occupations.Max(Occupations.Departure) > 0.01)
            return smeared;
        var alpha = set.Map(occupation => Math.Min(occupation, 1));
        var beta = set.Map(occupation => Math.Max(occupation - 1, 0));
        return smeared with { Kind = OrbitalKind.Unrestricted, Sets = [alpha, beta] };
    }

    /// <summary>Whether ln(n / (full - n)) falls along one line, through more than two levels.</summary>
    private static bool FollowsFermi(double[] levels, double[] occupations)
    {
        double full = Math.Round(occupations.Max()) > 1 ? 2 : 1;
        int[] open = Indices.Where(levels.Length, j => occupations[j] > Printed && occupations[j] < full - Printed);
        double Logit(int j) => Math.Log(occupations[j] / (full - occupations[j]));
        if (open is not [var first, .., var last])
            return false;
        if (!Array.Exists(open, j => Math.Min(Logit(first) - Logit(j), Logit(j) - Logit(last)) > 0.5))
            return false;
        double slope = (Logit(last) - Logit(first)) / (levels[last] - levels[first]);
        return Array.TrueForAll(open, j => Math.Abs(Logit(first) + slope * (levels[j] - levels[first]) - Logit(j)) < 0.1);
    }
}
