using Rose.Model;
using static System.FormattableString;

namespace Rose.Adapters.Molden;

/// <summary>Makes a determinant of the Occup= values, or says why they describe none. The format states neither charge nor spin.</summary>
internal sealed class Occupations(MoldenContent content, Atom[] atoms, ReadOptions options, List<Notice> warnings)
{
    /// <summary>A departure from a whole number that is only the printing, or too small to show in any result.</summary>
    private const double Noise = 2e-5;

    private const int MostNegativeIon = 4;

    private readonly int nuclei = atoms.Sum(atom => atom.NuclearCharge);

    public (OrbitalKind Kind, IReadOnlyList<OrbitalSet> Sets) Settle(IReadOnlyList<OrbitalSet> sets)
    {
        bool unrestricted = sets.Count == 2;
        sets = [.. sets.Select(set => MadeWhole(set, unrestricted ? 1 : 2))];
        if (ArePlaceholders(sets))
            sets = Filled(sets);
        else if (!unrestricted && Largest(sets[0].Occupations) == 1 && AreWhole(sets[0]) && OnesArePairs((int)sets[0].Electrons))
            sets = [sets[0] with { Occupations = Map(sets[0].Occupations, occupation => 2 * occupation) }];

        bool open = AreWhole(sets[0]) && sets[0].Occupations.Contains(1);
        return (unrestricted ? OrbitalKind.Unrestricted : open ? OrbitalKind.RestrictedOpen : OrbitalKind.Restricted, sets);
    }

    private OrbitalSet MadeWhole(OrbitalSet set, int full)
    {
        var stated = set.Occupations;
        int worst = 0;
        for (int j = 0; j < set.Count; j++)
        {
            if (stated[j] < -0.1 || stated[j] > full + 0.1)
                throw new InputException(Invariant($"orbital {j + 1} has the occupation {stated[j]}, but 0 to {full} are possible"));
            if (Departure(stated[j]) > Departure(stated[worst]))
                worst = j;
        }
        double departure = set.Count == 0 ? 0 : Departure(stated[worst]);
        if (departure > Noise)
        {
            if (!Smearing.IsSlight(set, departure))
            {
                return options.IsReference || IsAveragedAtom(set)
                    ? set with { Occupations = Map(stated, occupation => Math.Clamp(occupation, 0, full)) }
                    : throw new InputException(
                        Invariant($"orbital {worst + 1} has the fractional occupation {stated[worst]:0.####}, ") +
                        "so these are natural orbitals or smeared ones, and no single determinant; " +
                        "give the orbitals of a Hartree-Fock or DFT calculation without smearing");
            }
            warnings.Add(new("occupations_rounded",
                Invariant($"slightly fractional occupations were rounded, by at most {departure:0.0e+0}")));
        }
        return set with { Occupations = Map(stated, occupation => Math.Abs(Math.Round(occupation))) };
    }

    /// <summary>A free atom whose open shells spread their electrons evenly.</summary>
    private bool IsAveragedAtom(OrbitalSet set) => atoms.Count(atom => !atom.IsGhost) == 1 && set.Occupations.All(occupation =>
    {
        int sharing = set.Occupations.Count(other => Math.Abs(other - occupation) < 1e-4);
        return Departure(occupation) <= Noise || (sharing >= 3 && Departure(sharing * occupation) < 1e-3);
    });

    /// <summary>All 0, or all 1 for more electrons than the nuclei could bind.</summary>
    private bool ArePlaceholders(IReadOnlyList<OrbitalSet> sets)
    {
        bool All(double value) => sets.All(set => set.Occupations.All(occupation => occupation == value));
        return All(0) || (All(1) && 2 * sets[0].Count > nuclei + MostNegativeIon && sets.Sum(set => set.Count) > nuclei + 1);
    }

    /// <summary>The lowest orbitals filled with as many electrons as the charge calls for, paired as far as they go.</summary>
    private OrbitalSet[] Filled(IReadOnlyList<OrbitalSet> sets)
    {
        if (options.Charge is null && !options.IsReference)
        {
            throw new InputException(
                Invariant($"every orbital has the occupation {Largest(sets[0].Occupations)}, ") +
                "so the file does not say which are occupied; " +
                "if they are SCF orbitals of a closed shell or a doublet, give --charge to fill the lowest");
        }
        int electrons = nuclei - GivenCores() - (options.Charge ?? 0);
        if (!options.IsReference && (electrons < 1 || (electrons + 1) / 2 > sets.Min(set => set.Count)))
            throw new InputException($"the charge calls for {electrons} electrons, which the file's orbitals cannot hold");
        warnings.Add(new("occupations_guessed", $"the file gives no occupations; {electrons} electrons were put into the lowest orbitals"));
        int alpha = (electrons + 1) / 2, beta = electrons / 2;
        return sets.Count == 2 ? [Fill(sets[0], alpha, 0), Fill(sets[1], beta, 0)] : [Fill(sets[0], alpha, beta)];
    }

    private static OrbitalSet Fill(OrbitalSet set, int firstSpin, int secondSpin)
    {
        double[] occupations = new double[set.Count];
        bool byEnergy = set.Energies?.All(double.IsFinite) == true;
        int rank = 0;
        foreach (int j in Enumerable.Range(0, set.Count).OrderBy(j => byEnergy ? set.Energies![j] : j))
            (occupations[j], rank) = ((rank < firstSpin ? 1 : 0) + (rank < secondSpin ? 1 : 0), rank + 1);
        return set with { Occupations = occupations };
    }

    /// <summary>The core electrons that the user adds to those in the file. The host applies them, but they bear on the count.</summary>
    private int GivenCores()
    {
        var given = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, core) in options.CoreElectrons)
            given[name] = core;
        int sum = 0;
        for (int a = 0; a < atoms.Length; a++)
        {
            var atom = atoms[a];
            if (!atom.IsGhost && (given.TryGetValue($"{atom.Symbol}{a + 1}", out int core) || given.TryGetValue(atom.Symbol, out core)))
                sum += core - atom.CoreElectrons;
        }
        return sum;
    }

    /// <summary>
    /// One set of ones is a closed shell counted per spin, a state with no beta electron, or half of an unrestricted one.
    /// </summary>
    private bool OnesArePairs(int ones)
    {
        int wanted = nuclei - GivenCores() - (options.Charge ?? 0);
        if (wanted == ones || (wanted % 2 != 0 && (options.Charge is not null || options.IsReference)))
            return false;
        bool settled = options.Charge is not null || options.IsReference || content.Producer is Producer.QChem or Producer.Cfour;
        if (!settled && (content.Producer == Producer.Molpro || wanted != 2 * ones))
        {
            throw new InputException(
                $"there is one set of orbitals, {ones} of them with occupation 1, so the beta orbitals seem to be missing; " +
                "if they are in a second file, join the two (cat ALPHA BETA > BOTH); " +
                "if this is a closed shell or has no beta electron, give --charge");
        }
        warnings.Add(new("read_as_closed_shell",
            "the file has occupations of 1 and no beta orbitals; it was read as a closed shell, with two electrons in each"));
        return true;
    }

    private static double Departure(double value) => Math.Abs(value - Math.Round(value));

    private static bool AreWhole(OrbitalSet set) => set.Occupations.All(double.IsInteger);

    private static double Largest(IReadOnlyList<double> values) => values.Count == 0 ? 0 : values.Max();

    private static double[] Map(IReadOnlyList<double> values, Func<double, double> map)
    {
        double[] result = new double[values.Count];
        for (int j = 0; j < result.Length; j++)
            result[j] = map(values[j]);
        return result;
    }
}
