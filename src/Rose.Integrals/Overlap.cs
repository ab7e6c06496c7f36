using System.Runtime.CompilerServices;
using Rose.Algebra;
using Rose.Integrals.Gaussian;
using Rose.Integrals.Lattice;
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
    private static readonly ConditionalWeakTable<Basis, OnMesh> KnownOnMesh = [];

    /// <summary>The overlap of a basis with itself. It is shared, so it must not be changed.</summary>
    public static Matrix<Real> Of(Basis basis)
    {
        if (basis.Size < Large || basis.HasSlaterShells || basis.Cell is not null)
            return Known.GetValue(basis, static basis => Between(basis, basis));
        var last = KnownWhileInUse.GetValue(basis, static _ => new(null));
        if (!last.TryGetTarget(out var overlap))
            last.SetTarget(overlap = Between(basis, basis));
        return overlap;
    }

    /// <summary>The same at each point of a mesh.</summary>
    public static IReadOnlyList<Matrix<Complex>> Of(Basis basis, Mesh mesh)
    {
        var known = KnownOnMesh.GetValue(basis, _ => new(mesh, Between(basis, basis, mesh)));
        return known.Mesh == mesh ? known.Overlaps : Between(basis, basis, mesh);
    }

    /// <summary>The overlaps of the Bloch functions of two bases, at each point of a mesh.</summary>
    public static IReadOnlyList<Matrix<Complex>> Between(Basis rows, Basis columns, Mesh mesh) => LatticeSums.OnMesh(mesh, rows, columns);

    /// <summary>
    /// The overlaps of two bases: a row for each function of the first, a column for each of the second. If either has a cell, those at
    /// Gamma.
    /// </summary>
    public static Matrix<Real> Between(Basis rows, Basis columns)
    {
        Limits.CheckMemory(8.0 * rows.Size * columns.Size, "the overlap matrix");
        var result = new Matrix<Real>(rows.Size, columns.Size);
        if ((rows.Cell ?? columns.Cell) is { } cell)
        {
            LatticeSums.AtGamma(result, cell, rows, columns);
            return result;
        }
        GaussianOverlap.Fill(result, rows, columns);
        if (rows.HasSlaterShells || columns.HasSlaterShells)
            SlaterOverlap.Fill(result, rows, columns);
        return result;
    }

    private sealed record OnMesh(Mesh Mesh, IReadOnlyList<Matrix<Complex>> Overlaps);
}
