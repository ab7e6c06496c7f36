namespace Rose.Host.Reading;

/// <summary>One calculation among a directory's files.</summary>
/// <param name="File">The file to read.</param>
internal sealed record Run(RunFile File)
{
    /// <summary>Its other files: twins, localized copies and the like.</summary>
    public IReadOnlyList<RunFile> Others { get; init; } = [];

    /// <summary>What a user should know about the choice.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    public Run Absorb(Run other) =>
        this with { Others = [.. Others, other.File, .. other.Others], Notices = [.. Notices, .. other.Notices] };
}
