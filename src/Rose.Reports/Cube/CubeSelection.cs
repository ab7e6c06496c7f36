using Rose.Analysis.Naming;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Cube;

/// <summary>The orbitals that <see cref="Job.CubeOrbitals"/> names: those that fit every word of at least one of its items.</summary>
internal static class CubeSelection
{
    private const int MostByDefault = 20;
    private const string IntrinsicWord = "intrinsic";

    /// <exception cref="InputException">An item fits no orbital.</exception>
    public static List<ListedOrbital> Of(Result result, List<string> notes)
    {
        List<ListedOrbital> orbitals = [.. ListedOrbital.Localized(result)];
        if (result.Job.CubeOrbitals.Count == 0)
            return Default(orbitals, notes);
        if (result.Job.CubeOrbitals.Any(item => Words(item).Contains(IntrinsicWord)))
            orbitals.AddRange(ListedOrbital.Intrinsic(result));

        var chosen = new HashSet<ListedOrbital>();
        foreach (string item in result.Job.CubeOrbitals)
        {
            string[] words = Words(item);
            var fitting = orbitals.FindAll(orbital =>
                orbital.IsIntrinsic == words.Contains(IntrinsicWord) && Array.TrueForAll(words, word => Fits(word, orbital, result)));
            if (fitting.Count == 0)
            {
                throw new InputException($"--cube-orbitals: '{item}' names no orbital; give numbers from the table of orbitals, " +
                    $"words of their labels ({Names.Some([.. orbitals.Select(orbital => orbital.Label).Distinct()], 3)}), or all");
            }
            chosen.UnionWith(fitting);
        }
        return orbitals.FindAll(chosen.Contains);
    }

    /// <summary>The highest occupied valence orbitals: few enough that no molecule fills a disk unasked.</summary>
    private static List<ListedOrbital> Default(List<ListedOrbital> orbitals, List<string> notes)
    {
        var valence = orbitals.FindAll(orbital => orbital.Occupation > 0 && orbital.Type != OrbitalType.Core);
        if (valence.Count == 0)
            notes.Add("no cube was written, since no occupied valence orbital was localized; name others with --cube-orbitals");
        if (valence.Count > MostByDefault)
            notes.Add($"only the highest {MostByDefault} of {valence.Count} occupied valence orbitals got cubes; see --cube-orbitals");
        return [.. valence.OrderBy(orbital => orbital.Energy).ThenBy(orbital => orbital.Number).TakeLast(MostByDefault)];
    }

    private static string[] Words(string text) => text.ToLowerInvariant().Split([' ', '(', ')'], StringSplitOptions.RemoveEmptyEntries);

    private static bool Fits(string word, ListedOrbital orbital, Result result) => word switch
    {
        "all" or IntrinsicWord => true,
        "alpha" or "beta" => word == Names.Of(orbital.Spin),
        "occupied" => orbital.Occupation > 0,
        "virtual" => orbital.Occupation == 0,
        "valence" => orbital.Type != OrbitalType.Core,
        _ when word.All(letter => letter == '-' || char.IsAsciiDigit(letter)) => Numbers(word).Contains(orbital.Number - 1),

        // A subshell such as 3d stands for all its functions.
        _ when char.IsAsciiDigit(word[0]) => Words(orbital.Label).Any(part => part.StartsWith(word, StringComparison.Ordinal)),
        _ => Words(orbital.Label).Contains(word)
            || word.Split('-').All(name => orbital.Atoms.Any(atom => Names.Denotes(name, result.Input.Wavefunction.Atoms, atom))),
    };

    private static int[] Numbers(string word)
    {
        try
        {
            return NumberList.Parse(word);
        }
        catch (FormatException fault)
        {
            throw new InputException($"--cube-orbitals: {fault.Message}", inner: fault);
        }
    }
}
