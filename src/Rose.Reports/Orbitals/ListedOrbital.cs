using Rose.Algebra;
using Rose.Analysis.Results;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Reports.Orbitals;

/// <summary>An orbital of any set, with what it takes to name it and to draw it.</summary>
/// <param name="Number">Its number within its spin, from 1.</param>
/// <param name="Spin">Its spin.</param>
/// <param name="Label">Its name.</param>
/// <param name="Energy">Its diagonal Fock element, if that is known.</param>
/// <param name="Occupation">Its electrons; for an intrinsic orbital, its population.</param>
/// <param name="Atoms">The atoms that it mainly lies on.</param>
/// <param name="Coefficients">Gives it as one column in the molecule's basis.</param>
internal sealed record ListedOrbital(
    int Number, Spin Spin, string Label, double? Energy, double Occupation, IReadOnlyList<int> Atoms, Func<Matrix> Coefficients)
{
    /// <summary>Null unless it is a localized orbital.</summary>
    public LocalizedOrbital? Orbital { get; private init; }

    /// <summary>Its label in parts; null unless it is a localized or a Lewis orbital.</summary>
    public OrbitalLabel? Name { get; private init; }

    public IReadOnlyList<string> Hybrids { get; private init; } = [];

    public Donation Donation { get; init; }

    /// <summary>Lewis orbitals are numbered apart, so a number that the user gives is none of theirs.</summary>
    public bool IsLewis => Orbital is null && Name is not null;

    public OrbitalType? Type => Name?.Type;

    public IReadOnlyList<FragmentWeight> Weights => Orbital?.Weights ?? [];

    /// <summary>One of <see cref="OrbitalSetNames"/>.</summary>
    public string Set { get => field ?? (Name is null ? OrbitalSetNames.Intrinsic : OrbitalSetNames.Localized); private init; }

    /// <summary>For a difference of densities, its factor and the orbital whose density is taken from its own.</summary>
    public (double Factor, Func<Matrix> Less)? Difference { get; init; }

    public static ListedOrbital Of(AnalysedOrbital orbital, int number, string set) =>
        new(number, orbital.Spin, orbital.Label, orbital.Energy, orbital.Occupation, orbital.Atoms, orbital.Coefficients) { Set = set };

    public static IEnumerable<ListedOrbital> Localized(Result result) => result.Spaces.SelectMany(Of);

    public static IEnumerable<ListedOrbital> Of(OrbitalSpace space) => space.Orbitals.Select((orbital, column) => new ListedOrbital(
        orbital.Index + 1, space.Spin, orbital.Label, orbital.Energy, space.Occupation, orbital.Atoms,
        () => space.Coefficients.SelectColumns([column]))
    {
        Orbital = orbital,
        Name = orbital.Name,
        Hybrids = orbital.Hybrids,
        Donation = orbital.Donation,
    });

    public static ListedOrbital Of(LewisOrbital orbital) =>
        new(orbital.Index + 1, orbital.Spin, orbital.Label, orbital.Energy, orbital.FormalOccupation, orbital.Atoms, orbital.Coefficients)
        {
            Name = orbital.Name,
            Hybrids = [.. orbital.Hybrids.Select(hybrid => hybrid.Name)],
        };

    public static IEnumerable<ListedOrbital> Intrinsic(Result result) =>
        IntrinsicSets(result).Zip(result.Spins).SelectMany(pair => pair.Second.IntrinsicAtoms.Select((atoms, t) =>
        {
            var set = pair.First;
            double? energy = set.Energies?[t] is { } known && double.IsFinite(known) ? known : null;
            return new ListedOrbital(
                t + 1, pair.Second.Spin, set.Labels![t], energy, set.Occupations[t], atoms, () => set.Coefficients.SelectColumns([t]));
        }));

    private static IEnumerable<OrbitalSet> IntrinsicSets(Result result) =>
        result.Input.Wavefunction.Cell is null ? result.IntrinsicOrbitalsAlone().Sets : result.Spins.Select(spin => spin.CellOrbitals!());
}
