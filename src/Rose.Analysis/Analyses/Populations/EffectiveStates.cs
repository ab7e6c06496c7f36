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
        double[] all = new double[fullness.Sum(values => values.Length)];
        int[] owners = new int[all.Length];
        for (int k = 0, i = 0; k < fullness.Length; k++)
        {
            foreach (double value in fullness[k])
                (all[i], owners[i++]) = (value, k);
        }
        double[] given = Levels.Fill(all, filled, Equal), byFragment = new double[fullness.Length];
        for (int i = 0; i < all.Length; i++)
            byFragment[owners[i]] += given[i];
        int count = (int)Math.Ceiling(filled - 1e-6);
        if (count == 0)
            return (byFragment, 1);

        // Only an orbital of another fragment that is not yet full could change the assignment.
        double last = all[Indices.SortedBy(all)[^count]];
        int owner = owners[Array.IndexOf(all, last)];
        double next = 0;
        foreach (int i in Indices.Where(all.Length, i => owners[i] != owner && given[i] < 1 - 1e-6))
            next = Math.Max(next, all[i]);
        return (byFragment, Math.Clamp(0.5 + last - next, 0.5, 1));
    }
}
