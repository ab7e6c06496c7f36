using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>Reads a checkpoint. It does not name its method, which therefore follows from the shape and type of the orbitals.</summary>
internal static class CheckpointReader
{
    public static Wavefunction Read(InputFile input, DensityChoice choice)
    {
        using var file = new Hdf5Reader(input);
        var mole = Mole.Read(file);
        bool hasMcscf = OrbitalArrays.Mcscf.AreIn(file);
        if (hasMcscf && (choice == DensityChoice.Correlated || !HasScf(file)))
            return ReadMcscf(file, mole);
        Notice[] passedOver = hasMcscf && choice == DensityChoice.Auto ? [Density.PassedOver("MCSCF")] : [];
        if (mole.Periodic is { } settings)
            return CrystalReader.Read(file, mole, settings) with { Notices = passedOver };
        var read = Interpret(mole, OrbitalArrays.Scf.Read(file));
        return read with
        {
            Energy = file.Find(OrbitalArrays.Scf.Energy)?.Real(),
            StatedCharge = mole.Charge,
            StatedMultiplicity = Multiplicity(mole, read),
            Notices = passedOver,
        };
    }

    /// <summary>Scripts save natural orbitals of any state with a molecule whose spin was left at 0.</summary>
    private static int? Multiplicity(Mole mole, Wavefunction read) =>
        mole.Multiplicity == 1 && read.Sets[0].Energies is null
            && !read.Sets[0].Occupations.All(double.IsInteger) ? null : mole.Multiplicity;

    /// <summary>Rose puts correlated orbitals into both groups, because most scripts look for orbitals in /scf.</summary>
    private static bool HasScf(Hdf5Reader file)
    {
        double[]? Occupations(OrbitalArrays arrays) => file.Find(arrays.Occupations)?.Reals();
        bool isCopy = Occupations(OrbitalArrays.Scf) is { } own && own.SequenceEqual(Occupations(OrbitalArrays.Mcscf) ?? [])
            && !own.All(double.IsInteger);
        return OrbitalArrays.Scf.AreIn(file) && !isCopy;
    }

    private static Wavefunction ReadMcscf(Hdf5Reader file, Mole mole)
    {
        if (!ActiveSpace.HasDensity(file))
        {
            const string Text = "the file has MCSCF orbitals but not their density";
            const string Advice = "set mc.chkfile before mc.kernel(), or mc.natorb = True before running and saving it";
            throw new Notice(Codes.DensityMissing, Text) { Advice = Advice }.Refusal(OrbitalArrays.Mcscf.Occupations);
        }

        // A correlated density that Rose wrote has no count of active electrons, and need not be a CASSCF's.
        string? method = ActiveSpace.Method(file);
        var read = Interpret(mole, ActiveSpace.Read(file));
        return read with
        {
            Density = new(DensityKind.Correlated, method),
            StatedMultiplicity = ActiveSpace.Multiplicity(file),
            SpinDensity = read.Kind == OrbitalKind.Restricted && ActiveSpace.ReadSpinDensity(file) is { } spin
                ? spin with { Coefficients = mole.ToModel(spin.Coefficients) }
                : null,
            Energy = file.Find(OrbitalArrays.Mcscf.Energy)?.Real(),
            StatedCharge = mole.Charge,
        };
    }

    private static Wavefunction Interpret(Mole mole, OrbitalSet[] stored)
    {
        int functions = mole.Basis.Size, rows = stored[0].Coefficients.Rows;
        if (mole.Periodic is not null && (rows == 2 * functions || stored[0].Coefficients is Matrix<Complex>))
            throw CrystalReader.Spinors();
        if (stored is [var two] && rows == 2 * functions)
            return TwoComponent(mole, two);
        if (stored is [{ Coefficients: Matrix<Complex> } four] && rows == 4 * functions && !mole.IsCartesian)
            return FourComponent(mole, four);
        if (rows != functions || stored[^1].Coefficients.Rows != functions)
        {
            bool spinors = stored is [{ Coefficients: Matrix<Complex> }];
            throw new InputException(
                $"the orbitals have {rows} coefficients each, but the basis has {functions} functions" +
                (spinors ? "; j-adapted spinors (x2c.UHF, scf.DHF) are read only with cart=False and no kappa in the basis" : ""),
                OrbitalArrays.Scf.Coefficients);
        }

        var sets = Array.ConvertAll(stored, set => set with { Coefficients = mole.ToModel(set.Coefficients) });
        if (Array.Exists(sets, set => set.Coefficients is Matrix<Complex>))
        {
            var spinors = AsSpinors(sets, mole.Multiplicity);
            return Of(mole, OrbitalKind.Spinor, spinors) with { Notes = ["complex orbitals, treated as spinors"] };
        }
        return Of(mole, sets.Length == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted, sets);
    }

    private static Wavefunction Of(Mole mole, OrbitalKind kind, params OrbitalSet[] sets) =>
        new() { Atoms = mole.Atoms, Basis = mole.Basis, Kind = kind, Sets = sets, StatedNames = mole.Labels };

    private static Wavefunction TwoComponent(Mole mole, OrbitalSet stored)
    {
        bool adapted = SpinorBasis.IsUsedBy(mole, stored.Coefficients);
        var spinors = AsComplex(stored.Coefficients);
        var set = stored with { Coefficients = mole.ToModel(adapted ? SpinorBasis.ToSpinBlocks(mole.Basis, spinors) : spinors) };
        return Of(mole, OrbitalKind.Spinor, set) with
        {
            Hamiltonian = adapted ? Hamiltonian.TwoComponent : null,
            Notes = [adapted ? "spinors in a j-adapted basis (x2c.UHF)" : "general spinors (GHF)"],
        };
    }

    private static Wavefunction FourComponent(Mole mole, OrbitalSet stored)
    {
        const double SpeedOfLight = 137.03599967994;

        // The negative-energy spinors lie below -2c², and come first.
        const double MiddleOfGap = -SpeedOfLight * SpeedOfLight;
        bool IsElectronic(int j) => stored.Energies is { } energies ? energies[j] > MiddleOfGap : 2 * j >= stored.Count;
        var set = stored.Pick([.. Enumerable.Range(0, stored.Count).Where(IsElectronic)]);
        int half = set.Coefficients.Rows / 2;
        Matrix<Complex> Component(Range rows) =>
            (Matrix<Complex>)mole.ToModel(SpinorBasis.ToSpinBlocks(mole.Basis, AsComplex(set.Coefficients).Block(rows, ..)));
        var (basis, spinors) = KineticBalance.Expand(mole.Basis, Component(..half), Component(half..), SpeedOfLight);
        return Of(mole, OrbitalKind.Spinor, set with { Coefficients = spinors }) with
        {
            Basis = basis,
            Hamiltonian = Hamiltonian.FourComponent,
            HasAllOrbitals = true,
            Notes = [$"four-component spinors (scf.DHF); {stored.Count - set.Count} of negative energy set aside"],
        };
    }

    private static bool IsOpenShell(OrbitalSet set)
    {
        bool single = false;
        foreach (double occupation in set.Occupations)
        {
            if (occupation is not (0 or 1 or 2))
                return false;
            single |= occupation == 1;
        }
        return single;
    }

    public static Matrix<Complex> AsComplex(Matrix matrix) => matrix is Matrix<Real> real
        ? Matrix<Complex>.From(real.Rows, real.Columns, (i, j) => real[i, j].Re)
        : (Matrix<Complex>)matrix;

    /// <summary>Each spatial orbital with spin up, and then each with spin down.</summary>
    private static OrbitalSet AsSpinors(OrbitalSet[] sets, int? multiplicity)
    {
        var (alpha, beta) = (sets[0], sets[^1]);
        if (sets.Length == 1)
        {
            bool open = multiplicity != 1 && IsOpenShell(alpha);
            double[] up = [.. alpha.Occupations.Select(n => open ? Math.Min(n, 1) : n / 2)];
            alpha = alpha with { Occupations = up };
            beta = beta with { Occupations = [.. beta.Occupations.Select((n, j) => n - up[j])] };
        }
        int rows = alpha.Coefficients.Rows;
        var spinors = new Matrix<Complex>(2 * rows, alpha.Count + beta.Count);
        spinors.SetBlock(0, 0, AsComplex(alpha.Coefficients));
        spinors.SetBlock(rows, alpha.Count, AsComplex(beta.Coefficients));
        double[]? energies = alpha.Energies is null ? null : [.. alpha.Energies, .. beta.Energies!];
        return new(spinors, energies, [.. alpha.Occupations, .. beta.Occupations]);
    }
}
