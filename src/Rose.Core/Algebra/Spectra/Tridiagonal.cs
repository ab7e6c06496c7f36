using Rose.Algebra.Kernels;

namespace Rose.Algebra.Spectra;

/// <summary>
/// A Hermitian matrix as Q P R P^H Q^H, with reflections Q, a diagonal P of phases and a real tridiagonal R. Each reflection changes the
/// matrix by -v w^H - w v^H; the changes of a panel of columns are gathered, and made by one product (Dongarra, Hammarling and Sorensen,
/// J. Comput. Appl. Math. 27, 215).
/// </summary>
internal sealed class Tridiagonal<T>
    where T : unmanaged, IScalar<T>
{
    private const int PanelWidth = 32;

    private readonly Matrix<T> work;
    private readonly HermitianTimesVector<T> product;
    private readonly T[] phases;

    /// <summary>The panel's v and w in turn, so that a column's partner is its number with the last bit flipped.</summary>
    private readonly Matrix<T> pending;

    /// <param name="work">The matrix, of which the lower triangle is read and then holds the reflections.</param>
    /// <param name="advance">Is told of each further share of the work.</param>
    public Tridiagonal(Matrix<T> work, Action<double> advance)
    {
        int size = work.Rows;
        (this.work, product, pending) = (work, new(work), new(size, 2 * PanelWidth));
        (Diagonal, Beside, phases) = (new double[size], new double[size], new T[size]);
        phases[0] = 1;
        for (int first = 0; first < size; first += PanelWidth)
        {
            int end = Math.Min(first + PanelWidth, size);
            for (int k = first; k < end; k++)
                Reduce(k, gathered: 2 * (k - first));
            if (end < size)
                ApplyPending(end);
            advance(Math.Pow(1 - (double)first / size, 3) - Math.Pow(1 - (double)end / size, 3));
        }
    }

    public double[] Diagonal { get; }

    /// <summary>The elements below the diagonal, none negative, and a last 0.</summary>
    public double[] Beside { get; }

    public Reflections<T> Reflections => new(work, offset: 1);

    /// <summary>P times real vectors, which are used up.</summary>
    public Matrix<T> WithPhases(Matrix<Real> vectors)
    {
        var result = vectors as Matrix<T> ?? Matrix<T>.Uninitialized(vectors.Rows, vectors.Columns);
        result.ForEachColumn(j =>
        {
            var from = vectors.ColumnComponents(j);
            var to = result.Column(j);
            for (int i = 0; i < to.Length; i++)
                to[i] = phases[i] * from[i];
        });
        return result;
    }

    private void Reduce(int k, int gathered)
    {
        var column = work.Column(k)[k..];
        for (int j = 0; j < gathered; j++)
            Vectors.AddProduct(column, pending.Column(j)[k..], pending[k, j ^ 1].Conjugate * -1);
        Diagonal[k] = column[0].Re;
        int next = k + 1;
        if (next == work.Rows)
            return;

        var v = column[1..];
        T below = Reflections<T>.MakeNormal(v);
        (Beside[k], phases[next]) = (Math.Sqrt(below.NormSquared), Scalars.Phase(below * phases[k]));

        // w = 2 (A v - v v^H A v), where A still lacks the panel's changes.
        var w = pending.Column(gathered + 1)[next..];
        product.Multiply(v, w);
        for (int j = 0; j < gathered; j++)
            Vectors.AddProduct(w, pending.Column(j)[next..], Vectors.Inner(pending.Column(j ^ 1)[next..], v) * -1);
        Vectors.AddProduct(w, v, -Vectors.Inner(v, w).Re);
        Vectors.Multiply(w, w, 2);
        v.CopyTo(pending.Column(gathered)[next..]);
    }

    private void ApplyPending(int first)
    {
        var partners = Matrix<T>.Uninitialized(work.Rows - first, pending.Columns);
        for (int j = 0; j < pending.Columns; j++)
            pending.Column(j ^ 1)[first..].CopyTo(partners.Column(j));
        var rest = work.Part(first.., first..);
        Products.Accumulate(rest, -1, pending.Part(first.., ..), false, partners.Part(.., ..), true, lowerOnly: true);
    }
}
