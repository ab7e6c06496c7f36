using Rose.Model;

namespace Rose.Benchmarks.Helix;

/// <summary>An alpha helix of alanines, capped with hydrogens: ten atoms a residue and two more. Lengths are in ångström.</summary>
internal static class Polyalanine
{
    private const int H = 1, C = 6, N = 7, O = 8;

    public static List<Atom> Of(int residues)
    {
        // The backbone's angles scatter by two degrees, so that no two residues are alike.
        var random = new Random(1);
        double Near(double angle) => angle + 7 * (random.NextDouble() - 0.5);

        var atoms = new List<Atom>();
        void Add(int element, Point position) => atoms.Add(new(element, 1 / Point.AngstromPerBohr * position));

        Point previous = new(-0.7, 1.13, 0), nitrogen = default, alpha = new(1.458, 0, 0);
        Add(H, 0.76 * previous);
        for (int residue = 0; residue < residues; residue++)
        {
            double phi = Near(-57), psi = Near(-47);
            var carbonyl = Place(previous, nitrogen, alpha, 1.525, 111, phi);
            var beta = Place(previous, nitrogen, alpha, 1.53, 110, phi - 122);
            Add(N, nitrogen);
            Add(H, Place(carbonyl, alpha, nitrogen, 1.01, 119, phi + 180));
            Add(C, alpha);
            Add(H, Place(previous, nitrogen, alpha, 1.09, 109, phi + 118));
            Add(C, beta);
            for (int torsion = 60; torsion < 360; torsion += 120)
                Add(H, Place(nitrogen, alpha, beta, 1.09, 109.5, torsion));
            Add(C, carbonyl);
            Add(O, Place(nitrogen, alpha, carbonyl, 1.23, 121, psi + 180));

            var following = Place(nitrogen, alpha, carbonyl, 1.33, 116, psi);
            (previous, nitrogen, alpha) = (carbonyl, following, Place(alpha, carbonyl, following, 1.458, 122, 180));
        }
        Add(H, previous + 0.83 * (nitrogen - previous));
        return atoms;
    }

    /// <summary>The atom after a, b and c, from its bond to c and its angle and torsion in degrees.</summary>
    private static Point Place(Point a, Point b, Point c, double length, double angle, double torsion)
    {
        var along = Unit(c - b);
        var normal = Unit((b - a).Cross(along));
        var (sinAngle, cosAngle) = double.SinCosPi(angle / 180);
        var (sinTorsion, cosTorsion) = double.SinCosPi(torsion / 180);
        var sideways = cosTorsion * normal.Cross(along) + sinTorsion * normal;
        return c + length * (sinAngle * sideways - cosAngle * along);
    }

    private static Point Unit(Point vector) => 1 / vector.Length * vector;
}
