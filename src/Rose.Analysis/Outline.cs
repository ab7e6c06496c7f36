using Rose.Algebra;
using Rose.Analysis.Bonding;
using Rose.Analysis.Chemistry;
using Rose.Analysis.Embedding;
using Rose.Analysis.Lewis;
using Rose.Analysis.Localization;
using Rose.Analysis.Oxidation;
using Rose.Analysis.Rings;
using Rose.Analysis.Sets;
using Rose.Analysis.Settings;
using Rose.Analysis.Spanning;
using Rose.Host.Results;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Analysis;

/// <summary>The method from start to end, in the order of the paper.</summary>
internal static class Outline
{
    /// <param name="molecule">Orthonormal orbitals.</param>
    /// <param name="settings">What is asked for.</param>
    /// <param name="progress">Is told of each step as it begins.</param>
    /// <exception cref="InputException">The settings do not suit the molecule.</exception>
    public static Findings Run(Wavefunction molecule, AnalysisSettings settings, IProgress<string>? progress) =>
        molecule.Sets[0].Coefficients switch
        {
            Matrix<Real> => Run<Real>(molecule, settings, progress),
            Matrix<Complex> => Run<Complex>(molecule, settings, progress),
            _ => Run<Quaternion>(molecule, settings, progress),
        };

    private static Findings Run<T>(Wavefunction molecule, AnalysisSettings settings, IProgress<string>? progress)
        where T : unmanaged, IScalar<T>
    {
        progress?.Report("Building the intrinsic orbitals");

        // This comes first, while the gate's overlap matrix is at hand and no other large one is.
        var mulliken = OrbitalOverlaps.MullikenPopulations(molecule);
        var bonds = new Connectivity(molecule.Atoms);
        var intrinsic = SpanningBasis.Of<T>(molecule, AutoGroups.Resolve(settings.References, bonds), settings.Construction);
        var localized = LocalizedMolecule<T>.Of(intrinsic, bonds, settings.Localization, progress);
        var embedded = Embedder.Of(intrinsic, localized, settings.Embedding, progress);
        var states = OxidationStates.Of(intrinsic, localized, settings.Localization, bonds);
        var chemistry = Populations.Of(intrinsic, bonds, states, mulliken);
        var parts = chemistry.Parts.Select(part => (part.Name, part.Atoms));
        var lewis = settings.Lewis ? LewisAnalysis.Of(intrinsic, settings, [.. parts]) : null;
        var sets = OrbitalSets<T>.Of(intrinsic, embedded);
        return new()
        {
            Reference = intrinsic.References.Description,
            Span = intrinsic.Span,
            Chemistry = chemistry,
            Spaces = localized.Spaces,
            RestrictedSpaces = localized.Shared?.Spaces ?? [],
            Spins = Array.ConvertAll(sets, spin => spin.Summary(settings.Embedding.Check)),
            Bases = sets,
            Moments = new(() => MolecularMoments.For(molecule, localized.Spaces)),
            Rings = new(() => RingIndices.Of(intrinsic)),
            Lewis = lewis?.Structure,
            Notices = [.. intrinsic.Notices, .. localized.Notices, .. embedded.Notices, .. states.Doubts(), .. lewis?.Notices ?? []],
        };
    }
}
