using Rose.Algebra.Kernels;
using Rose.Algebra.Spectra;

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
/// tridiagonal one. A large matrix is reduced in panels and then divided and conquered; a small one is finished by shifted QR steps.
/// </summary>
public static class Eigen
{
    /// <summary>Up to this size, blocks and threads cost more than they save.</summary>
    internal const int LargestSmall = 128;

    /// <summary>The eigenvalues, ascending, and their vectors.</summary>
    public static Eigensystem<T> Of<T>(Matrix<T> hermitian)
        where T : unmanaged, IScalar<T> => Consuming(hermitian.Copy());

    /// <summary>The same for a matrix that may be overwritten.</summary>
    internal static Eigensystem<T> Consuming<T>(Matrix<T> hermitian)
        where T : unmanaged, IScalar<T>
    {
        if (T.Dimension == 1 && OpenBlas.ForEigenproblem(hermitian.Rows) is { } library)
        {
            var vectors = hermitian.Copy();
            if (library.Diagonalize(vectors.Storage, vectors.Rows) is { } values)
                return new(values, vectors.Rows > LargestSmall ? vectors.FixPhases() : vectors);
        }
        return Embedded(hermitian);
    }

    /// <summary>Without any library. Uses up the matrix.</summary>
    internal static Eigensystem<T> Embedded<T>(Matrix<T> hermitian)
        where T : unmanaged, IScalar<T> => hermitian.Rows <= LargestSmall ? Small(hermitian) : Large(hermitian);

    private static Eigensystem<T> Large<T>(Matrix<T> work)
        where T : unmanaged, IScalar<T>
    {
        // The shares of the time that the three stages take.
        const double Reducing = 0.5, Conquering = 0.2, Returning = 0.3;
        using var step = new WorkStep($"{work.Rows} eigenvectors", 1);
        var reduced = new Tridiagonal<T>(work, share => step.Advance(Reducing * share));
        var (values, real) = DivideAndConquer.Of(reduced.Diagonal, reduced.Beside, share => step.Advance(Conquering * share));
        var vectors = reduced.WithPhases(real);
        reduced.Reflections.Apply(vectors.Part(.., ..), share => step.Advance(Returning * share));
        return new(values, vectors.FixPhases());
    }

    private static Eigensystem<T> Small<T>(Matrix<T> work)
        where T : unmanaged, IScalar<T>
    {
        int size = work.Rows;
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

        ShiftedQr.Diagonalize(diagonal, beside, basis);
        return new Eigensystem<T>(diagonal, basis).Sorted();
    }

    /// <summary>Applies 1 - 2 v v^H from both sides to clear column k, and returns the one element left below its diagonal.</summary>
    private static T Reflect<T>(Matrix<T> work, int k, Span<T> v)
        where T : unmanaged, IScalar<T>
    {
        var x = work.Column(k)[(k + 1)..];
        x.CopyTo(v);
        T below = Reflections<T>.MakeNormal(v);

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
}
