using Rose.Algebra;
using Rose.Analysis.Naming;
using Rose.Host.Results;

namespace Rose.Reports.Orbitals;

/// <summary>A localized or an intrinsic orbital, with what it takes to name it and to draw it.</summary>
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
    /// <summary>Null for an intrinsic orbital.</summary>
    public LocalizedOrbital? Orbital { get; private init; }

    public OrbitalType? Type => Orbital?.Type;

    public IReadOnlyList<FragmentWeight> Weights => Orbital?.Weights ?? [];

    public bool IsIntrinsic => Orbital is null;

    public static IEnumerable<ListedOrbital> Localized(Result result) => result.Spaces.SelectMany(Of);

    public static IEnumerable<ListedOrbital> Of(OrbitalSpace space) => space.Orbitals.Select((orbital, column) => new ListedOrbital(
        orbital.Index + 1, space.Spin, orbital.Label, orbital.Energy, space.Occupation, orbital.Atoms,
        () => space.Coefficients.SelectColumns([column]))
    {
        Orbital = orbital,
    });

    public static IEnumerable<ListedOrbital> Intrinsic(Result result)
    {
        var owners = Owners(result);
        int[] everywhere = Indices.Range(0, result.Input.Wavefunction.Atoms.Count);
        return result.IntrinsicOrbitals().Sets.Zip(result.Spins).SelectMany(pair => Enumerable.Range(0, pair.Second.Intrinsic).Select(t =>
        {
            var (set, label) = (pair.First, pair.First.Labels![t]);
            double? energy = set.Energies?[t] is { } known && double.IsFinite(known) ? known : null;
            var atoms = owners.GetValueOrDefault(label[..label.LastIndexOf(' ')]) ?? everywhere;
            return new ListedOrbital(
                t + 1, pair.Second.Spin, label, energy, set.Occupations[t], atoms, () => set.Coefficients.SelectColumns([t]));
        }));
    }

    /// <summary>The atoms behind each name that an intrinsic orbital's label can start with.</summary>
    private static Dictionary<string, IReadOnlyList<int>> Owners(Result result)
    {
        var atoms = result.Input.Wavefunction.Atoms;
        var owners = new Dictionary<string, IReadOnlyList<int>>();
        for (int atom = 0; atom < atoms.Count; atom++)
            owners[Names.Of(atoms, atom)] = [atom];
        foreach (var fragment in result.Fragments)
            owners.TryAdd(fragment.Name, fragment.Atoms);
        return owners;
    }
}
