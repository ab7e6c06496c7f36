using Rose.Analysis.Settings;

namespace Rose.Host.Jobs;

/// <summary>Gives each step of the analysis its part of a job.</summary>
internal static class JobSettings
{
    /// <exception cref="InputException">A setting has a value that it cannot have.</exception>
    public static AnalysisSettings Of(Job job, IReadOnlyList<FragmentSource> sources) =>
        new(References(job, sources), new(job.Construction, job.Solver), Localization(job), Embedding(job));

    private static ReferenceSettings References(Job job, IReadOnlyList<FragmentSource> sources) => new()
    {
        Sources = sources,
        FillWithBuiltIn = job.FillWithBuiltIn,
        Hamiltonian = job.Hamiltonian,
        FitTolerance = job.FitTolerance,
        Groups = job.Groups,
        AutoGroups = job.AutoGroups,
        ValenceShells = job.ValenceShells,
        NumberByElement = job.NumberByElement,
        FreezeCore = job.FreezeCore,
        Preproject = job.Preproject,
        Virtuals = job.Virtuals,
        CoreOrbitals = job.CoreOrbitals,
        ValenceOrbitals = job.ValenceOrbitals,
        HardReferenceCutoff = HardVirtuals(job) ? job.HardReferenceCutoff : null,
    };

    private static LocalizationSettings Localization(Job job) => job.Exponent is 2 or 4
        ? new(job.Exponent, job.MaxIterations, job.Window, job.Orbitals, job.Bias) { MixCore = job.MixCore }
        : throw new InputException($"the exponent must be 2 or 4, not {job.Exponent}");

    private static EmbeddingSettings Embedding(Job job) => new(
        job.Recanonicalize || job.RecanonicalizeGroups.Count > 0 || job.FragmentXyz is not null,
        HardVirtuals(job) ? job.HardVirtualCutoff : null,
        OptionValues.Items(job.Active),
        job.ActiveThreshold,
        job.Check)
    {
        Groups = job.RecanonicalizeGroups,
        Labels = job.FragmentXyz is { } geometry ? EmbeddingFiles.LabelledAtoms(geometry) : [],
        OccupiedMode = job.OccupiedMode,
        VirtualMode = job.VirtualMode,
        ValenceVirtuals = job.ValenceVirtuals || !job.CorrelatingVirtuals,
        Correlating = job.CorrelatingVirtuals ? Correlating(job) : null,
        SharesActive = job.SharesActiveSpace == true,
        RankTolerance = job.RankTolerance,
        TieTolerance = job.TieTolerance,
    };

    private static bool HardVirtuals(Job job) =>
        job is { HardVirtuals: true, CorrelatingVirtuals: false, VirtualMode: not OrbitalMode.Original };

    private static CorrelatingBasis Correlating(Job job) => job switch
    {
        { VirtualMode: OrbitalMode.Original } => throw new InputException("--virtual-mode original excludes correlating virtuals"),
        { CorrelatingBasis: { } path } => new(EmbeddingFiles.CorrelatingShells(path), job.CorrelatingLevels, job.AtomLevels),
        _ => throw new InputException("correlating virtuals need their functions; name a file with --correlating-basis"),
    };
}
