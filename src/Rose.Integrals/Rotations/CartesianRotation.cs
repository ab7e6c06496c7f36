using Rose.Algebra;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>Cartesian shells seen from another frame.</summary>
public static class CartesianRotation
{
    /// <summary>
    /// The functions of a Cartesian shell, one per column, as sums of those of the frame with the given orthonormal axes. It turns an
    /// orbital's coefficients into that frame's. The frame may be left-handed.
    /// </summary>
    public static Matrix<Real> Of(int l, Point x, Point y, Point z)
    {
        var monomials = Harmonics.Cartesian(l);
        var bare = OfMonomials(l, x, y, z);
        return Matrix<Real>.From(bare.Rows, bare.Columns, (i, j) => bare[i, j] * (monomials[j].AngularNorm / monomials[i].AngularNorm));
    }

    /// <summary>The same for bare monomials. Each is one of the degree below times a coordinate, which is a sum of the new three.</summary>
    internal static Matrix<Real> OfMonomials(int l, Point x, Point y, Point z)
    {
        if (l == 0)
            return Matrix<Real>.Identity(1);
        var lower = OfMonomials(l - 1, x, y, z);
        var (monomials, terms) = (Harmonics.Cartesian(l), Harmonics.Cartesian(l - 1));
        var result = new Matrix<Real>(monomials.Count, monomials.Count);
        foreach (var m in monomials)
        {
            var (rest, coordinate) = m switch
            {
                { X: > 0 } => (m with { X = m.X - 1 }, new Point(x.X, y.X, z.X)),
                { Y: > 0 } => (m with { Y = m.Y - 1 }, new Point(x.Y, y.Y, z.Y)),
                _ => (m with { Z = m.Z - 1 }, new Point(x.Z, y.Z, z.Z)),
            };
            foreach (var term in terms)
            {
                double share = lower[term.Index, rest.Index].Re;
                result[(term with { X = term.X + 1 }).Index, m.Index] += share * coordinate.X;
                result[(term with { Y = term.Y + 1 }).Index, m.Index] += share * coordinate.Y;
                result[(term with { Z = term.Z + 1 }).Index, m.Index] += share * coordinate.Z;
            }
        }
        return result;
    }
}
