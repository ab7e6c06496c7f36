using Rose.Algebra;
using Rose.Analysis.Intrinsic;
using Rose.Host.Results;

namespace Rose.Analysis.Embedding;

/// <summary>An active space, and the frozen, inactive, active occupied and active virtual orbitals.</summary>
internal sealed record ActiveOrbitals<T>(ActiveSpace Space, OrbitalBlock<T>[] Blocks)
    where T : unmanaged, IScalar<T>;

/// <summary>
/// Atomic valence active spaces (Sayfutyarova, Sun, Chan and Knizia, J. Chem. Theory Comput. 13, 4063): the projector on chosen intrinsic
/// orbitals is diagonalised in the occupied and in the virtual space, and the eigenvectors with a large eigenvalue are active.
/// </summary>
internal static class Avas
{
    /// <param name="basis">The intrinsic orbitals.</param>
    /// <param name="targets">The chosen ones, orthonormal, in their basis.</param>
    /// <param name="threshold">The smallest eigenvalue of an active orbital.</param>
    public static ActiveOrbitals<T> Select<T>(IntrinsicBasis<T> basis, Matrix<T> targets, double threshold)
        where T : unmanaged, IScalar<T>
    {
        (Matrix<T> Inactive, Matrix<T> Active, double[] Shares) Split(Matrix<T> space, bool allActive)
        {
            var overlaps = targets.Adjoint * space;
            var (shares, rotation) = basis.Solver.Diagonalize(overlaps.Adjoint * overlaps);
            int inactive = allActive ? 0 : shares.Count(share => share <= threshold);
            var orbitals = basis.Intrinsic * (space * rotation);
            return (basis.Fock.Canonicalize(orbitals.Block(.., ..inactive)), orbitals.Block(.., inactive..), shares[inactive..]);
        }

        double[] occupations = basis.Orbitals.Occupations;
        var blocks = basis.Unchanged(Indices.Range(0, basis.Frozen), "core");

        int inactiveCount = basis.Frozen;
        var occupiedShares = new List<double>();
        foreach (int[] members in OccupationClasses.Of(occupations, basis.Occupied))
        {
            // An open shell is active whatever its character.
            var (inactive, active, shares) = Split(basis.InIntrinsic(members), allActive: occupations[members[0]] < occupations.Max());
            blocks.Add(new(inactive, occupations[members[0]], "inactive"));
            blocks.Add(new(active, occupations[members[0]], "active"));
            inactiveCount += inactive.Columns;
            occupiedShares.AddRange(shares);
        }

        var (_, virtuals, virtualShares) = Split(basis.ValenceVirtuals, allActive: false);
        blocks.Add(new(virtuals.SelectColumns([.. Indices.Range(0, virtuals.Columns).Reverse()]), 0, "active"));
        return new(new(inactiveCount, occupiedShares, [.. virtualShares.Reverse()]), [.. blocks]);
    }
}
