using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Model;

namespace Rose.Method.Wannier;

/// <summary>
/// The orbitals of one cell, given in the functions of every cell of the supercell: one block of rows after another. With their copies in
/// the other cells, they span the same as their Bloch sums.
/// </summary>
internal static class WannierFunctions
{
    /// <summary>From their Bloch sums: w(T) is the mean of exp(ik·T) w(k).</summary>
    public static Matrix<Complex> FromBands(Mesh mesh, IReadOnlyList<Matrix<Complex>> bands)
    {
        var orbitals = Matrix<Complex>.Uninitialized(mesh.Count * bands[0].Rows, bands[0].Columns);
        foreach (var (cell, block) in mesh.ToCells(bands).Index())
            orbitals.SetBlock(cell * block.Rows, 0, block);
        return orbitals;
    }

    public static Matrix<Complex>[] ToBands(Mesh mesh, Matrix<Complex> orbitals)
    {
        int rows = orbitals.Rows / mesh.Count;
        var byCell = Array.ConvertAll(Indices.Range(0, mesh.Count), cell => orbitals.Block((cell * rows)..((cell + 1) * rows), ..));
        return mesh.ToPoints(byCell, sign: -1);
    }

    /// <summary>Replaces an orbital by the copy whose part in the given cell lies in the home cell.</summary>
    public static void BringHome(Mesh mesh, Span<Complex> orbital, int cell)
    {
        if (cell == 0)
            return;
        int rows = orbital.Length / mesh.Count;
        Span<Complex> before = orbital.ToArray();
        for (int to = 0; to < mesh.Count; to++)
        {
            var from = mesh.Cells[to] + mesh.Cells[cell];
            Vectors.Multiply(orbital.Slice(to * rows, rows), before.Slice(mesh.IndexOf(from) * rows, rows), mesh.Phase(from));
        }
    }
}
