using Rose.Analysis.Method.Intrinsic;
using Rose.Integrals;

namespace Rose.Analysis.Analyses.Populations;

/// <summary>
/// Effectively unpaired electrons: a spatial natural orbital with the occupation n counts n² (2 - n)². That is 1 for a radical's orbital,
/// whatever its spin, and next to nothing for the nearly full and nearly empty ones of dynamic correlation.
/// </summary>
internal static class UnpairedElectrons
{
    /// <summary>Those of each fragment, or null unless the density is correlated or smeared.</summary>
    public static double[]? Of<T>(IntrinsicMolecule<T> intrinsic)
        where T : unmanaged, IScalar<T>
    {
        var first = intrinsic.Spins[0];
        if (first.Outside is null)
            return null;
        var frame = new Frame<T>(first.Intrinsic, intrinsic.References.Partition).Joined(first.Outside);
        if (intrinsic.Spins.Length == 1)
            return frame.Populations(Array.ConvertAll(first.Orbitals.Occupations, n => Count(n, intrinsic.FullOccupation)));

        var total = SpinSummed(intrinsic);
        var holes = total * (-1 * total).AddToDiagonal(2);
        return frame.Populations(holes * holes);
    }

    /// <summary>A spinor is half of a spatial orbital.</summary>
    private static double Count(double occupation, int full)
    {
        double paired = 2 * occupation / full;
        return Math.Pow(paired * (2 - paired), 2) * full / 2;
    }

    /// <summary>The density of both spins in the basis of the alpha orbitals.</summary>
    private static Matrix<T> SpinSummed<T>(IntrinsicMolecule<T> intrinsic)
        where T : unmanaged, IScalar<T>
    {
        var (alpha, beta) = (intrinsic.Spins[0].Orbitals, intrinsic.Spins[1].Orbitals);
        var overlaps = beta.Coefficients.Adjoint * alpha.Coefficients.Transformed(Overlap.Of(intrinsic.Molecule.Basis));
        var ofBeta = Products.Hermitian(overlaps, overlaps.WithRowsScaled(beta.Occupations));
        return ofBeta + Matrix<T>.Identity(alpha.Count).WithRowsScaled(alpha.Occupations);
    }
}
