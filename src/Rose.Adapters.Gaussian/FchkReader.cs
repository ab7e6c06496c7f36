using Rose.Adapters.Text;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Gaussian;

/// <summary>Reads the orbitals with the electrons in the first of them, and then asks the stored densities whether that is so.</summary>
internal sealed class FchkReader(Records records, Basis basis, Layout layout)
{
    private readonly List<Notice> warnings = [];

    public static Wavefunction Read(Records records, ReadOptions options)
    {
        CheckKind(records);
        var determinant = AtGeometryOfOrbitals(records);
        bool hasNoEnergies = determinant.Electrons > 0 && determinant.Sets.All(MayHoldOccupations);

        // A file of natural orbitals often has the electron counts of a singlet, whatever its state.
        determinant = hasNoEnergies
            ? determinant with { StatedMultiplicity = null }
            : determinant with { Sets = Placeholders.RemoveEnergies(determinant.Sets) };
        if (options.IsReference || FchkOrbitals.LayoutOf(records, determinant.Basis.Size) == Layout.Complex)
            return determinant;

        Wavefunction Checked<T>()
            where T : unmanaged, IScalar<T> => hasNoEnergies
                ? new DensityReader<T>(records, AsOccupations(determinant), options.Density).ReadNatural() ?? determinant
                : new DensityReader<T>(records, determinant, options.Density).Read();

        var read = determinant.Kind == OrbitalKind.Spinor ? Checked<Complex>() : Checked<Real>();
        return read with { ProgramFigures = [StoredFigures.Of(records, read)] };
    }

    /// <summary>The orbitals of a bound state have negative energies.</summary>
    private static bool MayHoldOccupations(OrbitalSet set) =>
        set.Energies is { } values && values.All(value => value is > -0.1 and < 2.1) && values.Sum() >= 0.4 * set.Electrons;

    /// <summary>A reading for a stored density to confirm. If none does, the host decides what the energies are.</summary>
    private static Wavefunction AsOccupations(Wavefunction determinant)
    {
        double spins = Math.Round(determinant.Electrons / determinant.Sets.Sum(set => set.Energies!.Sum()));
        OrbitalSet Moved(OrbitalSet set) => new(set.Coefficients, null, [.. set.Energies!.Select(value => spins * value)]);
        return determinant with { Sets = [.. determinant.Sets.Select(Moved)] };
    }

    private static void CheckKind(Records records)
    {
        if (records.FindInteger(Label.TranslationVectors) is > 0 and int dimensions)
            throw PeriodicFiles.Refusal($"the calculation is periodic, with {dimensions} translation vectors");
        if (records.Find(Label.AlphaOrbitals) is null)
        {
            throw new InputException(
                $"the file has {(records.Has(Label.ShellTypes) ? "" : "no basis set and ")}no orbitals ('{Label.AlphaOrbitals}'): " +
                "it is truncated, or its job ended before the SCF had converged");
        }
    }

    private static Wavefunction AtGeometryOfOrbitals(Records records)
    {
        var candidates = Geometries.Candidates(records, records.Integers(Label.AtomicNumbers).Length);
        var current = At(records, candidates[0]);
        if (candidates.Count == 1)
            return current;

        var notice = new Notice(Codes.EarlierGeometry,
            "the orbitals belong to an earlier geometry in the file than its last; that was used");
        var earlier = candidates.Skip(1).Select(coordinates => At(records, coordinates))
            .Select(reading => reading with { Notices = [.. reading.Notices, notice] });
        return Readings.Best(earlier.Prepend(current), Readings.OccupiedError, Readings.Exact).Reading;
    }

    private static Wavefunction At(Records records, double[] coordinates)
    {
        var atoms = FchkBasis.ReadAtoms(records, coordinates);
        var basis = FchkBasis.ReadBasis(records, atoms);
        var reader = new FchkReader(records, basis, FchkOrbitals.LayoutOf(records, basis.Size));
        var (kind, sets) = reader.ReadOrbitals();
        if (records.IsRepeated(Label.AlphaOrbitals))
            reader.warnings.Add(new(Codes.SeveralCalculations, "the file holds several calculations; the last was read"));
        return new()
        {
            Atoms = atoms,
            Basis = basis,
            Kind = kind,
            Sets = sets,
            Energy = (records.Find(Label.ScfEnergy) ?? records.Find(Label.TotalEnergy)) is [not 0 and var energy] ? energy : null,
            StatedCharge = records.FindInteger(Label.Charge),
            StatedMultiplicity = kind == OrbitalKind.Spinor
                ? null
                : Math.Abs(records.Integer(Label.AlphaElectrons) - records.Integer(Label.BetaElectrons)) + 1,
            MayHideCores = true,
            Notes = records.Method.Text is [_, ..] method ? [$"method {method}"] : [],
            Notices = reader.warnings,
        };
    }

    private (OrbitalKind Kind, OrbitalSet[] Sets) ReadOrbitals()
    {
        int alpha = records.Integer(Label.AlphaElectrons), beta = records.Integer(Label.BetaElectrons);
        int electrons = records.FindInteger(Label.Electrons) ?? alpha + beta;
        if (layout == Layout.TwoComponent)
            return (OrbitalKind.Spinor, [ReadSet(Label.AlphaOrbitals, Label.AlphaEnergies, electrons, 0)]);
        if (electrons != alpha + beta)
            throw records.Error(Label.Electrons, $"is not the sum of the {alpha} alpha and {beta} beta electrons");

        bool hasBeta = records.Has(Label.BetaOrbitals) || records.Has(Label.BetaEnergies);
        if (layout == Layout.Real && !hasBeta)
        {
            var set = ReadSet(Label.AlphaOrbitals, Label.AlphaEnergies, alpha, beta);
            return (alpha == beta ? OrbitalKind.Restricted : OrbitalKind.RestrictedOpen, [set]);
        }
        var first = ReadSet(Label.AlphaOrbitals, Label.AlphaEnergies, alpha, 0);
        var second = hasBeta
            ? ReadSet(Label.BetaOrbitals, Label.BetaEnergies, beta, 0)
            : ReadSet(Label.AlphaOrbitals, Label.AlphaEnergies, beta, 0);
        return layout == Layout.Real
            ? (OrbitalKind.Unrestricted, [first, second])
            : (OrbitalKind.Spinor, [FchkOrbitals.AsSpinors(first, second)]);
    }

    /// <summary>Orbitals that hold electrons of one spin, or of two.</summary>
    private OrbitalSet ReadSet(string label, string energiesLabel, int firstSpin, int secondSpin)
    {
        var orbitals = FchkOrbitals.Read(records, label, basis, layout);
        int count = orbitals.Columns;
        if (Math.Min(firstSpin, secondSpin) < 0 || Math.Max(firstSpin, secondSpin) > count)
            throw records.Error(label, $"has {count} orbitals, which cannot hold the {firstSpin + (long)secondSpin} electrons declared");

        double[]? energies = records.Find(energiesLabel);
        if (energies is null)
            warnings.Add(new(Codes.MaybeTruncated,
                $"the record '{energiesLabel}' is missing, so the orbitals have no energies; the file may be truncated"));
        else if (energies.Length < count)
            throw records.Error(energiesLabel, $"has {energies.Length} values for {count} orbitals");
        energies = energies?[..count];

        double[] occupations = new double[count];
        for (int j = 0; j < count; j++)
            occupations[j] = (j < firstSpin ? 1 : 0) + (j < secondSpin ? 1 : 0);
        return new(orbitals, energies, occupations);
    }
}
