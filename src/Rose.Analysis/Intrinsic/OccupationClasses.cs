namespace Rose.Analysis.Intrinsic;

/// <summary>Orbitals may be mixed only with equally occupied ones, or the density would change.</summary>
internal static class OccupationClasses
{
    private const double Equal = 1e-9;

    /// <summary>The given orbitals, grouped by occupation, fullest first.</summary>
    public static List<int[]> Of(double[] occupations, int[] orbitals)
    {
        var classes = new List<int[]>();
        while (orbitals.Length > 0)
        {
            double fullest = Indices.Pick(occupations, orbitals).Max();
            classes.Add(Array.FindAll(orbitals, p => occupations[p] > fullest - Equal));
            orbitals = Array.FindAll(orbitals, p => occupations[p] <= fullest - Equal);
        }
        return classes;
    }
}
