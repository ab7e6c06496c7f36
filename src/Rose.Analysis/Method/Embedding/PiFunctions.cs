using Rose.Analysis.Geometry;

namespace Rose.Analysis.Method.Embedding;

/// <summary>
/// An atom's valence p functions that its sigma bonds leave free: the one normal to its local plane, or on a straight line the two across
/// it. Only the bonds' directions count, so the molecule may lie in any orientation.
/// </summary>
internal static class PiFunctions
{
    /// <summary>The sine of the angle up to which bonds lie in one line or one plane: 15 degrees.</summary>
    private const double Flat = 0.26;

    /// <summary>A column for each function, in the rows of all atoms' shells. Tetrahedral atoms have none, and are passed over.</summary>
    /// <exception cref="InputException">None of the atoms has one.</exception>
    public static Matrix<T> Of<T>(string owner, List<AtomicShell> shells, AtomGraph bonds, int rows)
        where T : unmanaged, IScalar<T>
    {
        var chosen = (
            from shell in shells
            where shell is { L: 1, Subshell.IsCore: false }
            from direction in Directions(bonds, shell.Atom)
            from spin in Indices.Range(0, shell.RowsPerFunction)
            select (Row: shell.FirstRow + spin, Step: shell.RowsPerFunction, Direction: direction)).ToList();
        if (chosen.Count == 0)
            throw ActiveTargets.Unknown($"{owner} has no pi function, which needs a valence p shell and bonds in a plane or a line");

        var functions = new Matrix<T>(rows, chosen.Count);
        for (int j = 0; j < chosen.Count; j++)
        {
            var (row, step, direction) = chosen[j];
            (functions[row, j], functions[row + step, j], functions[row + 2 * step, j]) = (direction.X, direction.Y, direction.Z);
        }
        return functions;
    }

    private static Point[] Directions(AtomGraph bonds, int atom)
    {
        int[] neighbours = SigmaNeighbours(bonds, atom);
        if (neighbours is not [var only])
            return Normals(Bonds(bonds, atom, neighbours));

        // A terminal atom, as a carbonyl's oxygen, shares its neighbour's plane if that has one.
        int[] beyond = [.. SigmaNeighbours(bonds, only).Union([atom])];
        var bond = Bonds(bonds, atom, neighbours);
        return Normals(Bonds(bonds, only, beyond)) is [var normal] ? [Unit(normal - normal.Dot(bond[0]) * bond[0])] : Normals(bond);
    }

    /// <summary>A metal on a pi face is no part of the plane, nor is a group that is only partly bound, as in an SN2 step.</summary>
    private static int[] SigmaNeighbours(AtomGraph bonds, int atom)
    {
        var contacts = new Contacts(bonds.Atoms);
        int[] all = [.. bonds.Neighbours(atom)];
        int[] others = Array.FindAll(all, other => !bonds.IsMetal(other) && contacts.Touch(atom, other));
        var sigma = Bonds(bonds, atom, others);
        return sigma.Length == 3 && Array.TrueForAll(sigma, IsAcross(Normals(sigma)[0])) ? others : all;
    }

    private static Predicate<Point> IsAcross(Point direction) => bond => Math.Abs(bond.Dot(direction)) < Flat;

    /// <summary>Three bonds always give one: the axis at equal angles to them, as of a pyramidal nitrogen's lone pair.</summary>
    private static Point[] Normals(Point[] bonds)
    {
        if (bonds is [var a, var b, var c])
            return [Unit((b - a).Cross(c - a))];
        double[][] parts = Array.ConvertAll(bonds, bond => new[] { bond.X, bond.Y, bond.Z });
        var axes = Eigen.Of(Matrix<Real>.From(3, 3, (i, j) => parts.Sum(bond => bond[i] * bond[j]))).Vectors;
        Point[] all = [.. Indices.Range(0, 3).Select(j => new Point(axes[0, j].Re, axes[1, j].Re, axes[2, j].Re))];
        return bonds.Length == 0 ? [] : Array.FindAll(all, axis => Array.TrueForAll(bonds, IsAcross(axis)));
    }

    private static Point[] Bonds(AtomGraph bonds, int atom, int[] neighbours) =>
        Array.ConvertAll(neighbours, other => Unit(bonds.Atoms[other].Position - bonds.Atoms[atom].Position));

    private static Point Unit(Point vector) => 1 / vector.Length * vector;
}
