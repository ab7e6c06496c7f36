using Rose.Adapters;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>
/// The one place that decides what a file's occupations mean. Adapters report the numbers as they stand, so that one calculation gives
/// one answer in every format.
/// </summary>
internal static class Occupations
{
    /// <exception cref="InputException">The occupations are impossible, or leave the charge or the spin in doubt.</exception>
    public static Wavefunction Settle(Wavefunction stated, ReadOptions options)
    {
        var located = EnergyField.Settle(SpinState.WithGiven(stated, options), options);
        Natures.RefuseTransition(located, options);
        var possible = JunkOccupations.Remove(located, options);
        var counted = Filling.Settle(possible, options);
        var classified = Fractions.Settle(counted, options);
        return SpinState.Settle(classified, stated, options);
    }

    /// <summary>Marks the occupations as settled, so that they stay as they are if the wavefunction is admitted again.</summary>
    public static Wavefunction AsSettled(Wavefunction wavefunction) => wavefunction.Sets[0].MayCountOtherwise()
        ? wavefunction with { Sets = [.. wavefunction.Sets.Select(set => set with { Counting = Counting.Electrons })] }
        : wavefunction;

    public static bool MayCountOtherwise(this OrbitalSet set) => set.Counting is not (Counting.Electrons or Counting.SpinAveraged);

    public static bool HasEnergies(this OrbitalSet set) => set.Energies is { } energies && energies.Any(double.IsFinite);

    /// <summary>The charge that the user or else the file states.</summary>
    public static int? KnownCharge(Wavefunction wavefunction, ReadOptions options) => options.Charge ?? wavefunction.StatedCharge;

    /// <summary>The electrons for the known charge, or else for none, if no core is hidden.</summary>
    public static int ExpectedElectrons(Wavefunction wavefunction, ReadOptions options) =>
        Cores.NuclearCharge(wavefunction, options) - (KnownCharge(wavefunction, options) ?? 0);
}
