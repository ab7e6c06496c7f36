using Rose.Adapters;
using Rose.Analysis.Evidence;
using Rose.Integrals;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Host.Reading;

/// <summary>Settles the number of electrons where the occupations are placeholders, or may count only one spin.</summary>
internal static class Filling
{
    private const int MostNegativeIon = 4;

    /// <summary>Mulliken charges that no neutral molecule reaches: on hydrogen, and on any other atom.</summary>
    private const double WildOnHydrogen = 0.8, Wild = 2;

    private const string WriteAgain = "write the file again with the orbitals' occupations";

    /// <exception cref="InputException">Nothing in the file or the options settles it.</exception>
    public static Wavefunction Settle(Wavefunction stated, ReadOptions options)
    {
        if (stated.LacksOccupations)
            return Aufbau.Averaged(stated, options);
        double[] occupations = stated.AllOccupations();
        bool allEmpty = Array.TrueForAll(occupations, occupation => occupation == 0);
        if (allEmpty && IsBareIon(stated, options))
            return stated;
        if (allEmpty || AreAllOnes(stated, options))
            return Filled(stated, options);
        bool mayBeOneSpin = stated is { FullOccupation: 2, Sets: [var set] } && set.MayCountOtherwise() && occupations.Max() < 1.05;
        return mayBeOneSpin && ArePairs(stated, options)
            ? stated.Map(occupation => 2 * occupation).With(new(Codes.ReadAsClosedShell,
                "the file has occupations of up to 1 and no beta orbitals; it was read as a closed shell, with each one doubled"))
            : stated;
    }

    private static bool IsBareIon(Wavefunction stated, ReadOptions options)
    {
        if (options.IsReference || Cores.BareCore(stated) is not { } core)
            return false;
        return Occupations.KnownCharge(stated, options) is { } charge
            ? charge == stated.Atoms[0].Element - core
            : !stated.Sets[0].MayCountOtherwise();
    }

    /// <summary>For more electrons than the nuclei could bind.</summary>
    private static bool AreAllOnes(Wavefunction stated, ReadOptions options)
    {
        double[] occupations = stated.AllOccupations();
        if (!stated.Sets[0].MayCountOtherwise() || !Array.TrueForAll(occupations, occupation => occupation == 1))
            return false;
        int nuclei = stated.Atoms.Sum(atom => atom.NuclearCharge);
        return 2 * stated.Sets[0].Count > nuclei + MostNegativeIon && occupations.Length > nuclei + 1
            && (options.Charge is null || occupations.Length != Occupations.ExpectedElectrons(stated, options));
    }

    /// <summary>The lowest orbitals filled with as many electrons as the charge calls for, paired as far as they go.</summary>
    private static Wavefunction Filled(Wavefunction stated, ReadOptions options)
    {
        var sets = stated.Sets;
        if (sets[0].Count == 0)
            throw new InputException("no orbital is occupied");
        if (Occupations.KnownCharge(stated, options) is null && !options.IsReference)
        {
            // Without energies, nothing says that the first orbitals are the lowest.
            throw new Notice(Codes.OccupationsMissing,
                Invariant($"every orbital has the occupation {sets[0].Occupations[0]}, so the file does not say which are occupied"))
            {
                Advice = sets[0].HasEnergies()
                    ? "if they are SCF orbitals, give --charge to fill the lowest, and --multiplicity beyond a doublet"
                    : WriteAgain,
            }.Refusal();
        }
        int electrons = Occupations.ExpectedElectrons(stated, options);
        int excess = Math.Min((stated.StatedMultiplicity ?? 1) - 1, Math.Max(electrons, 0));
        int alpha = stated.Kind == OrbitalKind.Spinor ? electrons : (electrons + excess + 1) / 2, beta = electrons - alpha;
        if (!options.IsReference && (electrons < 1 || alpha > sets.Min(set => set.Count)))
        {
            throw new InputException($"the charge calls for {electrons} electrons, which the file's orbitals cannot hold; " +
                "check --charge, and give --core-electrons if the file has a pseudopotential");
        }
        OrbitalSet[] filled = sets.Count == 2
            ? [Aufbau.Fill(sets[0], alpha, 0), Aufbau.Fill(sets[1], beta, 0)]
            : [Aufbau.Fill(sets[0], alpha, beta)];
        string which = sets[0].HasEnergies() ? "lowest" : "first";
        return (stated with { Sets = filled }).With(new(Codes.OccupationsGuessed,
            $"the file gives no occupations; {electrons} electrons were put into the {which} orbitals", ("electrons", electrons)));
    }

    /// <summary>One set of ones is a closed shell counted per spin, a state with no beta electron, or half of a UHF one.</summary>
    private static bool ArePairs(Wavefunction stated, ReadOptions options)
    {
        var set = stated.Sets[0];
        int ones = (int)Math.Round(set.Electrons), wanted = Occupations.ExpectedElectrons(stated, options);
        bool isChargeKnown = Occupations.KnownCharge(stated, options) is not null || options.IsReference;
        if (wanted == ones || (isChargeKnown && wanted % 2 != 0))
            return false;
        if (isChargeKnown || set.Counting == Counting.PerSpin)
            return true;

        // H2+ and He+ look just like half of H2 and He. Larger ions without a beta electron are hardly ever computed.
        bool couldBeIon = ones <= 2 && stated.Atoms.All(atom => atom.NuclearCharge <= 2);
        bool mayBePlaceholders = !set.HasEnergies() && set.Occupations.All(double.IsInteger);
        bool looksNeutral = wanted == 2 * ones && !(mayBePlaceholders && HasWildCharges(stated.Map(occupation => 2 * occupation)));
        if (looksNeutral && !couldBeIon && set.Counting != Counting.SpinsApart)
            return true;
        if (mayBePlaceholders && !looksNeutral)
        {
            throw new Notice(Codes.OccupationsMissing,
                $"there is one set of orbitals without energies, the first {ones} with occupation 1, which seems to be a placeholder")
            {
                Advice = WriteAgain,
            }.Refusal();
        }
        throw new Notice(Codes.ChargeInDoubt,
            $"there is one set of orbitals with occupations of up to 1, {ones} in all, so the beta orbitals seem to be missing",
            ("electrons", ones))
        {
            Advice = "if they are in a second file, join the two (cat ALPHA BETA > BOTH); " +
                "if this is a closed shell or has no beta electron, give --charge",
        }.Refusal();
    }

    private static bool HasWildCharges(Wavefunction wavefunction)
    {
        var populations = OrbitalOverlaps.MullikenPopulations(wavefunction);
        return wavefunction.Atoms
            .Where((atom, a) => !(Math.Abs(atom.NuclearCharge - populations[a]) < (atom.Element == 1 ? WildOnHydrogen : Wild)))
            .Any();
    }
}
