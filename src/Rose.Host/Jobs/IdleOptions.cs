using Rose.Analysis.Settings;

namespace Rose.Host.Jobs;

/// <summary>Warns of each option that is set, but has nothing to act on.</summary>
internal static class IdleOptions
{
    public static IEnumerable<Notice> Of(Job job, IReadOnlyList<FragmentSource> sources)
    {
        const string NoFile = "no reference file is used", NotHard = "no hard virtuals are made from reference files";
        const string NotCorrelating = "--virtual-source asks for no correlating virtuals";
        var usual = new Job("");
        bool files = sources.Count > 0, molecules = sources.Any(source => source.RealAtoms.Length > 1);
        bool hard = job is { HardVirtuals: true, CorrelatingVirtuals: false } && files, prunes = hard || job.CorrelatingVirtuals;
        (string Option, bool IsIdle, string Reason)[] cases =
        [
            ("virtuals", !files && job.Virtuals.Values.Any(virtuals => virtuals != Virtuals.Canonical), NoFile),
            ("virtuals", files && !molecules && job.Virtuals.Values.Contains(Virtuals.Valence), "a free atom has no valence virtuals"),
            ("fill-builtin", job.FillWithBuiltIn && !files, NoFile),
            ("caps", job.Caps.Count > 0 && !files, NoFile),
            ("hamiltonian", job.Hamiltonian is not null && files && !job.FillWithBuiltIn, "no built-in atom is used"),
            ("fit-tolerance", job.FitTolerance != usual.FitTolerance && !molecules, "no molecular fragment's file is used"),
            ("hard-virtual-cutoff", job.HardVirtualCutoff != usual.HardVirtualCutoff && !hard, NotHard),
            ("hard-reference-cutoff", job.HardReferenceCutoff != usual.HardReferenceCutoff && !hard, NotHard),
            ("rank-tolerance", job.RankTolerance != usual.RankTolerance && !prunes, NotHard),
            ("tie-tolerance", job.TieTolerance != usual.TieTolerance && !prunes, NotHard),
            ("correlating-basis", job is { CorrelatingBasis: not null, CorrelatingVirtuals: false }, NotCorrelating),
            ("correlating-levels", job is { CorrelatingLevels: not [0], CorrelatingVirtuals: false }, NotCorrelating),
            ("atom-levels", job is { AtomLevels.Count: > 0, CorrelatingVirtuals: false }, NotCorrelating),
            ("avas-sets", job.SharesActiveSpace is not null && job.Active.Count == 0, "--avas names no target"),
            ("avas-threshold", job.ActiveThreshold != usual.ActiveThreshold && job.Active.Count == 0, "--avas names no target"),
        ];
        foreach (var (option, isIdle, reason) in cases)
        {
            if (isIdle)
                yield return new(Codes.OptionWithoutEffect, $"--{option} has no effect: {reason}", ("option", option));
        }
    }
}
