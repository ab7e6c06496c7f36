using Rose.Integrals;
using static System.FormattableString;

namespace Rose.Analysis.Method.Transfer;

/// <summary>Orbitals of single irreps that span a given space.</summary>
/// <param name="Vectors">The orbitals.</param>
/// <param name="Mixing">The same as combinations of the given ones.</param>
/// <param name="Origins">For each, the given orbital that it is most like.</param>
internal sealed record SymmetryAdaptation<T>(Matrix<T> Vectors, Matrix<T> Mixing, int[] Origins)
    where T : unmanaged, IScalar<T>
{
    /// <param name="space">Orthonormal orbitals.</param>
    /// <param name="irreps">The projector on each irrep.</param>
    /// <exception cref="InputException">The space does not fall into irreps.</exception>
    public static SymmetryAdaptation<T> Of(Matrix<T> space, Matrix<T>[] irreps)
    {
        if (irreps.Length == 1)
            return new(space, Matrix<T>.Identity(space.Columns), Indices.Range(0, space.Columns));

        List<Matrix<T>> vectors = [], mixings = [];
        List<int> origins = [];
        foreach (var projector in irreps)
        {
            // The space is symmetric if the projector, taken within it, is still one.
            var within = space.Adjoint * (projector * space);
            double mixed = Eigen.Of(within).Values.Max(share => Math.Min(share, 1 - share));
            if (mixed > Thresholds.MostSymmetryBreaking)
                throw Broken(Invariant($"an occupied or active orbital has {100 * mixed:0}% of another irrep"));
            var (mixing, pivots) = PivotedCholesky.Of(within, TemplateSpace<T>.Rank(within), floor: 0);
            if (pivots.Length == 0)
                continue;
            vectors.Add(Lowdin.Orthonormalize(projector * (space * mixing)));
            mixings.Add(Lowdin.Orthonormalize(mixing));
            origins.AddRange(pivots);
        }
        int[] order = Indices.Sorted(origins.Count, (i, j) => origins[i] - origins[j]);
        Matrix<T> InOrder(List<Matrix<T>> parts) => Matrix<T>.Join(parts).SelectColumns(order);
        return new(InOrder(vectors), InOrder(mixings), Indices.Pick(origins, order));
    }

    /// <summary>
    /// Degenerate orbitals may be combined into irreps, but localized ones would be undone by it. The two differ in that a totally
    /// symmetric operator has no element between the partners of a level. The overlap of their parts in s functions is such an operator.
    /// </summary>
    /// <exception cref="InputException">The orbitals are localized.</exception>
    public static void CheckOnlyLevelsMix(Matrix<T> given, Basis basis, Matrix<T> space, Matrix<T>[] irreps)
    {
        var sShells = Indices.Where(basis.Shells.Count, s => basis.Shells[s].L == 0);
        var sParts = given.SelectRows(Array.ConvertAll(sShells, basis.Offset));
        var coupling = OrbitalOverlaps.Gram(new(Indices.Pick(basis.Shells, sShells)), sParts);
        foreach (var within in irreps.Select(projector => space.Adjoint * (projector * space)))
        {
            double Undone(int i, int j) => i == j ? 0 : Math.Sqrt(within[i, j].NormSquared * coupling[i, j].NormSquared);
            if (Matrix<Real>.From(space.Columns, space.Columns, (i, j) => Undone(i, j)).LargestModulus() > Thresholds.MostLevelCoupling)
                throw Broken("they are localized");
        }
    }

    private static InputException Broken(string how) =>
        new Notice(Codes.SymmetryBroken, $"the orbitals break the template's symmetry: {how}").Refusal();
}
