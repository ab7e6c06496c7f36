using Rose.Model;
using static System.FormattableString;

namespace Rose.Adapters.Wfn;

/// <summary>All three formats give an element and a nuclear charge, which is less under a pseudopotential and 0 for a ghost.</summary>
internal static class Nuclei
{
    public static Atom Of(double number, double charge, Point position, string place)
    {
        if (!double.IsInteger(number) || number < 0 || number > Elements.Count)
            throw new InputException(Invariant($"an atom has the atomic number {number}, which is no element"), place);
        int element = (int)number;
        double whole = Math.Round(charge);
        if (Math.Abs(charge - whole) > 1e-6 || whole < 0 || whole > element)
            throw new InputException(Invariant($"an atom of {Elements.Symbol(element)} has the nuclear charge {charge}"), place);
        return new(element, position) { IsGhost = whole == 0, CoreElectrons = whole == 0 ? 0 : element - (int)whole };
    }

    /// <summary>The element of a name such as Pt, CL3 or GHOST-H; without one, that of the nuclear charge.</summary>
    public static double ElementOf(ReadOnlySpan<char> name, double charge)
    {
        name = name[(name.LastIndexOf('-') + 1)..];
        int letters = 0;
        while (letters < name.Length && char.IsAsciiLetter(name[letters]))
            letters++;
        return Elements.Find(name[..letters]) ?? Math.Round(charge);
    }
}
