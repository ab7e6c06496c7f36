using System.Globalization;
using Rose.Atoms;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Structure;

/// <summary>Names an orbital's part on one atom.</summary>
internal static class Hybrids
{
    /// <summary>The subshell, such as 3d, if it is nearly the whole; or else the mixture, such as sp2.9 or sd1.2.</summary>
    /// <param name="weights">The orbital's weight in each of the atom's subshells, in any normalisation.</param>
    public static string Name(IReadOnlyList<(Subshell Shell, double Weight)> weights)
    {
        double[] byL = new double[4];
        var main = weights[0];
        foreach (var part in weights)
        {
            byL[part.Shell.L] += part.Weight;
            main = part.Weight > main.Weight ? part : main;
        }

        double least = LeastInHybrid * (byL[0] + byL[1] + byL[2] + byL[3]);
        int[] present = Indices.Where(byL.Length, l => byL[l] > least);
        if (present.Length <= 1)
            return main.Shell.Name;
        string Ratio(int l) => l == present[0] ? "" : (byL[l] / byL[present[0]]).ToString("0.0", CultureInfo.InvariantCulture);
        return string.Concat(Array.ConvertAll(present, l => "spdf"[l] + Ratio(l)));
    }
}
