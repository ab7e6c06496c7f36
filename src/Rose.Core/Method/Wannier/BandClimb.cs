using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Method.Localization;
using Rose.Model;

namespace Rose.Method.Wannier;

/// <summary>
/// Raises the functional by mixing the bands differently at each k-point. The functional is convex, so it never falls when the bands W
/// become the orthonormal ones nearest to its derivative Z: W times the polar factor of W^H Z.
/// </summary>
internal sealed class BandClimb(Mesh mesh, Functional functional)
{
    /// <summary>A fall of the functional by less than this is rounding.</summary>
    private const double Rounding = 1e-13;

    /// <summary>A little of the bands themselves keeps the polar factor defined where the derivative misses a direction.</summary>
    private const double Inertia = 1e-3;

    /// <summary>With fewer elements at all the points together, a second thread costs more than it saves.</summary>
    private const int WorthThreads = 500;

    /// <summary>The steps that have been taken.</summary>
    public int Steps { get; private set; }

    /// <summary>The norm of the derivatives by the angles between the orbitals of one cell and all others, after the last run.</summary>
    public double Gradient { get; private set; }

    public Matrix<Complex> Run(Matrix<Complex> orbitals, double tolerance, int mostSteps)
    {
        var extrapolation = new Extrapolation();
        for (int last = Steps + mostSteps; ; Steps++)
        {
            var bands = WannierFunctions.ToBands(mesh, orbitals);
            var pulls = Within(bands, functional.Derivative(orbitals, functional.Fragments.Weights(orbitals)));
            Gradient = Math.Sqrt(pulls.Average(pull => Vectors.NormSquared((pull - pull.Adjoint.ToMatrix()).Elements)) / 2);
            if (Gradient <= tolerance || Steps >= last)
                return orbitals;

            var plain = Turned(bands, pulls);
            var bold = extrapolation.Beyond(orbitals, plain) is { } guess ? Nearest(bands, guess) : plain;
            bool pays = functional.Value(bold) >= functional.Value(plain) - Rounding;
            if (!pays)
                extrapolation.Forget();
            orbitals = pays ? bold : plain;
        }
    }

    /// <summary>The orbitals of the same bands that are nearest to a guess.</summary>
    public Matrix<Complex> Nearest(Matrix<Complex>[] bands, Matrix<Complex> guess) => Turned(bands, Within(bands, guess));

    private static Matrix<Complex> Turned(Matrix<Complex> bands, Matrix<Complex> towards)
    {
        try
        {
            return bands * Lowdin.Orthonormalize(towards.AddToDiagonal(Inertia));
        }
        catch (SingularMatrixException)
        {
            return bands;
        }
    }

    private Matrix<Complex> Turned(Matrix<Complex>[] bands, Matrix<Complex>[] towards) =>
        WannierFunctions.FromBands(mesh, AtEachPoint(bands, k => Turned(bands[k], towards[k])));

    private Matrix<Complex>[] Within(Matrix<Complex>[] bands, Matrix<Complex> orbitals)
    {
        var sums = WannierFunctions.ToBands(mesh, orbitals);
        return AtEachPoint(bands, k => bands[k].Adjoint * sums[k]);
    }

    private static Matrix<Complex>[] AtEachPoint(Matrix<Complex>[] bands, Func<int, Matrix<Complex>> work)
    {
        var results = new Matrix<Complex>[bands.Length];
        Workers.For(bands.Length, k => results[k] = work(k), threaded: bands.Length * bands[0].Elements.Length > WorthThreads);
        return results;
    }
}
