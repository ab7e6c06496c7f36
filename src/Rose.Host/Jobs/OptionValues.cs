using System.Globalization;
using Rose.Analysis.Naming;

namespace Rose.Host.Jobs;

/// <summary>
/// Parses the values of settings, in any letter case and culture. A bad one is a <see cref="FormatException"/> that says what would do.
/// </summary>
internal static class OptionValues
{
    public static string One(IReadOnlyList<string> values) =>
        values is [var only] ? only.Trim() : throw new FormatException("expected one value");

    public static bool Boolean(string text) => Choice(text, "true", "false", "yes", "no", "on", "off") % 2 == 0;

    /// <summary>The position of the word among the choices.</summary>
    public static int Choice(string text, params string[] choices) =>
        Array.FindIndex(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)) is var position and >= 0
            ? position
            : throw new FormatException($"'{text}' is not allowed; " +
                (text.All(char.IsLetter) ? Names.Suggest(text, choices) : "choose from " + string.Join(", ", choices)));

    public static int Integer(string text, int least = -1000, int most = 1_000_000) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most
            ? value
            : throw new FormatException(FormattableString.Invariant($"'{text}' is no whole number from {least} to {most}"));

    public static double Number(string text, double least = double.MinValue, double most = double.MaxValue)
    {
        if (!double.TryParse(text.Replace('D', 'e').Replace('d', 'e'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || !double.IsFinite(value))
            throw new FormatException($"'{text}' is no number{(text.Contains(',') ? "; write decimals with a point" : "")}");
        return value >= least && value <= most
            ? value
            : throw new FormatException(FormattableString.Invariant($"{text} is not between {least} and {most}"));
    }

    /// <summary>The comma-separated items of all the values.</summary>
    public static string[] Items(IReadOnlyList<string> values) =>
        [.. values.SelectMany(value => value.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))];

    /// <summary>
    /// The known settings with KEY=VALUE items laid over them. A bare value, where allowed, has the key * and replaces them all.
    /// </summary>
    public static Dictionary<string, TValue> Keyed<TValue>(
        IReadOnlyDictionary<string, TValue> known, IReadOnlyList<string> values, Func<string, TValue> parse, bool allowBare = false)
    {
        string[][] items = Array.ConvertAll(Items(values), item => item.Split(['=', ':'], 2, StringSplitOptions.TrimEntries));
        bool hasBare = Array.Exists(items, item => item.Length == 1);
        if (hasBare && !allowBare)
            throw new FormatException(
                $"'{Array.Find(items, item => item.Length == 1)![0]}' is not of the form NAME=VALUE, with decimals after a point");
        if (items.Count(item => item.Length == 1) > 1)
            throw new FormatException("only one value can stand without a NAME=; write decimals with a point");
        var result = new Dictionary<string, TValue>(hasBare ? [] : known, StringComparer.OrdinalIgnoreCase);
        foreach (string[] item in items)
            result[item.Length == 1 ? "*" : item[0]] = parse(item[^1]);
        return result;
    }

    /// <summary>A count is a whole number; an energy has a decimal point.</summary>
    public static Virtuals Virtuals(string text) =>
        text.Length > 0 && char.IsLetter(text[0])
            ? (Choice(text, "canonical", "valence") == 0 ? Jobs.Virtuals.Canonical : Jobs.Virtuals.Valence)
        : text.All(char.IsAsciiDigit) ? Jobs.Virtuals.Lowest(Integer(text, least: 0))
        : Jobs.Virtuals.Below(Number(text));

    /// <summary>Whole numbers of either sign, parted by commas or blanks.</summary>
    public static int[] Levels(string text) => text.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is [_, ..] words
        ? Array.ConvertAll(words, word => Integer(word, -9, 9))
        : throw new FormatException("expected levels such as 0,-1");

    public static EnergyWindow Window(string text)
    {
        if (text.Split(':', StringSplitOptions.TrimEntries) is not [var lowest, var highest])
            throw new FormatException($"'{text}' is not of the form LOWEST:HIGHEST, of which one may be left out");
        var window = new EnergyWindow(
            lowest == "" ? double.NegativeInfinity : Number(lowest),
            highest == "" ? double.PositiveInfinity : Number(highest));
        return window.Lowest < window.Highest ? window : throw new FormatException($"the window {text} is empty");
    }

    /// <summary>Groups are parted by semicolons, or begin wherever a name does: a=1-3,7,b=4-6.</summary>
    public static List<AtomGroup> Groups(IReadOnlyList<string> values)
    {
        var groups = new List<AtomGroup>();
        foreach (string text in values.SelectMany(value => value.Split(';')))
        {
            int first = groups.Count;
            foreach (string item in text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
            {
                if (item.Split(['=', ':'], 2) is [var name, var atoms])
                    groups.Add(new(name, atoms));
                else if (groups.Count == first)
                    groups.Add(new($"group{groups.Count + 1}", item));
                else
                    groups[^1] = groups[^1] with { Atoms = $"{groups[^1].Atoms},{item}" };
            }
        }
        foreach (var group in groups)
        {
            if (group.Name.Length == 0)
                throw new FormatException("a group's name is empty");
            NumberList.CheckAtoms(group.Atoms);
        }
        return groups;
    }
}
