using System.Diagnostics;
using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Benchmarks;

/// <summary>All the eigenvectors of a dense matrix with a spread spectrum, in a warm process.</summary>
internal static class Eigensolvers
{
    private const int WarmingSize = 500, MostRuns = 3;
    private const double EnoughSeconds = 3;

    /// <summary>The best time in seconds, of real, complex, quaternion or openblas; NaN if the machine has no OpenBLAS.</summary>
    public static double Measure(string solver, int size) => solver switch
    {
        "real" => Best<Real>(size, matrix => Eigen.Embedded(matrix)),
        "complex" => Best<Complex>(size, matrix => Eigen.Embedded(matrix)),
        "quaternion" => Best<Quaternion>(size, matrix => Eigen.Embedded(matrix)),
        _ => OpenBlas.Installed is { } library ? Best<Real>(size, matrix => library.Diagonalize(matrix.Storage, matrix.Rows)) : double.NaN,
    };

    private static double Best<T>(int size, Action<Matrix<T>> solve)
        where T : unmanaged, IScalar<T>
    {
        for (int run = 0; run < MostRuns; run++)
            solve(Hermitian<T>(WarmingSize));
        var times = new List<double>();
        while (times.Count < MostRuns && times.Sum() < EnoughSeconds)
        {
            var matrix = Hermitian<T>(size);
            var clock = Stopwatch.StartNew();
            solve(matrix);
            times.Add(clock.Elapsed.TotalSeconds);
        }
        return times.Min();
    }

    private static Matrix<T> Hermitian<T>(int size)
        where T : unmanaged, IScalar<T>
    {
        var (matrix, random) = (new Matrix<T>(size, size), new Random(1));
        foreach (ref double component in matrix.Components)
            component = random.NextDouble() - 0.5;
        return matrix.Add(1, matrix.Adjoint.ToMatrix());
    }
}
