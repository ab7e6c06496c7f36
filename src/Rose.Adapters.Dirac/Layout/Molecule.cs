using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.Dirac.Layout;

/// <summary>The atoms of /input/molecule, which both layouts share.</summary>
internal sealed class Molecule
{
    public const string Path = "/input/molecule";

    /// <summary>In bohr. The geometry is in ångström and the shells' centres in bohr, and programs differ in the ratio.</summary>
    private const double SamePlace = 1e-3;

    private readonly List<Atom> atoms = [];
    private readonly List<Notice> warnings = [];

    /// <param name="file">The open file.</param>
    /// <param name="shells">The shells of all atoms. They give the exact positions, and a centre without any is a point charge.</param>
    /// <param name="elementOf">The element of an atom, given its label and its nuclear charge, which an ECP may have lowered.</param>
    public Molecule(Hdf5Reader file, IReadOnlyList<StoredShell> shells, Func<string, int, int> elementOf)
    {
        var positions = Positions(file);
        double[] charges = file[$"{Path}/nuc_charge"].OfLength(positions.Length).Reals();
        int[]? elements = file.Find($"{Path}/bas_charge")?.OfLength(positions.Length).Integers();
        string[]? labels = file.Find($"{Path}/symbols")?.Strings() is { } symbols && symbols.Length == positions.Length ? symbols : null;
        for (int a = 0; a < positions.Length; a++)
        {
            var position = positions[a];
            if (shells.FirstOrDefault(shell => Coincide(shell.Centre, position)) is not { } first)
                continue;
            int charge = (int)charges[a];
            if (charge != charges[a] || charge < 0 || charge > Elements.Count)
                throw file[$"{Path}/nuc_charge"].Fault($"atom {a + 1} has the nuclear charge {charges[a]}, which is no element's");
            int element = elements?[a] is > 0 and { } stated ? stated : elementOf(labels?[a].Trim() ?? "", charge);
            if (element < charge || element > Elements.Count)
                throw new InputException($"atom {a + 1} is element {element}, but has the nuclear charge {charge}", Path);
            atoms.Add(new(element, first.Centre) { IsGhost = charge == 0, CoreElectrons = charge == 0 ? 0 : element - charge });
        }
        if (atoms.Count < positions.Length)
            warnings.Add(new(Codes.PointCharges,
                $"{positions.Length - atoms.Count} centres without basis functions were taken as point charges and left out"));
    }

    public IReadOnlyList<Atom> Atoms => atoms;

    public IReadOnlyList<Notice> Warnings => warnings;

    public static bool Coincide(Point first, Point second) => (first - second).Length < SamePlace;

    /// <summary>All the centres, in bohr.</summary>
    public static Point[] Positions(Hdf5Reader file)
    {
        var positions = new Point[Limits.Check(file[$"{Path}/n_atoms"].WholeNumber(), Limits.Atoms, "atoms", Path)];
        double[] xyz = file[$"{Path}/geometry"].OfLength(3 * positions.Length).Reals();
        for (int a = 0; a < positions.Length; a++)
            positions[a] = 1 / Point.AngstromPerBohr * new Point(xyz[3 * a], xyz[3 * a + 1], xyz[3 * a + 2]);
        return positions;
    }

    public static double[] Coordinates(Point point) => [point.X, point.Y, point.Z];

    public static void Write(Hdf5Writer file, IReadOnlyList<Atom> atoms)
    {
        file.Set($"{Path}/n_atoms", atoms.Count);
        file.Set($"{Path}/geometry", atoms.SelectMany(atom => Coordinates(Point.AngstromPerBohr * atom.Position)).ToArray());
        file.Set($"{Path}/nuc_charge", atoms.Select(atom => (double)atom.NuclearCharge).ToArray());
        file.SetFixed($"{Path}/symbols", [.. atoms.Select(atom => atom.Symbol)], length: 4);
        if (atoms.Any(atom => atom.NuclearCharge != atom.Element))
            file.Set($"{Path}/bas_charge", atoms.Select(atom => atom.Element));
    }

    public int AtomAt(Point centre) => atoms.FindIndex(atom => Coincide(atom.Position, centre)) is >= 0 and var index
        ? index
        : throw new InputException(
            FormattableString.Invariant($"a shell lies at {centre.X:F4} {centre.Y:F4} {centre.Z:F4} bohr, where there is no atom"), Path);
}
