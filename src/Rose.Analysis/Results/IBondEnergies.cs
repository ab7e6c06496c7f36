namespace Rose.Analysis.Results;

/// <summary>One band at one k-point, and what it would add to a bond's energy if it were full. In hartree.</summary>
/// <param name="Energy">The band's energy.</param>
/// <param name="Fullness">Its electrons, as a share of those that fill it.</param>
/// <param name="Population">Its Hamilton population in the bond.</param>
internal readonly record struct BandShare(double Energy, double Fullness, double Population);

/// <summary>The energies of a result's bonds, in whichever algebra. Each is null if orbital energies that it needs are missing.</summary>
internal interface IBondEnergies
{
    double? Of(BondOrder bond);

    /// <summary>The terms of the bond's COHP curve.</summary>
    IReadOnlyList<BandShare>? ByBand(BondOrder bond);
}
