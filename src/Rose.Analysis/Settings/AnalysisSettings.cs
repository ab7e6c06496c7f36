namespace Rose.Analysis.Settings;

/// <summary>What is asked of the method, step by step. The public <c>Job</c> documents each setting.</summary>
internal sealed record AnalysisSettings(
    ReferenceSettings References, ConstructionSettings Construction, LocalizationSettings Localization, EmbeddingSettings Embedding);
