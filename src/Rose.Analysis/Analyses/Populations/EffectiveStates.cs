namespace Rose.Analysis.Analyses.Populations;

/// <summary>
/// Effective oxidation states (Ramos-Cordoba, Postils and Salvador, J. Chem. Theory Comput. 11, 1501). The eigenvalues of each fragment's
/// block of the density matrix say how full its orbitals are, and whole electrons go to the fullest in the molecule.
/// </summary>
internal static class EffectiveStates
{
    /// <summary>
    /// Orbitals this nearly as full as the last one filled share its electrons equally, as the two ends of a C-C bond must.
    /// </summary>
    private const double Equal = 2e-3;

    /// <param name="fullness">For each fragment, the eigenvalues, from 0 to 1.</param>
    /// <param name="filled">The number of orbitals to fill.</param>
    /// <returns>The orbitals filled on each fragment, and how clear the boundary is, from 0.5 to 1.</returns>
    public static (double[] Filled, double Clarity) Assign(double[][] fullness, double filled)
    {
        double[] all = [.. fullness.SelectMany(values => values)];
        int[] owners = [.. fullness.SelectMany((values, k) => Enumerable.Repeat(k, values.Length))];
        double[] given = Levels.Fill(all, filled, Equal), byFragment = new double[fullness.Length];
        for (int i = 0; i < all.Length; i++)
            byFragment[owners[i]] += given[i];
        int count = (int)Math.Ceiling(filled - 1e-6);
        if (count == 0)
            return (byFragment, 1);

        // Only an orbital of another fragment that is not yet full could change the assignment.
        double last = all[Indices.SortedBy(all)[^count]];
        int owner = owners[Array.IndexOf(all, last)];
        double next = all.Where((_, i) => owners[i] != owner && given[i] < 1 - 1e-6).Append(0).Max();
        return (byFragment, Math.Clamp(0.5 + last - next, 0.5, 1));
    }
}
