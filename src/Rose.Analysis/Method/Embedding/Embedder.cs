using Rose.Analysis.Geometry;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Settings;
using Rose.Host.Jobs;

namespace Rose.Analysis.Method.Embedding;

/// <summary>One set of orbitals, prepared for a calculation that follows.</summary>
/// <param name="Basis">The intrinsic orbitals, and the molecule's orbitals that the blocks are given in.</param>
/// <param name="Blocks">The output set, but for the virtual orbitals that nothing was done with.</param>
/// <param name="HardVirtuals">How virtuals beyond the valence space were localized, if they were.</param>
/// <param name="Energies">Each fragment's recanonicalised energies, if any.</param>
internal sealed record EmbeddedSet<T>(
    IntrinsicBasis<T> Basis, OrbitalBlock<T>[] Blocks, HardVirtualCounts? HardVirtuals, FragmentEnergies[] Energies)
    where T : unmanaged, IScalar<T>
{
    /// <summary>The active space, if one was asked for and this set is written.</summary>
    public ActiveOrbitals<T>? Active { get; init; }
}

/// <summary>A set for each spin and, for a restricted open shell, the one that both spins share.</summary>
internal sealed record EmbeddedMolecule<T>(EmbeddedSet<T>[] Spins, EmbeddedSet<T>? Shared, IReadOnlyList<Notice> Notices)
    where T : unmanaged, IScalar<T>;

/// <summary>What follows localization on request: further virtuals, recanonicalisation and an active space.</summary>
internal static class Embedder
{
    public static EmbeddedMolecule<T> Of<T>(
        IntrinsicMolecule<T> intrinsic, SpinBlocks<T>[] localized, SpinBlocks<T>? one, AtomGraph bonds, EmbeddingSettings settings,
        IProgress<string>? progress)
        where T : unmanaged, IScalar<T>
    {
        if (settings.NeedsDeterminant && intrinsic.Spins[0].Orbitals.AreNatural)
        {
            string density = intrinsic.Molecule.Density.Name;
            string text = $"further virtuals and recanonicalisation start from a determinant, not from a {density} density";
            throw new Notice(Codes.NeedsDeterminant, text, ("density", density)).Refusal();
        }
        if (settings.HardVirtualCutoff is not null)
            progress?.Report("Localizing the hard virtuals");
        EmbeddedSet<T>[] spins = [.. intrinsic.Spins.Select((basis, spin) => Of(intrinsic, basis, spin, localized[spin], settings))];

        if (one is not null)
        {
            var shared = Of(intrinsic, OpenShell.SharedBasis(intrinsic), 0, one, settings);
            return new(spins, shared with { Active = Avas<T>.Of(intrinsic, [shared.Basis], [one], bonds, settings).FirstOrDefault() }, []);
        }
        var active = Avas<T>.Of(intrinsic, intrinsic.Spins, localized, bonds, settings);
        return new([.. spins.Select((set, spin) => set with { Active = active.ElementAtOrDefault(spin) })], null, Avas<T>.Doubts(active));
    }

    private static EmbeddedSet<T> Of<T>(
        IntrinsicMolecule<T> intrinsic, IntrinsicBasis<T> basis, int spin, SpinBlocks<T> localized, EmbeddingSettings settings)
        where T : unmanaged, IScalar<T>
    {
        var further = new FurtherVirtuals<T>(basis, intrinsic.References, intrinsic.Molecule, settings).Localize(spin);
        List<OrbitalBlock<T>> blocks = [.. localized.Blocks.Where(block => block.Occupation > 0 || settings.ValenceVirtuals)];
        if (further is not null)
            blocks.Add(further.Block);

        OrbitalBlock<T>[] unchanged = localized.Unchanged, last = [];
        if (settings.OccupiedMode != OrbitalMode.Localized)
        {
            unchanged = [.. basis.Unchanged(Indices.Range(0, basis.Frozen), "core"), .. basis.Unchanged(basis.Occupied, "occupied")];
            blocks.RemoveAll(block => block.Occupation > 0);
        }
        if (settings.VirtualMode != OrbitalMode.Localized)
        {
            last = [Delocalized(basis, blocks.FindAll(block => block.Occupation == 0), settings.VirtualMode)];
            blocks.RemoveAll(block => block.Occupation == 0);
        }

        FragmentEnergies[] energies = [];
        if (settings.Recanonicalize)
            (blocks, energies) = Recanonicalization.Of(blocks, basis.Fock, Domains.Of(intrinsic.References, intrinsic.Molecule, settings));
        return new(basis, [.. unchanged, .. blocks, .. last], further?.Counts, energies);
    }

    /// <summary>The input's own virtual orbitals, or the canonical ones within the space of those that were made.</summary>
    private static OrbitalBlock<T> Delocalized<T>(IntrinsicBasis<T> basis, List<OrbitalBlock<T>> virtuals, OrbitalMode mode)
        where T : unmanaged, IScalar<T>
    {
        var orbitals = basis.Orbitals;
        return mode == OrbitalMode.Original
            ? new(basis.Canonical(Indices.Range(orbitals.Occupied, orbitals.Count - orbitals.Occupied)), 0, "virtual")
            : new(basis.Fock.Canonicalize(Matrix<T>.Join(virtuals.ConvertAll(block => block.Vectors))), 0, "selected virtual");
    }
}
