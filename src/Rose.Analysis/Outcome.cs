using Rose.Analysis.Analyses;

namespace Rose.Analysis;

/// <summary>What a run gives. The public <c>Result</c> documents each part.</summary>
internal sealed record Outcome(
    string Reference, SpanQuality Span, IReadOnlyList<Bond> Bonds, IReadOnlyList<OrbitalSpace> Spaces,
    IReadOnlyList<OrbitalSpace> RestrictedSpaces, IReadOnlyList<SpinSummary> Spins, IReadOnlyList<IOrbitalBases> Bases, Findings Findings,
    IReadOnlyList<Notice> Notices)
{
    /// <summary>The orbitals of an active space that was chosen among natural orbitals; null for any other.</summary>
    public Wavefunction? NaturalActive { get; init; }
}
