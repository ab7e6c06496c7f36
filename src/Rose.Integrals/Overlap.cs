using System.Runtime.CompilerServices;
using Rose.Algebra;
using Rose.Integrals.Gaussian;
using Rose.Integrals.Slater;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>Overlap matrices of basis functions.</summary>
public static class Overlap
{
    /// <summary>From this many Gaussian functions on, keeping the matrix costs more than computing it again.</summary>
    private const int Large = 2000;

    private static readonly ConditionalWeakTable<Basis, Matrix<Real>> Known = [];
    private static readonly ConditionalWeakTable<Basis, WeakReference<Matrix<Real>?>> KnownWhileInUse = [];

    /// <summary>The overlap of a basis with itself. It is shared, so it must not be changed.</summary>
    public static Matrix<Real> Of(Basis basis)
    {
        if (basis.Size < Large || basis.HasSlaterShells)
            return Known.GetValue(basis, static basis => Between(basis, basis));
        var last = KnownWhileInUse.GetValue(basis, static _ => new(null));
        if (!last.TryGetTarget(out var overlap))
            last.SetTarget(overlap = Between(basis, basis));
        return overlap;
    }

    /// <summary>The overlaps of two bases: a row for each function of the first, a column for each of the second.</summary>
    public static Matrix<Real> Between(Basis rows, Basis columns)
    {
        Limits.CheckMemory(8.0 * rows.Size * columns.Size, "the overlap matrix");
        var result = new Matrix<Real>(rows.Size, columns.Size);
        GaussianOverlap.Fill(result, rows, columns);
        if (rows.HasSlaterShells || columns.HasSlaterShells)
            SlaterOverlap.Fill(result, rows, columns);
        return result;
    }
}
