using Rose.Host.Reading;

namespace Rose.Studies.Batch;

/// <summary>One calculation of a batch.</summary>
/// <param name="Path">Its file, spelt as it was reached.</param>
internal sealed record BatchEntry(string Path)
{
    /// <summary>The reference files of its directory.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    /// <summary>The job file of its directory.</summary>
    public string? JobFile { get; init; }

    /// <summary>The run that it was chosen for, if it was found in a directory.</summary>
    public Run? Run { get; init; }

    /// <summary>Why it cannot be used, where that is plain without reading it.</summary>
    public string? Fault { get; init; }
}
