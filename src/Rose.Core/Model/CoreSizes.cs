using Rose.Model;

namespace Rose.Atoms;

/// <summary>The cores that pseudopotentials, frozen cores and tight-binding methods replace, and the subshells in each.</summary>
public static class CoreSizes
{
    private const string Krypton = "1s 2s 2p 3s 3p 3d 4s 4p";
    private const string Xenon = Krypton + " 4d 5s 5p";
    private const string Through5d = Xenon + " 4f 5d";

    /// <summary>Where two rows give an element the same count, the first is the more common.</summary>
    private static readonly Core[] Cores =
    [
        // A partly filled f shell in the core: the number of valence electrons is fixed instead.
        new(57, 70, Krypton + " 4d 4f", Valence: 10),
        new(58, 71, Krypton + " 4d 4f", Valence: 11),
        new(59, 71, Krypton + " 4d 4f", Valence: 12),
        new(58, 71, Xenon + " 4f", Valence: 3),
        new(89, 102, Through5d + " 5f", Valence: 10),
        new(90, 103, Through5d + " 5f", Valence: 11),
        new(91, 98, Through5d + " 5f", Valence: 12),
        new(92, 95, Through5d + " 5f", Valence: 13),
        new(93, 95, Through5d + " 5f", Valence: 14),
        new(90, 103, Through5d + " 5f 6s 6p", Valence: 3),

        new(1, 118, "", Electrons: 0),
        new(3, 118, "1s", Electrons: 2),
        new(11, 118, "1s 2s 2p", Electrons: 10),
        new(19, 118, "1s 2s 2p 3s 3p", Electrons: 18),
        new(29, 118, "1s 2s 2p 3s 3p 3d", Electrons: 28),
        new(37, 118, Krypton, Electrons: 36),
        new(47, 118, Krypton + " 4d", Electrons: 46),
        new(55, 71, Xenon, Electrons: 54),
        new(72, 118, Krypton + " 4d 4f", Electrons: 60),
        new(72, 118, Xenon + " 4f", Electrons: 68),
        new(79, 118, Through5d, Electrons: 78),
        new(87, 103, Through5d + " 6s 6p", Electrons: 86),
        new(104, 118, Through5d + " 5f", Electrons: 92),
        new(104, 118, Through5d + " 5f 6s 6p", Electrons: 100),
        new(111, 118, Through5d + " 5f 6s 6p 6d", Electrons: 110),
    ];

    /// <summary>The usual numbers of core electrons of an element, ascending from 0.</summary>
    public static IReadOnlyList<int> Usual(int element)
    {
        var sizes = new List<int> { 0 };
        foreach (var core in Cores)
        {
            if (core.SizeFor(element) is { } size && !sizes.Contains(size))
                sizes.Add(size);
        }
        sizes.Sort();
        return sizes;
    }

    /// <summary>Whether a core of this size, or none for 0, is one of the element's usual ones.</summary>
    public static bool IsUsual(int element, int coreElectrons) => Array.Exists(Cores, core => core.SizeFor(element) == coreElectrons);

    /// <summary>Whether it could be a core, if an unusual one: closed shells, or those with any part of an f element's f shell.</summary>
    public static bool IsConceivable(int element, int coreElectrons)
    {
        const int Through4d = 46, LeastValence = 10;
        bool holdsPartOfF = element is (>= 57 and <= 71) or (>= 89 and <= 103)
            && coreElectrons >= Through4d && element - coreElectrons >= LeastValence;
        return holdsPartOfF || IsUsual(element, coreElectrons) || Array.Exists(Cores, core => core.Electrons == coreElectrons);
    }

    /// <summary>The names of the subshells, such as 4f, that a core of this size replaces.</summary>
    /// <param name="element">The atomic number.</param>
    /// <param name="coreElectrons">The size of the core.</param>
    /// <param name="preferClosed">Whether a core of closed shells is likelier than one of that size with f electrons in it.</param>
    /// <exception cref="InputException">The element has no such core.</exception>
    public static string[] Subshells(int element, int coreElectrons, bool preferClosed = false)
    {
        var fitting = Array.FindAll(Cores, core => core.SizeFor(element) == coreElectrons);
        if (fitting.Length > 0)
            return fitting[preferClosed ? ^1 : 0].Subshells.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        throw new InputException(
            $"a core of {coreElectrons} electrons on {Elements.Symbol(element)} is none of the usual ones " +
            $"({string.Join(", ", Usual(element))}); correct the count, or give a calculation on the free atom as its reference");
    }

    private sealed record Core(int FirstElement, int LastElement, string Subshells, int? Electrons = null, int? Valence = null)
    {
        public int? SizeFor(int element) => element >= FirstElement && element <= LastElement ? Electrons ?? element - Valence : null;
    }
}
