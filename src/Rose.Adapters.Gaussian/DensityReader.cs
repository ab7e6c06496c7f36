using Rose.Algebra;
using Rose.Model;
using static System.FormattableString;
using static Rose.Adapters.Gaussian.DensityMeasures;

namespace Rose.Adapters.Gaussian;

/// <summary>
/// Finds out which densities a file holds, and reads the one that is wanted. The format has no occupations, and programs store any density
/// under the SCF's label, so that one is set against the determinant of the first orbitals.
/// </summary>
/// <param name="records">The file.</param>
/// <param name="determinant">Its orbitals, with the electrons in the first of them, or else as its energies say.</param>
/// <param name="choice">What the user asked for.</param>
internal sealed class DensityReader<T>(Records records, Wavefunction determinant, DensityChoice choice)
    where T : unmanaged, IScalar<T>
{
    /// <summary>In electrons: above what a loosely converged SCF leaves, and below what correlation moves.</summary>
    private const double Tolerance = 2e-3;

    private readonly StoredStates<T> states = new(records, determinant);
    private readonly MethodName method = records.Method;
    private readonly StoredDensity<T>? labelledScf = StoredDensity<T>.Find(records, Label.Scf, determinant.Basis);
    private readonly string? correlatedLabel = Array.Find(Label.Correlated, name => records.Has(Label.TotalDensityOf(name)));

    private StoredDensity<T>? correlated;
    private bool hasSoughtCorrelated;

    private IReadOnlyList<OrbitalSet> Sets => determinant.Sets;

    /// <summary>For orbitals with energies, or with none.</summary>
    /// <exception cref="InputException">The density does not go with the orbitals.</exception>
    public Wavefunction Read()
    {
        bool agrees = labelledScf is not null && HoldsAllElectrons(labelledScf) && labelledScf.ProbeAgainst(Sets) < Rounding;
        if (!agrees && !states.AreSound(Sets[0].Occupied()))
            return determinant;
        CheckBetaOrbitals(agrees);

        // For ROHF, some versions of Gaussian store another density, such as the alpha one alone.
        bool isUseless = labelledScf is null || (!HoldsAllElectrons(labelledScf) && (method.IsRestrictedOpen || T.Dimension > 1));
        if (agrees || isUseless || IsNear(labelledScf!))
            return method.OptimizesOrbitals ? WithoutScf() : WithScf(determinant);
        if (!HoldsAllElectrons(labelledScf!) || !Sets.All(states.AreSound))
            throw Mismatch(labelledScf!);
        return Refilled(labelledScf!) is { } refilled ? WithScf(refilled) : FromOther(labelledScf!);
    }

    /// <summary>For orbitals whose energies are occupations. A stored density that agrees with those adds the spin, and the rest.</summary>
    /// <returns>Null if no stored density confirms them.</returns>
    public Wavefunction? ReadNatural()
    {
        if (!Sets.All(states.AreSound))
            return null;
        var scf = labelledScf is null ? null : states.AsDeterminant(labelledScf);
        if (choice == DensityChoice.Scf && scf is not null)
            return scf;
        var stored = ((StoredDensity<T>?[])[FindCorrelated(), labelledScf]).FirstOrDefault(HasStatedOccupations);
        if (stored is null)
            return null;
        if (states.AsDeterminant(stored) is not null)
            return determinant;

        var density = new Density(DensityKind.Correlated, method.Correlated);
        var sets = stored.In(Sets);
        bool addsNothing = sets.Length == Sets.Count && sets.Max(OffDiagonal<T>) < 0.1 * Rounding;
        if (addsNothing && scf is null && method.Correlated is null)
            return determinant;
        var natural = (addsNothing ? determinant : states.AsCorrelated(stored, method.Correlated)) with { Density = density };
        return scf is null ? natural : InsteadOfScf(natural);
    }

    private Wavefunction WithScf(Wavefunction scf)
    {
        if (choice == DensityChoice.Scf || FindCorrelated() is null)
            return scf;
        if (choice == DensityChoice.Correlated)
            return WithoutScf();
        return scf with { Notices = [.. scf.Notices, Density.PassedOver(CorrelatedName() ?? "correlated")] };
    }

    private Wavefunction WithoutScf()
    {
        if (FindCorrelated() is { } stored)
            return states.AsCorrelated(stored, CorrelatedName());
        string text = $"its orbitals are those of a {method.Correlated ?? "correlated"} calculation, but it does not hold their density";
        throw new Notice(Codes.DensityMissing, text) { Advice = "write its natural orbitals to a Molden file" }.Refusal();
    }

    private Wavefunction InsteadOfScf(Wavefunction natural)
    {
        const string Text = "the orbitals are not the SCF's, so the correlated density was used; the file also has the SCF's";
        return choice == DensityChoice.Auto
            ? natural with { Notices = [.. natural.Notices, new(Codes.CorrelatedDensityUsed, Text)] }
            : natural;
    }

    /// <summary>The density under the SCF's label is not that of the orbitals, however they are filled.</summary>
    private Wavefunction FromOther(StoredDensity<T> stored)
    {
        if (states.AsDeterminant(stored) is { } scf)
        {
            if (correlatedLabel is null && !method.MayOptimizeOrbitals)
                throw Mismatch(stored);
            return choice == DensityChoice.Scf || FindCorrelated() is null ? scf : InsteadOfScf(WithoutScf());
        }

        // Without the spin density, an unrestricted determinant's sum looks correlated.
        if (Sets.Count == 2 && stored.Spin is null && !method.FollowsScf)
            throw Mismatch(stored);
        bool areNatural = OffDiagonal<T>(stored.SummedIn(Sets[0])) < Rounding;
        bool hasScfOrbitals = Sets[0].Energies is not null && !method.MayOptimizeOrbitals && !areNatural;
        if (!hasScfOrbitals || choice == DensityChoice.Correlated)
            return states.AsCorrelated(stored, method.Correlated);
        var passedOver = Density.PassedOver(method.Correlated ?? "correlated");
        return choice == DensityChoice.Scf ? determinant : determinant with { Notices = [.. determinant.Notices, passedOver] };
    }

    /// <summary>The SCF's own orbitals with other occupations, as in a non-aufbau or smeared state; null if they are not that.</summary>
    private Wavefunction? Refilled(StoredDensity<T> stored)
    {
        if (method.MayOptimizeOrbitals || (Sets.Count == 2 && stored.Spin is null))
            return null;
        var sets = Sets.Count == 2 ? stored.In(Sets) : [stored.SummedIn(Sets[0])];
        bool areWhole = sets.All(set => set.Occupations.All(occupation => Departure(occupation) < Tolerance));
        if (sets.Max(OffDiagonal<T>) > (areWhole ? Rotated : Tolerance) || (!areWhole && (method.FollowsScf || Sets[0].Energies is null)))
            return null;

        double Stated(double occupation) => areWhole ? Math.Abs(Math.Round(occupation)) : occupation;
        var notice = new Notice(Codes.NonAufbau, "the occupied orbitals are not the first ones; the stored density told which they are");
        return determinant with
        {
            Sets = [.. sets.Select(set => set with { Occupations = [.. set.Occupations.Select(Stated)], DensityMatrix = null })],
            Notices = areWhole ? [.. determinant.Notices, notice] : determinant.Notices,
        };
    }

    /// <summary>Where Psi4 has computed no correlated density, it stores the SCF's a second time in its place.</summary>
    private StoredDensity<T>? FindCorrelated()
    {
        if (correlatedLabel is null || hasSoughtCorrelated)
            return correlated;
        var own = records.Others([Label.TotalDensityOf(correlatedLabel), Label.SpinDensityOf(correlatedLabel)]);
        var stored = StoredDensity<T>.Find(own, correlatedLabel, determinant.Basis);
        bool isCopy = stored is not null && labelledScf is not null && (stored.Total - labelledScf.Total).LargestModulus() < 1e-7
            && (labelledScf.ProbeAgainst(Sets) < Rounding || states.AsDeterminant(labelledScf) is not null);
        hasSoughtCorrelated = true;
        return correlated = isCopy ? null : stored;
    }

    /// <summary>Psi4 stores every correlated density as CC's, and Gaussian a CCSD(T) job's MP2 density as MP2's.</summary>
    private string? CorrelatedName() => correlatedLabel is ['M', 'P', _] || (method.Correlated is null && !method.MayOptimizeOrbitals)
        ? correlatedLabel
        : method.Correlated;

    private bool HasStatedOccupations(StoredDensity<T>? stored)
    {
        if (stored is null || (Sets.Count == 2 && stored.Spin is null))
            return false;
        var own = Sets.Count == 2 ? stored.In(Sets)[0] : stored.SummedIn(Sets[0]);
        return own.Occupations.Zip(Sets[0].Occupations).All(pair => Math.Abs(pair.First - pair.Second) < Rounding);
    }

    private bool HoldsAllElectrons(StoredDensity<T> stored) => Math.Abs(stored.Electrons - determinant.Electrons) < Rotated;

    private OrbitalSet Difference(StoredDensity<T> stored) =>
        stored.Less(Sets).SummedIn(states.AreSound(Sets[0]) ? Sets[0] : Sets[0].Occupied());

    private bool IsNear(StoredDensity<T> stored)
    {
        var difference = Difference(stored);
        bool mayBeOthers = method.MayOptimizeOrbitals || correlatedLabel is not null;
        bool areRotated = mayBeOthers && OffDiagonal<T>(difference) > Rotated;
        return !areRotated && difference.Occupations.All(change => Math.Abs(change) <= Tolerance);
    }

    /// <summary>The alpha half of a truncated unrestricted file passes for a restricted one, unless the density vouches for it.</summary>
    private void CheckBetaOrbitals(bool densityAgrees)
    {
        bool claimsUnrestricted = records.FindInteger(Label.SpinTreatment) is { } flags
            ? flags == FchkOrbitals.UnrestrictedFlag && records.FindInteger(Label.RestrictedOpen) is null or 0
            : method.Text.StartsWith('U') || (determinant.Kind == OrbitalKind.RestrictedOpen && method.Text is [not 'R', ..]);
        if (claimsUnrestricted && !densityAgrees && Sets.Count == 1 && T.Dimension == 1 && !method.MayOptimizeOrbitals)
            throw new InputException($"the calculation is unrestricted, but '{Label.BetaOrbitals}' is missing; the file is truncated");
    }

    private InputException Mismatch(StoredDensity<T> stored)
    {
        double largest = Difference(stored).Occupations.Max(Math.Abs);
        string text = Invariant($"'{Label.Density}' differs from that of the occupied orbitals by {largest:0.###} electrons, ") +
            "and no other filling of them gives it, so the two seem to come from different calculations";
        return new Notice(Codes.DensityMismatch, text, ("electrons", largest)) { Advice = "write the file again from the finished job" }
            .Refusal(records.Place(Label.Density));
    }
}
