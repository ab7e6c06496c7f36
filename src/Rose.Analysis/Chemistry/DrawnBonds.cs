using Rose.Analysis.Bonding;

namespace Rose.Analysis.Chemistry;

/// <summary>
/// Tells bonds from mere bond orders. An ionic bond has an index near 0, whereas delocalization gives 0.3 to two oxygens of permanganate.
/// </summary>
internal static class DrawnBonds
{
    /// <summary>The least index for atoms that touch, unless one is a metal and one is not; and for those that do not.</summary>
    private const double Touching = 0.1, Apart = 0.25;

    /// <summary>The least index between whole molecules, which shows their hydrogen bonds.</summary>
    private const double BetweenMolecules = 0.03;

    public static bool Includes(int[] first, int[] second, double order, Connectivity bonds)
    {
        if (first is [var a] && second is [var b])
        {
            if (bonds.Touch(a, b))
                return order >= Touching || bonds.IsMetal(a) != bonds.IsMetal(b);
            return order >= Apart && (!bonds.AreGeminal(a, b) || (bonds.IsMetal(a) && bonds.IsMetal(b)));
        }

        var around = first.SelectMany(bonds.Neighbours).ToHashSet();
        bool haveCommonNeighbour = second.SelectMany(bonds.Neighbours).Any(around.Contains);
        return second.Any(around.Contains) || (!haveCommonNeighbour && order >= BetweenMolecules);
    }
}
