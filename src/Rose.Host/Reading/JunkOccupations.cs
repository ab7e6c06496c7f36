using Rose.Adapters;
using Rose.Model;
using static System.FormattableString;
using static Rose.Analysis.Evidence.OccupationNumbers;

namespace Rose.Host.Reading;

/// <summary>Some programs leave whatever was in memory as the occupations of a determinant's virtual orbitals.</summary>
internal static class JunkOccupations
{
    /// <summary>How far below 0 or above full the occupations of a relaxed density can lie.</summary>
    private const double Relaxation = 0.25;

    private const double Whole = 1e-3;

    /// <exception cref="InputException">An occupation is impossible, and nothing shows its orbital to be virtual.</exception>
    public static Wavefunction Remove(Wavefunction stated, ReadOptions options)
    {
        int full = stated.FullOccupation;
        bool IsPossible(double occupation) => occupation >= -Relaxation && occupation <= full + Relaxation;
        bool IsOdd(double occupation) => !IsPossible(occupation) || Departure(occupation) > Whole;
        double[] odd = Array.FindAll(stated.AllOccupations(), IsOdd);
        if (odd.Length == 0)
            return stated;

        var cleared = stated.Map(occupation => IsOdd(occupation) ? 0 : occupation);
        bool balances = Math.Abs(cleared.Electrons - Occupations.ExpectedElectrons(stated, options)) < Whole;
        bool areVirtual = stated.Sets.All(set => AreVirtual(set, IsOdd));
        bool arePossible = Array.TrueForAll(odd, IsPossible);
        bool isJunk = arePossible ? balances && areVirtual && Departure(odd.Sum()) > 0.01 : balances || areVirtual;
        if (isJunk && !stated.Density.IsFractional && cleared.Electrons > 0)
        {
            return cleared.With(new(Codes.OccupationsJunk,
                $"{odd.Length} of the virtual orbitals had meaningless occupations, which were set to 0", ("orbitals", odd.Length)));
        }
        foreach (var set in stated.Sets)
        {
            if (Indices.Where(set.Count, j => !IsPossible(set.Occupations[j])) is [var j, ..])
            {
                throw new InputException(Invariant($"orbital {j + 1} has the occupation {set.Occupations[j]}, but 0 to {full} are ") +
                    "possible; Rose reads no spin density, difference of densities or transition");
            }
        }
        return stated;
    }

    /// <summary>Whether an empty orbital lies before each odd one: in energy, or else with no occupied one between in the file.</summary>
    private static bool AreVirtual(OrbitalSet set, Func<double, bool> isOdd)
    {
        bool byEnergy = set.Energies is { } energies && energies.All(double.IsFinite);
        bool behindEmpty = false;
        foreach (int j in byEnergy ? Indices.SortedBy(set.Energies!) : Indices.Range(0, set.Count))
        {
            if (!isOdd(set.Occupations[j]))
                behindEmpty = set.Occupations[j] < Whole;
            else if (!behindEmpty)
                return false;
        }
        return true;
    }
}
