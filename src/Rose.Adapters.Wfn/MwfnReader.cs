using Rose.Adapters.Text;
using Rose.Algebra;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Adapters.Wfn;

/// <summary>Reads an mwfn file: "Name= value" lines, and arrays under "$Name" whose lengths those lines have given.</summary>
internal sealed class MwfnReader(TextScanner scanner)
{
    private const int BetaType = 2;

    private readonly List<double[]> columns = [];
    private readonly List<double> occupations = [], energies = [], types = [];
    private double? charge, alpha, beta, energy;
    private int atomCount, shellCount, primitiveCount;
    private Atom[] atoms = [];
    private double[] shellTypes = [], shellAtoms = [], degrees = [], exponents = [];
    private Basis? basis;

    public static Wavefunction Read(InputFile file)
    {
        using var scanner = new TextScanner(file);
        var reader = new MwfnReader(scanner);
        while (scanner.NextFilledLine())
            reader.ReadEntry();
        return reader.Build();
    }

    private void ReadEntry()
    {
        if (scanner.Take("$"u8))
            ReadArray();
        else if (scanner.Take("Wfntype ="u8) && atoms.Length > 0)
            throw scanner.Error("it holds several frames; write each to a file of its own");
        else if (scanner.Take("Ndim ="u8) && scanner.WholeNumber("a number of dimensions") > 0)
            throw PeriodicFiles.Refusal("it is of a periodic system", scanner.Place);
        else if (scanner.Take("Charge ="u8))
            charge = scanner.Real("the charge");
        else if (scanner.Take("Naelec ="u8))
            alpha = scanner.Real("a number of electrons");
        else if (scanner.Take("Nbelec ="u8))
            beta = scanner.Real("a number of electrons");
        else if (scanner.Take("E_tot ="u8))
            energy = scanner.Real("the energy");
        else if (scanner.Take("Ncenter ="u8))
            atomCount = scanner.Count(Limits.Atoms, "atoms");
        else if (scanner.Take("Nshell ="u8))
            shellCount = scanner.Count(Limits.BasisFunctions, "shells");
        else if (scanner.Take("Nprimshell ="u8))
            primitiveCount = scanner.Count(Limits.BasisFunctions * Limits.Primitives, "primitives");
        else if (scanner.Take("Type ="u8))
            types.Add(scanner.WholeNumber("an orbital's type"));
        else if (scanner.Take("Energy ="u8))
            energies.Add(scanner.Real("an orbital energy"));
        else if (scanner.Take("Occ ="u8))
            occupations.Add(scanner.Real("an occupation"));
    }

    private void ReadArray()
    {
        if (scanner.Take("Centers"u8))
            atoms = Array.ConvertAll(Indices.Range(0, atomCount), ReadAtom);
        else if (scanner.Take("Shell types"u8))
            shellTypes = Numbers(shellCount, "shell types");
        else if (scanner.Take("Shell centers"u8))
            shellAtoms = Numbers(shellCount, "shell centers");
        else if (scanner.Take("Shell contraction degrees"u8))
            degrees = Numbers(shellCount, "contraction degrees");
        else if (scanner.Take("Primitive exponents"u8))
            exponents = Numbers(primitiveCount, "exponents");
        else if (scanner.Take("Contraction coefficients"u8))
            basis = BuildBasis(Numbers(primitiveCount, "contraction coefficients"));
        else if (scanner.Take("Coeff"u8))
            ReadOrbital();
    }

    private Atom ReadAtom(int index)
    {
        scanner.NextFilledLine();
        if (scanner.WholeNumber("an atom's number") != index + 1)
            throw scanner.Error($"expected atom {index + 1}");
        scanner.Word();
        double number = scanner.Real("an atomic number"), nuclearCharge = scanner.Real("a nuclear charge");
        var angstrom = new Point(scanner.Real("a coordinate"), scanner.Real("a coordinate"), scanner.Real("a coordinate"));
        int element = AtomicNumber.Of(number, scanner.Place);
        return AtomLabels.WithCharge(element, 1 / Point.AngstromPerBohr * angstrom, nuclearCharge, scanner.Place);
    }

    private void ReadOrbital()
    {
        if (basis is null)
            throw scanner.Error("an orbital comes before the basis, which Rose does not understand");
        int count = Limits.Check(columns.Count + 1, 2 * Limits.BasisFunctions, "orbitals", scanner.Place);
        if (occupations.Count != count || energies.Count != count || types.Count != count)
            throw scanner.Error("the orbital does not have one each of Type=, Energy= and Occ=");
        Limits.CheckMemory(3.0 * sizeof(double) * basis.Size * count, "the orbitals", scanner.Place);
        columns.Add(Numbers(basis.Size, "orbital coefficients"));
    }

    private double[] Numbers(int count, string what)
    {
        scanner.CheckRoom(count, what);
        double[] values = new double[count];
        scanner.NextFilledLine();
        scanner.Reals(values, $"one of the {what}");
        return scanner.Rest.IsEmpty ? values : throw scanner.Expected($"no more than {count} {what}");
    }

    private Basis BuildBasis(double[] weights)
    {
        bool isWhole = shellTypes.Length == degrees.Length && shellAtoms.Length == degrees.Length && exponents.Length == weights.Length;
        if (!isWhole || degrees.Sum() != weights.Length || !Array.TrueForAll(degrees, degree => double.IsInteger(degree) && degree > 0))
            throw scanner.Error("the arrays that describe the basis do not agree with each other; the file is damaged");
        var shells = new List<Shell>();
        for (int s = 0, first = 0; s < degrees.Length; first += (int)degrees[s++])
        {
            if (!double.IsInteger(shellAtoms[s]) || shellAtoms[s] < 1 || shellAtoms[s] > atoms.Length)
                throw scanner.Error(Invariant($"shell {s + 1} is on atom {shellAtoms[s]}, but there are {atoms.Length} atoms"));
            if (!double.IsInteger(shellTypes[s]) || shellTypes[s] == -1)
                throw scanner.Error(Invariant($"shell {s + 1} has the type {shellTypes[s]}, which the format does not have"));
            var (atom, l, own) = ((int)shellAtoms[s] - 1, (int)Math.Abs(shellTypes[s]), first..(first + (int)degrees[s]));
            shells.Add(Shell.Gaussian(atom, atoms[atom].Position, l, shellTypes[s] < 0, exponents.AsSpan(own), weights.AsSpan(own)));
        }
        return new(shells);
    }

    private Wavefunction Build()
    {
        if (basis is null || columns.Count == 0)
            throw new InputException("it has no basis set and no orbitals; it is truncated, or was made from a file without them");
        int count = columns.Count;
        var stored = Matrix<Real>.From(basis.Size, count, (i, j) => columns[j][i]);
        var orbitals = new OrbitalList([.. occupations[..count]], [.. energies[..count]], Indices.Where(count, j => types[j] == BetaType));
        var sets = orbitals.Sets(basis, (Matrix<Real>)Convention.Gaussian.ToModel(basis, stored));
        CheckElectrons(orbitals.Occupations.Sum());
        return new()
        {
            Atoms = atoms,
            Basis = basis,
            Kind = sets.Count == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = sets,
            Energy = energy == 0 ? null : energy,
            StatedCharge = charge is { } stated ? (int)Math.Round(stated) : null,
            StatedMultiplicity = orbitals.Multiplicity(alpha, beta),
            MayHideCores = true,
        };
    }

    /// <summary>The orbitals have no count and no end mark, so only the electrons show that occupied ones are lost.</summary>
    private void CheckElectrons(double electrons)
    {
        if (alpha + beta is { } stated && !(Math.Abs(stated - electrons) < 0.5))
        {
            throw new InputException(
                Invariant($"its orbitals hold {electrons:0.###} electrons, but it states {stated:0.###}; it may be truncated"));
        }
    }
}
