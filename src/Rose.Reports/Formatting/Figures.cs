using System.Globalization;

namespace Rose.Reports.Text;

/// <summary>Numbers as tables show them, in any culture.</summary>
public static class Figures
{
    /// <summary>Never "-0.000"; a dash for a value that is not known.</summary>
    public static string Fixed(double? value, int decimals) => value is { } known && double.IsFinite(known)
        ? (Math.Round(known, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture)
        : "-";

    /// <summary>With a plus sign where the value is positive.</summary>
    public static string WithSign(double value, int decimals) => (Math.Round(value, decimals) > 0 ? "+" : "") + Fixed(value, decimals);

    /// <summary>Without decimals where the value is whole.</summary>
    public static string Count(double value) => Fixed(value, IsWhole(value) ? 0 : 3);

    internal static string OxidationState(double value) => WithSign(value, IsWhole(value) ? 0 : 2);

    internal static string Percent(double share) => Fixed(100 * share, 1);

    internal static string Error(double value) => value.ToString("0.0e+0", CultureInfo.InvariantCulture);

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) < 1e-4;
}
