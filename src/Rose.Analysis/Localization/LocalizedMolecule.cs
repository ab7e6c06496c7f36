using Rose.Algebra;
using Rose.Analysis.Bonding;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.References;
using Rose.Analysis.Settings;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Analysis.Localization;

/// <summary>The localized occupied and valence virtual orbitals of each spin.</summary>
internal sealed record LocalizedMolecule<T>(LocalizedSpin<T>[] Spins, OrbitalSpace[] Spaces, IReadOnlyList<Notice> Notices)
    where T : unmanaged, IScalar<T>
{
    /// <summary>With fewer intrinsic orbitals, a second thread costs more than it saves.</summary>
    private const int WorthThreads = 30;

    /// <summary>For a restricted open shell, one set for both spins in the basis of the alpha orbitals; otherwise null.</summary>
    public LocalizedSpin<T>? Shared { get; private init; }

    public static LocalizedMolecule<T> Of(
        IntrinsicMolecule<T> intrinsic, Connectivity bonds, LocalizationSettings settings, IProgress<string>? progress)
    {
        var spins = Array.ConvertAll(intrinsic.Spins, basis => Localize(basis, intrinsic.References, bonds, settings, progress));
        bool isShared = intrinsic.Molecule.Kind == OrbitalKind.RestrictedOpen;
        var shared = isShared ? RestrictedOpenShell<T>.Of(intrinsic, spins, settings, bonds) : null;
        Matrix<T> LeftOut(IntrinsicBasis<T> basis) =>
            basis.Character.Amplitudes(basis.InIntrinsic([.. basis.Occupied.Except(SpaceChoice<T>.ChosenOccupied(basis, settings))]));
        if (spins is [var alpha, var beta])
            spins = SpinPairing<T>.Of(alpha, beta, Array.ConvertAll(intrinsic.Spins, LeftOut));

        OrbitalSpace[] spaces = [.. spins.SelectMany(spin => spin.Spaces)];
        return new(spins, spaces, [.. Caveats(spaces, intrinsic.FullOccupation, intrinsic.Molecule)]) { Shared = shared };
    }

    private static LocalizedSpin<T> Localize(
        IntrinsicBasis<T> basis, ReferenceSet references, Connectivity bonds, LocalizationSettings settings, IProgress<string>? progress)
    {
        var localizer = new SpaceLocalizer<T>(basis, references, settings, bonds);
        var (unchanged, chosen) = SpaceChoice<T>.Of(basis, settings);
        progress?.Report($"Localizing {string.Join(" + ", chosen.Select(space => space.Orbitals.Columns))} orbitals");

        // A sweep cannot be shared among threads, but the spaces are independent.
        var spaces = new LocalizedSpace<T>[chosen.Length];
        Workers.For(chosen.Length, threaded: basis.Intrinsic.Columns > WorthThreads, body: s =>
        {
            int before = unchanged.Sum(block => block.Vectors.Columns) + chosen.Take(s).Sum(space => space.Orbitals.Columns);
            spaces[s] = localizer.Localize(chosen[s], before);
        });
        return new(unchanged, spaces);
    }

    private static IEnumerable<Notice> Caveats(OrbitalSpace[] spaces, int fullOccupation, Wavefunction molecule)
    {
        var density = molecule.Density;
        if (!density.IsFractional && spaces.Any(space => space.IsOccupied && space.Occupation < fullOccupation - 1e-6))
        {
            yield return new("averaged_open_shells",
                "its open shells are averaged over configurations: the intrinsic orbitals span every partly filled orbital, " +
                "charges weigh each by its occupation, and each shell is localized by itself");
        }
        var unknown = spaces.FirstOrDefault(space => space.Orbitals.Any(orbital => orbital.Energy is null));
        bool isSaid = unknown is { IsOccupied: false } && molecule.Notices.Any(notice => notice.Code == "virtuals_rebuilt");
        if (unknown is not null && density.Kind != DensityKind.Correlated && !isSaid)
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
