using Rose.Model;

namespace Rose.Adapters.Turbomole;

/// <summary>
/// What Roothaan's constants say of the spin. They stand in <c>$roothaan</c> for one open shell, and in <c>$rohf</c> for each pair of
/// several. High spin has b = 2 throughout, and the singlet of two electrons b = -2.
/// </summary>
internal static class Coupling
{
    /// <summary>Null where the constants are missing, or are those of another state.</summary>
    public static int? Multiplicity(Control control, OrbitalSet set)
    {
        int singles = set.Occupations.Count(occupation => occupation == 1);
        double[] constants = [.. Constants(control, "$roothaan").Concat(Constants(control, "$rohf"))];
        if (singles < 2 || constants.Length == 0)
            return null;
        bool isHighSpin = constants.Contains(2) && Array.TrueForAll(constants, b => b is 0 or 2);
        return isHighSpin ? singles + 1 : singles <= 3 ? singles - 1 : null;
    }

    private static List<double> Constants(Control control, string name) => !control.Has(name) ? [] : control.Read(name, group =>
    {
        var constants = new List<double>();
        while (group.NextLine())
        {
            if (Words.Of(group.Rest).After("b") is { } b)
                constants.Add(Words.Real(b) ?? double.NaN);
        }
        return constants;
    });
}
