using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Reports.Orbitals;

/// <summary>One item of a flag that chooses orbitals, such as <c>pi C1</c> or <c>7-9</c>. An orbital must fit each of its words.</summary>
internal sealed class OrbitalFilter(string flag, string item, IReadOnlyList<Atom> atoms)
{
    private readonly string[] words = Words(item.Replace("lone_pair", "lone pair", StringComparison.OrdinalIgnoreCase)
        .Replace("lone-pair", "lone pair", StringComparison.OrdinalIgnoreCase));

    /// <summary>The set of orbitals that it chooses from.</summary>
    public string Set => field ??= OrbitalSetNames.In(words);

    /// <summary>Whether it has numbers but no spin, so that it can only mean the numbers in the table.</summary>
    public bool FollowsTable => Array.Exists(words, IsNumbers) && !words.Contains("alpha") && !words.Contains("beta");

    /// <summary>Whether one of its words names the atom or its element.</summary>
    public bool HasAtom(int atom) => words.SelectMany(word => word.Split('-')).Any(name => Denotes(name, atom));

    public bool Fits(ListedOrbital orbital) => orbital.Set == Set && Array.TrueForAll(words, word => word == Set || Fits(word, orbital));

    /// <exception cref="InputException">It fits none of the orbitals.</exception>
    public List<ListedOrbital> Choose(List<ListedOrbital> orbitals)
    {
        var fitting = orbitals.FindAll(Fits);
        if (fitting.Count > 0)
            return fitting;
        string labels = Names.Some([.. orbitals.Select(orbital => orbital.Label).Distinct()], 3);
        throw new InputException(
            $"{flag}: '{item}' names no orbital; give numbers from the table of orbitals, words of their labels ({labels}), or all");
    }

    private static string[] Words(string text) => text.ToLowerInvariant().Split([' ', '(', ')'], StringSplitOptions.RemoveEmptyEntries);

    private static string[] WordsOf(ListedOrbital orbital) =>
        orbital.Name is { } name ? [.. Words(name.Text), .. Words(name.Origin is null ? "" : name.Shown)] : Words(orbital.Label);

    private static bool IsNumbers(string word) => word.All(letter => letter == '-' || char.IsAsciiDigit(letter));

    private bool Denotes(string name, int atom) => Names.Denotes(name, atoms, atom);

    private bool Fits(string word, ListedOrbital orbital) => word switch
    {
        "all" => true,
        "alpha" => orbital.Spin == Spin.Alpha,
        "beta" => orbital.Spin == Spin.Beta,
        "occupied" => orbital.Occupation > 0,
        "virtual" => orbital.Occupation == 0,
        "valence" => orbital.Type != OrbitalType.Core,
        "dative" => orbital.Donation == Donation.Dative,
        "back-donation" when orbital.Orbital is not null => orbital.Donation == Donation.Back,
        _ when IsNumbers(word) => !orbital.IsLewis && Numbers(word).Contains(orbital.Number - 1),

        // A subshell such as 3d stands for all its functions.
        _ when char.IsAsciiDigit(word[0]) => WordsOf(orbital).Concat(orbital.Hybrids)
            .Any(part => part.StartsWith(word, StringComparison.Ordinal)),
        _ => WordsOf(orbital).Contains(word) || word.Split('-').All(name => orbital.Atoms.Any(atom => Denotes(name, atom))),
    };

    private int[] Numbers(string word)
    {
        try
        {
            return NumberList.Parse(word);
        }
        catch (FormatException fault)
        {
            throw new InputException($"{flag}: {fault.Message}", inner: fault);
        }
    }
}
