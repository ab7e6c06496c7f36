using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>What a chemist draws: the bonds, lone electrons and formal charges that the filled orbitals of every spin give.</summary>
internal static class StructuralFormula
{
    public static LewisBond[] Bonds(IEnumerable<LewisOrbital> orbitals)
    {
        static double Order(LewisOrbital orbital) => (orbital.IsAntibond ? -0.5 : 0.5) * orbital.FormalOccupation;
        var between = orbitals.Where(orbital => orbital.Atoms.Count > 1).GroupBy(orbital => Key(orbital.Atoms)).OrderBy(same => same.Key);
        return [.. between.Select(same => new LewisBond(same.First().Atoms, same.Sum(Order))).Where(bond => bond.Order > 0)];
    }

    public static LewisAtom[] Atoms(IReadOnlyList<Atom> atoms, IEnumerable<LewisOrbital> orbitals)
    {
        double[] owned = new double[atoms.Count], lone = new double[atoms.Count];
        foreach (var orbital in orbitals)
        {
            foreach (var (atom, share) in orbital.Atoms.Zip(FormalShares(orbital)))
            {
                owned[atom] += share * orbital.FormalOccupation;
                lone[atom] += orbital.Type == OrbitalType.LonePair ? orbital.FormalOccupation : 0;
            }
        }
        LewisAtom Describe(int atom) => new(atom, Math.Round(atoms[atom].NuclearCharge - owned[atom], 9) + 0.0, lone[atom]);
        return Array.ConvertAll(Indices.Where(atoms.Count, atom => !atoms[atom].IsGhost), Describe);
    }

    /// <summary>Orders sets of up to three ascending atoms as a dictionary would.</summary>
    public static long Key(IReadOnlyList<int> atoms) => atoms.Select((atom, place) => (atom + 1L) << (40 - 20 * place)).Sum();

    /// <summary>Even, but a bridging atom has half of its bond, so that diborane has no formal charges.</summary>
    private static IEnumerable<double> FormalShares(LewisOrbital orbital)
    {
        double[] weights = [.. orbital.Hybrids.Select(hybrid => hybrid.Weight).Order()];
        bool isBridged = weights is [_, double middle, double most] && most > BridgingRatio * middle;
        return orbital.Hybrids.Select(hybrid => !isBridged ? 1.0 / weights.Length : hybrid.Weight == weights[^1] ? 0.5 : 0.25);
    }
}
