using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rose.Algebra.Kernels;
using Lane = System.Numerics.Vector<double>;
using Simd = System.Numerics.Vector;

namespace Rose.Algebra.Spectra;

/// <summary>
/// y = A x for the last rows and columns of a Hermitian matrix, of which only the lower triangle is read, and that once: the speed is
/// the memory's. With the algebra's units u, a column a adds Σ (a x_u) u below the diagonal, and Σ (a · x u*) u on it. Both are real
/// operations on a's components, so one kernel serves every algebra. The strips and the order of all sums depend on the size alone.
/// </summary>
internal sealed unsafe class HermitianTimesVector<T>(Matrix<T> matrix)
    where T : unmanaged, IScalar<T>
{
    private const int MostStrips = 16, DoublesPerStrip = 40_000, Together = 4;

    /// <summary>x u* for each unit.</summary>
    private readonly Matrix<T> turned = new(matrix.Rows, T.Dimension);

    /// <summary>For each strip and unit, the sum of a x_u.</summary>
    private readonly Matrix<T> sums = new(matrix.Rows, MostStrips * T.Dimension);

    /// <summary>What each column gives to its own row.</summary>
    private readonly T[] own = new T[matrix.Rows];

    private int first, strips;
    private bool backwards;

    /// <summary>The length of x says how many rows and columns take part.</summary>
    public void Multiply(Span<T> x, Span<T> y)
    {
        first = matrix.Rows - x.Length;
        double doubles = 0.5 * x.Length * x.Length * T.Dimension;
        strips = 1 << (int)Math.Log2(Math.Clamp(doubles / DoublesPerStrip, 1, MostStrips));
        for (int u = 0; u < T.Dimension; u++)
            Vectors.Multiply(turned.Column(u)[first..], x, Unit(u).Conjugate);

        // The strips that were read last are still in the cache.
        backwards = !backwards;
        Workers.For(strips, task => MultiplyStrip(backwards ? strips - 1 - task : task));

        own.AsSpan(first).CopyTo(y);
        for (int strip = 0; strip < strips; strip++)
        {
            int start = StartOf(strip);
            for (int u = 0; u < T.Dimension; u++)
                Vectors.AddProduct(y[(start - first)..], sums.Column(strip * T.Dimension + u)[start..], Unit(u));
        }
    }

    private static T Unit(int component)
    {
        T unit = default;
        MemoryMarshal.Cast<T, double>(new Span<T>(ref unit))[component] = 1;
        return unit;
    }

    /// <summary>For four columns a: adds each a times its factor to the sum, and a · x to its dot product.</summary>
    /// <remarks>The factors and the dot products are one element apart.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep(double* a, nint stride, int length, double* x, double* sum, double* factors, double* dots)
    {
        int apart = T.Dimension, i = 0;
        double* b = a + stride, c = b + stride, d = c + stride;
        Lane fa = new(factors[0]), fb = new(factors[apart]), fc = new(factors[2 * apart]), fd = new(factors[3 * apart]);
        Lane da = default, db = default, dc = default, dd = default;
        for (; !Plain.IsChosen && i + Lane.Count <= length; i += Lane.Count)
        {
            Lane xs = Simd.Load(x + i), la = Simd.Load(a + i), lb = Simd.Load(b + i), lc = Simd.Load(c + i), ld = Simd.Load(d + i);
            da = Simd.MultiplyAddEstimate(la, xs, da);
            db = Simd.MultiplyAddEstimate(lb, xs, db);
            dc = Simd.MultiplyAddEstimate(lc, xs, dc);
            dd = Simd.MultiplyAddEstimate(ld, xs, dd);
            var total = Simd.MultiplyAddEstimate(la, fa, Simd.Load(sum + i));
            total = Simd.MultiplyAddEstimate(lb, fb, total);
            total = Simd.MultiplyAddEstimate(lc, fc, total);
            Simd.Store(Simd.MultiplyAddEstimate(ld, fd, total), sum + i);
        }
        for (int column = 0; column < Together; column++)
        {
            for (int rest = i; rest < length; rest++)
            {
                double element = a[column * stride + rest];
                dots[column * apart] += element * x[rest];
                sum[rest] += element * factors[column * apart];
            }
        }
        dots[0] += Simd.Sum(da);
        dots[apart] += Simd.Sum(db);
        dots[2 * apart] += Simd.Sum(dc);
        dots[3 * apart] += Simd.Sum(dd);
    }

    /// <summary>Strips have equal areas, and begin with a whole group of columns.</summary>
    private int StartOf(int strip) => strip == strips
        ? matrix.Rows
        : first + (int)((matrix.Rows - first) * (1 - Math.Sqrt(1 - (double)strip / strips))) / Together * Together;

    private void MultiplyStrip(int strip)
    {
        int size = matrix.Rows, start = StartOf(strip), end = StartOf(strip + 1), dimension = T.Dimension;
        for (int u = 0; u < dimension; u++)
            sums.Column(strip * dimension + u)[start..].Clear();
        fixed (T* a = matrix.Elements, x = turned.Elements, sum = sums.Column(strip * dimension), dots = own)
        {
            for (int j = start; j < end; j += Together)
            {
                int below = Math.Min(j + Together, size);
                MultiplyDiagonalBlock(j, below);
                for (int u = 0; u < dimension && below < size; u++)
                {
                    Sweep((double*)(a + (nint)j * size + below), size * dimension, (size - below) * dimension,
                        (double*)(x + u * size + below), (double*)(sum + u * size + below), (double*)(x + j) + u, (double*)(dots + j) + u);
                }
            }
        }
    }

    private void MultiplyDiagonalBlock(int start, int end)
    {
        var x = turned.Column(0);
        for (int j = start; j < end; j++)
        {
            T sum = x[j] * matrix[j, j].Re;
            for (int i = start; i < j; i++)
                sum += matrix[j, i] * x[i];
            for (int i = j + 1; i < end; i++)
                sum += matrix[i, j].Conjugate * x[i];
            own[j] = sum;
        }
    }
}
