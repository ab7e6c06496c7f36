using Rose.Algebra.Kernels;

namespace Rose.Algebra.Spectra;

/// <summary>
/// The eigenproblem of a real tridiagonal matrix, after Cuppen (Numer. Math. 36, 177). Cut in two, the matrix is its halves plus a term
/// of rank one; in the halves' eigenvectors it is D + ρ z z^T. An eigenvector with no share in z is finished, and the others are mixed by
/// the solutions of the <see cref="SecularEquation"/>, in matrix products.
/// </summary>
internal sealed class DivideAndConquer
{
    private const int LargestLeaf = 32, ColumnsAtOnce = 768;

    /// <summary>Relative to the largest element, what rounding has already lost.</summary>
    private const double Negligible = 1e-15;

    /// <summary>Which half's rows a vector has, in the order that lets products pass over the zeros.</summary>
    private const int Upper = 0, Both = 1, Lower = 2;

    private readonly double[] values, beside;
    private readonly Matrix<Real> vectors, spare;
    private readonly Action<double> advance;

    private DivideAndConquer(double[] diagonal, double[] beside, Action<double> advance)
    {
        (values, this.beside, this.advance) = (diagonal, beside, advance);
        (vectors, spare) = (new(values.Length, values.Length), Matrix<Real>.Uninitialized(values.Length, values.Length));
    }

    /// <param name="diagonal">Is used up.</param>
    /// <param name="beside">The elements below the diagonal, none negative. It is used up.</param>
    /// <param name="advance">Is told of each further share of the work.</param>
    public static Eigensystem<Real> Of(double[] diagonal, double[] beside, Action<double> advance)
    {
        double largest = Math.Max(Vectors.LargestModulus(diagonal), Vectors.LargestModulus(beside));
        double scale = largest > 1e-300 ? largest : 1;
        Vectors.Scale(diagonal, 1 / scale);
        Vectors.Scale(beside, 1 / scale);

        // A leaf judges by its own scale, and would never finish with elements whose squares underflow.
        foreach (ref double element in beside.AsSpan())
            element = element < Negligible * Negligible ? 0 : element;
        var problem = new DivideAndConquer(diagonal, beside, advance);
        problem.Solve(0, diagonal.Length);
        Vectors.Scale(diagonal, scale);
        int[] order = Indices.SortedBy(diagonal);
        return new(Indices.Pick(diagonal, order), problem.vectors.ReorderColumns(order));
    }

    /// <summary>Leaves the block's eigenvalues, in no order, and its vectors in their places. It touches no other columns.</summary>
    private void Solve(int start, int end)
    {
        if (end - start <= LargestLeaf)
        {
            double[] own = values[start..end];
            var basis = Matrix<Real>.Identity(own.Length);
            ShiftedQr.Diagonalize(own, beside[start..end], basis);
            own.CopyTo(values, start);
            vectors.SetBlock(start, start, basis);
            return;
        }
        int middle = (start + end) / 2;
        double coupling = beside[middle - 1];
        values[middle - 1] -= coupling;
        values[middle] -= coupling;
        Workers.For(2, half => Solve(half == 0 ? start : middle, half == 0 ? middle : end), threaded: end - start > 4 * LargestLeaf);
        Merge(start, middle, end, 2 * coupling);
        advance(0.75 * Math.Pow((double)(end - start) / values.Length, 3));
    }

    private void Merge(int start, int middle, int end, double rho)
    {
        var terms = new List<Term>();
        foreach (int j in Indices.SortedBy(values[start..end]))
        {
            int column = start + j, half = column < middle ? Upper : Lower;
            var term = new Term(column, Math.Sqrt(0.5) * vectors[half == Upper ? middle - 1 : middle, column].Re, half);
            if (!(rho * Math.Abs(term.Share) > Negligible))
                continue;
            if (terms.Count > 0 && Absorb(terms[^1], term, start..end) is { } joined)
                terms[^1] = joined;
            else
                terms.Add(term);
        }
        if (terms.Count == 0)
            return;

        double[] poles = [.. terms.ConvertAll(term => values[term.Column])], shares = [.. terms.ConvertAll(term => term.Share)];
        int[] byHalf = Indices.Sorted(terms.Count, (i, j) => terms[i].Half - terms[j].Half);
        MakeRoom(Array.ConvertAll(byHalf, i => terms[i].Column), start, end);
        Mix(new SecularEquation(poles, shares, rho), byHalf, start, end);
    }

    /// <summary>Two vectors of nearly one eigenvalue are turned so that the second has all their share; null if they differ more.</summary>
    private Term? Absorb(Term first, Term second, Range rows)
    {
        double share = double.Hypot(first.Share, second.Share), cos = second.Share / share, sin = -first.Share / share;
        double lower = values[first.Column], higher = values[second.Column];
        if (Math.Abs((higher - lower) * cos * sin) > Negligible)
            return null;
        Vectors.Rotate(vectors.ColumnComponents(first.Column)[rows], vectors.ColumnComponents(second.Column)[rows], cos, sin);
        values[first.Column] = lower + (higher - lower) * sin * sin;
        values[second.Column] = lower + (higher - lower) * cos * cos;
        return new(second.Column, share, first.Half == second.Half ? first.Half : Both);
    }

    /// <summary>Moves the vectors that are to be mixed to the spare matrix, and the finished ones to the block's last columns.</summary>
    private void MakeRoom(int[] mixed, int start, int end)
    {
        bool[] isFree = new bool[end - start];
        for (int j = 0; j < mixed.Length; j++)
        {
            vectors.Column(mixed[j])[start..end].CopyTo(spare.Column(start + j)[start..end]);
            isFree[mixed[j] - start] = true;
        }
        for (int from = 0, to = mixed.Length; from < mixed.Length; from++)
        {
            if (isFree[from])
                continue;
            to = Array.IndexOf(isFree, true, to);
            vectors.Column(start + from)[start..end].CopyTo(vectors.Column(start + to)[start..end]);
            values[start + to++] = values[start + from];
        }
    }

    private void Mix(SecularEquation equation, int[] order, int start, int end)
    {
        var old = spare.Part(start..end, start..(start + order.Length));
        var mixing = Matrix<Real>.Uninitialized(order.Length, Math.Min(order.Length, ColumnsAtOnce));
        for (int first = 0; first < order.Length; first += ColumnsAtOnce)
        {
            int count = Math.Min(ColumnsAtOnce, order.Length - first);
            Workers.For(count, threaded: mixing.IsLarge, body: j =>
            {
                values[start + first + j] = equation.Root(first + j);
                equation.Vector(first + j, order, mixing.ColumnComponents(j));
                vectors.Column(start + first + j)[start..end].Clear();
            });
            var target = vectors.Part(start..end, (start + first)..(start + first + count));
            Products.Accumulate(target, 1, old, false, mixing.Part(.., ..count), false);
        }
    }

    /// <summary>A vector of one of the halves, and its element of z.</summary>
    private sealed record Term(int Column, double Share, int Half);
}
