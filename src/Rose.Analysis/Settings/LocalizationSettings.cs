using Rose.Host.Jobs;

namespace Rose.Analysis.Settings;

/// <summary>Which orbitals are localized, and how.</summary>
/// <param name="Exponent">The power of the fragment weights.</param>
/// <param name="MaxIterations">The most steps for each space.</param>
/// <param name="Window">The energies of the canonical orbitals that take part.</param>
/// <param name="Orbitals">The occupied ones that do, in order of energy; null for all.</param>
/// <param name="Bias">Added to a fragment's weight when orbitals are assigned.</param>
internal sealed record LocalizationSettings(
    int Exponent, int MaxIterations, EnergyWindow Window, IReadOnlyList<int>? Orbitals, IReadOnlyDictionary<string, double> Bias)
{
    public static LocalizationSettings Standard { get; } = new(4, 200, EnergyWindow.All, null, new Dictionary<string, double>());

    /// <summary>Whether, once converged, they give the orbitals that <see cref="Standard"/> does.</summary>
    public bool AreStandard => this with { MaxIterations = Standard.MaxIterations, Bias = Standard.Bias } == Standard;

    /// <summary>Whether inner shells and valence orbitals form one space.</summary>
    public bool MixCore { get; init; }
}
