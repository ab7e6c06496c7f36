using Rose.Algebra.Kernels;

namespace Rose.Analysis.Structure;

/// <summary>The axis of a linear fragment or the normal of a flat one, by which its orbitals are sigma or pi.</summary>
internal sealed record FragmentShape(Point? Axis, Point? Normal)
{
    public static FragmentShape Of(Point[] atoms)
    {
        var centre = 1.0 / atoms.Length * atoms.Aggregate((sum, atom) => sum + atom);
        Point[] offsets = Array.ConvertAll(atoms, atom => atom - centre);
        var table = Matrix<Real>.From(atoms.Length, 3, (i, k) => k == 0 ? offsets[i].X : k == 1 ? offsets[i].Y : offsets[i].Z);
        var thinnestFirst = Eigen.Of(table.Adjoint * table).Vectors;
        Point Direction(int k) => new(thinnestFirst[0, k].Re, thinnestFirst[1, k].Re, thinnestFirst[2, k].Re);
        bool IsThin(int k) =>
            offsets.Max(offset => Math.Abs(offset.Dot(Direction(k)))) * Point.AngstromPerBohr < Thresholds.FlatWithin;

        if (atoms.Length == 1 || !IsThin(0))
            return new(null, null);
        return IsThin(1) ? new(Direction(2), null) : new(null, Direction(0));
    }

    /// <summary>That of some orbitals, given in the rows of the fragment's subshells; null if they have none in common.</summary>
    public OrbitalType? SymmetryOf<T>(AtomicShell[] shells, Matrix<T> orbitals)
        where T : unmanaged, IScalar<T>
    {
        OrbitalType? OfColumn(int j) => Axis is { } axis ? AxialSymmetry.Of(shells, orbitals.Column(j), axis).Type
            : Normal is { } normal ? ToPlane(shells, orbitals.Column(j), normal)
            : null;
        return Indices.Range(0, orbitals.Columns).Select(OfColumn).Distinct().ToList() is [var only] ? only : null;
    }

    private static OrbitalType ToPlane<T>(AtomicShell[] shells, Span<T> orbital, Point normal)
        where T : unmanaged, IScalar<T>
    {
        var pShells = Array.FindAll(shells, shell => shell.L == 1);
        double inP = 0;
        foreach (var shell in pShells)
            inP += Vectors.NormSquared(orbital.Slice(shell.FirstRow, shell.Rows));
        double across = inP > 0 ? inP * AxialSymmetry.Of(pShells, orbital, normal).Sigma : 0;
        return 2 * across > Vectors.NormSquared(orbital) ? OrbitalType.Pi : OrbitalType.Sigma;
    }
}
