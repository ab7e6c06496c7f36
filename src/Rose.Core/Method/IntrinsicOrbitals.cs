using Rose.Algebra;
using Rose.Algebra.Solvers;

namespace Rose.Method;

/// <summary>All that the method knows of a molecule and its references.</summary>
/// <param name="Cross">
/// S12: a row for each of the molecule's orthonormal orbitals, occupied first; a column for each reference orbital.
/// </param>
/// <param name="Reference">S22: the overlaps among the reference orbitals.</param>
/// <param name="Occupied">The number of occupied orbitals.</param>
internal sealed record ReferenceOverlaps<T>(Matrix<T> Cross, Matrix<T> Reference, int Occupied)
    where T : unmanaged, IScalar<T>;

/// <summary>
/// Intrinsic fragment orbitals: the references, polarised just enough to span the occupied space. With O the projector on the occupied
/// orbitals, Õ that on their depolarised images, and P = S12, they are
/// <code>
/// standard   [O Õ + (1 - O)(1 - Õ)] P      Õ from P S22^-1 P^H C, orthonormalised in the molecule's basis
/// revised    [1 + O - Õ] P                 Õ from S22^-1 P^H C, orthonormalised among the references
/// simple     [1 + O - Õ] P                 Õ as in the standard formula
/// </code>
/// after symmetric orthonormalisation. In the basis of the molecule's orbitals, O only selects the first rows, P₁ of P = [P₁; P₂]. The
/// depolarised orbitals P S22^-1 P₁^H = [D₁; D₂] span the same as [1; E] with the tilt E = D₂ D₁^-1. So Õ P = [B; E B], where B is P₁ in
/// the revised formula and otherwise (1 + E^H E)^-1 (P₁ + E^H P₂).
/// </summary>
internal sealed class IntrinsicOrbitals<T>
    where T : unmanaged, IScalar<T>
{
    private readonly ISolver<T> solver;

    /// <summary>P₁ and P₂.</summary>
    private readonly Matrix<T> occupied, virtuals;

    /// <summary>D₁ and D₂^H.</summary>
    private readonly Matrix<T> kept, leaked;

    /// <exception cref="SingularMatrixException">The references are linearly dependent.</exception>
    public IntrinsicOrbitals(ReferenceOverlaps<T> overlaps, ISolver<T> solver)
    {
        this.solver = solver;
        occupied = overlaps.Cross.Block(..overlaps.Occupied, ..);
        virtuals = overlaps.Cross.Block(overlaps.Occupied.., ..);
        var images = solver.Solve(overlaps.Reference, occupied.Adjoint.ToMatrix());
        kept = Products.Of(occupied, false, images, false, hermitian: true);
        leaked = (virtuals * images).Adjoint.ToMatrix();
    }

    /// <summary>The share of each occupied orbital that lies within the references.</summary>
    public double[] Span => Array.ConvertAll(Indices.Range(0, kept.Rows), i => kept[i, i].Re);

    /// <summary>The intrinsic orbitals in the basis of the molecule's orbitals.</summary>
    /// <exception cref="SingularMatrixException">
    /// The references miss an occupied orbital, or the basis cannot hold the references.
    /// </exception>
    public Matrix<T> Build(Construction construction) => solver.Orthonormalize(Polarised(construction));

    private Matrix<T> Polarised(Construction construction)
    {
        var tiltAdjoint = solver.Solve(kept, leaked);
        var b = construction == Construction.Revised
            ? occupied
            : solver.Solve((tiltAdjoint * tiltAdjoint.Adjoint).AddToDiagonal(1), (tiltAdjoint * virtuals).Add(1, occupied));

        var polarised = Matrix<T>.Uninitialized(occupied.Rows + virtuals.Rows, occupied.Columns);
        polarised.SetBlock(0, 0, construction == Construction.Simple ? (2 * occupied).Add(-1, b) : b);
        polarised.SetBlock(occupied.Rows, 0, (tiltAdjoint.Adjoint * b).Scale(-1).Add(1, virtuals));
        return polarised;
    }
}
