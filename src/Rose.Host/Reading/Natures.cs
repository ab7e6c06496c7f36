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

    private const string GiveFinal = "give the file with the run's final orbitals";

    /// <summary>The nature that the file's name gives away, unless the file states one.</summary>
    public static Wavefunction WithName(Wavefunction stated, string path, ReadOptions options) =>
        stated.Nature == OrbitalNature.Unstated && !options.IsReference && new RunFile(path).IsNamedAsGuess
            ? AsGuess(stated, "by the file's name, these orbitals are taken for", $"{GiveFinal}, or rename this one if it has them")
            : stated;

    /// <param name="settled">Orthonormal orbitals with their final occupations.</param>
    public static Wavefunction Settle(Wavefunction settled)
    {
        if (settled.Nature == OrbitalNature.Guess)
            return AsGuess(settled, "these orbitals are", GiveFinal);
        bool mayBeLocalized = settled is { Nature: OrbitalNature.Unstated, Cell: null } && settled.Sets[0].HasEnergies();
        bool areLocalized = mayBeLocalized && Locality.AreBonds(settled);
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

    private static Wavefunction AsGuess(Wavefunction orbitals, string finding, string advice)
    {
        var guess = orbitals with { Nature = OrbitalNature.Guess };
        string text = $"{finding} the guess from which an SCF starts, and not its result";
        bool isSaid = orbitals.Notices.Any(notice => notice.Code == Codes.OrbitalsAreGuess);
        return isSaid ? guess : guess.With(new(Codes.OrbitalsAreGuess, text) { Advice = advice });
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
