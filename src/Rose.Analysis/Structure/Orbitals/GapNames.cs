using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Structure;

/// <summary>Names that count from the gap between the occupied and the empty orbitals.</summary>
internal static class GapNames
{
    /// <summary>Such as HOMO, HOMO-1 or LUMO+2.</summary>
    public static string Of(string first, int steps) => steps == 0 ? first : FormattableString.Invariant($"{first}{steps:+0;-0}");

    /// <summary>
    /// A fragment's orbitals level by level, lowest first. A degenerate level is one step, so both of the highest orbitals of C5H5- are its
    /// HOMO. An orbital without an energy stands alone, under its number.
    /// </summary>
    /// <param name="energies">NaN where unknown.</param>
    /// <param name="fullness">Each orbital's electrons, as a share of those that fill it.</param>
    public static List<(int[] Orbitals, string Name)> ByLevel(double[] energies, double[] fullness)
    {
        List<int[]> LevelsOf(Func<double, bool> isOfKind)
        {
            int[] members = Indices.Where(energies.Length, j => !double.IsNaN(energies[j]) && isOfKind(fullness[j]));
            return Levels.Split([members], j => energies[j], DegenerateEnergies);
        }

        var filled = LevelsOf(share => share > 1 - HalfFilledFrom);
        var halfFilled = LevelsOf(share => share is >= HalfFilledFrom and <= 1 - HalfFilledFrom);
        var empty = LevelsOf(share => share < HalfFilledFrom);
        int[] unknown = Indices.Where(energies.Length, j => double.IsNaN(energies[j]));
        return
        [
            .. filled.Select((level, k) => (level, Of("HOMO", k + 1 - filled.Count))),
            .. halfFilled.Select((level, k) => (level, Of("SOMO", k + 1 - halfFilled.Count))),
            .. empty.Select((level, k) => (level, Of("LUMO", k))),
            .. unknown.Select(j => (new[] { j }, FormattableString.Invariant($"orbital {j + 1}"))),
        ];
    }
}
