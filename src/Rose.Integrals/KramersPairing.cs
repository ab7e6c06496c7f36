using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>
/// Finds the Kramers pairs in spinors that a program computed without them. Taken together with its time-reversed partner, each spinor
/// is a quaternion orbital. If m spinors span a space that time reversal preserves, they describe it twice over: the Gram matrix of
/// their quaternions has the eigenvalues 2 and 0, and the m/2 eigenvectors of the first are the pairs. Canonical spinors mix only within
/// a level, so that this can be solved a few spinors at a time.
/// </summary>
public static class KramersPairing
{
    /// <summary>The weight that the partners of occupied spinors may have outside their space. Charges move by about as much.</summary>
    private const double Asymmetry = 1e-7;

    /// <summary>The same weight for a run of spinors to count as whole levels. It only decides how the work is divided.</summary>
    private const double Leakage = 1e-5;

    private const double SameOccupation = 1e-7;

    /// <summary>The same calculation as Kramers pairs, or null if it is not one of spinors with time-reversal symmetry.</summary>
    /// <param name="spinors">A calculation whose orbitals are known to be orthonormal.</param>
    public static Wavefunction? TryPair(Wavefunction spinors)
    {
        if (spinors is not { Kind: OrbitalKind.Spinor, Sets: [{ Count: > 0 } set] })
            return null;
        var overlap = Overlap.Of(spinors.Basis);
        var known = set.Energies is { } all && all.All(double.IsFinite) ? all : null;
        var parts = new List<Matrix<Quaternion>>();
        List<double> energies = [], occupations = [];
        foreach (int[] members in EquallyOccupied(set.Occupations, known))
        {
            var quaternions = Spinors.WithPartners((Matrix<Complex>)set.Coefficients.SelectColumns(members));
            var space = new Space(quaternions, quaternions.Transformed(overlap), known is null ? null : Indices.Pick(known, members));
            double occupation = Indices.Pick(set.Occupations, members).Average();
            var pairs = Math.Abs(occupation) < SameOccupation ? space.Pairs(energies) : space.SymmetricPairs(energies);
            if (pairs is null)
                return null;
            parts.Add(pairs);
            occupations.AddRange(Enumerable.Repeat(2 * occupation, pairs.Columns));
        }

        // Gram-Schmidt leaves the span of the occupied pairs, which come first, as it is.
        var joined = Matrix<Quaternion>.Join(parts);
        try
        {
            var orthonormal = OrbitalOverlaps.Orthonormalize(spinors.Basis, joined);
            return spinors with { Kind = OrbitalKind.Kramers, Sets = [new(orthonormal, known is null ? null : energies, occupations)] };
        }
        catch (SingularMatrixException)
        {
            return null;
        }
    }

    /// <summary>The spinors of each occupation, from full to empty, in the order of their energies.</summary>
    private static IEnumerable<int[]> EquallyOccupied(IReadOnlyList<double> occupations, IReadOnlyList<double>? energies)
    {
        int[] order = Indices.Sorted(occupations.Count, (i, j) => occupations[j].CompareTo(occupations[i]));
        for (int first = 0, end = 1; first < order.Length; end++)
        {
            if (end < order.Length && occupations[order[end - 1]] - occupations[order[end]] < SameOccupation)
                continue;
            int[] members = order[first..end];
            yield return energies is null ? members : Indices.Pick(members, Indices.SortedBy(Indices.Pick(energies, members)));
            first = end;
        }
    }

    /// <summary>Equally occupied spinors, each as the quaternion that it forms with its partner.</summary>
    private sealed class Space(Matrix<Quaternion> orbitals, Matrix<Quaternion> overlapped, double[]? spinorEnergies)
    {
        /// <summary>The pairs of the mean of this space and its time-reversed image, or null if the two differ.</summary>
        public Matrix<Quaternion>? SymmetricPairs(List<double> energies)
        {
            double outside = 2 * orbitals.Columns - Vectors.NormSquared(Products.Hermitian(orbitals, overlapped).Elements);
            return outside < Asymmetry ? orbitals * (overlapped.Adjoint * Pairs(energies)).Scale(0.5) : null;
        }

        /// <summary>The pairs, level by level; their energies are added to the list. The last level may be incomplete.</summary>
        public Matrix<Quaternion> Pairs(List<double> energies)
        {
            var levels = new List<Matrix<Quaternion>>();
            double outside = 0;
            for (int first = 0, last = 0; last < orbitals.Columns; last++)
            {
                outside += 1;
                for (int j = first; j < last; j++)
                    outside -= 2 * Vectors.Inner<Quaternion>(orbitals.Column(j), overlapped.Column(last)).NormSquared;
                if (outside > Leakage && last + 1 < orbitals.Columns)
                    continue;
                levels.Add(PairsOf(first..(last + 1), energies));
                (first, outside) = (last + 1, 0);
            }
            return Matrix<Quaternion>.Join(levels);
        }

        private Matrix<Quaternion> PairsOf(Range level, List<double> energies)
        {
            var members = orbitals.Block(.., level);
            var (values, vectors) = Eigen.Of(Products.Hermitian(members, overlapped.Block(.., level)));
            int dropped = values.Length / 2;
            var dominant = vectors.Block(.., dropped..);
            double[] norms = Array.ConvertAll(values[dropped..], value => 1 / Math.Sqrt(value));

            // The run may hold several levels, which the Fock operator tells apart again.
            var mixing = Matrix<Quaternion>.Identity(norms.Length);
            if (spinorEnergies is not null)
            {
                (values, mixing) = Eigen.Of(Products.Hermitian(dominant, dominant.WithRowsScaled(spinorEnergies.AsSpan(level))));
                energies.AddRange(values);
            }
            return members * (dominant * mixing.WithRowsScaled(norms));
        }
    }
}
