using Rose.Analysis.Method.Intrinsic;

namespace Rose.Analysis.Method.Transfer;

/// <summary>The spaces of a set that a projection must not mix, each as the positions of its orbitals.</summary>
/// <param name="Kept">The occupied and the active spaces, in the order in which programs expect them. None of these may be lost.</param>
/// <param name="Virtual">The other orbitals, which are kept as far as the template has room.</param>
/// <param name="Active">The active orbitals.</param>
internal sealed record SeparateSpaces(List<int[]> Kept, int[] Virtual, int[] Active)
{
    public static SeparateSpaces Of(OrbitalSet set, Wavefunction molecule)
    {
        double[] occupations = [.. set.Occupations];
        int[] all = Indices.Range(0, set.Count);
        if (molecule.Density.IsFractional)
            return OfNatural(set, molecule);

        int[] inactive = [.. all.Where(j => occupations[j] > 0).Except(set.Active)], active = [.. set.Active];
        List<int[]> kept = [.. OccupationClasses.Of(occupations, inactive), .. OccupationClasses.Of(occupations, active)];
        return new([.. kept.Where(space => space.Length > 0).Select(space => space.Order().ToArray())], Rest(all, kept), active);
    }

    private static SeparateSpaces OfNatural(OrbitalSet set, Wavefunction molecule)
    {
        // Rounding leaves the order of orbitals that are full or empty but for noise.
        double[] fullness = [.. set.Occupations.Select(occupation => Math.Round(occupation / molecule.FullOccupation, 9))];
        int[] fullestFirst = Indices.Sorted(set.Count, (i, j) => fullness[j].CompareTo(fullness[i]));
        var natural = NaturalSpaces.Of(Indices.Pick(fullness, fullestFirst), molecule.Density);
        int[] active = set.Active.Count > 0 ? [.. set.Active] : Indices.Pick(fullestFirst, natural.Active);
        int[] inactive = [.. fullestFirst[..natural.Strong].Except(active)];

        // Orbitals with names were put in their order on purpose.
        int[] order = set.Labels is null ? fullestFirst : Indices.Range(0, set.Count);
        List<int[]> kept = [[.. order.Intersect(inactive)], [.. order.Intersect(active)]];
        return new(kept.FindAll(space => space.Length > 0), Rest(order, kept), active);
    }

    private static int[] Rest(int[] all, List<int[]> kept) => [.. all.Except(kept.SelectMany(space => space))];
}
