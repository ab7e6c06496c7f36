using Rose.Analysis.Chemistry;
using Rose.Host.Results;

namespace Rose.Analysis;

/// <summary>What an analysis found. The public <c>Result</c> documents each part.</summary>
internal sealed record Findings
{
    public required string Reference { get; init; }

    public required SpanQuality Span { get; init; }

    public required Populations Chemistry { get; init; }

    public required IReadOnlyList<OrbitalSpace> Spaces { get; init; }

    public required IReadOnlyList<OrbitalSpace> RestrictedSpaces { get; init; }

    public required IReadOnlyList<SpinSummary> Spins { get; init; }

    public required IReadOnlyList<IOrbitalBases> Bases { get; init; }

    public required Lazy<MolecularMoments> Moments { get; init; }

    public required Lazy<IReadOnlyList<Ring>> Rings { get; init; }

    public required LewisStructure? Lewis { get; init; }

    public required IReadOnlyList<Notice> Notices { get; init; }
}
