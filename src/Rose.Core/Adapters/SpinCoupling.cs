using Rose.Model;

namespace Rose.Adapters;

/// <summary>What a writer must know of a state's spin, where its format takes every single electron to be parallel.</summary>
public static class SpinCoupling
{
    /// <summary>Whether single electrons couple to less than the highest spin, as in an open-shell singlet.</summary>
    public static bool IsLowSpin(Wavefunction wavefunction) => wavefunction is { Kind: OrbitalKind.Restricted, Density.IsFractional: false }
        && wavefunction.Sets[0].Occupations.Count(occupation => occupation == 1) > wavefunction.StatedMultiplicity;
}
