using Rose.Model;

namespace Rose.Integrals;

/// <summary>Evenly spaced points along the axes, in bohr, numbered as in a cube file: x runs slowest and z fastest.</summary>
public readonly record struct Box(Point Origin, double Step, int CountX, int CountY, int CountZ)
{
    /// <summary>The number of points.</summary>
    public int Count => checked(CountX * CountY * CountZ);

    /// <summary>The smallest box, centred on the points, that reaches at least the margin beyond them.</summary>
    public static Box Around(IReadOnlyList<Point> points, double margin, double step)
    {
        (double Start, int Count) Edge(Func<Point, double> coordinate)
        {
            double low = points.Min(coordinate), high = points.Max(coordinate);
            int steps = (int)Math.Ceiling((high - low + 2 * margin) / step);
            return ((low + high - steps * step) / 2, steps + 1);
        }
        var (x, y, z) = (Edge(point => point.X), Edge(point => point.Y), Edge(point => point.Z));
        return new(new(x.Start, y.Start, z.Start), step, x.Count, y.Count, z.Count);
    }

    /// <summary>The position of a point.</summary>
    public Point At(int x, int y, int z) => Origin + Step * new Point(x, y, z);

    /// <summary>The number of a point.</summary>
    public int Index(int x, int y, int z) => (x * CountY + y) * CountZ + z;
}
