using Rose.Model;

namespace Rose.Adapters.Molden.Cp2k;

/// <summary>A cell that the orbitals may belong to, and where it is from.</summary>
internal sealed record CellCandidate(Cell Cell, string Source);
