using System.Text;
using Rose.Adapters.Text;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Adapters.Gamess.Layout;

/// <summary>Rows of a free name, the nuclear charge and x, y, z. The charge ignores a pseudopotential; a ghost's is negative.</summary>
internal static class AtomTable
{
    /// <summary>GAMESS's own value.</summary>
    public const double BohrPerAngstrom = 1 / 0.52917724924;

    /// <summary>Reads the rows after the table's headings, and stops on the first line after them.</summary>
    public static Atom[] Read(TextScanner scanner, double bohrPerUnit, int? count)
    {
        const int Headings = 3;
        var atoms = new List<Atom>();
        for (int passed = 0; atoms.Count != count && scanner.NextFilledLine();)
        {
            if (Row(scanner, bohrPerUnit) is { } atom)
                atoms.Add(atom);
            else if (atoms.Count > 0 || ++passed == Headings)
                break;
            Limits.Check(atoms.Count, Limits.Atoms, "atoms", scanner.Place);
        }
        return atoms.Count > 0 && atoms.Count == (count ?? atoms.Count) && !scanner.IsUnterminated
            ? [.. atoms]
            : throw scanner.Expected("an atom's name, charge and coordinates");
    }

    /// <summary>The atom on the current line, or null if it holds none.</summary>
    public static Atom? Row(TextScanner scanner, double bohrPerUnit)
    {
        string[] words = TextFile.Decode(scanner.Rest).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length < 4 || Array.ConvertAll(words[^4..], Number) is not [{ } charge, { } x, { } y, { } z])
            return null;
        if (!double.IsInteger(charge) || Math.Abs(charge) > Elements.Count)
            throw scanner.Error(Invariant($"an atom has the nuclear charge {charge}, which is no element's"));
        return new((int)Math.Abs(charge), bohrPerUnit * new Point(x, y, z)) { IsGhost = charge <= 0 };
    }

    private static double? Number(string word) =>
        NumberParser.Real(Encoding.Latin1.GetBytes(word), out double value) == word.Length ? value : null;
}
