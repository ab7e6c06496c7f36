using Rose.Model;

namespace Rose.Adapters.Dirac.Layout;

/// <summary>Occupations for a file that has none.</summary>
internal static class Aufbau
{
    /// <summary>In hartree: orbitals this close are one level, and share its electrons.</summary>
    private const double SameLevel = 1e-6;

    /// <summary>Fills the lowest orbitals, or the first ones if they have no energies, with two electrons each.</summary>
    public static double[] Fill(IReadOnlyList<Atom> atoms, int orbitals, double[]? energies, ReadOptions options, List<Notice> notes)
    {
        int charge = options.Charge ?? 0, electrons = -charge;
        for (int a = 0; a < atoms.Count; a++)
        {
            var (atom, cores) = (atoms[a], options.CoreElectrons);
            bool given = cores.TryGetValue($"{atom.Symbol}{a + 1}", out int core) || cores.TryGetValue(atom.Symbol, out core);
            electrons += (given ? atom with { CoreElectrons = core } : atom).NuclearCharge;
        }
        if (electrons < 0 || electrons > 2 * orbitals)
            throw new InputException($"{electrons} electrons do not fit the {orbitals} orbitals, which have no occupations; give --charge");
        notes.Add(new(Codes.OccupationsGuessed,
            $"the file has no occupations: the lowest orbitals were filled with {electrons} electrons" +
            (options.Charge is null ? ", as for a neutral molecule (--charge overrides this)" : $", for a charge of {charge}")));

        int[] order = [.. Enumerable.Range(0, orbitals).OrderBy(j => energies?[j] ?? j)];
        double[] occupations = new double[orbitals];
        for (int first = 0, end; electrons > 0; first = end)
        {
            end = first + 1;
            while (end < orbitals && energies is not null && energies[order[end]] - energies[order[first]] < SameLevel)
                end++;
            int share = Math.Min(electrons, 2 * (end - first));
            foreach (int j in order[first..end])
                occupations[j] = (double)share / (end - first);
            electrons -= share;
        }
        return occupations;
    }
}
