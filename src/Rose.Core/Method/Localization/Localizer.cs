using Rose.Algebra;

namespace Rose.Method.Localization;

/// <summary>How a localization ended.</summary>
/// <param name="Functional">The value reached.</param>
/// <param name="Converged">Whether the gradient vanished at a point that was checked to be a maximum.</param>
/// <param name="Iterations">Sweeps and second-order steps together.</param>
/// <param name="Gradient">The Euclidean norm of the derivatives by all the pair angles.</param>
internal sealed record Convergence(double Functional, bool Converged, int Iterations, double Gradient);

/// <summary>
/// Maximises the functional: sweeps while they pay, second-order steps when they slow down, and at the end a check that the
/// stationary point is a maximum. Nothing is random, and the start depends only on the space, not on how its orbitals were mixed.
/// </summary>
internal sealed class Localizer<T>(Functional functional, int mostIterations)
    where T : unmanaged, IScalar<T>
{
    private const double Tolerance = 3e-11;

    /// <summary>Sweeps hand over once the gradient is this small and a sweep no longer cuts it to the given share.</summary>
    private const double NearGradient = 0.05, SlowRatio = 0.2;

    /// <summary>
    /// At this gradient the pattern of bonds is fixed, and its functional is known well enough to compare it with others.
    /// </summary>
    private const double Settled = 1e-4;

    private const int MostPolishingSweeps = 5;

    private int iterations;
    private double slopes = 1;
    private DistantPairs<T>? distant;

    /// <param name="space">Orthonormal orbitals in the basis of the intrinsic ones.</param>
    /// <param name="energyMatrix">The matrix, between some of the orbitals, of the operator that settles ties.</param>
    public (Matrix<T> Orbitals, Convergence Convergence) Run(Matrix<T> space, Func<Matrix<T>, Matrix<T>> energyMatrix) =>
        Run(space, space.Zeros(space.Rows, 0), energyMatrix);

    /// <param name="space">Orthonormal orbitals in the basis of the intrinsic ones.</param>
    /// <param name="without">Orthonormal orbitals within that space, to leave out of it.</param>
    /// <param name="energyMatrix">The matrix, between some of the orbitals, of the operator that settles ties.</param>
    public (Matrix<T> Orbitals, Convergence Convergence) Run(Matrix<T> space, Matrix<T> without, Func<Matrix<T>, Matrix<T>> energyMatrix) =>
        Improve(Start(space, without), energyMatrix);

    /// <summary>The same from orbitals that are a good start already. Uses them up.</summary>
    public (Matrix<T> Orbitals, Convergence Convergence) Improve(Matrix<T> orbitals, Func<Matrix<T>, Matrix<T>> energyMatrix)
    {
        using var step = new WorkStep($"{orbitals.Columns} orbitals", -Math.Log(Tolerance));
        if (Climb(ref orbitals, Settled, toMaximum: false, step) && new ResonanceSearch<T>(orbitals, functional).Improve())
            slopes = NearGradient;
        bool converged = Climb(ref orbitals, Tolerance, toMaximum: true, step);

        // Orbitals that tie all but exactly pull a little on the others when they are mixed.
        Ties.Settle(orbitals, functional, energyMatrix);
        double gradient = new LocalModel<T>(orbitals, functional).GradientNorm;
        for (int sweep = 0; converged && gradient > Tolerance && sweep < MostPolishingSweeps; sweep++)
        {
            new JacobiSweep(functional, 0.1 * Tolerance / orbitals.Columns) { KeepsTies = true }.Run(orbitals);
            gradient = new LocalModel<T>(orbitals, functional).GradientNorm;
        }
        return (orbitals, new(functional.Value(orbitals), converged, iterations, gradient));
    }

    private static Matrix<T> Start(Matrix<T> space, Matrix<T> without)
    {
        var projector = Screened.ToRounding.TimesAdjoint(space, space);
        Products.Accumulate(projector, -1, without, false, without, true, negligible: Screened.ToRounding.Negligible);
        return PivotedCholesky.OfProjector(projector, space.Columns - without.Columns);
    }

    /// <summary>Returns false if the iterations run out before the gradient falls below the tolerance.</summary>
    private bool Climb(ref Matrix<T> orbitals, double tolerance, bool toMaximum, WorkStep step)
    {
        for (bool sweepsPay = true; orbitals.Columns > 1;)
        {
            if (iterations >= mostIterations)
                return false;
            iterations++;
            double before = slopes, expected = sweepsPay ? before : before * Math.Min(1, Math.Sqrt(before));
            double smallestSlope = Math.Max(0.01 * Math.Min(expected, 1), 0.1 * Tolerance) / orbitals.Columns;
            slopes = new JacobiSweep(functional, smallestSlope).Run(orbitals, ref distant);
            step.Reach(-Math.Log(slopes));
            if (slopes < tolerance && !toMaximum)
                break;
            if (sweepsPay &= slopes > tolerance && (slopes > NearGradient || slopes < SlowRatio * before))
                continue;

            // Newton's step needs the memory.
            distant = null;
            var model = new LocalModel<T>(orbitals, functional);
            var newton = new NewtonStep<T>(orbitals, functional, model);
            bool stationary = model.GradientNorm < Tolerance;
            var better = stationary ? newton.Escape() : newton.Climb();
            if (stationary && better is null)
                break;
            (orbitals, slopes) = (better ?? orbitals, stationary ? NearGradient : model.GradientNorm);
            iterations = Math.Min(iterations + 1, mostIterations);
        }
        return true;
    }
}
