using Rose.Integrals;
using static Rose.Analysis.Evidence.OccupationNumbers;

namespace Rose.Analysis.Evidence;

/// <summary>
/// Intrinsic and natural atomic orbitals are written with their populations as occupations. Those are only the diagonal of a density,
/// without any of its bonds, and would pass for natural orbitals, except that every one of them lies on a single atom.
/// </summary>
internal static class AtomicPopulations
{
    /// <summary>The least Mulliken share of its own atom in such an orbital.</summary>
    private const double Local = 0.75;

    /// <summary>An orbital this far from whole takes part in a bond.</summary>
    private const double Bonding = 0.1;

    /// <summary>In bohr. Atoms that share no electrons, and whose natural orbitals are therefore their own, are further apart.</summary>
    private const double Bonded = 3.5;

    /// <summary>Whether the orbitals are of that kind.</summary>
    public static bool Describe(Wavefunction wavefunction)
    {
        var (set, atoms) = (wavefunction.Sets[0], wavefunction.Atoms);
        double[] electrons = new double[atoms.Count];
        var bonding = new HashSet<int>();
        foreach (int j in Indices.Where(set.Count, j => set.Occupations[j] > Bonding))
        {
            var alone = wavefunction with { Sets = [set.Pick([j]) with { Occupations = [1] }] };
            double[] shares = [.. OrbitalOverlaps.MullikenPopulations(alone)];
            if (shares.Max() < Local)
                return false;
            int atom = Array.IndexOf(shares, shares.Max());
            electrons[atom] += set.Occupations[j];
            if (Departure(set.Occupations[j]) > Bonding)
                bonding.Add(atom);
        }
        bool areClose = bonding.Any(a => bonding.Any(b => a != b && (atoms[a].Position - atoms[b].Position).Length < Bonded));
        return areClose || bonding.Count(a => Departure(electrons[a]) > 2 * Bonding) > 1;
    }
}
