using static System.FormattableString;

namespace Rose.Model;

/// <summary>The lattice of a chain, a sheet or a crystal. Atoms may lie anywhere, inside the cell or not.</summary>
public sealed class Cell
{
    /// <summary>In bohr. No cell is thinner than the first between two faces, or longer than the second.</summary>
    private const double Thinnest = 0.5, Longest = 1e5;

    /// <summary>Far more translations than any real basis reaches.</summary>
    private const double MostImages = 2e6;

    /// <summary>Images whose distances differ by less than this, in bohr, are equally near.</summary>
    private const double EquallyNear = 1e-3;

    /// <summary>Three vectors and their duals, with zeros for the directions that do not repeat.</summary>
    private readonly Point[] axes = new Point[3], duals = new Point[3];

    /// <summary>The least distance between two faces, below which no translation is.</summary>
    private readonly double thickness;

    /// <summary>A cell with one, two or three lattice vectors, in bohr.</summary>
    /// <exception cref="InputException">They span no cell.</exception>
    public Cell(IEnumerable<Point> vectors)
    {
        Vectors = [.. vectors];
        if (Vectors.Count is < 1 or > 3)
            throw Unusable($"it has {Vectors.Count} lattice vectors, and not one to three");
        var (a, b, c) = Completed(Vectors);
        Point[] normals = [b.Cross(c), c.Cross(a), a.Cross(b)];
        for (int i = 0; i < Vectors.Count; i++)
        {
            (axes[i], duals[i]) = (Vectors[i], 1 / a.Dot(normals[0]) * normals[i]);
            if (!(axes[i].Length < Longest && duals[i].Length < 1 / Thinnest))
                throw Unusable("its lattice vectors are too short, too long, or do not point in independent directions");
        }
        thickness = 1 / duals.Max(dual => dual.Length);
    }

    /// <summary>The lattice vectors, in bohr.</summary>
    public IReadOnlyList<Point> Vectors { get; }

    /// <summary>The cell with a along x and b in the xy plane, from its lengths in bohr and its angles in degrees.</summary>
    /// <exception cref="InputException">They describe no cell.</exception>
    public static Cell FromParameters(double a, double b, double c, double alpha, double beta, double gamma)
    {
        if (!(a > 0 && b > 0 && c > 0))
            throw Unusable("its lengths are not all positive");
        var (sine, cosine) = double.SinCosPi(gamma / 180);
        double x = double.CosPi(beta / 180), y = (double.CosPi(alpha / 180) - x * cosine) / sine;
        return new([new(a, 0, 0), b * new Point(cosine, sine, 0), c * new Point(x, y, Math.Sqrt(1 - x * x - y * y))]);
    }

    /// <summary>A translation in bohr.</summary>
    public Point Displacement(Translation step) => step.A * axes[0] + step.B * axes[1] + step.C * axes[2];

    /// <summary>A translation as one number for each of the <see cref="Vectors"/>.</summary>
    public int[] Components(Translation step) => new[] { step.A, step.B, step.C }[..Vectors.Count];

    /// <summary>A displacement in units of the lattice vectors; 0 along a direction that does not repeat.</summary>
    public Point Fractions(Point displacement) => new(duals[0].Dot(displacement), duals[1].Dot(displacement), duals[2].Dot(displacement));

    /// <summary>The translations that leave a separation no longer than the radius, nearest first.</summary>
    /// <exception cref="InputException">They are millions.</exception>
    public Translation[] Within(Point separation, double radius)
    {
        var fractions = Fractions(separation);
        var (a, b, c) = (Steps(fractions.X, 0, radius), Steps(fractions.Y, 1, radius), Steps(fractions.Z, 2, radius));
        if ((a.Last - a.First + 1.0) * (b.Last - b.First + 1.0) * (c.Last - c.First + 1.0) > MostImages)
            throw Unusable(Invariant($"it is far too small for basis functions that reach {radius:0} bohr"));

        var found = new List<(Translation Step, double Squared)>();
        for (int i = a.First; i <= a.Last; i++)
        {
            for (int j = b.First; j <= b.Last; j++)
            {
                for (int k = c.First; k <= c.Last; k++)
                {
                    var moved = separation + Displacement(new(i, j, k));
                    if (moved.Dot(moved) <= radius * radius)
                        found.Add((new(i, j, k), moved.Dot(moved)));
                }
            }
        }
        Translation[] steps = [.. found.Select(image => image.Step)];
        Array.Sort([.. found.Select(image => image.Squared)], steps);
        return steps;
    }

    /// <summary>The translations that make a separation shortest: one, or several that tie, in the order of their steps.</summary>
    public Translation[] Nearest(Point separation)
    {
        var fractions = Fractions(separation);
        var rounded = -new Translation((int)Math.Round(fractions.X), (int)Math.Round(fractions.Y), (int)Math.Round(fractions.Z));
        double LengthAfter(Translation step) => (separation + Displacement(step)).Length;
        if (2 * LengthAfter(rounded) + EquallyNear < thickness)
            return [rounded];
        var near = Within(separation, LengthAfter(rounded) + EquallyNear);
        if (near.Length == 1)
            return near;
        return [.. near.Where(step => LengthAfter(step) <= LengthAfter(near[0]) + EquallyNear).OrderBy(step => (step.A, step.B, step.C))];
    }

    private static InputException Unusable(string cause) => new Notice(Codes.BadCell, $"the cell cannot be used: {cause}").Refusal();

    /// <summary>Three vectors, of which those that were missing stand at right angles to the others.</summary>
    private static (Point A, Point B, Point C) Completed(IReadOnlyList<Point> vectors)
    {
        var a = vectors[0];
        var b = vectors.Count > 1 ? vectors[1] : a.Cross(Math.Abs(a.X) < 0.7 * a.Length ? new(1, 0, 0) : new(0, 1, 0));
        return (a, b, vectors.Count > 2 ? vectors[2] : a.Cross(b));
    }

    private (int First, int Last) Steps(double fraction, int axis, double radius)
    {
        double reach = Math.Min(radius * duals[axis].Length, MostImages);
        return ((int)Math.Ceiling(-fraction - reach), (int)Math.Floor(reach - fraction));
    }
}
