using Rose.Model;

namespace Rose.Adapters.Restarts;

/// <summary>The counts that a program's input needs for real orbitals in the order inactive, active, virtual.</summary>
public sealed class StartingState
{
    /// <summary>Counts the electrons, and the active orbitals if both spins share them.</summary>
    public StartingState(Wavefunction orbitals)
    {
        var first = orbitals.Sets[0];
        int electrons = (int)Math.Round(orbitals.Electrons + orbitals.Density.MissingElectrons);
        int? unpaired = UnpairedElectrons(orbitals);
        Multiplicity = unpaired is { } excess ? Math.Abs(excess) + 1 : null;
        Beta = (electrons - (unpaired ?? electrons % 2)) / 2;
        Alpha = electrons - Beta;
        Charge = orbitals.Atoms.Sum(atom => atom.NuclearCharge) - electrons;
        if (orbitals.Sets.Count == 1 && first.Active is [int start, ..])
            (Inactive, ActiveOrbitals, ActiveElectrons) = (start, first.Active.Count, electrons - 2 * start);
    }

    /// <summary>The alpha electrons; those of the lowest spin if that is unknown.</summary>
    public int Alpha { get; }

    /// <summary>The beta electrons.</summary>
    public int Beta { get; }

    /// <summary>The molecule's charge.</summary>
    public int Charge { get; }

    /// <summary>2S + 1; null if the orbitals leave it open.</summary>
    public int? Multiplicity { get; }

    /// <summary>The number of orbitals before the active ones.</summary>
    public int Inactive { get; }

    /// <summary>The number of active orbitals; 0 without an active space.</summary>
    public int ActiveOrbitals { get; }

    /// <summary>The electrons in them.</summary>
    public int ActiveElectrons { get; }

    private static int? UnpairedElectrons(Wavefunction orbitals) => orbitals switch
    {
        { Sets: [var alpha, var beta] } => (int)Math.Round(alpha.Electrons - beta.Electrons),
        { Kind: OrbitalKind.RestrictedOpen } => orbitals.Sets[0].Occupations.Count(occupation => occupation == 1),
        { StatedMultiplicity: { } stated } => stated - 1,
        { Density.IsUnpolarized: true } => 0,
        _ => orbitals.Sets[0].Occupations.All(occupation => occupation is 0 or 2) ? 0 : null,
    };
}
