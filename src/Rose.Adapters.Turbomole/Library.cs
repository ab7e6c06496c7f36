using Rose.Model;

namespace Rose.Adapters.Turbomole;

/// <summary>Reads <c>$basis</c> and <c>$ecp</c>, which are lists of a star, a name, a star and an entry, closed by a last star.</summary>
internal static class Library
{
    private const string ShellLetters = "spdfghi";

    /// <summary>Each named basis as shells at the origin, sorted by l as the orbitals' rows are.</summary>
    public static Dictionary<string, Shell[]> Bases(DataGroup group)
    {
        int total = 0;
        return Entries(group, () =>
        {
            var shells = new List<Shell>();
            while (NextInEntry(group))
            {
                shells.Add(ReadShell(group));
                Limits.Check(++total, Limits.BasisFunctions, "shells", group.Text.Place);
            }
            return shells.OrderBy(shell => shell.L).ToArray();
        });
    }

    /// <summary>The electrons that each named pseudopotential replaces.</summary>
    public static Dictionary<string, int> Cores(DataGroup group) => Entries(group, () =>
    {
        group.RequireLine("ncore");
        int core = Words.Count(Words.Of(group.Rest).After("ncore")) ?? throw group.Text.Expected("ncore and a number");
        while (NextInEntry(group))
            continue;
        return core;
    });

    private static Dictionary<string, T> Entries<T>(DataGroup group, Func<T> readEntry)
    {
        var entries = new Dictionary<string, T>();
        if (group.NextLine())
            RequireStar(group);
        while (group.NextLine())
        {
            string name = Words.Tidy(group.Rest);
            group.RequireLine("a star");
            RequireStar(group);
            entries.TryAdd(name, readEntry());
        }
        return entries;
    }

    private static bool NextInEntry(DataGroup group) => group.NextLine() && !IsStar(group);

    private static bool IsStar(DataGroup group) => group.Text.Rest is [(byte)'*', ..];

    private static void RequireStar(DataGroup group)
    {
        if (!IsStar(group))
            throw group.Text.Expected("a star");
    }

    private static Shell ReadShell(DataGroup group)
    {
        var text = group.Text;
        int count = Limits.Check(text.WholeNumber("the number of primitives"), Limits.Primitives, "primitives", text.Place);
        if (Words.Of(group.Rest) is not [[var letter], ..] || !ShellLetters.Contains(letter))
            throw text.Expected("a letter from s to i");
        double[] exponents = new double[count], coefficients = new double[count];
        for (int p = 0; p < count; p++)
        {
            group.RequireLine("an exponent");
            (exponents[p], coefficients[p]) = (text.Real("an exponent"), text.Real("a contraction coefficient"));
        }

        // Turbomole normalises a lone primitive, whatever its coefficient.
        if (coefficients is [0])
            coefficients = [1];
        try
        {
            return Shell.Gaussian(0, default, ShellLetters.IndexOf(letter), pure: true, exponents, coefficients);
        }
        catch (InputException)
        {
            throw text.Error("the exponents and coefficients up to here describe no shell");
        }
    }
}
