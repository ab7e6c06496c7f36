namespace Rose.Analysis.Settings;

/// <summary>What is prepared for a calculation that follows.</summary>
/// <param name="Recanonicalize">Whether the Fock matrix is diagonalised within each fragment.</param>
/// <param name="HardVirtualCutoff">The energy up to which hard virtuals are spanned exactly; null leaves them alone.</param>
/// <param name="Active">The targets of an active space.</param>
/// <param name="ActiveThreshold">The share in them above which an orbital is active.</param>
/// <param name="Check">Whether the final orbitals' errors are measured.</param>
internal sealed record EmbeddingSettings(
    bool Recanonicalize, double? HardVirtualCutoff, IReadOnlyList<string> Active, double ActiveThreshold, bool Check);
