using Rose.Model;

namespace Rose.Adapters.Gaussian;

/// <summary>The atoms and shells of a formatted checkpoint, and the order of the functions in a shell.</summary>
internal static class FchkBasis
{
    private const int SpShell = -1;

    /// <summary>Every function has norm 1 and the model's sign; only the order differs.</summary>
    public static Convention Convention => Convention.Gaussian;

    public static Atom[] ReadAtoms(Records records, double[] xyz)
    {
        int[] numbers = records.Integers(Label.AtomicNumbers);
        var atoms = new Atom[Limits.Check(numbers.Length, Limits.Atoms, "atoms", records.Place(Label.AtomicNumbers))];
        double[]? charges = records.Has(Label.NuclearCharges) ? records.Reals(Label.NuclearCharges, atoms.Length) : null;
        for (int a = 0; a < atoms.Length; a++)
        {
            // Dummy atoms and translation vectors have negative numbers.
            int element = Math.Max(numbers[a], 0);
            var position = new Point(xyz[3 * a], xyz[3 * a + 1], xyz[3 * a + 2]);
            string place = records.Place(charges is null || element > Elements.Count ? Label.AtomicNumbers : Label.NuclearCharges);
            atoms[a] = AtomLabels.WithCharge(element, position, charges?[a] ?? element, place);
        }
        return atoms;
    }

    public static Basis ReadBasis(Records records, Atom[] atoms)
    {
        int[] types = records.Integers(Label.ShellTypes);
        Limits.Check(types.Length, Limits.BasisFunctions, "shells", records.Place(Label.ShellTypes));
        int[] lengths = records.Integers(Label.PrimitivesPerShell, types.Length), owners = records.Integers(Label.ShellAtoms, types.Length);
        int primitives = 0;
        foreach (int length in lengths)
            primitives += Limits.Check(length, Limits.Primitives, "primitives in a shell", records.Place(Label.PrimitivesPerShell));
        double[] exponents = records.Reals(Label.Exponents, primitives), weights = records.Reals(Label.Contractions, primitives);

        var shells = new List<Shell>();
        for (int s = 0, first = 0; s < types.Length; first += lengths[s++])
        {
            int atom = owners[s] - 1, type = types[s];
            if (atom < 0 || atom >= atoms.Length)
                throw records.Error(Label.ShellAtoms, $"puts shell {s + 1} on atom {atom + 1}, but there are {atoms.Length} atoms");
            var own = first..(first + lengths[s]);
            Shell Make(int l, double[] contractions) =>
                Shell.Gaussian(atom, atoms[atom].Position, l, type < 0, exponents.AsSpan(own), contractions.AsSpan(own));
            shells.Add(Make(type == SpShell ? 0 : Math.Abs(type), weights));
            if (type == SpShell)
                shells.Add(Make(1, records.Reals(Label.SpContractions, primitives)));
        }

        var basis = new Basis(shells);
        if (basis.Size == 0 || (records.FindInteger(Label.Functions) ?? basis.Size) != basis.Size)
            throw records.Error(Label.ShellTypes, $"describes {basis.Size} functions, which does not agree with '{Label.Functions}'");
        return basis;
    }
}
