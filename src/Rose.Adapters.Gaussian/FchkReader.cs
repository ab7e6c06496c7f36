using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gaussian;

/// <summary>Makes a determinant of the records. The format has no occupations: the first orbitals hold the electrons.</summary>
internal sealed class FchkReader(Records records, Basis basis, Layout layout, bool mayBeFractional)
{
    private readonly List<Notice> warnings = [];

    private bool energiesAreOccupations;

    public static Wavefunction Read(Records records, ReadOptions options)
    {
        if (records.Find(Label.AlphaOrbitals) is null)
        {
            throw new InputException(
                $"the file has {(records.Has(Label.ShellTypes) ? "" : "no basis set and ")}no orbitals ('{Label.AlphaOrbitals}'): " +
                "it is truncated, or its job ended before the SCF had converged");
        }
        var atoms = FchkBasis.ReadAtoms(records);
        var basis = FchkBasis.ReadBasis(records, atoms);
        bool mayBeFractional = options.IsReference || atoms.Count(atom => !atom.IsGhost) == 1;
        var reader = new FchkReader(records, basis, FchkOrbitals.LayoutOf(records, basis.Size), mayBeFractional);
        var (kind, sets) = reader.ReadOrbitals();
        var wavefunction = new Wavefunction
        {
            Atoms = atoms,
            Basis = basis,
            Kind = kind,
            Sets = Placeholders.RemoveEnergies(sets),
            Energy = (records.Find(Label.ScfEnergy) ?? records.Find(Label.TotalEnergy)) is [not 0 and var energy] ? energy : null,
            StatedCharge = records.FindInteger(Label.Charge),
            MayHideCores = true,
            Notes = records.Method.Length > 0 ? [$"method {records.Method}"] : [],
            Notices = reader.warnings,
        };
        if (records.IsRepeated(Label.AlphaOrbitals))
            reader.warnings.Add(new("several_calculations", "the file holds several calculations; the last was read"));
        if (!options.IsReference && !reader.energiesAreOccupations && StoredDensity.Check(records, wavefunction) is { } doubt)
            reader.warnings.Add(new("density_differs", doubt));
        return wavefunction;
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
            return (alpha == beta || !set.Occupations.All(double.IsInteger) ? OrbitalKind.Restricted : OrbitalKind.RestrictedOpen, [set]);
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
            warnings.Add(new("maybe_truncated",
                $"the record '{energiesLabel}' is missing, so the orbitals have no energies; the file may be truncated"));
        else if (energies.Length < count)
            throw records.Error(energiesLabel, $"has {energies.Length} values for {count} orbitals");
        energies = energies?[..count];
        if (energies is not null && AsOccupations(energies, firstSpin + secondSpin, secondSpin > 0 ? 2 : 1, energiesLabel) is { } stored)
            return new(orbitals, null, stored);

        double[] occupations = new double[count];
        for (int j = 0; j < count; j++)
            occupations[j] = (j < firstSpin ? 1 : 0) + (j < secondSpin ? 1 : 0);
        return new(orbitals, energies, occupations);
    }

    /// <summary>Programs that store natural orbitals put the occupations in the place of the energies.</summary>
    private double[]? AsOccupations(double[] values, int electrons, int full, string label)
    {
        double sum = 0, fraction = 0;
        foreach (double value in values)
        {
            if (value is < -0.05 or > 2.05)
                return null;
            (sum, fraction) = (sum + value, Math.Max(fraction, Math.Abs(value - Math.Round(value))));
        }
        // Psi4 counts one spin only.
        int spins = Math.Abs(sum - electrons) <= 0.5 ? 1 : full;
        if (electrons == 0 || Math.Abs(spins * sum - electrons) > 0.5)
            return null;
        if (fraction > 1e-3 && !mayBeFractional)
            throw records.Error(label, $"holds fractional occupations, so these are natural orbitals; {StoredDensity.Advice}");
        energiesAreOccupations = true;
        return Array.ConvertAll(values, value => Math.Clamp(spins * (fraction > 1e-3 ? value : Math.Round(value)), 0, full));
    }
}
