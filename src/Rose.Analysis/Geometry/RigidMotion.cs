namespace Rose.Analysis.Geometry;

/// <summary>An optional inversion through the origin, then a rotation about it, then a shift.</summary>
/// <param name="Turn">The rotation by θ about the axis n, as the unit quaternion (cos θ/2, n sin θ/2).</param>
/// <param name="Shift">The shift.</param>
/// <param name="Inverts">Whether the inversion comes first, which gives the mirror image.</param>
public sealed record RigidMotion(Quaternion Turn, Point Shift, bool Inverts = false)
{
    /// <summary>No motion at all.</summary>
    public static RigidMotion None { get; } = new(1, default);

    /// <summary>The motion that brings the points nearest to their targets, by Horn's method.</summary>
    public static RigidMotion Fit(IReadOnlyList<Point> points, IReadOnlyList<Point> targets, bool inverts = false)
    {
        Point from = Centroid(points), to = Centroid(targets);

        // q p q* = t means q p - t q = 0, which is linear in q: minimise the sum of its squares over unit quaternions.
        var squares = new Matrix<Real>(4, 4);
        Quaternion[] units = [new(1, 0, 0, 0), new(0, 1, 0, 0), new(0, 0, 1, 0), new(0, 0, 0, 1)];
        for (int n = 0; n < points.Count; n++)
        {
            Quaternion p = Imaginary(points[n] - from) * (inverts ? -1 : 1), t = Imaginary(targets[n] - to);
            for (int i = 0; i < 4; i++)
            {
                for (int j = 0; j < 4; j++)
                    squares[i, j] += ((units[i] * p - t * units[i]).Conjugate * (units[j] * p - t * units[j])).Re;
            }
        }
        var best = Eigen.Of(squares).Vectors.ColumnComponents(0);
        var turn = new RigidMotion(new(best[0], best[1], best[2], best[3]), default, inverts);
        return turn with { Shift = to - turn.Apply(from) };
    }

    /// <summary>What becomes of a position.</summary>
    public Point Apply(Point point) => Direction(point) + Shift;

    /// <summary>What becomes of a displacement.</summary>
    public Point Direction(Point vector)
    {
        var turned = Turn * Imaginary(vector) * Turn.Conjugate * (Inverts ? -1 : 1);
        return new(turned.I, turned.J, turned.K);
    }

    /// <summary>The coefficients of the turned orbitals, in the same functions carried along with their centres.</summary>
    public Matrix Rotate(Basis basis, Matrix orbitals) => new OrbitalRotation(this, basis).Apply(orbitals);

    /// <summary>The same calculation, moved: atoms, basis functions, orbitals and spin.</summary>
    public Wavefunction Apply(Wavefunction wavefunction)
    {
        var rotation = Turn == 1 && !Inverts ? null : new OrbitalRotation(this, wavefunction.Basis);
        return wavefunction with
        {
            Atoms = [.. wavefunction.Atoms.Select(atom => atom with { Position = Apply(atom.Position) })],
            Basis = new(wavefunction.Basis.Shells.Select(shell => shell with { Centre = Apply(shell.Centre) })),
            Sets = [.. wavefunction.Sets.Select(set =>
                rotation is null ? set : set with { Coefficients = rotation.Apply(set.Coefficients) })],
            StoredFragments = null,
        };
    }

    private static Quaternion Imaginary(Point point) => new(0, point.X, point.Y, point.Z);

    private static Point Centroid(IReadOnlyList<Point> points)
    {
        var sum = default(Point);
        foreach (var point in points)
            sum += point;
        return 1.0 / points.Count * sum;
    }
}
