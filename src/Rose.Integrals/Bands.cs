using Rose.Algebra;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>What follows from the bands of a crystal on a mesh, and the overlaps of its Bloch functions.</summary>
public static class Bands
{
    /// <summary>The largest element of C^H S C - 1 at any k-point, among the orbitals of one set.</summary>
    public static double OrthonormalityError(Basis basis, Mesh mesh, OrbitalSet set)
    {
        double ErrorAt(OrbitalSet bands, Matrix<Complex> overlap)
        {
            var orbitals = (Matrix<Complex>)bands.Coefficients;
            return Products.Hermitian(orbitals, overlap * orbitals).DistanceFromIdentity();
        }

        return set.ByPoint(mesh).Zip(Overlap.Of(basis, mesh), ErrorAt).Aggregate(Math.Max);
    }

    /// <summary>Adds Mulliken's electrons per cell to the two components of each function.</summary>
    internal static void AddShares(double[] shares, Basis basis, Mesh mesh, OrbitalSet set)
    {
        foreach (var (bands, overlap) in set.ByPoint(mesh).Zip(Overlap.Of(basis, mesh)))
        {
            var perCell = bands with { Occupations = [.. bands.Occupations.Select(occupation => occupation / mesh.Count)] };
            OrbitalOverlaps.AddShares(shares, perCell, overlap * (Matrix<Complex>)bands.Coefficients);
        }
    }
}
