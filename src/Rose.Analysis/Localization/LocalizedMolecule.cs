using Rose.Algebra;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.References;
using Rose.Analysis.Settings;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Analysis.Localization;

/// <summary>One spin's orbitals after localization.</summary>
/// <param name="Unchanged">The occupied ones that took no part.</param>
/// <param name="Spaces">The localized ones, as they are reported.</param>
/// <param name="Blocks">The same in the molecule's orbitals.</param>
internal sealed record LocalizedSpin<T>(OrbitalBlock<T>[] Unchanged, OrbitalSpace[] Spaces, OrbitalBlock<T>[] Blocks)
    where T : unmanaged, IScalar<T>;

/// <summary>The localized occupied and valence virtual orbitals of each spin.</summary>
internal sealed record LocalizedMolecule<T>(LocalizedSpin<T>[] Spins, OrbitalSpace[] Spaces, IReadOnlyList<Notice> Notices)
    where T : unmanaged, IScalar<T>
{
    /// <summary>With fewer intrinsic orbitals, a second thread costs more than it saves.</summary>
    private const int WorthThreads = 30;

    public static LocalizedMolecule<T> Of(IntrinsicMolecule<T> intrinsic, LocalizationSettings settings, IProgress<string>? progress)
    {
        var spins = Array.ConvertAll(intrinsic.Spins, basis => Localize(basis, intrinsic.References, settings, progress));
        OrbitalSpace[] spaces = [.. spins.SelectMany(spin => spin.Spaces)];
        return new(spins, spaces, [.. Caveats(spaces, intrinsic.FullOccupation, intrinsic.Molecule.Density)]);
    }

    private static LocalizedSpin<T> Localize(
        IntrinsicBasis<T> basis, ReferenceSet references, LocalizationSettings settings, IProgress<string>? progress)
    {
        var localizer = new SpaceLocalizer<T>(basis, references, settings);
        var (unchanged, chosen) = SpaceChoice<T>.Of(basis, settings);
        progress?.Report($"Localizing {string.Join(" + ", chosen.Select(space => space.Orbitals.Columns))} orbitals");

        // A sweep cannot be shared among threads, but the spaces are independent.
        var spaces = new OrbitalSpace[chosen.Length];
        var blocks = new OrbitalBlock<T>[chosen.Length];
        Workers.For(chosen.Length, threaded: basis.Intrinsic.Columns > WorthThreads, body: s =>
        {
            int before = unchanged.Sum(block => block.Vectors.Columns) + chosen.Take(s).Sum(space => space.Orbitals.Columns);
            (spaces[s], blocks[s]) = localizer.Localize(chosen[s], before);
        });
        return new(unchanged, spaces, blocks);
    }

    private static IEnumerable<Notice> Caveats(OrbitalSpace[] spaces, int fullOccupation, Density density)
    {
        if (!density.IsFractional && spaces.Any(space => space.IsOccupied && space.Occupation < fullOccupation - 1e-6))
        {
            yield return new("averaged_open_shells",
                "its open shells are averaged over configurations: the intrinsic orbitals span every partly filled orbital, " +
                "charges weigh each by its occupation, and each shell is localized by itself");
        }
        var unknown = spaces.FirstOrDefault(space => space.Orbitals.Any(orbital => orbital.Energy is null));
        if (unknown is not null && density.Kind != DensityKind.Correlated)
        {
            yield return unknown.IsOccupied
                ? new("no_energies", "the file has no orbital energies, so the localized orbitals have none")
                : new("virtuals_rebuilt",
                    "the file lacks some virtual orbitals; they were rebuilt from the basis, so the valence virtuals have no energies");
        }
        if (spaces.Any(space => !space.Converged))
            yield return new("not_converged", "the localization did not converge; the charges are not affected");
    }
}
