using Rose.Analysis.Method.Embedding;
using Rose.Analysis.Settings;

namespace Rose.Analysis;

/// <summary>A run whose active space comes from natural orbitals: one on the molecule, and one more on their restricted stand-in.</summary>
internal static class NaturalOutline
{
    /// <param name="molecule">Orthonormal orbitals.</param>
    /// <param name="settings">What is asked of the method.</param>
    /// <param name="run">The <see cref="Outline"/> of the molecule, given its settings.</param>
    /// <exception cref="InputException">The settings do not suit the molecule.</exception>
    public static Outcome Around(Wavefunction molecule, AnalysisSettings settings, Func<AnalysisSettings, Outcome> run)
    {
        var asked = settings.Embedding;
        if (!NaturalStart.IsNeeded(molecule, asked))
            return run(settings);

        var outcome = run(settings with { Embedding = asked with { Active = [] } });
        var standIn = NaturalStart.StandIn(molecule);
        var onlyActive = new EmbeddingSettings(Recanonicalize: false, null, asked.Active, asked.ActiveThreshold, Check: false);
        var chosen = Outline.Run(standIn, new double[molecule.Atoms.Count], settings with { Embedding = onlyActive }, [], progress: null);
        var (space, orbitals) = NaturalStart.Filled(molecule, standIn, chosen.Spins[0].Active!, chosen.Bases[0].Active());
        return outcome with { Spins = [.. outcome.Spins.Select(spin => spin with { Active = space })], NaturalActive = orbitals };
    }
}
