using Rose.Algebra;
using Rose.Analysis.Bonding;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.Settings;
using Rose.Host.Results;

namespace Rose.Analysis.Localization;

/// <summary>
/// One set of orbitals for a restricted open shell, in the basis of the alpha orbitals. Its doubly occupied orbitals are the localized
/// beta ones, and its valence virtuals the alpha ones, so only the singly occupied remain to be localized.
/// </summary>
internal static class RestrictedOpenShell<T>
    where T : unmanaged, IScalar<T>
{
    public static LocalizedSpin<T> Of(
        IntrinsicMolecule<T> intrinsic, LocalizedSpin<T>[] spins, LocalizationSettings settings, Connectivity bonds)
    {
        var (alpha, beta) = (intrinsic.Spins[0], intrinsic.Spins[1]);
        int[] inBeta = Indices.Sorted(beta.Orbitals.Count, (p, q) => beta.Orbitals.Positions[p] - beta.Orbitals.Positions[q]);
        int[] betaRows = Indices.Pick(inBeta, alpha.Orbitals.Positions);
        OrbitalBlock<T> Doubled(OrbitalBlock<T> block) =>
            block with { Vectors = block.Vectors.SelectRows(betaRows), Occupation = 1 + block.Occupation };

        int[] single = Array.FindAll(alpha.Occupied, p => betaRows[p] >= beta.Orbitals.Occupied);
        int[] chosen = [.. single.Intersect(SpaceChoice<T>.ChosenOccupied(alpha, settings))];
        OrbitalBlock<T>[] unchanged = [.. spins[1].Unchanged.Select(Doubled), .. alpha.Unchanged([.. single.Except(chosen)], "occupied")];

        var doubly = spins[1].Localized.Where(space => space.Space.IsOccupied).Select(space => space with { Block = Doubled(space.Block) });
        var paired = doubly.SelectMany(space => space.Names).Select(name => name.Profile).ToList();
        var localizer = new SpaceLocalizer<T>(alpha, intrinsic.References, settings, bonds);
        LocalizedSpace<T> Singly(int[] level)
        {
            var space = localizer.Localize(new(alpha.InIntrinsic(level), alpha.Orbitals.Occupations[level[0]]), firstIndex: 0);
            return space.With([.. space.Space.Orbitals.Select((orbital, i) => SpinPairing<T>.AsUnpaired(orbital, space.Names[i], paired))]);
        }

        var singly = OccupationClasses.Of(alpha.Orbitals.Occupations, chosen).Select(Singly);
        LocalizedSpace<T>[] spaces = [.. doubly, .. singly, .. spins[0].Localized.Where(space => !space.Space.IsOccupied)];
        return new(unchanged, Renumbered(spaces, unchanged.Sum(block => block.Vectors.Columns)));
    }

    private static LocalizedSpace<T>[] Renumbered(LocalizedSpace<T>[] spaces, int next) => Array.ConvertAll(spaces, space =>
    {
        double occupation = space.Block.Occupation;
        LocalizedOrbital[] orbitals = [.. space.Space.Orbitals.Select(orbital => orbital with { Index = next++, Occupation = occupation })];
        return space with { Space = space.Space.With(orbitals, Spin.Both, occupation) };
    });
}
