namespace Rose.Analysis.Chemistry;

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
        Array.Sort(all);
        Array.Reverse(all);
        int count = (int)Math.Ceiling(filled - 1e-6);
        if (count == 0)
            return (new double[fullness.Length], 1);

        double last = all[count - 1];
        int Above(double[] values) => Array.FindAll(values, value => value > last + Equal).Length;
        int Level(double[] values) => Array.FindAll(values, value => Math.Abs(value - last) <= Equal).Length;
        double share = (filled - Above(all)) / Level(all);

        // Only a rival on another fragment could change the assignment.
        int owner = Array.FindIndex(fullness, values => Array.IndexOf(values, last) >= 0);
        double rival = 0;
        for (int k = 0; k < fullness.Length; k++)
        {
            foreach (double value in k == owner ? [] : fullness[k])
                rival = value < last - Equal || (value <= last + Equal && share < 1 - 1e-6) ? Math.Max(rival, value) : rival;
        }
        return (Array.ConvertAll(fullness, values => Above(values) + share * Level(values)), Math.Clamp(0.5 + last - rival, 0.5, 1));
    }
}
