using Rose.Atoms;
using Rose.Model;

namespace Rose.Adapters;

/// <summary>Atoms from the labels and nuclear charges that files give them.</summary>
public static class AtomLabels
{
    private static readonly string[] GhostMarks = ["ghost", "bq", "gh(", "gh_", "gh.", "x-", "x_", "@", ":"];

    /// <summary>The element that a label such as CU, C1, O_1 or GHOST-H names; null if its letters are no element's symbol.</summary>
    public static int? Element(string label)
    {
        var name = WithoutGhostMarks(label).AsSpan().TrimStart("-_( ");
        int letters = 0;
        while (letters < name.Length && char.IsAsciiLetter(name[letters]))
            letters++;
        return Elements.Find(name[..letters]);
    }

    /// <summary>The element that a free label names, if the charge is its own or lacks a core; otherwise the charge's.</summary>
    public static int Element(string label, int nuclearCharge) => nuclearCharge == 0
        ? Element(label) ?? Candidates(label).FirstOrDefault()
        : Candidates(label).FirstOrDefault(element => CoreSizes.IsConceivable(element, element - nuclearCharge), nuclearCharge);

    /// <summary>Whether the label marks a centre without a nucleus, as Bq, Gh(O), X-O, @O and O: do.</summary>
    public static bool IsGhost(string label) => WithoutGhostMarks(label).Length < label.Length;

    /// <summary>An atom whose nucleus has this charge: a ghost if that is 0, and otherwise with a core of the electrons it lacks.</summary>
    /// <param name="element">The atomic number.</param>
    /// <param name="position">Where it is, in bohr.</param>
    /// <param name="nuclearCharge">The charge that the electrons see.</param>
    /// <param name="place">Where in the file, for the error.</param>
    /// <exception cref="InputException">There is no such element, or the charge is fractional or too large for it.</exception>
    public static Atom WithCharge(int element, Point position, double nuclearCharge, string? place = null)
    {
        if (element < 0 || element > Elements.Count)
            throw new InputException($"an atom has the atomic number {element}, which is no element's", place);
        double whole = Math.Round(nuclearCharge);
        if (!(Math.Abs(nuclearCharge - whole) <= 1e-6) || whole < 0 || whole > element)
        {
            throw new InputException(
                FormattableString.Invariant($"an atom of {Elements.Symbol(element)} has the nuclear charge {nuclearCharge:G6}"), place);
        }
        return new(element, position) { IsGhost = whole == 0, CoreElectrons = whole == 0 ? 0 : element - (int)whole };
    }

    /// <summary>The elements with which a free label can start, the longer symbol first: calcium and carbon for CA1.</summary>
    private static IEnumerable<int> Candidates(string label)
    {
        for (int letters = Math.Min(label.Length, 2); letters > 0; letters--)
        {
            if (Elements.Find(label.AsSpan(0, letters)) is { } element)
                yield return element;
        }
    }

    private static string WithoutGhostMarks(string label) =>
        GhostMarks.Aggregate(label, (rest, mark) => rest.Replace(mark, "", StringComparison.OrdinalIgnoreCase));
}
