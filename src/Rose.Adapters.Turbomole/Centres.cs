using Rose.Model;

namespace Rose.Adapters.Turbomole;

/// <summary>A line of <c>$coord</c>, with what <c>$atoms</c> says of it.</summary>
/// <param name="Symbol">Its element in lower case, or q for a dummy centre.</param>
/// <param name="Position">Where it is, in bohr.</param>
internal sealed record Centre(string Symbol, Point Position)
{
    public const string Dummy = "q";

    public int Element => Elements.Find(Symbol) ?? 0;

    /// <summary>Its own <c>basis</c>, <c>ecp</c>, <c>charge</c> and so on.</summary>
    public Dictionary<string, string> Settings { get; } = [];
}

/// <summary>The centres of a run, and the settings that <c>$atoms</c> gives to all that have none of their own.</summary>
internal sealed class Centres
{
    private Centres(List<Centre> all) => All = all;

    public IReadOnlyList<Centre> All { get; }

    public Dictionary<string, string> Defaults { get; } = [];

    public static Centres Read(Control control)
    {
        var centres = new Centres(control.Read(Groups.Coordinates, ReadCoordinates));
        return control.Read(Groups.Atoms, centres.WithSettings);
    }

    private static List<Centre> ReadCoordinates(DataGroup group)
    {
        double unit = group.Options.Contains("angs") ? 1 / Point.AngstromPerBohr : 1;
        var (text, centres) = (group.Text, new List<Centre>());
        while (group.NextLine())
        {
            var position = new Point(text.Real("a coordinate"), text.Real("a coordinate"), text.Real("a coordinate"));
            if (Words.Of(group.Rest) is not [var symbol, ..] || (symbol != Centre.Dummy && Elements.Find(symbol) is null))
                throw text.Expected("an element");
            centres.Add(new(symbol, unit * position));
            Limits.Check(centres.Count, Limits.Atoms, "atoms", text.Place);
        }
        return centres;
    }

    /// <summary>Splits <c>c 1-3 basis =c def2-SVP ecp =none</c>, whose values have blanks, into its opening and its settings.</summary>
    private static (string[] Opening, List<(string Key, string Value)> Settings) Split(DataGroup group)
    {
        string[][] pieces = Array.ConvertAll(group.Rest.Replace('\\', ' ').Split('='), Words.Of);
        if (pieces.Length > 1 && Array.Exists(pieces, piece => piece.Length == 0))
            throw group.Text.Error("a setting lacks its name or its value");
        string[] WithoutNextKey(int i) => i + 1 < pieces.Length ? pieces[i][..^1] : pieces[i];
        var settings = Enumerable.Range(1, pieces.Length - 1).Select(i => (pieces[i - 1][^1], string.Join(' ', WithoutNextKey(i))));
        return (WithoutNextKey(0), [.. settings]);
    }

    private Centres WithSettings(DataGroup group)
    {
        string? symbol = null;
        List<Dictionary<string, string>> targets = [Defaults];
        while (group.NextLine())
        {
            var (opening, settings) = Split(group);
            if (opening is [[var first, ..], ..] && char.IsLetter(first))
                (symbol, opening, targets) = (opening[0], opening[1..], []);

            // A long list of atoms goes on over several lines.
            targets.AddRange(Listed(opening, symbol, group).Select(centre => centre.Settings));
            foreach (var (key, value) in settings)
                targets.ForEach(target => target[key] = value);
        }
        return this;
    }

    private Centre[] Listed(string[] list, string? symbol, DataGroup group)
    {
        var positions = Words.Positions(string.Join(' ', list), All.Count)
            ?? throw group.Text.Error($"expected a list of atoms from 1 to {All.Count}; $atoms and $coord do not belong together");
        if (positions.FindIndex(a => All[a].Symbol != symbol) is >= 0 and var odd)
            throw group.Text.Error($"atom {positions[odd] + 1} is another element in $coord; $atoms and $coord do not belong together");
        return Indices.Pick(All, positions);
    }
}
