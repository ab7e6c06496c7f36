using Rose.Analysis.Analyses;
using Rose.Analysis.Analyses.Diagrams;
using Rose.Analysis.Analyses.Dipoles;
using Rose.Analysis.Analyses.Fragments;
using Rose.Analysis.Analyses.Oxidation;
using Rose.Analysis.Analyses.Populations;
using Rose.Analysis.Analyses.Rings;
using Rose.Analysis.Method;
using Rose.Analysis.Method.Embedding;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.Localization;
using Rose.Analysis.Method.Sets;
using Rose.Analysis.Settings;
using Rose.Analysis.Structure;
using Rose.Host.Jobs;

namespace Rose.Analysis;

/// <summary>A run from start to end: the method in the order of the paper, the structure, and the analyses.</summary>
internal static class Outline
{
    /// <param name="molecule">Orthonormal orbitals.</param>
    /// <param name="mulliken">Its atoms' Mulliken charges, for comparison.</param>
    /// <param name="settings">What is asked of the method.</param>
    /// <param name="asked">The analyses beyond those of every run.</param>
    /// <param name="progress">Is told of each step as it begins.</param>
    /// <exception cref="InputException">The settings do not suit the molecule.</exception>
    public static Outcome Run(
        Wavefunction molecule, IReadOnlyList<double> mulliken, AnalysisSettings settings, IEnumerable<Request> asked,
        IProgress<string>? progress)
    {
        Request states = Request.For(new OxidationAnalysis()), populations = Request.For(new PopulationAnalysis(mulliken));
        Request[] ofMolecules =
        [
            Request.For(new RingAnalysis()), Request.For(new DipoleAnalysis()), Request.For(new FragmentOrbitalAnalysis()), .. asked,
            Request.For(new DiagramAnalysis()),
        ];
        Request[] analyses = molecule.Cell is null ? [states, populations, .. ofMolecules] : [states, populations];
        return molecule.Sets[0].Coefficients switch
        {
            Matrix<Real> => Run<Real>(molecule, settings, analyses, progress),
            Matrix<Complex> => Run<Complex>(molecule, settings, analyses, progress),
            _ => Run<Quaternion>(molecule, settings, analyses, progress),
        };
    }

    /// <summary>The bonds that a run would find, at the cost of the intrinsic orbitals alone.</summary>
    public static IReadOnlyList<Bond> Bonds(Wavefunction molecule, AnalysisSettings settings) => molecule.Sets[0].Coefficients switch
    {
        Matrix<Real> => Bases<Real>(molecule, settings).Atomic.Value.Bonds.All,
        Matrix<Complex> => Bases<Complex>(molecule, settings).Atomic.Value.Bonds.All,
        _ => Bases<Quaternion>(molecule, settings).Atomic.Value.Bonds.All,
    };

    private static Outcome Run<T>(Wavefunction molecule, AnalysisSettings settings, Request[] analyses, IProgress<string>? progress)
        where T : unmanaged, IScalar<T>
    {
        progress?.Report("Building the intrinsic orbitals");
        var (intrinsic, ofAtoms) = Bases<T>(molecule, settings);
        var localized = LocalizedMolecule<T>.Of(intrinsic, settings.Localization, progress);

        // The atoms' density matrix waits until the localizer has given its memory back.
        var atomic = ofAtoms.Value;
        var orbitals = FragmentOrbitalNames.AddedTo(NamedOrbitals<T>.Of(intrinsic, localized, atomic.Bonds), intrinsic);
        var embedded = Embedder.Of(intrinsic, orbitals.Blocks, orbitals.Shared?.Blocks, atomic.Bonds, settings.Embedding, progress);
        var findings = Findings.Of(new MolecularStructure<T>(intrinsic, atomic, orbitals), analyses);

        var sets = OrbitalSets<T>.Of(intrinsic, embedded);
        var spins = Array.ConvertAll(sets, spin => spin.Summary(settings.Embedding.Check));
        Notice[] notices =
            [.. intrinsic.Notices, .. Networks.Merged(atomic.Bonds), .. localized.Notices, .. embedded.Notices, .. findings.Notices];
        return new(
            intrinsic.References.Description, intrinsic.Span, atomic.Bonds.All, orbitals.Spaces, orbitals.Shared?.Spaces ?? [], spins, sets,
            findings, notices);
    }

    /// <summary>The intrinsic orbitals of the fragments and of the atoms. Parts as fragments must wait for the bonds.</summary>
    private static (IntrinsicMolecule<T> Intrinsic, Lazy<AtomicBasis<T>> Atomic) Bases<T>(
        Wavefunction molecule, AnalysisSettings settings)
        where T : unmanaged, IScalar<T>
    {
        var intrinsic = SpanningBasis.Of<T>(molecule, settings.References, settings.Construction);
        var atomic = new Lazy<AtomicBasis<T>>(() => AtomicBasis<T>.Of(intrinsic, settings));
        if (!settings.References.AutoGroups)
            return (intrinsic, atomic);
        AtomGroup[] parts = [.. atomic.Value.Bonds.Parts.Select(piece => new AtomGroup(piece.Name, NumberList.Format(piece.Atoms)))];
        return (SpanningBasis.Of<T>(molecule, settings.References with { Groups = parts }, settings.Construction), atomic);
    }
}
