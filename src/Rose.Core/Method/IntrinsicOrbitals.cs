using Rose.Algebra;
using Rose.Algebra.Solvers;

namespace Rose.Method;

/// <summary>All that the method knows of a molecule and its references.</summary>
/// <param name="Occupied">S12 for the molecule's occupied orbitals (rows) and the reference orbitals (columns).</param>
/// <param name="Virtual">The same for the rest of its orthonormal orbitals.</param>
/// <param name="Reference">S22: the overlaps among the reference orbitals.</param>
internal sealed record ReferenceOverlaps<T>(Matrix<T> Occupied, Matrix<T> Virtual, Matrix<T> Reference)
    where T : unmanaged, IScalar<T>
{
    /// <summary>From the whole of S12, which has so many occupied rows first.</summary>
    public ReferenceOverlaps(Matrix<T> cross, Matrix<T> reference, int occupied)
        : this(cross.Block(..occupied, ..), cross.Block(occupied.., ..), reference)
    {
    }
}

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
        (this.solver, occupied, virtuals) = (solver, overlaps.Occupied, overlaps.Virtual);
        var images = solver.Solve(overlaps.Reference, occupied.Adjoint.ToMatrix());
        kept = Products.Of(occupied, false, images, false, hermitian: true);
        leaked = (virtuals * images).Adjoint.ToMatrix();
    }

    /// <summary>The share of each occupied orbital that lies within the references.</summary>
    public double[] Span => Array.ConvertAll(Indices.Range(0, kept.Rows), i => kept[i, i].Re);

    /// <summary>The same of the combination that is spanned least, and the occupied orbital that has most of it.</summary>
    public (double Span, int Orbital) LeastSpanned()
    {
        var (spans, combinations) = Eigen.Of(kept);
        return (Math.Max(spans[0], 0), Enumerable.Range(0, kept.Rows).MaxBy(i => Math.Round(combinations[i, 0].NormSquared, 6)));
    }

    /// <summary>The intrinsic orbitals in the basis of the molecule's orbitals.</summary>
    /// <exception cref="SingularMatrixException">
    /// The references miss an occupied orbital, or the basis cannot hold the references.
    /// </exception>
    public Matrix<T> Build(Construction construction) => solver.Orthonormalize(Polarised(construction));

    /// <summary>The same before they are orthonormalised.</summary>
    /// <exception cref="SingularMatrixException">The references miss an occupied orbital.</exception>
    public Matrix<T> Polarised(Construction construction)
    {
        var tiltAdjoint = solver.Solve(kept, leaked);
        var (b, rest) = construction == Construction.Revised ? (occupied, Rest(tiltAdjoint, occupied)) : Projected(tiltAdjoint);
        var polarised = Matrix<T>.Uninitialized(occupied.Rows + virtuals.Rows, occupied.Columns);
        polarised.SetBlock(0, 0, construction == Construction.Simple ? (2 * occupied).Add(-1, b) : b);
        polarised.SetBlock(occupied.Rows, 0, rest);
        return polarised;
    }

    /// <summary>The standard formula's B and P₂ - E B. Either follows from the other, so the smaller system is solved.</summary>
    private (Matrix<T> B, Matrix<T> Virtual) Projected(Matrix<T> tiltAdjoint)
    {
        if (virtuals.Rows < occupied.Rows)
        {
            var rest = solver.Solve((tiltAdjoint.Adjoint * tiltAdjoint).AddToDiagonal(1), Rest(tiltAdjoint, occupied));
            return ((tiltAdjoint * rest).Add(1, occupied), rest);
        }
        var b = solver.Solve((tiltAdjoint * tiltAdjoint.Adjoint).AddToDiagonal(1), (tiltAdjoint * virtuals).Add(1, occupied));
        return (b, Rest(tiltAdjoint, b));
    }

    /// <summary>P₂ - E B.</summary>
    private Matrix<T> Rest(Matrix<T> tiltAdjoint, Matrix<T> b)
    {
        var rest = virtuals.Copy();
        Products.Accumulate(rest, -1, tiltAdjoint, true, b, false);
        return rest;
    }
}
