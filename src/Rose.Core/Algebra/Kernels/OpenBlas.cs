using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Rose.Algebra.Kernels;

/// <summary>
/// The machine's OpenBLAS, where it has one. It is loaded only for large problems, and multiplies only if it proves faster than the
/// embedded kernel and agrees with it. <c>ROSE_BLAS=off</c> never loads it; <c>ROSE_BLAS=on</c> sends it everything.
/// </summary>
internal sealed unsafe class OpenBlas
{
    /// <summary>Below these sizes, loading and timing the library would cost more than it could save.</summary>
    private const double LargeProduct = 1.5e10;

    private const int LargeEigenproblem = 400;

    private static readonly string? Setting = Environment.GetEnvironmentVariable("ROSE_BLAS");
    private static readonly Lazy<(OpenBlas? Library, string? Lack)> Loaded = new(Load);

    private readonly delegate* unmanaged<int, int, int, int, int, int, double, double*, int, double*, int, double, double*, int, void> gemm;
    private readonly delegate* unmanaged<
        byte*, byte*, int*, double*, int*, double*, double*, int*, int*, int*, int*, nint, nint, void> syevd;
    private readonly Lazy<double> speedRatio;

    private OpenBlas(nint product, nint eigensolver)
    {
        gemm = (delegate* unmanaged<int, int, int, int, int, int, double, double*, int, double*, int, double, double*, int, void>)product;
        syevd = (delegate* unmanaged<
            byte*, byte*, int*, double*, int*, double*, double*, int*, int*, int*, int*, nint, nint, void>)eigensolver;
        speedRatio = new(Race);
    }

    /// <summary>The library whatever the setting, or null if the machine has none.</summary>
    public static OpenBlas? Installed => Loaded.Value.Library;

    /// <summary>The library if it should compute this product. It always computes the whole, with every term.</summary>
    public static OpenBlas? ForProduct(Operand a, Operand b, Needed needed) => Setting switch
    {
        "on" => Required(),
        "off" => null,
        _ when needed.Negligible > 0 || (double)a.Rows * a.Columns * b.Columns <= LargeProduct => null,
        _ => Installed is { } library && library.speedRatio.Value > (needed.RowsPerDiagonal == 0 ? 1.1 : 2.2) ? library : null,
    };

    /// <summary>
    /// The library if it should solve a real eigenproblem of this size. Its blocked solver wins at any size worth loading it for.
    /// </summary>
    public static OpenBlas? ForEigenproblem(int size) => Setting switch
    {
        "on" => size > 0 ? Required() : null,
        "off" => null,
        _ => size >= LargeEigenproblem && Installed is { speedRatio.Value: > 0 } library ? library : null,
    };

    /// <summary>target += factor a b.</summary>
    public void Accumulate(Operand target, double factor, Operand a, Operand b)
    {
        const int ColumnMajor = 102, AsStored = 111, Transposed = 112;
        fixed (double* left = &a.Data[a.Start], right = &b.Data[b.Start], result = &target.Data[target.Start])
        {
            gemm(ColumnMajor, a.Transposed ? Transposed : AsStored, b.Transposed ? Transposed : AsStored, a.Rows, b.Columns, a.Columns,
                factor, left, a.Leading, right, b.Leading, 1, result, target.Leading);
        }
    }

    /// <summary>Overwrites a symmetric matrix with its eigenvectors and returns the eigenvalues, or null if that fails.</summary>
    public double[]? Diagonalize(double[] symmetric, int size)
    {
        int workLength = 1 + 6 * size + 2 * size * size, indexLength = 3 + 5 * size, failure;
        double[] values = new double[size];
        fixed (byte* options = "VL"u8)
        fixed (double* matrix = symmetric, eigenvalues = values, work = new double[workLength])
        fixed (int* indices = new int[indexLength])
            syevd(options, options + 1, &size, matrix, &size, eigenvalues, work, &workLength, indices, &indexLength, &failure, 1, 1);
        return failure == 0 ? values : null;
    }

    private static OpenBlas Required() =>
        Installed ?? throw new InputException($"ROSE_BLAS is on, but {Loaded.Value.Lack}; unset it, and Rose uses its own kernels");

    private static (OpenBlas? Library, string? Lack) Load()
    {
        if (Linked.IsNativeProgram)
            return (null, "the native program cannot load OpenBLAS");
        var (library, lack) = OpenBlasSearch.Among(OpenBlasSearch.Places());
        return library == 0
            ? (null, lack)
            : (new(NativeLibrary.GetExport(library, "cblas_dgemm"), NativeLibrary.GetExport(library, "dsyevd_")), null);
    }

    /// <summary>
    /// How many times faster than the embedded kernel it is; 0 if they disagree, as old builds do on some new processors.
    /// </summary>
    private double Race()
    {
        const int Size = 600, Rounds = 3;
        var operand = new Operand(Array.ConvertAll(Indices.Range(0, Size * Size), i => i % 17 - 8.0), Size, Size, transposed: false);
        Operand ours = new(new double[Size * Size], Size, Size, false), theirs = new(new double[Size * Size], Size, Size, false);
        static double Best(Action product) => Enumerable.Range(0, Rounds).Min(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            product();
            return Stopwatch.GetTimestamp() - start;
        });

        // Sums of small whole numbers are exact.
        double ratio = Best(() => Gemm.Embedded(ours, 1, operand, operand, default)) / Best(() => Accumulate(theirs, 1, operand, operand));
        return ours.Data.AsSpan().SequenceEqual(theirs.Data) ? ratio : 0;
    }
}
