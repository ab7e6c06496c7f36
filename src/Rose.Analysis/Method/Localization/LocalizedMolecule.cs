using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;

namespace Rose.Analysis.Method.Localization;

/// <summary>The localized occupied and valence virtual orbitals of each spin, and a restricted open shell's singly occupied ones.</summary>
internal sealed record LocalizedMolecule<T>(
    LocalizedSpin<T>[] Spins, RestrictedOpenShell<T>? OpenShell, LocalizationSettings Settings, IReadOnlyList<Notice> Notices)
    where T : unmanaged, IScalar<T>
{
    public static LocalizedMolecule<T> Of(IntrinsicMolecule<T> intrinsic, LocalizationSettings settings, IProgress<string>? progress)
    {
        if (Metals.Include(intrinsic.Molecule))
            return new(Array.ConvertAll(intrinsic.Spins, _ => new LocalizedSpin<T>([], [])), null, settings, [Metals.Notice]);
        var spins = Array.ConvertAll(intrinsic.Cells, basis => intrinsic.Molecule.Mesh is null
            ? Localize(basis.First, intrinsic.References, settings, progress)
            : OnMesh(intrinsic, basis, settings, progress));
        var open = intrinsic.Molecule.Kind == OrbitalKind.RestrictedOpen ? RestrictedOpenShell<T>.Of(intrinsic, settings) : null;
        LocalizedSpace<T>[] spaces = [.. spins.SelectMany(spin => spin.Spaces)];
        return new(spins, open, settings, [.. Caveats(spaces, intrinsic.FullOccupation, intrinsic.Molecule)]);
    }

    private static LocalizedSpin<T> Localize(
        IntrinsicBasis<T> basis, ReferenceSet references, LocalizationSettings settings, IProgress<string>? progress)
    {
        var localizer = new SpaceLocalizer<T>(basis, references, settings);
        var (unchanged, chosen) = SpaceChoice<T>.Of(basis, settings);
        progress?.Report($"Localizing {string.Join(" + ", chosen.Select(space => space.Orbitals.Columns))} orbitals");
        return new(unchanged, basis.ForEachSpace(chosen.Length, s => localizer.Localize(chosen[s])));
    }

    private static LocalizedSpin<T> OnMesh(
        IntrinsicMolecule<T> intrinsic, BlochBasis<T> basis, LocalizationSettings settings, IProgress<string>? progress)
    {
        progress?.Report($"Localizing {basis.First.Intrinsic.Columns} orbitals a cell");
        var (references, whole) = (intrinsic.References, intrinsic.Fragments.Whole(basis));
        var localizer = new MeshLocalizer<T>(whole, references.Partition, settings, references.Energies);
        LocalizedSpace<T> OnAtoms(LocalizedSpace<T> space) => space with { InIntrinsic = basis.From(whole, space.InIntrinsic) };
        var frozen = basis.First.Unchanged(Indices.Range(0, basis.First.Frozen), "core");
        return new([.. frozen], [OnAtoms(localizer.Occupied()), OnAtoms(localizer.Virtual())]);
    }

    private static IEnumerable<Notice> Caveats(LocalizedSpace<T>[] spaces, int fullOccupation, Wavefunction molecule)
    {
        var density = molecule.Density;
        if (!density.IsFractional && spaces.Any(space => space.Occupation > 0 && space.Occupation < fullOccupation - 1e-6))
        {
            yield return new(Codes.AveragedOpenShells,
                "its open shells are averaged over configurations: the intrinsic orbitals span every partly filled orbital, " +
                "charges weigh each by its occupation, and each shell is localized by itself");
        }
        var unknown = spaces.FirstOrDefault(space => space.LacksEnergies);
        bool isSaid = unknown is { Occupation: 0 } && molecule.Notices.Any(notice => notice.Code == Codes.VirtualsRebuilt);
        if (molecule.Nature == OrbitalNature.Localized && density.Kind != DensityKind.Correlated)
        {
            yield return new(Codes.NoEnergies,
                "the file's orbitals are localized already, and its energies make no Fock matrix, so the result has no energies")
            {
                Advice = "give the canonical orbitals to have them",
                IsNote = false,
            };
        }
        else if (unknown is not null && density.Kind != DensityKind.Correlated && !isSaid)
        {
            yield return unknown.Occupation > 0
                ? new(Codes.NoEnergies, "the file has no orbital energies, so the localized orbitals have none")
                : new(Codes.VirtualsRebuilt,
                    "the file lacks some virtual orbitals; they were rebuilt from the basis, so the valence virtuals have no energies");
        }
        if (spaces.Any(space => !space.Convergence.Converged))
            yield return new(Codes.NotConverged, "the localization did not converge; the charges are not affected");
    }
}
