using Rose.Adapters;
using Rose.Analysis.Basics;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>Puts electrons into the lowest orbitals, or into the first if they have no energies.</summary>
internal static class Aufbau
{
    /// <summary>In hartree: orbitals this close are one level, and share its electrons.</summary>
    private const double SameLevel = 1e-6;

    /// <summary>A determinant, with so many electrons of one spin and of the other.</summary>
    public static OrbitalSet Fill(OrbitalSet set, int firstSpin, int secondSpin)
    {
        int[] order = Indices.SortedBy(Heights(set));
        double[] occupations = new double[set.Count];
        for (int rank = 0; rank < order.Length; rank++)
            occupations[order[rank]] = (rank < firstSpin ? 1 : 0) + (rank < secondSpin ? 1 : 0);
        return set with { Occupations = occupations };
    }

    /// <summary>For a format without occupations: neutral unless the charge is known, with the last level evenly filled.</summary>
    /// <exception cref="InputException">The orbitals cannot hold the electrons.</exception>
    public static Wavefunction Averaged(Wavefunction stated, ReadOptions options)
    {
        var set = stated.Sets[0];
        int electrons = Occupations.ExpectedElectrons(stated, options), full = stated.FullOccupation;
        if (stated.Sets.Count > 1 || electrons < 0 || electrons > full * set.Count)
            throw new InputException($"{electrons} electrons do not fit the {set.Count} orbitals without occupations; give --charge");

        double[] occupations = new double[set.Count];
        int left = electrons;
        foreach (int[] level in Levels.Of(Heights(set), SameLevel))
        {
            int share = Math.Min(left, full * level.Length);
            foreach (int j in level)
                occupations[j] = (double)share / level.Length;
            left -= share;
        }

        var filled = stated with
        {
            Sets = [set with { Occupations = occupations }],
            LacksOccupations = false,
            HasAllOrbitals = stated.HasAllOrbitals && occupations.Contains(0),
        };
        int? charge = Occupations.KnownCharge(stated, options);
        string text = $"the file has no occupations: the lowest orbitals were filled with {electrons} electrons" +
            (charge is null ? ", as for a neutral molecule (--charge overrides this)" : $", for a charge of {charge}");
        return charge is null && !options.IsReference
            ? filled.With(new(Codes.OccupationsGuessed, text, ("electrons", electrons)))
            : filled with { Notes = [.. filled.Notes, text] };
    }

    private static IReadOnlyList<double> Heights(OrbitalSet set) => set.Energies is { } energies && energies.All(double.IsFinite)
        ? energies
        : [.. Enumerable.Range(0, set.Count).Select(j => (double)j)];
}
