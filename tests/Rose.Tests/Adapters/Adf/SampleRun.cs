using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Adapters.Adf;

/// <summary>
/// The variables of a made-up ADF run on water, typed as H, O, H, with a frozen core, two symmetry labels and a standard orientation.
/// Its orbitals are orthonormal, but solve no equation.
/// </summary>
internal static class SampleRun
{
    /// <summary>In ADF's order and frame.</summary>
    public static readonly Point[] Positions = [new(0, 0, 0.2), new(1.4, 0, -0.9), new(-1.4, 0.1, -0.9)];

    public static readonly Basis Basis = new(
    [
        Shell.Slater(0, Positions[0], 0, false, 2, 2.2), Shell.Slater(0, Positions[0], 1, false, 2, 2.1),
        Shell.Slater(0, Positions[0], 2, false, 3, 2),
        Shell.Slater(1, Positions[1], 0, false, 1, 1.2), Shell.Slater(2, Positions[2], 0, false, 1, 1.2),
    ]);

    /// <summary>By ascending energy.</summary>
    public static readonly Matrix<Real> Orbitals = Orthonormal(Matrix<Real>.Identity(12) + 0.1 * Matrices.Random<Real>(new(3), 12, 12));

    public static Point ToUserFrame(Point r) =>
        1 / 7.0 * new Point(3 * r.X - 6 * r.Y + 2 * r.Z, 6 * r.X + 2 * r.Y - 3 * r.Z, 2 * r.X + 3 * r.Y + 6 * r.Z) + new Point(1, -2, 3);

    public static Dictionary<string, object> Variables()
    {
        var v = new Dictionary<string, object>();
        void Add(string section, params (string Name, object Value)[] variables)
        {
            foreach (var (name, value) in variables)
                v[$"{section}%{name}"] = value;
        }
        var origin = ToUserFrame(default);
        Point[] map = [ToUserFrame(new(1, 0, 0)) - origin, ToUserFrame(new(0, 1, 0)) - origin, ToUserFrame(new(0, 0, 1)) - origin, origin];
        Powers[] powers = [.. Ints(0, 1, 2, 0).SelectMany(Harmonics.Cartesian)];

        Add("General", ("nspin", 1), ("ioprel", 3), ("electrons", 8.0), ("termination status", "NORMAL TERMINATION"));
        Add("Molecule", ("Charge", 0.0));
        Add("Geometry", ("nnuc", 3), ("ntyp", 2), ("nqptr", Ints(1, 2, 4)), ("xyz", Flat(Positions)), ("atomtype", Labels("O H")));
        Add("Geometry", ("qtch", Reals(8, 1)), ("qeff", Reals(6, 1)), ("atom order index", Ints(3, 1, 2, 2, 3, 1)));
        Add("Geometry", ("lrotat", true), ("oinver", Flat(map)), ("nr of fragmenttypes", 2));
        Add("Basis", ("nbos", 11), ("naos", 12), ("nbptr", Ints(1, 11, 12)), ("alf", Reals(2.2, 2.1, 2.1, 2.1, 2, 2, 2, 2, 2, 2, 1.2)));
        Add("Basis", ("kx", Ints([.. powers.Select(p => p.X)])), ("ky", Ints([.. powers.Select(p => p.Y)])));
        Add("Basis", ("kz", Ints([.. powers.Select(p => p.Z)])), ("kr", Ints([1, .. new int[10]])));
        Add("Symmetry", ("nsym", 3), ("symlab", Labels("AA E:1 AAA")), ("norb", Ints(6, 0, 6)));
        foreach (var (label, first) in new[] { ("AA", 1), ("AAA", 0) })
        {
            int[] columns = [.. Enumerable.Range(0, 6).Select(k => first + 2 * k)];
            int[] rows = [.. Enumerable.Range(0, 12).Select(k => (5 * k + first) % 12)];
            Add(label, ("nmo_A", 6), ("npart", Ints([.. rows.Select(row => row + 1)])), ("froc_A", Reals(2, 2, 0, 0, 0, 0)));
            Add(label, ("eps_A", Reals([.. columns.Select(j => j - 3.5)])));
            Add(label, ("Eigen-Bas_A", Orbitals.SelectColumns(columns).SelectRows(rows).Storage));
        }

        Add("Ftyp 1", ("frgtyp", "O"), ("nfrag", 1), ("nsym", 1), ("bb", Labels("A")), ("norb", 4), ("nrat   1", 1));
        Add("Ftyp 1A", ("nsos   1", 4), ("npart   1", Ints(1, 2, 3, 4)), ("FO   1", Matrix<Real>.Identity(4).Storage));
        Add("Ftyp 1A", ("eps", Reals(-0.9, -0.3, -0.3, -0.3)), ("froc", Reals(2, 4 / 3.0, 4 / 3.0, 4 / 3.0)));
        Add("Ftyp 2", ("frgtyp", "H"), ("nfrag", 2), ("nsym", 1), ("bb", Labels("S")), ("norb", 1), ("nrat   1", 2), ("nrat   2", 3));
        Add("Ftyp 2S", ("eps", -0.2), ("froc", 1.0), ("nsos   1", 1), ("npart   1", 11), ("FO   1", 1.0));
        Add("Ftyp 2S", ("nsos   2", 1), ("npart   2", 12), ("FO   2", 1.0));
        return v;
    }

    public static int[] Ints(params int[] values) => values;

    public static double[] Reals(params double[] values) => values;

    public static string[] Labels(string words) => words.Split(' ');

    public static double[] Flat(Point[] points) => [.. points.SelectMany(point => Reals(point.X, point.Y, point.Z))];

    private static Matrix<Real> Orthonormal(Matrix<Real> vectors) =>
        Cholesky.Of(OrbitalOverlaps.Gram(Basis, vectors)).Orthonormalize(vectors);
}
