using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Analysis.Lewis;

/// <summary>Says where one Lewis structure does not serve, and why there are no energies.</summary>
internal static class LewisDoubts
{
    /// <summary>A filled orbital with less than this share of its electrons is delocalized. Benzene's pi bonds have 5/6.</summary>
    private const double NearlyFull = 0.84;

    public static bool IsDepleted(LewisOrbital orbital) => orbital.IsFilled && orbital.Occupation < NearlyFull * orbital.FormalOccupation;

    /// <summary>Why the calculation's orbital energies are not those of a Fock operator for its density; null if they are.</summary>
    public static string? WhyNoFock(Wavefunction molecule) =>
        molecule.Density.Kind == DensityKind.Correlated ? $"the {molecule.Density.Name} density has no orbital energies"
        : molecule.Kind == OrbitalKind.RestrictedOpen ? "the orbital energies of a restricted open shell belong to neither spin"
        : null;

    public static IEnumerable<Notice> Of(Wavefunction molecule, LewisStructure structure)
    {
        if (!structure.IsAdequate)
            yield return Inadequate(molecule, structure);
        if (!structure.HasEnergies)
        {
            string cause = WhyNoFock(molecule) ?? "the file lacks orbital energies or virtual orbitals";
            yield return new("lewis_without_energies", $"{cause}, so donor-acceptor interactions are given by the charge that they move");
        }
    }

    private static Notice Inadequate(Wavefunction molecule, LewisStructure structure)
    {
        var strong = structure.StrongInteractions.ToLookup(pair => pair.Kind);
        var depleted = structure.Orbitals.Where(IsDepleted).Except(structure.StrongInteractions.Select(pair => pair.Donor)).ToList();
        var causes = new List<string>();
        var involved = new SortedSet<int>();
        void Add(string cause, IEnumerable<LewisOrbital> orbitals)
        {
            int[] atoms = [.. orbitals.SelectMany(orbital => orbital.Atoms).Distinct().Order()];
            involved.UnionWith(atoms);
            if (atoms.Length > 0)
                causes.Add($"{cause} {Names.Some(Array.ConvertAll(atoms, atom => Names.Of(molecule.Atoms, atom)))}");
        }

        IEnumerable<LewisOrbital> In(InteractionKind kind) => strong[kind].SelectMany(pair => new[] { pair.Donor, pair.Acceptor });
        Add("three-centre four-electron bonds among", In(InteractionKind.Hypervalent));
        Add("strong dative bonds among", In(InteractionKind.Dative));
        Add("electrons delocalized over", In(InteractionKind.Resonance).Concat(depleted));

        string text = Invariant($"no single Lewis structure serves: it has {string.Join("; ", causes)}. ") +
            Invariant($"The best one holds {100 * structure.ValenceShare:0.0} % of the valence electrons") +
            (strong.Count > 0 && structure.HasEnergies ? ", and its strongest interactions get no energies" : "") +
            (molecule.HasKnownSpin ? "" : ". The file has no spin density, so the spins could not be given a structure each");
        int[] numbers = [.. involved.Select(atom => atom + 1)];
        return new("no_single_lewis_structure", text, ("atoms", numbers), ("valence_share", structure.ValenceShare));
    }
}
