using Rose.Adapters;
using Rose.Analysis.Evidence;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Host.Reading;

/// <summary>Settles what kind of orbitals a file has, from what it says, from its name and from the orbitals themselves.</summary>
internal static class Natures
{
    /// <summary>Printed weights that are equal agree to this.</summary>
    private const double Printed = 1e-4;

    /// <summary>The nature that the file's name gives away, unless the file states one.</summary>
    public static Wavefunction WithName(Wavefunction stated, string path) =>
        stated.Nature == OrbitalNature.Unstated && new RunFile(path).IsNamedAsGuess ? stated with { Nature = OrbitalNature.Guess } : stated;

    /// <param name="settled">Orthonormal orbitals with their final occupations.</param>
    public static Wavefunction Settle(Wavefunction settled)
    {
        if (settled.Nature == OrbitalNature.Guess && !settled.Notices.Any(notice => notice.Code == Codes.OrbitalsAreGuess))
        {
            return settled.With(new(Codes.OrbitalsAreGuess, "these orbitals are the guess from which an SCF starts, and not its result")
            {
                Advice = "give the file with the run's final orbitals",
            });
        }
        bool areLocalized = settled.Nature == OrbitalNature.Unstated && settled.Sets[0].HasEnergies() && Locality.AreBonds(settled);
        return areLocalized ? settled with { Nature = OrbitalNature.Localized } : settled;
    }

    /// <exception cref="InputException">The orbitals are those of a transition.</exception>
    public static void RefuseTransition(Wavefunction stated, ReadOptions options)
    {
        if (stated.Nature != OrbitalNature.Transition && !HasWeightsOfTransition(stated, options))
            return;
        string text = Invariant($"these are transition orbitals: their weights add up to {stated.Electrons:0.##}, ") +
            $"and are no density of a molecule with {Occupations.ExpectedElectrons(stated, options)} electrons";
        throw new Notice(Codes.TransitionOrbitals, text) { Advice = "give the natural orbitals of one state" }.Refusal();
    }

    /// <summary>Each hole has a particle of the same weight, and either kind adds up to one electron at most.</summary>
    private static bool HasWeightsOfTransition(Wavefunction stated, ReadOptions options)
    {
        if (stated.Sets.Count > 1 || stated.Electrons > 2.1 || Occupations.ExpectedElectrons(stated, options) <= 2)
            return false;
        double[] weights = [.. stated.AllOccupations().Select(Math.Abs).Where(weight => weight > 0).OrderDescending()];
        bool areInPairs = weights.Chunk(2).All(pair => pair[0] - (pair.Length == 2 ? pair[1] : 0) < Printed);
        return weights.Length > 2 && areInPairs && weights[0] < 1 + Printed && weights.Sum() < 2.1;
    }
}
