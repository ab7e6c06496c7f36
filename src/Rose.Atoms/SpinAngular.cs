using Rose.Algebra;
using Rose.Model;

namespace Rose.Atoms;

/// <summary>
/// The angular parts of spinors, over real harmonics and in quaternions. The operator -i σ·r/r = -(k x + j y + i z)/r keeps j and takes
/// l to the other l of that j. So its block U from l to l ± 1 gives the small component for j = l ± 1/2, and U^H U projects on that j.
/// </summary>
internal static class SpinAngular
{
    /// <summary>U for each l up to f, and each j.</summary>
    private static readonly Matrix<Quaternion>?[] Known = new Matrix<Quaternion>?[8];

    /// <summary>The part of each |l m⟩ that has the function's j, or the small component that goes with it: one m per column.</summary>
    public static Matrix<Quaternion> Of(RadialFunction function) =>
        function.IsSmall ? KnownSmall(function.Symmetry) : Projector(function.Symmetry);

    public static Matrix<Quaternion> Projector(Symmetry symmetry) => KnownSmall(symmetry).Adjoint * KnownSmall(symmetry);

    private static Matrix<Quaternion> KnownSmall(Symmetry symmetry) => Known[2 * symmetry.L + (symmetry.Spin + 1) / 2] ??= Small(symmetry);

    private static Matrix<Quaternion> Small(Symmetry symmetry)
    {
        Matrix<Real> x = Direction(symmetry, new(1, 0, 0)), y = Direction(symmetry, new(0, 1, 0)), z = Direction(symmetry, new(0, 0, 1));
        return Matrix<Quaternion>.From(x.Rows, x.Columns, (i, j) => new(0, -z[i, j].Re, -y[i, j].Re, -x[i, j].Re));
    }

    /// <summary>One component of r/r between the harmonics of the small component and those of the large.</summary>
    private static Matrix<Real> Direction(Symmetry symmetry, Powers axis)
    {
        IReadOnlyList<Powers> rows = Harmonics.Cartesian(symmetry.SmallL), columns = Harmonics.Cartesian(symmetry.L);
        var cartesian = Matrix<Real>.From(rows.Count, columns.Count, (i, j) =>
        {
            Powers a = rows[i], b = columns[j];
            return a.AngularNorm * b.AngularNorm * SphereIntegral(a.X + b.X + axis.X, a.Y + b.Y + axis.Y, a.Z + b.Z + axis.Z);
        });
        return Harmonics.PureInCartesian(symmetry.SmallL).Adjoint * (cartesian * Harmonics.PureInCartesian(symmetry.L));
    }

    private static double SphereIntegral(int x, int y, int z) =>
        (x | y | z) % 2 != 0 ? 0 : Math.Pow(new Powers(x / 2, y / 2, z / 2).AngularNorm, -2);
}
