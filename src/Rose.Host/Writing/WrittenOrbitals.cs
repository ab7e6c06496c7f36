namespace Rose.Host.Writing;

/// <summary>What writing one set of orbitals gave.</summary>
/// <param name="Paths">The files; some formats have one for each spin.</param>
/// <param name="Notes">What the writer says that the user should look at.</param>
public sealed record WrittenOrbitals(IReadOnlyList<string> Paths, IReadOnlyList<string> Notes)
{
    /// <summary>Doubts about the projection on a template.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>How the orbitals were brought onto a template, and how much was lost; null without one.</summary>
    public Notice? Projection { get; init; }

    /// <summary>The lines of the target program's input that make it read the files.</summary>
    public IReadOnlyList<string> InputLines { get; init; } = [];
}
