namespace Rose.Analysis.Method.Intrinsic;

/// <summary>How the natural orbitals of a correlated or smeared density divide, fullest first.</summary>
/// <param name="Strong">The number that are strongly occupied, which the intrinsic orbitals span.</param>
/// <param name="Active">The positions of a CASSCF's active orbitals; none for another density.</param>
internal sealed record NaturalSpaces(int Strong, int[] Active)
{
    /// <summary>Half an electron of two. Spanning emptier orbitals too makes the charges jump with the threshold and the basis.</summary>
    private const double StrongFullness = 0.25;

    /// <summary>Orbitals this nearly as full as each other form one level.</summary>
    private const double Degenerate = 1e-3;

    /// <summary>An orbital this close to full or to empty is so, to the digits of a stored density.</summary>
    private const double Exact = 1e-6;

    /// <summary>An active space ends above this fullness, whereas dynamic correlation trails off into the file's last digit.</summary>
    private const double EmptiestActive = 1e-4;

    /// <param name="fullness">The occupations as shares of a full orbital, descending.</param>
    /// <param name="density">What the file says of them.</param>
    public static NaturalSpaces Of(double[] fullness, Density density)
    {
        int strong = fullness.Count(share => share >= StrongFullness);
        while (strong > 0 && strong < fullness.Length && fullness[strong - 1] - fullness[strong] < Degenerate)
            strong++;

        int[] partial = Indices.Where(fullness.Length, j => Math.Abs(fullness[j]) > Exact && Math.Abs(1 - fullness[j]) > Exact);
        return new(strong, IsActiveSpace(fullness, partial, density) ? partial : []);
    }

    private static bool IsActiveSpace(double[] fullness, int[] partial, Density density)
    {
        if (density.Kind != DensityKind.Correlated || density.MissingElectrons > 0)
            return false;
        if (density.Method is { } method)
            return method.EndsWith("SCF", StringComparison.Ordinal) || method.EndsWith("CASCI", StringComparison.Ordinal);
        bool endsSharply = Array.TrueForAll(partial, j => fullness[j] is > EmptiestActive and < 1);
        return endsSharply && Math.Abs(fullness[^1]) <= Exact;
    }
}
