using Rose.Integrals.Moments;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Host.Reading;

/// <summary>
/// Compares the program's own figures with Rose's, which catches what nothing in the orbitals can show. Figures that are certainly of
/// the same density give a verdict either way. Others count only if they agree.
/// </summary>
internal sealed class ProgramChecks(Calculation input, List<PrintedFigures> printed)
{
    /// <summary>In electrons and in atomic units: more than a loosely converged SCF leaves between its density and its orbitals.</summary>
    private const double ChargeTolerance = 3e-3, DipoleTolerance = 1e-2;

    /// <summary>Figures of unknown origin must come this much nearer, so that another method's do not pass.</summary>
    private const double Unconfirmed = 0.1;

    /// <summary>A dipole this small, in atomic units, may vanish by symmetry, and its agreement alone shows nothing.</summary>
    private const double Vanishing = 1e-3;

    private readonly Wavefunction molecule = input.Wavefunction;
    private Point? dipole;

    /// <summary>What the file's few digits and missing orbitals add to any difference.</summary>
    private double Blur => 10 * input.OrthonormalityError + molecule.Density.MissingElectrons;

    /// <summary>The calculation with its check. The dipole costs more integrals, and serves only where there are no charges.</summary>
    public static Calculation Of(Calculation input, List<PrintedFigures> printed)
    {
        var checks = new ProgramChecks(input, printed.FindAll(entry => Provenance.MayBelong(entry.Figures, input.Wavefunction.Atoms)));
        bool hasDipole = input.Wavefunction.Cell is null;
        var check = checks.Best(CheckedQuantity.MullikenCharges) ?? (hasDipole ? checks.Best(CheckedQuantity.Dipole) : null);
        if (check is null)
            return input;
        return input.With(check.Agrees ? input.Wavefunction : input.Wavefunction.With(checks.Alarm(check)), [check]);
    }

    private ProgramCheck? Best(CheckedQuantity quantity)
    {
        List<ProgramCheck> certain = [], agreeing = [];
        foreach (var entry in printed)
        {
            var figures = entry.Figures;
            bool isDipole = quantity == CheckedQuantity.Dipole;
            if ((isDipole ? DipoleDifference(entry) : ChargeDifference(figures)) is not { } difference || !double.IsFinite(difference))
                continue;
            bool isCertain = Provenance.IsCertain(figures, molecule);
            double allowed = (isDipole ? DipoleTolerance : ChargeTolerance) * (isCertain ? 1 : Unconfirmed);
            bool agrees = difference <= allowed + Blur + (isDipole ? 0 : figures.ChargeResolution);
            if (!agrees && !isDipole && MayBeRenumbered(entry))
                continue;
            double size = isDipole ? figures.Dipole!.Value.Length : figures.MullikenCharges!.Max(Math.Abs);
            var check = new ProgramCheck(figures.Program, quantity, entry.Path, difference, agrees);
            if (isCertain)
                certain.Add(check);
            else if (agrees && (size > Vanishing || entry.Path == input.Path))
                agreeing.Add(check);
        }
        return (certain.Count > 0 ? certain : agreeing).MinBy(check => check.LargestDifference);
    }

    /// <summary>Another run has the same energies, and the same charges in another order, if it only numbers its atoms otherwise.</summary>
    private bool MayBeRenumbered(PrintedFigures entry)
    {
        var pairs = entry.Figures.MullikenCharges!.Order().Zip(input.MullikenCharges.Order());
        return entry.Path != input.Path && pairs.All(pair => Math.Abs(pair.First - pair.Second) <= ChargeTolerance + Blur);
    }

    private double? ChargeDifference(ProgramFigures figures) => figures.MullikenCharges?.Count == molecule.Atoms.Count
        ? figures.MullikenCharges.Zip(input.MullikenCharges, (theirs, ours) => Math.Abs(theirs - ours)).Max()
        : null;

    /// <summary>In another frame only the lengths compare, and those only for a neutral molecule.</summary>
    private double? DipoleDifference(PrintedFigures entry)
    {
        var figures = entry.Figures;
        bool isNeutral = Math.Abs(Cores.Charge(molecule)) < 0.01;
        bool hasFrame = Provenance.HasFrameOf(figures, molecule.Atoms) || (figures.Atoms is null && entry.Path == input.Path);
        if (figures.Dipole is not { } theirs || molecule.Density.MissingElectrons > 0)
            return null;
        if (!isNeutral && (!hasFrame || figures.DipoleOrigin is null))
            return null;
        var ours = (dipole ??= Dipole()) - molecule.Charge * figures.DipoleOrigin.GetValueOrDefault();
        return hasFrame ? (theirs - ours).Length : Math.Abs(theirs.Length - ours.Length);
    }

    /// <summary>About the origin.</summary>
    private Point Dipole()
    {
        OrbitalSet[] held = [.. molecule.Sets.Select(set => set.Pick(Indices.Where(set.Count, j => set.Occupations[j] != 0)))];
        var moments = PositionMoments.Of(molecule.Basis, Array.ConvertAll(held, set => set.Coefficients));
        var sum = molecule.Atoms.Aggregate(default(Point), (nuclei, atom) => nuclei + atom.NuclearCharge * atom.Position);
        foreach (var (set, ofSet) in held.Zip(moments))
        {
            for (int j = 0; j < set.Count; j++)
                sum -= set.Occupations[j] * ofSet[j].Centre;
        }
        return sum;
    }

    private Notice Alarm(ProgramCheck check)
    {
        bool Was(string code) => molecule.Notices.Any(notice => notice.Code == code);
        var (cause, advice) =
            Was(Codes.CoresInferred) && check.LargestDifference > 1 ? ("the inferred cores are wrong", "give --core-electrons")
            : Was(Codes.OccupationsGuessed) ? ("the guessed occupations are wrong", "write the file with its occupations")
            : molecule.Density.Kind == DensityKind.Correlated
                ? ("the occupations are only the diagonal of the density, as with canonical or localized active orbitals",
                    "have the program write natural orbitals")
            : Was(Codes.ScfNotConverged) ? ("the SCF had not converged", "converge it")
            : ("the orbitals or their occupations were changed after the run", "write the file again");
        string text = Invariant($"the orbitals do not give {check.Against}, but differ by up to {check.LargestDifference:0.000}, ") +
            $"so the results are not those of the program's density; probably {cause}";
        return new(Codes.DiffersFromProgram, text, ("against", check.Against), ("largest_difference", check.LargestDifference))
        {
            Advice = advice,
        };
    }
}
