using Rose.Algebra;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.Localization;
using Rose.Analysis.Settings;
using Rose.Host.Results;

namespace Rose.Analysis.Embedding;

/// <summary>One spin's orbitals, prepared for a calculation that follows.</summary>
/// <param name="Blocks">The output set, but for the virtual orbitals that nothing was done with.</param>
/// <param name="HardVirtuals">How the hard virtuals were localized, if they were.</param>
/// <param name="Energies">Each fragment's recanonicalised energies, if any.</param>
/// <param name="Active">The active space, if one was asked for.</param>
internal sealed record EmbeddedSpin<T>(
    OrbitalBlock<T>[] Blocks, HardVirtualCounts? HardVirtuals, FragmentEnergies[] Energies, ActiveOrbitals<T>? Active)
    where T : unmanaged, IScalar<T>;

/// <summary>What follows localization on request: hard virtuals, recanonicalisation and an active space.</summary>
internal static class Embedder
{
    public static EmbeddedSpin<T>[] Of<T>(
        IntrinsicMolecule<T> intrinsic, LocalizedMolecule<T> localized, EmbeddingSettings settings, IProgress<string>? progress)
        where T : unmanaged, IScalar<T> =>
        [.. localized.Spins.Select((orbitals, spin) => Of(intrinsic, spin, orbitals, settings, progress))];

    private static EmbeddedSpin<T> Of<T>(
        IntrinsicMolecule<T> intrinsic, int spin, LocalizedSpin<T> localized, EmbeddingSettings settings, IProgress<string>? progress)
        where T : unmanaged, IScalar<T>
    {
        var (basis, references) = (intrinsic.Spins[spin], intrinsic.References);
        bool isAsked = settings.HardVirtualCutoff is not null || settings.Recanonicalize || settings.Active.Count > 0;
        if (isAsked && basis.Orbitals.AreNatural)
        {
            string density = intrinsic.Molecule.Density.Name;
            string text = $"hard virtuals, recanonicalisation and active spaces start from a determinant, not from a {density} density";
            throw new Notice("needs_determinant", text, ("density", density)).Refusal();
        }
        List<OrbitalBlock<T>> blocks = [.. localized.Blocks];

        HardVirtualCounts? hardCounts = null;
        if (settings.HardVirtualCutoff is { } cutoff)
        {
            progress?.Report("Localizing the hard virtuals");
            var hard = new HardVirtuals<T>(basis, references, intrinsic.Molecule).Localize(spin, cutoff);
            blocks.Add(hard.Block);
            hardCounts = hard.Counts;
        }

        FragmentEnergies[] energies = [];
        if (settings.Recanonicalize)
            (blocks, energies) = Recanonicalization.Of(blocks, basis.Fock, references);

        ActiveOrbitals<T>? active = null;
        if (settings.Active.Count > 0)
            active = Avas.Select(basis, ActiveTargets.Of(settings.Active, references, basis.Character), settings.ActiveThreshold);
        return new([.. localized.Unchanged, .. blocks], hardCounts, energies, active);
    }
}
