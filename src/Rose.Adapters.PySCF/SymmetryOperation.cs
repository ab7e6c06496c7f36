using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>A rotation and a shift that leave a crystal as it is.</summary>
/// <param name="rows">The rows of the rotation.</param>
/// <param name="images">For each atom, the one on whose copy it lands, and the translation to that copy.</param>
internal sealed class SymmetryOperation(Point[] rows, (int Atom, Point Beyond)[] images)
{
    private readonly Dictionary<(int L, bool IsPure), Matrix<Real>> ofShells = [];

    public static IReadOnlyList<Point> Axes { get; } = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    public static Point Times(Point[] rows, Point vector) => new(rows[0].Dot(vector), rows[1].Dot(vector), rows[2].Dot(vector));

    public Point Rotate(Point vector) => Times(rows, vector);

    /// <summary>The bands at the rotated point, from those at the given one.</summary>
    public Matrix<Complex> Apply(Basis basis, Point point, Matrix<Complex> bands)
    {
        var shells = Enumerable.Range(0, basis.Shells.Count).ToLookup(s => basis.Shells[s].Atom);
        var result = new Matrix<Complex>(bands.Rows, bands.Columns);
        foreach (var own in shells)
        {
            var (target, beyond) = images[own.Key];
            if (!own.Select(s => basis.Shells[s].Size).SequenceEqual(shells[target].Select(s => basis.Shells[s].Size)))
                throw new InputException($"atoms {own.Key + 1} and {target + 1} are alike by symmetry, but have different basis functions");
            var phase = Complex.OfAngle(-Rotate(point).Dot(beyond));
            foreach (var (from, to) in own.Zip(shells[target]))
            {
                var rotation = RotationOf(basis.Shells[from]);
                var phased = Matrix<Complex>.From(rotation.Rows, rotation.Columns, (i, j) => phase * rotation[i, j].Re);
                result.SetBlock(basis.Offset(to), 0, phased * bands.Block(basis.Offset(from)..(basis.Offset(from) + phased.Rows), ..));
            }
        }
        return result;
    }

    private Matrix<Real> RotationOf(Shell shell)
    {
        if (ofShells.TryGetValue((shell.L, shell.IsPure), out var known))
            return known;
        var rotation = CartesianRotation.Of(shell.L, rows[0], rows[1], rows[2]);
        if (shell.IsPure)
        {
            var pure = Harmonics.PureInCartesian(shell.L);
            var metric = Overlap.Of(new([Shell.Gaussian(0, default, shell.L, pure: false, [1], [1])]));
            rotation = pure.Adjoint * (metric * (rotation * pure));
        }
        return ofShells[(shell.L, shell.IsPure)] = rotation;
    }
}
