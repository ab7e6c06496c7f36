using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>A regular grid in reciprocal space that goes through a given point.</summary>
internal sealed class PointGrid(Cell cell, Point origin, int[] sizes)
{
    /// <summary>Points this close, in reciprocal lattice vectors, are the same.</summary>
    private const double Same = 1e-6;

    public int Count => sizes.Aggregate(1, (product, size) => product * size);

    /// <summary>The coarsest grid that holds all the points, unless it has more than a given number.</summary>
    public static PointGrid? Through(Cell cell, Point[] points, int most)
    {
        int SizeAlong(Point vector) =>
            Enumerable.Range(1, most).FirstOrDefault(size => points.All(point => Step(point - points[0], vector, size) is not null));
        int[] sizes = [.. cell.Vectors.Select(SizeAlong)];
        return sizes.Aggregate(1.0, (product, size) => product * size) is >= 1 and var count && count <= most
            ? new(cell, points[0], sizes)
            : null;
    }

    /// <summary>A number below <see cref="Count"/> for each point of the grid; null for any other.</summary>
    public int? PlaceOf(Point point)
    {
        int? place = 0;
        for (int axis = 0; axis < sizes.Length; axis++)
            place = place * sizes[axis] + Step(point - origin, cell.Vectors[axis], sizes[axis]);
        return place;
    }

    /// <summary>Whether a linear map takes the grid to itself, as it does if it keeps one point and its neighbours on the grid.</summary>
    public bool IsKeptBy(Func<Point, Point> map)
    {
        var axes = SymmetryOperation.Axes;
        Point[] fractions = [.. axes.Select(cell.Fractions)];
        var steps = sizes.Select((size, axis) => Math.Tau / size * SymmetryOperation.Times(fractions, axes[axis]));
        return steps.Append(default).All(step => PlaceOf(map(origin + step)) is not null);
    }

    private static int? Step(Point offset, Point vector, int size)
    {
        double steps = size * offset.Dot(vector) / Math.Tau, whole = Math.Round(steps);
        return Math.Abs(steps - whole) < size * Same ? (int)((whole % size + size) % size) : null;
    }
}
