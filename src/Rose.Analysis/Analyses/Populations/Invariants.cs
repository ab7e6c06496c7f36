using static System.FormattableString;

namespace Rose.Analysis.Analyses.Populations;

/// <summary>
/// The sums that any result must have: charges and oxidation states add up to the molecule's charge, and spins to the state's. Figures
/// that fail are withheld, as unknown.
/// </summary>
internal sealed class Invariants(PopulationFindings found)
{
    private readonly List<Notice> notices = [];

    public static Finding Hold(PopulationFindings found, Wavefunction molecule) => new Invariants(found).Hold(molecule);

    /// <summary>Alpha less beta electrons; null where that is unknown, or no number, as for spinors.</summary>
    private static double? SpinOf(Wavefunction molecule) => molecule switch
    {
        { Kind: OrbitalKind.Unrestricted } => (molecule.Sets[0].Electrons - molecule.Sets[1].Electrons) / (molecule.Mesh?.Count ?? 1),
        { Kind: OrbitalKind.RestrictedOpen } => molecule.Sets[0].Occupations.Count(occupation => occupation == 1),
        { Kind: OrbitalKind.Spinor } or { HasKnownSpin: false } => null,
        { SpinDensity: { } spin } => spin.Electrons,
        _ => 0,
    };

    private Finding Hold(Wavefunction molecule)
    {
        int cells = molecule.Mesh?.Count ?? 1;
        double whole = Math.Round(cells * (molecule.Charge - molecule.Density.MissingElectrons)) / cells;
        double tolerance = Thresholds.MostMissedSum + Thresholds.MostMissedPerElectron * molecule.Electrons;
        bool Fails(string figures, Func<Fragment, double> figure, double expected) => Misses(figures, figure, expected, tolerance);

        if (Fails("charges", fragment => fragment.Charge, molecule.Charge))
            Withhold(fragment => fragment with { Charge = double.NaN }, part => part with { Charge = null });
        if (SpinOf(molecule) is { } spin && Fails("spins", fragment => fragment.Spin, spin))
            Withhold(fragment => fragment with { Spin = double.NaN }, part => part with { Spin = null });
        if (Fails("effective oxidation states", fragment => fragment.EffectiveOxidationState, whole))
            Withhold(fragment => fragment with { EffectiveOxidationState = double.NaN }, part => part);
        bool hasStates = !found.Fragments.All(fragment => double.IsNaN(fragment.OxidationState));
        if (hasStates && Fails("oxidation states", fragment => fragment.OxidationState, whole))
            Withhold(WithoutState, WithoutState);
        return new(found, notices);
    }

    private static Fragment WithoutState(Fragment fragment) =>
        fragment with { OxidationState = double.NaN, OxidationConfidence = 0, OxidationDoubt = null, OxidationAlternatives = [] };

    private static Part WithoutState(Part part) => part with
    {
        OxidationState = double.NaN,
        OxidationConfidence = 0,
        OxidationDoubt = null,
        OxidationAlternatives = [],
        DElectrons = null,
        FElectrons = null,
    };

    private bool Misses(string figures, Func<Fragment, double> figure, double expected, double tolerance)
    {
        double sum = found.Fragments.Sum(figure);
        if (Math.Abs(sum - expected) <= tolerance)
            return false;
        string text = Invariant($"the {figures} are withheld, because they add up to {sum:0.###} and not to {expected + 0.0:0.###}");
        notices.Add(new(Codes.FigureWithheld, text, ("figures", figures), ("sum", sum), ("expected", expected)));
        return true;
    }

    private void Withhold(Func<Fragment, Fragment> ofFragment, Func<Part, Part> ofPart) =>
        found = found with { Fragments = [.. found.Fragments.Select(ofFragment)], Parts = [.. found.Parts.Select(ofPart)] };
}
