using System.Globalization;
using System.Text.Json;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>What the JSON of a periodic calculation has beyond a molecule's.</summary>
/// <param name="Box">All three lattice vectors, whether they repeat or not.</param>
/// <param name="Cell">Those that repeat.</param>
/// <param name="HasSymmetry">Whether the run may have kept only the k-points that its space group leaves distinct.</param>
/// <param name="Moments">The atoms' magnetic moments as text, by which PySCF tells equal atoms apart; none if there are none.</param>
internal sealed record CellSettings(Cell Box, Cell Cell, bool HasSymmetry, string[] Moments)
{
    /// <summary>PySCF's own value, by which it has placed the atoms.</summary>
    private const double AngstromPerBohr = 0.52917721092;

    /// <summary>Null for a molecule, and for a cell that repeats in no direction.</summary>
    public static CellSettings? Of(JsonElement json)
    {
        JsonElement? Key(string name) => json.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;
        int dimension = Key("dimension")?.GetInt32() ?? 3;
        if (Key("a") is not { } lattice || dimension == 0)
            return null;
        double[] numbers = [.. Numbers(lattice)];
        if (numbers.Length != 9 || dimension is < 0 or > 3)
        {
            string text = $"the periodic cell has {numbers.Length} numbers for {dimension} dimensions";
            throw new Notice(Codes.BadCell, text).Refusal(Mole.Path);
        }
        double unit = InBohr(Key("unit"));
        Point[] vectors = [.. numbers.Chunk(3).Select(row => unit * new Point(row[0], row[1], row[2]))];

        // A slab's functions repeat across its vacuum too, unless that is declared infinite.
        int repeating = dimension < 2 || Key("low_dim_ft_type")?.ToString() == "inf_vacuum" ? dimension : 3;
        string[] moments = Key("magmom") is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray().Select(Moment)] : [];
        return new(new(vectors), new(vectors[..repeating]), Key("space_group_symmetry")?.ToString() is "True" or "1", moments);
    }

    private static string Moment(JsonElement moment) => string.Join(' ', Numbers(moment).Select(number => number + 0.0));

    private static IEnumerable<double> Numbers(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Array => value.EnumerateArray().SelectMany(Numbers),
        JsonValueKind.String => value.GetString()!.Split([' ', '\t', '\r', '\n', ',', ';'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
        _ => [value.GetDouble()],
    };

    /// <summary>A unit is a name, or the length of one bohr.</summary>
    private static double InBohr(JsonElement? unit)
    {
        if (unit is { ValueKind: JsonValueKind.Number } number)
            return 1 / number.GetDouble();
        return unit?.ToString().ToUpperInvariant() is ['B', ..] or ['A', 'U', ..] ? 1 : 1 / AngstromPerBohr;
    }
}
