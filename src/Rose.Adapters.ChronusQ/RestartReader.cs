using Rose.Adapters.ChronusQ.Setup;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Adapters.ChronusQ;

/// <summary>Reads the orbitals, once the stored overlap and density have shown that the input and the basis are theirs.</summary>
internal sealed class RestartReader(Matrices stored, Input input, Molecule molecule, Basis basis)
{
    private const string Orbitals = "/SCF/MO1", Unrelated = "the restart file, the input and the basis do not belong together";
    private const double SpeedOfLight = 137.035999074;

    /// <summary>The right files agree to 1e-13. A weak magnetic field changes the overlap by 7e-7.</summary>
    private const double SameOverlap = 1e-8;

    /// <summary>The stored density may be that of the last cycle but one.</summary>
    private const double SameDensity = 1e-4;

    private const double Converged = 1e-3;

    /// <summary>All of a Cartesian shell's functions are scaled like x^l.</summary>
    private static readonly Convention Convention = new()
    {
        CartesianFactor = powers => Math.Sqrt(powers.Weight / Harmonics.DoubleFactorial(2 * powers.L - 1)),
    };

    private readonly int functions = basis.Size;
    private double gradient;

    public Wavefunction Read()
    {
        if (!stored.File.Has(Orbitals))
            throw new InputException("the restart file holds no orbitals; the run stopped before its SCF had ended", Orbitals);
        CheckOverlap();
        var orbitals = stored[Orbitals];
        int components = orbitals.Rows / functions;
        if (components is not (1 or 2 or 4) || orbitals.Rows % functions != 0)
            throw new InputException($"{orbitals.Rows} orbitals do not suit {functions} functions; the file is damaged", Orbitals);

        var sets = components == 1 ? Scalar(orbitals) : [Spinors(orbitals, components)];
        CheckState(sets, components == 4 ? 2 * functions : functions);
        var read = new Wavefunction
        {
            Atoms = molecule.Atoms,
            Basis = basis,
            Kind = components > 1 ? OrbitalKind.Spinor : sets.Length == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = components == 4 ? sets : [.. sets.Select(set => set with { Coefficients = ToModel(set.Coefficients) })],
            Hamiltonian = HamiltonianOf(components),
            Energy = stored.File.Find("/SCF/TOTAL_ENERGY")?.Real(),
            StatedCharge = molecule.Atoms.Sum(atom => atom.NuclearCharge) - molecule.Electrons,
            StatedMultiplicity = components == 1 ? molecule.Multiplicity : null,
            Notices = gradient < Converged ? [] : [NotConverged()],
        };
        return components switch { 1 => ComplexOrbitals.Settle(read), 2 => read, _ => WithSmallComponent(read) };
    }

    private static double[] Filled(int orbitals, int alpha, int beta) => alpha <= orbitals && beta >= 0 && beta <= alpha
        ? [.. Enumerable.Range(0, orbitals).Select(j => (j < alpha ? 1.0 : 0) + (j < beta ? 1 : 0))]
        : throw new InputException($"{Unrelated}: the input's charge and multiplicity call for electrons that the orbitals cannot hold");

    private Matrix<Complex> ToModel(Matrix coefficients) => (Matrix<Complex>)Convention.ToModel(basis, coefficients);

    private void CheckOverlap()
    {
        var overlap = stored["/INTS/OVERLAP"];
        if (overlap.Rows != functions)
            throw new InputException($"{Unrelated}: the input and its basis give {functions} functions, but {overlap.Rows} are stored");
        var computed = OrbitalOverlaps.Gram(basis, ToModel(Matrix<Complex>.Identity(functions)));
        double error = (computed - overlap).LargestModulus();
        if (error <= SameOverlap)
            return;
        if (input["basis.basistype"]?.ToUpperInvariant() == "GIAO")
            throw new InputException("the run has a magnetic field and complex basis functions (GIAO), which Rose does not analyse");
        throw new InputException(Invariant($"{Unrelated}: the stored overlap differs by {error:0.0e+0} from theirs. ") +
            "The basis file is another, or the atoms have moved since, as in an optimisation or in dynamics");
    }

    private OrbitalSet[] Scalar(Matrix<Complex> first)
    {
        int alpha = molecule.AlphaElectrons, beta = molecule.Electrons - alpha;
        if (molecule.Multiplicity is { } multiplicity && alpha - beta != multiplicity - 1)
            throw new InputException($"{Unrelated}: the input's {molecule.Electrons} electrons cannot have multiplicity {multiplicity}");
        if (stored.Find("/SCF/MO2", functions) is not { } second || (second - first).LargestModulus() == 0)
            return [Canonical(first, Filled(functions, alpha, beta), stored.Fock(functions, beta == 0 ? 1 : 0))];
        return
        [
            Canonical(first, Filled(functions, alpha, 0), stored.Fock(functions, 1)),
            Canonical(second, Filled(functions, beta, 0), stored.Fock(functions, -1)),
        ];
    }

    /// <summary>With four components, the first half have negative energy.</summary>
    private OrbitalSet Spinors(Matrix<Complex> all, int components)
    {
        var electronic = all.Block(.., ^(2 * functions)..);
        return Canonical(electronic, Filled(2 * functions, molecule.Electrons, 0), stored.SpinorFock(components / 2 * functions));
    }

    private OrbitalSet Canonical(Matrix<Complex> orbitals, double[] occupations, Matrix<Complex>? fock)
    {
        var (set, own) = Determinant.Canonical(orbitals, occupations, fock);
        gradient = Math.Max(gradient, own);
        return set;
    }

    /// <summary>The file has no occupations, but its density confirms those that follow from the input.</summary>
    private void CheckState(OrbitalSet[] sets, int size)
    {
        var density = stored.Find("/SCF/1PDM_SCALAR", size) ?? stored["/SCF/1PDM_SCALAR"];
        foreach (var set in sets)
            density.Add(-1, Determinant.Density(set, size));
        bool differs = !(density.LargestModulus() <= SameDensity);
        if (stored.File.Has("/MCWFN") && (differs || gradient >= Converged))
            throw new InputException("a CASSCF has overwritten the SCF's orbitals, and left no occupations; give the SCF's restart file");
        if (differs)
        {
            throw new Notice(Codes.DensityMismatch, $"the input's {molecule.Electrons} electrons do not give the stored density: " +
                "its charge or multiplicity is not this run's, or the run went on to another state").Refusal();
        }
    }

    private Notice NotConverged() => new(Codes.ScfNotConverged,
        Invariant($"the SCF had not converged: its Fock matrix couples occupied and virtual orbitals by {gradient:0.0e+0}"));

    private Hamiltonian HamiltonianOf(int components)
    {
        string? decoupling = input["qm.x2ctype"]?.ToUpperInvariant();
        bool isNamed = input["qm.reference"]?.Contains("X2C", StringComparison.OrdinalIgnoreCase) == true;
        if (components == 4)
            return Hamiltonian.FourComponent;
        if (decoupling is "OFF" || (decoupling is null && !isNamed))
            return Hamiltonian.NonRelativistic;
        return decoupling == "SPINFREE" || components == 1 ? Hamiltonian.ScalarRelativistic : Hamiltonian.TwoComponent;
    }

    /// <summary>The rows are alpha large, alpha small, beta large, beta small.</summary>
    private Wavefunction WithSmallComponent(Wavefunction read)
    {
        var set = read.Sets[0];
        Matrix<Complex> Component(int first) =>
            ToModel(set.Coefficients.SelectRows([.. Indices.Range(first, functions), .. Indices.Range(first + 2 * functions, functions)]));
        var (whole, spinors) = KineticBalance.Expand(basis, Component(0), Component(functions), SpeedOfLight);
        return read with
        {
            Basis = whole,
            Sets = [set with { Coefficients = spinors }],
            HasAllOrbitals = true,
            Notes = [$"four-component spinors; {2 * functions} of negative energy set aside"],
        };
    }
}
