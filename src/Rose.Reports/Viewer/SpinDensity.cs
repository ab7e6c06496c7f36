using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Reports.Viewer;

/// <summary>
/// The alpha less the beta density, as a short sum of squared orbitals: its own eigenvectors, of which the unpaired electrons have one each
/// and spin polarisation a few more. Summing every orbital of both spins would take the page many times as long.
/// </summary>
internal static class SpinDensity
{
    /// <summary>A smaller term moves no surface visibly.</summary>
    private const double LeastWeight = 0.003;

    /// <summary>Beyond this many terms, only those of whole or half electrons are kept.</summary>
    private const int MostTerms = 40;

    private const double Large = 0.2, Dependent = 1e-9;

    /// <summary>Largest first. None for a closed shell, for spinors, on a mesh, and where the file has no spin density.</summary>
    public static (double Weight, Matrix Orbital)[] Terms(Wavefunction molecule)
    {
        (OrbitalSet Set, Func<double, double> Spin)[] sources = molecule.Kind switch
        {
            _ when molecule.Mesh is not null => [],
            OrbitalKind.Unrestricted => [(molecule.Sets[0], alpha => alpha), (molecule.Sets[1], beta => -beta)],
            OrbitalKind.RestrictedOpen => [(molecule.Sets[0], both => Math.Min(both, 2 - both))],
            _ => [],
        };
        var polarised = sources.Select(source => Polarised(source.Set, source.Spin)).ToList();
        double[] weights = [.. polarised.SelectMany(set => set.Occupations)];
        if (weights.Length == 0)
            return [];

        var orbitals = Matrix<Real>.Join(polarised.ConvertAll(set => (Matrix<Real>)set.Coefficients));
        var gram = OrbitalOverlaps.Gram(molecule.Basis, orbitals);
        var (norms, directions) = Eigen.Of(gram);
        int[] kept = Indices.Where(norms.Length, k => norms[k] > Dependent);
        var orthonormal = Matrix<Real>.From(norms.Length, kept.Length, (i, k) => directions[i, kept[k]] * (1 / Math.Sqrt(norms[kept[k]])));
        var overlaps = gram * orthonormal;
        var (values, vectors) = Eigen.Of(Products.Hermitian(overlaps, overlaps.WithRowsScaled(weights)));

        var largest = Indices.SortedBy(Array.ConvertAll(values, value => -Math.Abs(value)))
            .TakeWhile((k, rank) => Math.Abs(values[k]) > (rank < MostTerms ? LeastWeight : Large));
        return [.. largest.Select(k => (values[k], (Matrix)(orbitals * (orthonormal * vectors.SelectColumns([k])))))];
    }

    private static OrbitalSet Polarised(OrbitalSet set, Func<double, double> spin)
    {
        var some = set.Pick(Indices.Where(set.Count, j => spin(set.Occupations[j]) != 0));
        return some with { Occupations = [.. some.Occupations.Select(spin)] };
    }
}
