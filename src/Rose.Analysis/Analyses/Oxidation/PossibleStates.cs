using Rose.Analysis.Bonding;
using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>What no compound has, so that it points at a broken calculation. A free atom or ion may have any charge.</summary>
internal static class PossibleStates
{
    public static bool Admits(BondGraph bonds, int atom, double state)
    {
        var (lowest, highest) = Range(bonds.Atoms[atom].Element);
        return bonds.Neighbours(atom).Count == 0 || (state > lowest - 1e-6 && state < highest + 1e-6);
    }

    public static bool AdmitsCharge(BondGraph bonds, int atom, double charge)
    {
        bool canLose = bonds.IsMetal(atom)
            || bonds.Neighbours(atom).Any(other => bonds.Electronegativity(other) >= bonds.Electronegativity(atom));
        return bonds.Neighbours(atom).Count == 0 || (charge > LowestCharge && (canLose || charge < HighestChargeOfAnion));
    }

    /// <summary>From a filled valence shell to an emptied one. Late metals stop short of that, about one above their record.</summary>
    private static (int Lowest, int Highest) Range(int element)
    {
        const int Krypton = 36, Radon = 86;
        int valence = PeriodicTable.ValenceElectrons(element);
        return PeriodicTable.Block(element) switch
        {
            0 => (valence - 2, valence),
            1 => (valence - 8, valence),
            2 => (valence - 12, Math.Min(valence, (element < Krypton ? 16 : 18) - valence)),
            _ => (-1, Math.Min(valence, element < Radon ? 5 : 8)),
        };
    }
}
