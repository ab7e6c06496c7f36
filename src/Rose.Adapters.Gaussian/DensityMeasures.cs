using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Gaussian;

/// <summary>How far a density between orbitals is from whole occupations, and from a diagonal.</summary>
internal static class DensityMeasures
{
    /// <summary>An element between two orbitals that shows them to be another method's.</summary>
    public const double Rotated = 1e-2;

    /// <summary>What the file's digits can explain.</summary>
    public const double Rounding = 1e-4;

    public static double Departure(double occupation) => Math.Abs(occupation - Math.Round(occupation));

    public static double OffDiagonal<T>(OrbitalSet set)
        where T : unmanaged, IScalar<T> =>
        ((Matrix<T>)set.DensityMatrix! - Matrix<T>.Identity(set.Count).WithRowsScaled([.. set.Occupations])).LargestModulus();
}
