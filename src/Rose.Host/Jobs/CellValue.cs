using Rose.Model;

namespace Rose.Host.Jobs;

/// <summary>A cell as users write it, in ångström and degrees.</summary>
internal static class CellValue
{
    private const string Forms = "expected three lengths (5,5,12), those and three angles (5,5,12,90,90,120), " +
        "or one to three vectors, each followed or parted by a slash (2.5,0,0/0,4.3,0 or 2.5,0,0/)";

    /// <summary>A value has one number or several. One vector differs from three lengths by a zero, a minus or its slash.</summary>
    /// <exception cref="FormatException">They describe no cell.</exception>
    public static Cell Parse(IReadOnlyList<string> values)
    {
        double[][] rows = [.. values.SelectMany(value => value.Split('/', ';')).Select(Numbers).Where(row => row.Length > 0)];
        double[] all = [.. rows.SelectMany(row => row)];
        bool isParted = values.Any(value => value.AsSpan().ContainsAny('/', ';')) || (rows.Length > 1 && rows.All(row => row.Length > 1));
        try
        {
            return all switch
            {
                _ when isParted && !rows.All(row => row.Length == 3) => throw new FormatException(Forms),
                [> 0, > 0, > 0] when !isParted => FromParameters([.. all, 90, 90, 90]),
                [> 0, > 0, > 0, > 0, > 0, > 0] when !isParted => FromParameters(all),
                { Length: 3 or 6 or 9 } => new(all.Chunk(3).Select(row => 1 / Point.AngstromPerBohr * new Point(row[0], row[1], row[2]))),
                _ => throw new FormatException(Forms),
            };
        }
        catch (InputException fault)
        {
            throw new FormatException(fault.Cause, fault);
        }
    }

    private static double[] Numbers(string text) =>
        Array.ConvertAll(text.Split([',', ' ', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries), word => OptionValues.Number(word));

    private static Cell FromParameters(double[] six)
    {
        double[] bohrs = Array.ConvertAll(six[..3], length => length / Point.AngstromPerBohr);
        return Cell.FromParameters(bohrs[0], bohrs[1], bohrs[2], six[3], six[4], six[5]);
    }
}
