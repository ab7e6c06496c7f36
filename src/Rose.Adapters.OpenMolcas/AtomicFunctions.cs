using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.OpenMolcas;

/// <summary>
/// The atoms and their basis functions. The file does not keep a shell's functions together, but labels each with its centre, shell, l
/// and m. A Cartesian function has a negative l.
/// </summary>
internal sealed class AtomicFunctions
{
    private const int LabelLength = 4;

    /// <param name="file">The file.</param>
    /// <param name="prefix">How the names start of the datasets that list every atom.</param>
    /// <param name="size">The number of functions.</param>
    public AtomicFunctions(Hdf5Reader file, string prefix, int size)
    {
        Atoms = ReadAtoms(file, prefix);
        var dataset = file[$"{prefix}BASIS_FUNCTION_IDS"].OfLength((long)LabelLength * size);
        int[][] labels = [.. dataset.Integers().Chunk(LabelLength)];
        var primitives = ReadPrimitives(file);
        var rowsByShell = Indices.Range(0, size).GroupBy(row => new ShellName(labels[row][0], labels[row][2], labels[row][1]))
            .OrderBy(rows => (rows.Key.Centre, Math.Abs((long)rows.Key.L), rows.Key.Number)).ToList();
        Basis = new(rowsByShell.Select(rows => ShellOf(rows.Key, primitives, dataset)));

        (ModelRows, Norms) = (new int[size], new double[size]);
        for (int s = 0; s < rowsByShell.Count; s++)
        {
            var (name, shell) = (rowsByShell[s].Key, Basis.Shells[s]);
            int[] rows = [.. rowsByShell[s].OrderBy(row => Place(name.L, labels[row][3]))];
            if (!rows.Select(row => Place(name.L, labels[row][3])).SequenceEqual(Indices.Range(0, shell.Size)))
                throw dataset.Fault($"a shell on centre {name.Centre} has {rows.Length} functions; repeat the run without contaminants");
            for (int place = 0; place < rows.Length; place++)
            {
                ModelRows[rows[place]] = Basis.Offset(s) + place;
                Norms[rows[place]] = shell.IsPure ? 1 : Math.Sqrt(Harmonics.Cartesian(shell.L)[place].Weight);
            }
        }
    }

    public Atom[] Atoms { get; }

    public Basis Basis { get; }

    /// <summary>Where the model has each of the file's functions.</summary>
    public int[] ModelRows { get; }

    /// <summary>The norm of each of the file's functions: 1 for xy, but √3 for xx.</summary>
    public double[] Norms { get; }

    /// <summary>A pure p shell has m = 1, -1, 0 for x, y, z. All others count from -|l| in the model's order.</summary>
    private static int Place(int l, int m) => l == 1 ? Array.IndexOf([1, -1, 0], m) : Math.Abs(l) + m;

    private static Atom[] ReadAtoms(Hdf5Reader file, string prefix)
    {
        int[] elements = file[$"{prefix}CENTER_ATNUMS"].Integers();
        Limits.Check(elements.Length, Limits.Atoms, "atoms");
        var chargeList = file[$"{prefix}CENTER_CHARGES"].OfLength(elements.Length);
        double[] charges = chargeList.Reals(), xyz = file[$"{prefix}CENTER_COORDINATES"].OfLength(3L * elements.Length).Reals();
        Atom AtomAt(int a)
        {
            var atom = new Atom(elements[a], new(xyz[3 * a], xyz[3 * a + 1], xyz[3 * a + 2]));
            if (charges[a] == 0)
                return atom with { IsGhost = true };
            return double.IsInteger(charges[a]) && charges[a] > 0 && charges[a] <= elements[a]
                ? atom with { CoreElectrons = elements[a] - (int)charges[a] }
                : throw chargeList.Fault($"centre {a + 1} has the charge {charges[a]}; Rose reads only the nuclei of real elements");
        }
        return Array.ConvertAll(Indices.Range(0, elements.Length), AtomAt);
    }

    /// <summary>A generally contracted shell lists all the exponents of its l, many of them with no weight.</summary>
    private static ILookup<ShellName, (double Exponent, double Weight)> ReadPrimitives(Hdf5Reader file)
    {
        int[] owners = file["/PRIMITIVE_IDS"].Integers();
        int count = owners.Length / 3;
        double[] numbers = file["/PRIMITIVES"].OfLength(2L * count).Reals();
        return Indices.Where(count, p => numbers[2 * p + 1] != 0)
            .ToLookup(p => new ShellName(owners[3 * p], owners[3 * p + 1], owners[3 * p + 2]), p => (numbers[2 * p], numbers[2 * p + 1]));
    }

    private Shell ShellOf(ShellName name, ILookup<ShellName, (double Exponent, double Weight)> primitives, Dataset labels)
    {
        if (name.Centre < 1 || name.Centre > Atoms.Length || name.L < -Limits.AngularMomentum)
            throw labels.Fault($"a function with l = {name.L} is on centre {name.Centre} of {Atoms.Length}; the file is damaged");
        var (atom, l) = (name.Centre - 1, Math.Abs(name.L));
        var own = primitives[name with { L = l }].ToList();
        double[] exponents = [.. own.Select(primitive => primitive.Exponent)], weights = [.. own.Select(primitive => primitive.Weight)];
        return Shell.Gaussian(atom, Atoms[atom].Position, l, pure: name.L > 0, exponents, weights);
    }

    private readonly record struct ShellName(int Centre, int L, int Number);
}
