using Rose.Algebra.Kernels;

namespace Rose.Algebra;

/// <summary>Eigenvalues in ascending order, with an eigenvector in each column.</summary>
public sealed record Eigensystem<T>(double[] Values, Matrix<T> Vectors)
    where T : unmanaged, IScalar<T>
{
    internal Eigensystem<T> Sorted()
    {
        int[] order = Indices.SortedBy(Values);
        return new(Indices.Pick(Values, order), Vectors.SelectColumns(order));
    }

    /// <summary>The given number of largest eigenvalues, in descending order.</summary>
    internal Eigensystem<T> Largest(int count)
    {
        int[] order = Indices.Range(Values.Length - count, count);
        Array.Reverse(order);
        return new(Indices.Pick(Values, order), Vectors.SelectColumns(order));
    }
}

/// <summary>
/// The Hermitian eigenproblem. In every algebra, Householder reflections and a phase per column bring the matrix to a real
/// tridiagonal one, which shifted QR steps diagonalise.
/// </summary>
public static class Eigen
{
    /// <summary>The eigenvalues, ascending, and their vectors.</summary>
    public static Eigensystem<T> Of<T>(Matrix<T> hermitian)
        where T : unmanaged, IScalar<T>
    {
        if (T.Dimension == 1 && OpenBlas.ForEigenproblem(hermitian.Rows) is { } library)
        {
            var vectors = hermitian.Copy();
            if (library.Diagonalize(vectors.Storage, vectors.Rows) is { } values)
                return new(values, vectors);
        }
        return Embedded(hermitian);
    }

    internal static Eigensystem<T> Embedded<T>(Matrix<T> hermitian)
        where T : unmanaged, IScalar<T>
    {
        int size = hermitian.Rows;
        var work = hermitian.Copy();
        var reflectors = new Matrix<T>(size, size);
        var basis = new Matrix<T>(size, size);
        double[] diagonal = new double[size], beside = new double[size];
        T phase = 1;
        for (int k = 0; k < size; k++)
        {
            diagonal[k] = work[k, k].Re;
            basis[k, k] = phase;
            if (k + 1 == size)
                break;
            T below = Reflect(work, k, reflectors.Column(k)[(k + 1)..]);
            beside[k] = Math.Sqrt(below.NormSquared);
            phase = Scalars.Phase(below * phase);
        }

        for (int k = size - 2; k >= 0; k--)
        {
            var v = reflectors.Column(k)[(k + 1)..];
            for (int j = k + 1; j < size; j++)
            {
                var column = basis.Column(j)[(k + 1)..];
                Vectors.AddProduct(column, v, Vectors.Inner(v, column) * -2);
            }
        }

        Diagonalize(diagonal, beside, basis);
        return new Eigensystem<T>(diagonal, basis).Sorted();
    }

    /// <summary>Applies 1 - 2 v v^H from both sides to clear column k, and returns the one element left below its diagonal.</summary>
    private static T Reflect<T>(Matrix<T> work, int k, Span<T> v)
        where T : unmanaged, IScalar<T>
    {
        var x = work.Column(k)[(k + 1)..];
        if (Vectors.NormSquared(x[1..]) < 1e-280)
            return x[0];
        T below = Scalars.Phase(x[0]) * -Math.Sqrt(Vectors.NormSquared(x));
        x.CopyTo(v);
        v[0] -= below;
        Vectors.Multiply(v, v, 1 / Math.Sqrt(Vectors.NormSquared(v)));

        Span<T> w = new T[v.Length];
        for (int j = 0; j < v.Length; j++)
            Vectors.AddProduct(w, work.Column(k + 1 + j)[(k + 1)..], v[j]);
        Vectors.AddProduct(w, v, -Vectors.Inner(v, w).Re);
        for (int j = 0; j < v.Length; j++)
        {
            var column = work.Column(k + 1 + j)[(k + 1)..];
            Vectors.AddProduct(column, v, w[j].Conjugate * -2);
            Vectors.AddProduct(column, w, v[j].Conjugate * -2);
        }
        return below;
    }

    /// <summary>
    /// Implicit QR steps with Wilkinson's shift; the rotations are real, so they act on the basis component by component.
    /// </summary>
    private static void Diagonalize(double[] diagonal, double[] beside, Matrix basis)
    {
        double scale = 0;
        for (int k = 0; k < diagonal.Length; k++)
            scale = Math.Max(scale, Math.Abs(diagonal[k]) + beside[k]);
        bool Negligible(int k) => !(Math.Abs(beside[k]) > 2e-16 * (Math.Abs(diagonal[k]) + Math.Abs(diagonal[k + 1])) + 1e-20 * scale);

        for (int last = diagonal.Length - 1; last > 0;)
        {
            if (Negligible(last - 1))
            {
                last--;
                continue;
            }
            int first = last - 1;
            while (first > 0 && !Negligible(first - 1))
                first--;

            double gap = (diagonal[last - 1] - diagonal[last]) / 2, corner = beside[last - 1];
            double shift = diagonal[last] - corner * corner / (gap + Math.CopySign(double.Hypot(gap, corner), gap));
            double x = diagonal[first] - shift, bulge = beside[first];
            for (int k = first; k < last; k++)
            {
                double length = double.Hypot(x, bulge);
                var (cos, sin) = length > 0 ? (x / length, bulge / length) : (1, 0);
                if (k > first)
                    beside[k - 1] = length;
                double a = diagonal[k], b = beside[k], c = diagonal[k + 1];
                diagonal[k] = cos * cos * a + 2 * cos * sin * b + sin * sin * c;
                diagonal[k + 1] = a + c - diagonal[k];
                x = beside[k] = cos * sin * (c - a) + (cos * cos - sin * sin) * b;
                if (k + 1 < last)
                    (bulge, beside[k + 1]) = (sin * beside[k + 1], cos * beside[k + 1]);
                Vectors.Rotate(basis.ColumnComponents(k), basis.ColumnComponents(k + 1), cos, sin);
            }
        }
    }
}
