using Rose.Analysis.Method.Intrinsic;

namespace Rose.Analysis.Method.Localization;

/// <summary>
/// The spaces to localize among natural orbitals. A CASSCF's inactive and active orbitals stay apart, which keeps its wave function. Of
/// any other density, the strongly occupied orbitals form one space.
/// </summary>
internal static class NaturalChoice
{
    /// <summary>A valence virtual orbital is left to the active space if it lies there by more than this share.</summary>
    private const double Taken = 0.5;

    /// <param name="basis">The spin's intrinsic orbitals.</param>
    /// <param name="chosen">The strongly occupied orbitals that take part.</param>
    /// <param name="virtuals">The valence virtuals that do, in the basis of the intrinsic orbitals.</param>
    public static MixableSpace<T>[] Of<T>(IntrinsicBasis<T> basis, int[] chosen, Matrix<T> virtuals)
        where T : unmanaged, IScalar<T>
    {
        var orbitals = basis.Orbitals;
        double Mean(int[] some) =>
            some.Length > 0 ? Indices.Pick(orbitals.Occupations, some).Average() : Math.Ceiling(orbitals.Occupations[0]);

        int[] inactive = [.. chosen.Except(orbitals.Active)];
        int[] active = [.. chosen.Intersect(orbitals.Active), .. basis.WeaklyActive];
        var occupied = new MixableSpace<T>(basis.InIntrinsic(inactive), Mean(inactive));
        if (active.Length == 0)
            return [occupied, new(virtuals, 0)];
        return
        [
            occupied,
            new(basis.Canonical(active), Mean(active)) { IsActive = true, ReachesOutside = true },
            new(BeyondActive(basis, virtuals), 0) { ReachesOutside = true },
        ];
    }

    private static Matrix<T> BeyondActive<T>(IntrinsicBasis<T> basis, Matrix<T> virtuals)
        where T : unmanaged, IScalar<T>
    {
        var valence = basis.Intrinsic * virtuals;
        var weak = basis.Canonical(basis.WeaklyActive);
        var overlaps = weak.Adjoint * valence;
        var (shares, directions) = Eigen.Of(overlaps.Adjoint * overlaps);
        var free = directions.SelectColumns(Indices.Where(shares.Length, a => shares[a] < Taken));
        var rest = (valence - weak * overlaps) * free;
        return rest.Columns == 0 ? rest : Lowdin.Orthonormalize(rest);
    }
}
