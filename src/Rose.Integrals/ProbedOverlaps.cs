using Rose.Algebra;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>
/// Finds the large elements of E = C^H S C - 1 without forming it, after Freivalds. For a vector x of signs, flipping the j-th changes
/// (E x)ᵢ by 2 Eᵢⱼ, so at least half of all such vectors give |(E x)ᵢ| ≥ |Eᵢⱼ|. The largest over some of them bounds row i, and only
/// the rows with large bounds are computed. One damaged orbital j cannot hide: it gives (E x)ᵢ = ±Eᵢⱼ in every other row.
/// </summary>
internal static class ProbedOverlaps
{
    /// <summary>With fewer orbitals, the whole matrix costs little more.</summary>
    public const int LeastOrbitals = 400;

    /// <summary>Damage of any other pattern escapes once in 2^24 times. The signs are always the same.</summary>
    private const int Probes = 24;

    /// <summary>These many rows are computed however small their bounds, for a figure to report.</summary>
    private const int WorstRows = 24;

    /// <summary>The largest element in the worst rows and all that may exceed the tolerance; null if those are too many.</summary>
    public static double? LargestError<T>(Basis basis, Matrix<T> orbitals, double tolerance)
        where T : unmanaged, IScalar<T>
    {
        var overlap = Overlap.Of(basis);
        var signs = Matrix<T>.From(orbitals.Columns, Probes, Sign<T>);
        var images = (orbitals.Adjoint * (orbitals * signs).Transformed(overlap)).Add(-1, signs);
        double[] bounds = new double[orbitals.Columns];
        for (int probe = 0; probe < Probes; probe++)
        {
            for (int i = 0; i < bounds.Length; i++)
                bounds[i] = Math.Max(bounds[i], Math.Sqrt(images[i, probe].NormSquared));
        }

        int suspects = Indices.Where(bounds.Length, i => !(bounds[i] <= tolerance)).Length;
        if (suspects > bounds.Length / 3)
            return null;
        int[] worst = Indices.SortedBy(bounds)[^Math.Max(suspects, WorstRows)..];
        var errors = orbitals.Adjoint * orbitals.SelectColumns(worst).Transformed(overlap);
        for (int j = 0; j < worst.Length; j++)
            errors[worst[j], j] -= 1;
        return errors.LargestModulus();
    }

    /// <summary>One bit of a multiplicative hash of the place.</summary>
    private static T Sign<T>(int orbital, int probe)
        where T : unmanaged, IScalar<T>
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        ulong hash = (ulong)(orbital * Probes + probe + 1);
        for (int round = 0; round < 3; round++)
            hash = (hash ^ (hash >> 29)) * GoldenRatio;
        return hash >> 63 == 0 ? 1 : -1;
    }
}
