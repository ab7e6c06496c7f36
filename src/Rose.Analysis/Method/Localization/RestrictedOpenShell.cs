using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Settings;

namespace Rose.Analysis.Method.Localization;

/// <summary>
/// One set of orbitals for a restricted open shell, in the basis of the alpha orbitals. Its doubly occupied orbitals are the localized
/// beta ones, and its valence virtuals the alpha ones, so only the singly occupied remain to be localized.
/// </summary>
/// <param name="Singly">The singly occupied orbitals.</param>
/// <param name="BetaRows">For each alpha orbital, the position of the same one among the beta orbitals.</param>
internal sealed record RestrictedOpenShell<T>(LocalizedSpin<T> Singly, int[] BetaRows)
    where T : unmanaged, IScalar<T>
{
    public static RestrictedOpenShell<T> Of(IntrinsicMolecule<T> intrinsic, LocalizationSettings settings)
    {
        var (alpha, beta) = (intrinsic.Spins[0], intrinsic.Spins[1]);
        int[] inBeta = Indices.Sorted(beta.Orbitals.Count, (p, q) => beta.Orbitals.Positions[p] - beta.Orbitals.Positions[q]);
        int[] betaRows = Indices.Pick(inBeta, alpha.Orbitals.Positions);
        int[] single = Array.FindAll(alpha.Occupied, p => betaRows[p] >= beta.Orbitals.Occupied);
        int[] chosen = [.. single.Intersect(SpaceChoice<T>.ChosenOccupied(alpha, settings))];

        var localizer = new SpaceLocalizer<T>(alpha, intrinsic.References, settings);
        var spaces = OccupationClasses.Of(alpha.Orbitals.Occupations, chosen)
            .Select(level => localizer.Localize(new(alpha.InIntrinsic(level), alpha.Orbitals.Occupations[level[0]])));
        return new(new([.. alpha.Unchanged([.. single.Except(chosen)], "occupied")], [.. spaces]), betaRows);
    }

    /// <summary>Beta orbitals as doubly occupied ones of the one set.</summary>
    public OrbitalBlock<T> Doubled(OrbitalBlock<T> beta) =>
        beta with { Vectors = beta.Vectors.SelectRows(BetaRows), Occupation = 1 + beta.Occupation };
}
