using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>
/// The whole mesh, from the points that a run with symmetry has kept. A checkpoint says neither what the mesh was nor whether time
/// reversal was used. The gate proves the result: wrongly rotated bands are not orthonormal at their new point.
/// </summary>
internal sealed class Unfolding
{
    private readonly Basis basis;
    private readonly Point[] stored;
    private readonly Source[] sources;

    private Unfolding(Basis basis, Point[] stored, Source[] sources)
    {
        (this.basis, this.stored, this.sources) = (basis, stored, sources);
        Mesh = new(basis.Cell!, sources.Select(source => source.Way.Move(stored[source.Stored])));
    }

    public Mesh Mesh { get; }

    /// <summary>What was done, if anything.</summary>
    public string? Note => Mesh.Count == stored.Length ? null
        : $"{stored.Length} of the {Mesh.Count} k-points are stored; the others follow by " +
            (sources.Any(source => source.Way.Operation is not null) ? "the crystal's symmetry" : "time reversal");

    /// <exception cref="InputException">The points are not a whole mesh.</exception>
    public static Unfolding None(Basis basis, Point[] points) =>
        new(basis, points, [.. points.Select((_, k) => new Source(k, default))]);

    /// <exception cref="InputException">Symmetry does not make a whole mesh of the points.</exception>
    public static Unfolding Of(Mole mole, CellSettings settings, Point[] points)
    {
        SymmetryOperation?[] operations = settings.HasSymmetry ? [null, .. new SpaceGroup(mole, settings).Operations()] : [null];
        Way[] ways = [.. operations.SelectMany(operation => new Way[] { new(operation, false), new(operation, true) })];

        // The usual meshes hold -k with k. That tells the half of a shifted mesh from a whole one of half the size.
        Point[][] guesses = [[.. points, .. points.Select(point => -1 * point)], points];
        foreach (var guess in guesses)
        {
            if (PointGrid.Through(settings.Cell, guess, ways.Length * points.Length) is { } grid && Fill(grid, points, ways) is { } sources)
                return new(mole.Basis, points, sources);
        }
        return None(mole.Basis, points);
    }

    /// <summary>The bands at each point of the <see cref="Mesh"/>.</summary>
    public OrbitalSet[] Apply(OrbitalSet[] byStoredPoint) => Array.ConvertAll(sources, source =>
    {
        var bands = byStoredPoint[source.Stored];
        var own = CheckpointReader.AsComplex(bands.Coefficients);
        var moved = source.Way.Operation?.Apply(basis, stored[source.Stored], own) ?? own;
        return bands with { Coefficients = source.Way.IsReversed ? Conjugate(moved) : moved };
    });

    private static Matrix<Complex> Conjugate(Matrix<Complex> bands) =>
        Matrix<Complex>.From(bands.Rows, bands.Columns, (i, j) => bands[i, j].Conjugate);

    /// <summary>Only an operation that keeps the mesh is a symmetry of the density. Null if points are missing or repeated.</summary>
    private static Source[]? Fill(PointGrid grid, Point[] points, Way[] ways)
    {
        if (points.Select(grid.PlaceOf).Distinct().Count() < points.Length)
            return null;
        var found = new List<Source>();
        var taken = new HashSet<int?>();
        foreach (var way in ways.Where(way => grid.IsKeptBy(way.Move)))
        {
            for (int k = 0; k < points.Length; k++)
            {
                if (grid.PlaceOf(way.Move(points[k])) is { } place && taken.Add(place))
                    found.Add(new(k, way));
            }
        }
        return found.Count == grid.Count ? [.. found] : null;
    }

    /// <summary>An operation or none, and then time reversal or none.</summary>
    private readonly record struct Way(SymmetryOperation? Operation, bool IsReversed)
    {
        public Point Move(Point point) => (IsReversed ? -1 : 1) * (Operation?.Rotate(point) ?? point);
    }

    private sealed record Source(int Stored, Way Way);
}
