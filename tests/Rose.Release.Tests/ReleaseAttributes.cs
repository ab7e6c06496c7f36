namespace Rose.Release.Tests;

/// <summary>A fact about a release, which is reported as skipped without one.</summary>
internal sealed class ReleaseFactAttribute : FactAttribute
{
    public ReleaseFactAttribute() => Skip = Reason;

    public static string? Reason => Build.Release is null ? "Set ROSE_RELEASE to the folder that tools/release.py made." : null;
}

/// <summary>The same for a theory.</summary>
internal sealed class ReleaseTheoryAttribute : TheoryAttribute
{
    public ReleaseTheoryAttribute() => Skip = ReleaseFactAttribute.Reason;
}
