namespace Rose.Cli.Diagnosis;

/// <summary>The kinds of mistake that an adapter can make. Their names appear in the JSON output.</summary>
internal enum Fault
{
    Reading,
    Shape,
    Units,
    Primitives,
    Transposed,
    Order,
    Sign,
    Normalisation,
    Orthonormality,
    Electrons,
}

/// <summary>One thing that is wrong with what an adapter returned.</summary>
/// <param name="Fault">Its kind.</param>
/// <param name="Cause">What is wrong.</param>
/// <param name="Fix">What to change in the adapter, if that is known.</param>
/// <param name="L">The angular momentum at fault, if it is one alone.</param>
internal sealed record Finding(Fault Fault, string Cause, string? Fix = null, int? L = null);

/// <summary>What a check of an adapter on one file found.</summary>
/// <param name="Path">The file.</param>
/// <param name="Format">The adapter that read it.</param>
/// <param name="Findings">The faults; none if the adapter is sound as far as this file can show.</param>
internal sealed record CheckReport(string Path, string Format, IReadOnlyList<Finding> Findings)
{
    /// <summary>The largest element of C^H S C - 1, if the check got that far.</summary>
    public double? OrthonormalityError { get; init; }

    /// <summary>The kinds of shell in the file. It says nothing about any others.</summary>
    public IReadOnlyList<string> Shells { get; init; } = [];

    /// <summary>The limits of what this file shows.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
