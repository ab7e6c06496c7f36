using Rose.Algebra;
using Rose.Integrals.Gaussian;
using Rose.Model;

namespace Rose.Integrals.Lattice;

/// <summary>Overlaps of Bloch functions: S(k) is the sum of exp(ik·T) times the overlap with the function that T has moved.</summary>
internal static class LatticeSums
{
    /// <summary>The real sum at Gamma, written into a matrix of zeros.</summary>
    public static void AtGamma(Matrix<Real> result, Cell cell, Basis rows, Basis columns)
    {
        bool symmetric = ReferenceEquals(rows, columns);
        ForEachPair(cell, rows, columns, symmetric, (pair, a, b, images) =>
        {
            if (pair.Compute(a, b, images.Separations))
                pair.Store(result, a, b, symmetric);
        });
    }

    /// <summary>The sums at all points of a mesh. Each translation is computed once, and added to the cell that stands for it.</summary>
    public static Matrix<Complex>[] OnMesh(Mesh mesh, Basis rows, Basis columns)
    {
        Limits.CheckMemory(48.0 * mesh.Count * rows.Size * columns.Size, "the overlap matrices");
        Matrix<Complex>[] byCell = [.. mesh.Cells.Select(_ => new Matrix<Complex>(rows.Size, columns.Size))];
        ForEachPair(mesh.Cell, rows, columns, symmetric: false, (pair, a, b, images) =>
        {
            var block = new Matrix<Real>(a.Size, b.Size);
            for (int i = 0; i < images.Steps.Length && pair.Compute(a, b, images.Separations.AsSpan(i, 1)); i++)
            {
                pair.Store(block, a, b, mirrored: false, (0, 0));
                Add(byCell[mesh.IndexOf(images.Steps[i])], a.Offset, b.Offset, block, mesh.Phase(images.Steps[i]));
            }
        });
        return mesh.ToPoints(byCell, sign: 1);
    }

    private static void Add(Matrix<Complex> sum, int row, int column, Matrix<Real> block, Complex phase)
    {
        for (int j = 0; j < block.Columns; j++)
        {
            for (int i = 0; i < block.Rows; i++)
                sum[row + i, column + j] += phase * block[i, j].Re;
        }
    }

    /// <summary>Threads take whole columns of centres, and the contractions of two centres share their list of images.</summary>
    private static void ForEachPair(
        Cell cell, Basis rows, Basis columns, bool symmetric, Action<ContractionPair, Contraction, Contraction, Images> body)
    {
        if (rows.HasSlaterShells || columns.HasSlaterShells)
            throw new InputException("a periodic calculation must be in Gaussian functions");
        var (left, right) = (ByCentre(rows), ByCentre(columns));
        using var step = new WorkStep("lattice sums", right.Count);
        Workers.For(right.Count, j =>
        {
            var pair = new ContractionPair();
            foreach (var own in left.Skip(symmetric ? j : 0))
            {
                var images = Images.Of(cell, own, right[j]);
                foreach (var a in own)
                {
                    foreach (var b in right[j])
                        body(pair, a, b, images);
                }
            }
            step.Advance(1);
        });
    }

    private static List<Contraction[]> ByCentre(Basis basis) =>
        [.. Contraction.Of(basis).GroupBy(contraction => contraction.Shell.Centre).Select(alike => alike.ToArray())];
}
