using Rose.Analysis.Results;

namespace Rose.Reports.Viewer;

/// <summary>
/// The terms of a crystal's COHP curves on a fine comb of energies, which the page broadens. A mesh has far more bands than a curve has
/// features. Each band is shared between the two teeth around it, which keeps its weight and its mean energy.
/// </summary>
internal sealed class CohpCurve
{
    /// <summary>In hartree, about 0.03 eV.</summary>
    private const double Step = 0.001;

    /// <summary>Bands further than this above the highest occupied one, in hartree, are left out.</summary>
    private const double Above = 1.5;

    /// <summary>In steps, ascending: only those next to a band.</summary>
    private readonly int[] teeth;

    /// <param name="bands">The terms of any one bond, since all have the same bands.</param>
    public CohpCurve(IReadOnlyList<BandShare> bands)
    {
        double half = 0.5 * bands.Max(band => band.Fullness);
        Highest = bands.Where(band => band.Fullness >= half).Max(band => band.Energy);
        teeth = [.. bands.Where(IsKept).SelectMany(band => new[] { Below(band), Below(band) + 1 }).Distinct().Order()];
    }

    /// <summary>The energy of the highest band that is at least half full.</summary>
    public double Highest { get; }

    public IEnumerable<double> Energies => teeth.Select(tooth => Math.Round(tooth * Step, 6));

    /// <summary>One bond's Hamilton population at each of the <see cref="Energies"/>: of all bands, and of their electrons.</summary>
    public (double[] All, double[] Occupied) Of(IReadOnlyList<BandShare> bands)
    {
        var (all, occupied) = (new double[teeth.Length], new double[teeth.Length]);
        foreach (var band in bands.Where(IsKept))
        {
            void Add(int tooth, double share)
            {
                all[tooth] += share * band.Population;
                occupied[tooth] += share * band.Population * band.Fullness;
            }

            int below = Array.BinarySearch(teeth, Below(band));
            double beyond = band.Energy / Step - Below(band);
            Add(below, 1 - beyond);
            Add(below + 1, beyond);
        }
        return (all, occupied);
    }

    private static int Below(BandShare band) => (int)Math.Floor(band.Energy / Step);

    private bool IsKept(BandShare band) => band.Energy < Highest + Above;
}
