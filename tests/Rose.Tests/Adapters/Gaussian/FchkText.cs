using System.Globalization;
using System.Text.RegularExpressions;

namespace Rose.Tests.Adapters.Gaussian;

/// <summary>Reads records by Gaussian's fixed columns, apart from the adapter's parser.</summary>
internal static class FchkText
{
    public static double[] Values(string text, string label)
    {
        var record = Regex.Match(
            text, $@"^{Regex.Escape(label.PadRight(43))}R   N=(.{{12}})\n(?:(.{{16}}){{1,5}}\n)+?(?=[A-Z]|\z)", RegexOptions.Multiline);
        Assert.True(record.Success, label);
        double[] values = [.. record.Groups[2].Captures.Select(field => double.Parse(field.Value, CultureInfo.InvariantCulture))];
        Assert.Equal(int.Parse(record.Groups[1].Value, CultureInfo.InvariantCulture), values.Length);
        return values;
    }

    public static string[] Labels(string text) =>
        [.. text.Split('\n').Skip(2).Where(line => line is [>= 'A', ..] && line.Length > 44).Select(line => line[..40].Trim())];
}
