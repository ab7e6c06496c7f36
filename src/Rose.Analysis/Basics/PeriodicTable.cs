namespace Rose.Analysis.Bonding;

/// <summary>What is known of an element before any calculation.</summary>
public static class PeriodicTable
{
    /// <summary>Up to radium, without the lanthanides before lutetium.</summary>
    private static readonly double[] Allen =
    [
        0, 2.300, 4.160,
        0.912, 1.576, 2.051, 2.544, 3.066, 3.610, 4.193, 4.787,
        0.869, 1.293, 1.613, 1.916, 2.253, 2.589, 2.869, 3.242,
        0.734, 1.034, 1.19, 1.38, 1.53, 1.65, 1.75, 1.80, 1.84, 1.88, 1.85, 1.588, 1.756, 1.994, 2.211, 2.424, 2.685, 2.966,
        0.706, 0.963, 1.12, 1.32, 1.41, 1.47, 1.51, 1.54, 1.56, 1.58, 1.87, 1.521, 1.656, 1.824, 1.984, 2.158, 2.359, 2.582,
        0.659, 0.881, 1.09, 1.16, 1.34, 1.47, 1.60, 1.65, 1.68, 1.72, 1.92, 1.765, 1.789, 1.854, 2.01, 2.19, 2.39, 2.60,
        0.67, 0.89,
    ];

    /// <summary>In picometres up to curium; for Mn, Fe and Co, the mean of low and high spin.</summary>
    private static readonly int[] Radii =
    [
        0, 31, 28,
        128, 96, 84, 76, 71, 66, 57, 58,
        166, 141, 121, 111, 107, 105, 102, 106,
        203, 176, 170, 160, 153, 139, 150, 142, 138, 124, 132, 122, 122, 120, 119, 120, 120, 116,
        220, 195, 190, 175, 164, 154, 147, 146, 142, 139, 145, 144, 142, 139, 139, 138, 139, 140,
        244, 215, 207, 204, 203, 201, 199, 198, 198, 196, 194, 192, 192, 189, 190, 187,
        187, 175, 170, 162, 151, 144, 141, 136, 136, 132, 145, 146, 148, 140, 150, 150,
        260, 221, 215, 206, 200, 196, 190, 187, 180, 169,
    ];

    private static readonly int[] NobleGases = [0, 2, 10, 18, 36, 54, 86, 118];

    /// <summary>On Allen's scale, as IUPAC has it. The f block takes lutetium's, and 6d and 7p that of the period above.</summary>
    public static double Electronegativity(int element) => Allen[element switch
    {
        <= 56 => element,
        <= 71 => 57,
        <= 88 => element - 14,
        <= 103 => 57,
        _ => element - 46,
    }];

    /// <summary>Cordero's covalent radius, in ångström.</summary>
    public static double CovalentRadius(int element) => Radii[Math.Min(element, Radii.Length - 1)] / 100.0;

    /// <summary>Whether it is a metal. The metalloids are not.</summary>
    public static bool IsMetal(int element) => Block(element) switch
    {
        0 => element > 2,
        1 => element is 13 or 31 or 49 or 50 or (>= 81 and <= 83) or (>= 113 and <= 116),
        _ => true,
    };

    /// <summary>0 to 3 for the s, p, d and f blocks. The f block runs from lanthanum to lutetium.</summary>
    internal static int Block(int element) => (OuterElectrons(element), Array.Find(NobleGases, gas => gas >= element) - element) switch
    {
        ( <= 2, _) => 0,
        (_, < 6) => 1,
        (_, >= 15) when element > 54 => 3,
        _ => 2,
    };

    /// <summary>The electrons of a neutral atom outside its filled shells; in the d and f blocks, what its count starts from.</summary>
    internal static int ValenceElectrons(int element) => Block(element) switch
    {
        1 => 8 - (Array.Find(NobleGases, gas => gas >= element) - element),
        2 when element > 54 => OuterElectrons(element) - 14,
        _ => OuterElectrons(element),
    };

    private static int OuterElectrons(int element) => element - Array.FindLast(NobleGases, gas => gas < element);
}
