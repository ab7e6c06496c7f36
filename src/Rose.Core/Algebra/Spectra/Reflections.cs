using Rose.Algebra.Kernels;

namespace Rose.Algebra.Spectra;

/// <summary>
/// A product Q of Householder reflections 1 - 2 v v^H. A run of them is 1 - V T V^H with a triangular T (Schreiber and Van Loan, SIAM J.
/// Sci. Stat. Comput. 10, 53), and so is applied by matrix products.
/// </summary>
/// <param name="normals">Column k has the k-th v, of length 1 or 0, from row k + offset on. What stands above that is not read.</param>
/// <param name="offset">The rows that no reflection touches.</param>
internal sealed class Reflections<T>(Matrix<T> normals, int offset)
    where T : unmanaged, IScalar<T>
{
    private const int RunLength = 192, PanelWidth = 32;

    private int Count => Math.Min(normals.Columns, normals.Rows - offset);

    /// <summary>The Q whose first columns span the given independent vectors, so that its others span the rest. Uses them up.</summary>
    public static Reflections<T> Spanning(Matrix<T> vectors)
    {
        var reflections = new Reflections<T>(vectors, 0);
        for (int first = 0; first < vectors.Columns; first += PanelWidth)
        {
            int end = Math.Min(first + PanelWidth, vectors.Columns);
            for (int k = first; k < end; k++)
            {
                var v = vectors.Column(k)[k..];
                MakeNormal(v);
                for (int j = k + 1; j < end; j++)
                    Vectors.AddProduct(vectors.Column(j)[k..], v, Vectors.Inner(v, vectors.Column(j)[k..]) * -2);
            }
            var (run, weighted) = reflections.Run(first, end);
            Subtract(run, weighted, vectors.Part(first.., end..));
        }
        return reflections;
    }

    /// <summary>Overwrites x with the v that reflects it onto the first axis, and returns the one element that is then left.</summary>
    public static T MakeNormal(Span<T> x)
    {
        T first = x[0];
        if (Vectors.NormSquared(x[1..]) < 1e-280)
        {
            x.Clear();
            return first;
        }
        T left = Scalars.Phase(first) * -Math.Sqrt(Vectors.NormSquared(x));
        x[0] -= left;
        Vectors.Multiply(x, x, 1 / Math.Sqrt(Vectors.NormSquared(x)));
        return left;
    }

    /// <summary>Overwrites the vectors with Q times them, and reports each further share of that work.</summary>
    public void Apply(Submatrix<T> vectors, Action<double>? advance = null)
    {
        double work = (double)Count * (normals.Rows - offset - Count / 2.0);
        for (int first = (Count - 1) / RunLength * RunLength; first >= 0 && Count > 0; first -= RunLength)
        {
            var (run, weighted) = Run(first, Math.Min(first + RunLength, Count));
            Subtract(weighted, run, vectors.Below(first + offset));
            advance?.Invoke(run.Columns * (run.Rows - run.Columns / 2.0) / work);
        }
    }

    /// <summary>Q^H D Q without the rows and columns of the vectors that Q was made to span, for a real diagonal D.</summary>
    public Matrix<T> Beyond(double[] diagonal)
    {
        // With Q = 1 - W V^H and Y = D W - V (W^H D W) / 2, the whole is D - Y V^H - V Y^H.
        var (v, w) = Run(0, Count);
        var y = w.WithRowsScaled(diagonal);
        Products.Accumulate(y, -0.5, v, false, Products.Hermitian(w, y), false);
        Matrix<T> lowerV = v.Block(Count.., ..), lowerY = y.Block(Count.., ..);
        var rest = Products.Of(Matrix<T>.Join(lowerV, lowerY).Scale(-1), false, Matrix<T>.Join(lowerY, lowerV), true, hermitian: true);
        for (int i = 0; i < rest.Rows; i++)
            rest[i, i] += diagonal[Count + i];
        return rest;
    }

    /// <summary>Takes A B^H times the target from it.</summary>
    private static void Subtract(Matrix<T> a, Matrix<T> b, Submatrix<T> target)
    {
        var shares = new Matrix<T>(b.Columns, target.Columns).Part(.., ..);
        Products.Accumulate(shares, 1, b.Part(.., ..), true, target, false);
        Products.Accumulate(target, -1, a.Part(.., ..), false, shares, false);
    }

    /// <summary>V and V T for some reflections, from the first row that they touch.</summary>
    private (Matrix<T> Normals, Matrix<T> Weighted) Run(int first, int end)
    {
        var v = normals.Block((first + offset).., first..end);
        for (int j = 1; j < v.Columns; j++)
            v.Column(j)[..j].Clear();
        var overlaps = v.Adjoint * v;
        var triangle = new Matrix<T>(v.Columns, v.Columns);
        for (int j = 0; j < v.Columns; j++)
        {
            for (int k = 0; k < j; k++)
                Vectors.AddProduct(triangle.Column(j)[..(k + 1)], triangle.Column(k)[..(k + 1)], overlaps[k, j] * -2);
            triangle[j, j] = 2;
        }
        return (v, v * triangle);
    }
}
