using System.Globalization;

namespace Rose.Analysis.Naming;

/// <summary>Lists as users write them, such as 1-3,7, counted from 1.</summary>
public static class NumberList
{
    /// <summary>The positions, counted from 0.</summary>
    /// <exception cref="FormatException">The text is no such list.</exception>
    public static int[] Parse(string text) => [.. Items(text).SelectMany(Range).Distinct()];

    /// <summary>The atoms that a list names; an element's symbol stands for all its atoms, and Fe1 for atom 1.</summary>
    /// <exception cref="InputException">It names an atom that the molecule lacks.</exception>
    public static int[] Atoms(string text, IReadOnlyList<Atom> atoms)
    {
        var result = new List<int>();
        foreach (string item in Items(text))
        {
            int[] named = !char.IsLetter(item[0]) ? [.. Range(item)] : Indices.Where(atoms.Count, atom => Names.Denotes(item, atoms, atom));
            if (named.Length == 0 || named[^1] >= atoms.Count)
            {
                string cause = $"'{item}' names no atom of this molecule, which has {atoms.Count}";
                throw new Notice(Codes.UnknownAtom, cause, ("name", item)).Refusal();
            }
            result.AddRange(named);
        }
        return [.. result.Distinct()];
    }

    /// <summary>Returns the text if it has the form of a list of atoms.</summary>
    /// <exception cref="FormatException">It has not.</exception>
    public static string CheckAtoms(string text)
    {
        foreach (string item in Items(text))
        {
            if (Elements.Find(item.TrimEnd("0123456789".ToCharArray())) is null)
                Range(item);
        }
        return text;
    }

    /// <summary>Positions counted from 0, written in the shortest way.</summary>
    public static string Format(IEnumerable<int> positions)
    {
        int[] sorted = [.. positions.Order()];
        var ranges = new List<string>();
        for (int first = 0, last; first < sorted.Length; first = last + 1)
        {
            for (last = first; last + 1 < sorted.Length && sorted[last + 1] == sorted[last] + 1;)
                last++;
            ranges.Add(first == last ? $"{sorted[first] + 1}" : $"{sorted[first] + 1}-{sorted[last] + 1}");
        }
        return string.Join(',', ranges);
    }

    private static string[] Items(string text) =>
        text.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } items
            ? items
            : throw new FormatException("expected a list such as 1-3,7");

    private static IEnumerable<int> Range(string item)
    {
        static int Number(string digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : 0;
        string[] ends = item.Split('-');
        int first = Number(ends[0]), last = Number(ends[^1]);
        return ends.Length <= 2 && first >= 1 && last >= first && last <= Limits.Atoms
            ? Enumerable.Range(first - 1, last - first + 1)
            : throw new FormatException($"'{item}' is no number from 1 or range such as 4-6");
    }
}
