using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Gaussian;

/// <summary>
/// Everything in a formatted checkpoint that depends on the orbitals. The format only counts electrons, so the occupied orbitals are
/// put first; occupations that are not whole go in the place of the energies, as other programs do with natural orbitals.
/// </summary>
internal sealed class OrbitalRecords
{
    /// <summary>In a title, this tells Multiwfn that the energies are occupations.</summary>
    public const string OccupationsMark = "saveNO";

    private readonly OrbitalSet[] sets;
    private readonly int columns;

    public OrbitalRecords(Wavefunction wavefunction)
    {
        Wavefunction = wavefunction;
        sets = [.. wavefunction.Sets.Select(InFileOrder)];
        columns = sets.Max(set => set.Count);
        int electrons = (int)Math.Round(wavefunction.Electrons);
        int alpha = wavefunction.Kind switch
        {
            OrbitalKind.Unrestricted => (int)Math.Round(sets[0].Electrons),
            OrbitalKind.Restricted or OrbitalKind.RestrictedOpen when !IsFractional => sets[0].Occupations.Count(held => held > 0.5),
            _ => (electrons + 1) / 2,
        };
        SpinTreatment = wavefunction.Kind switch
        {
            OrbitalKind.Unrestricted => FchkOrbitals.UnrestrictedFlag,
            OrbitalKind.Spinor or OrbitalKind.Kramers => FchkOrbitals.ComplexFlag | FchkOrbitals.TwoComponentFlag,
            _ => 0,
        };
        bool open = SpinTreatment == 0 && 2 * alpha != electrons && !IsFractional;
        Method = IsTwoComponent ? "GHF" : sets.Length == 2 ? "UHF" : open ? "ROHF" : "RHF";
        Counts = new()
        {
            [Label.Charge] = wavefunction.Atoms.Sum(atom => atom.NuclearCharge) - electrons,
            [Label.Multiplicity] = Math.Abs(2 * alpha - electrons) + 1,
            [Label.Electrons] = electrons,
            [Label.AlphaElectrons] = alpha,
            [Label.BetaElectrons] = electrons - alpha,
            [Label.IndependentFunctions] = IsTwoComponent ? (columns + 1) / 2 : columns,
            [Label.SpinTreatment] = SpinTreatment,
            [Label.RestrictedOpen] = open ? 1 : 0,
        };
    }

    public Wavefunction Wavefunction { get; }

    /// <summary>The value of IOpCl.</summary>
    public int SpinTreatment { get; }

    public bool IsTwoComponent => (SpinTreatment & FchkOrbitals.TwoComponentFlag) != 0;

    public bool IsFractional => Wavefunction.Density.IsFractional || IsLowSpin
        || sets.Any(set => set.Occupations.Any(occupation => Math.Abs(occupation - Math.Round(occupation)) > 1e-6));

    /// <summary>The Hartree-Fock method with this treatment of spin, from whose name some readers take it.</summary>
    public string Method { get; }

    /// <summary>The integer records, by label.</summary>
    public Dictionary<string, int> Counts { get; }

    public string Title => IsFractional ? $"Orbitals from Rose, with occupations for energies ({OccupationsMark})" : "Orbitals from Rose";

    public double[] Coordinates => [.. Wavefunction.Atoms.SelectMany(atom => Components(atom.Position))];

    public string JobLine => $"{"SP",-10}{Method,-60}Gen";

    public IReadOnlyList<string> Notes =>
        IsLowSpin ? ["an fchk file can only count single electrons as high spin, so the occupations stand in the place of the energies"]
        : IsFractional ? ["an fchk file has no place for fractional occupations, so they stand in the place of the orbital energies"]
        : sets.Any(set => set.Energies!.Any(double.IsNaN)) ? ["orbital energies that are unknown were written as 0"]
        : [];

    /// <summary>The records of energies, orbitals and densities that these orbitals need, in Gaussian's order.</summary>
    public IReadOnlyList<string> Labels => sets.Length == 2
        ? [Label.AlphaEnergies, Label.BetaEnergies, Label.AlphaOrbitals, Label.BetaOrbitals, Label.Density, Label.SpinDensity]
        : Counts[Label.RestrictedOpen] == 1 ? [Label.AlphaEnergies, Label.AlphaOrbitals, Label.Density, Label.SpinDensity]
        : [Label.AlphaEnergies, Label.AlphaOrbitals, Label.Density];

    private bool IsLowSpin => SpinCoupling.IsLowSpin(Wavefunction);

    /// <summary>The orbitals in which the density is diagonal.</summary>
    private OrbitalSet[] Natural =>
        field ??= Wavefunction.Sets[0].DensityMatrix is null ? sets : [.. Wavefunction.Sets.Select(set => InFileOrder(set.Natural()))];

    public static double[] Components(Point point) => [point.X, point.Y, point.Z];

    public void WriteNuclearCharges(RecordPrinter printer) =>
        printer.Write(Label.NuclearCharges, [.. Wavefunction.Atoms.Select(atom => (double)atom.NuclearCharge)]);

    /// <summary>Writes one of the <see cref="Labels"/>.</summary>
    public void Write(RecordPrinter printer, string label)
    {
        var set = sets[label is Label.BetaEnergies or Label.BetaOrbitals ? 1 : 0];
        if (label is Label.AlphaEnergies or Label.BetaEnergies)
            WriteEnergies(printer, label, set);
        else if (label is Label.AlphaOrbitals or Label.BetaOrbitals)
            WriteCoefficients(printer, label, set.Coefficients);
        else
            WriteTriangle(printer, label, IsTwoComponent ? Density<Complex>(Natural[0], occupation => occupation) : RealDensity(label));
    }

    private void WriteEnergies(RecordPrinter printer, string label, OrbitalSet set)
    {
        var stated = IsFractional ? set.Occupations : set.Energies!;
        double[] values = new double[columns];
        for (int j = 0; j < stated.Count; j++)
            values[j] = double.IsFinite(stated[j]) ? stated[j] : 0;
        printer.Write(label, values);
    }

    /// <summary>Both spins must have the same number of orbitals, so the smaller set is filled up with zeros.</summary>
    private void WriteCoefficients(RecordPrinter printer, string label, Matrix orbitals)
    {
        double[] zeros = new double[orbitals.Rows * orbitals.Dimension];
        printer.BeginReals(label, (long)columns * zeros.Length);
        using var step = new WorkStep($"{columns} orbitals as text", columns);
        for (int j = 0; j < columns; j++)
        {
            printer.Continue(j < orbitals.Columns ? orbitals.ColumnComponents(j) : zeros);
            step.Advance(1);
        }
    }

    private Matrix<Real> RealDensity(string label)
    {
        bool isTotal = label == Label.Density;
        if (Natural is not [var alpha, var beta])
            return Density<Real>(Natural[0], occupation => isTotal ? occupation : Math.Round(occupation) % 2);
        return Density<Real>(alpha, occupation => occupation).Add(isTotal ? 1 : -1, Density<Real>(beta, occupation => occupation));
    }

    private OrbitalSet InFileOrder(OrbitalSet set)
    {
        if (!Wavefunction.Density.IsFractional && set.Occupations.All(occupation => Math.Abs(occupation - Math.Round(occupation)) <= 1e-6))
            set = set.Pick([.. Enumerable.Range(0, set.Count).OrderBy(j => -(int)Math.Round(set.Occupations[j]))]);
        var orbitals = FchkOrbitals.InFileOrder(Wavefunction.Basis, set.Coefficients);
        int copies = Wavefunction.Kind == OrbitalKind.Kramers ? 2 : 1;
        double[] energies = new double[orbitals.Columns], occupations = new double[orbitals.Columns];
        for (int j = 0; j < orbitals.Columns; j++)
            (energies[j], occupations[j]) = (set.Energies?[j / copies] ?? double.NaN, set.Occupations[j / copies] / copies);
        return new(orbitals, energies, occupations);
    }

    private static Matrix<T> Density<T>(OrbitalSet set, Func<double, double> weight)
        where T : unmanaged, IScalar<T>
    {
        var filled = set.Pick([.. Enumerable.Range(0, set.Count).Where(j => weight(set.Occupations[j]) != 0)]);
        var orbitals = (Matrix<T>)filled.Coefficients;
        return orbitals * orbitals.Adjoint.ToMatrix().WithRowsScaled([.. filled.Occupations.Select(weight)]);
    }

    /// <summary>Row i of the lower triangle of conj(C) C^T is the top of column i of C C^H.</summary>
    private static void WriteTriangle(RecordPrinter printer, string label, Matrix density)
    {
        printer.BeginReals(label, density.Rows * (density.Rows + 1L) / 2 * density.Dimension);
        for (int i = 0; i < density.Rows; i++)
            printer.Continue(density.ColumnComponents(i)[..((i + 1) * density.Dimension)]);
    }
}
