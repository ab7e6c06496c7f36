using Rose.Adapters;
using Rose.Adapters.Text;
using Rose.Model;
using static Rose.Analysis.Evidence.OccupationNumbers;

namespace Rose.Host.Reading;

/// <summary>
/// Natural orbitals have no energies, and many programs write their occupations in that place, for both spins or for one. Beside them
/// stand the same occupations, those of a determinant, or none.
/// </summary>
internal static class EnergyField
{
    private const double Slack = 0.1, Fractional = 1e-3;

    /// <summary>The share of its electrons that a truncated set may lack.</summary>
    private const double MostMissing = 0.1;

    public static Wavefunction Settle(Wavefunction stated, ReadOptions options)
    {
        if (!stated.Sets.All(set => set.Count == 0 || HoldsOccupations(set, stated.FullOccupation)) || stated.Sets[0].Count == 0)
            return stated.Sets[0].MayCountOtherwise() ? stated with { Sets = Placeholders.RemoveEnergies(stated.Sets) } : stated;

        var bare = stated with { Sets = [.. stated.Sets.Select(set => set with { Energies = null })] };
        if (Array.Exists(stated.AllOccupations(), occupation => Departure(occupation) > Fractional))
            return bare;

        var moved = stated with { Sets = [.. stated.Sets.Select(set => set with { Energies = null, Occupations = set.Energies ?? [] })] };
        int expected = Occupations.ExpectedElectrons(stated, options);
        double[] counts = [stated.Electrons, 2 * stated.Electrons, expected];
        bool couldBeOneSpin = stated.FullOccupation == 2 && moved.AllOccupations().Max() < 1 + Slack;
        if (couldBeOneSpin && (Fits(2 * moved.Electrons, stated.Electrons) || Fits(2 * moved.Electrons, expected)))
            moved = moved.Map(occupation => 2 * occupation);
        bool statesNone = stated.AllOccupations().Distinct().Count() == 1;
        if (!statesNone && !Array.Exists(counts, count => Fits(moved.Electrons, count)))
            throw new InputException("the orbital energies look like occupations, but do not add up to the electrons");
        return moved.With(new(Codes.OccupationsInEnergies,
            "the file has the occupations of natural orbitals in the place of the energies, and those were used"));
    }

    private static bool Fits(double sum, double electrons) =>
        sum < electrons + 0.05 && sum > electrons - Math.Max(MostMissing * electrons, 0.5);

    /// <summary>
    /// All in the range of occupations. They add up to the electrons, or else are not all whole and are highest in the fullest orbital,
    /// where an energy is lowest.
    /// </summary>
    private static bool HoldsOccupations(OrbitalSet set, int full)
    {
        if (set.Energies is not { } values || !values.All(value => value > -Slack && value < full + Slack))
            return false;
        double largest = values.Max(), fullest = set.Occupations.Max();
        bool isFractional = values.Any(value => Departure(value) > Fractional);
        bool isLargestFull = Indices.Where(set.Count, j => values[j] == largest && set.Occupations[j] > fullest - Slack).Length > 0;
        double sum = values.Sum();
        bool countsElectrons = values.Distinct().Count() > 1 && (Fits(sum, set.Electrons) || Fits(full * sum, set.Electrons));
        return ((isFractional && isLargestFull) || countsElectrons) && largest > 0.45 && set.Count > 1;
    }
}
