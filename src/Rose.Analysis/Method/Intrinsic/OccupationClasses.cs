namespace Rose.Analysis.Method.Intrinsic;

/// <summary>Orbitals may be mixed only with equally occupied ones, or the density would change.</summary>
internal static class OccupationClasses
{
    private const double Equal = 1e-9;

    /// <summary>The given orbitals, grouped by occupation, fullest first.</summary>
    public static List<int[]> Of(double[] occupations, int[] orbitals) => Levels.Split([orbitals], p => -occupations[p], Equal);
}
