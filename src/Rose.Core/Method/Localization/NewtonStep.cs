using System.Runtime.CompilerServices;
using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Method.Localization;

/// <summary>
/// Second-order steps, which move many pairs together where sweeps crawl. Conjugate gradients solve (shift - H) X = G with the pair
/// curvatures as preconditioner. The shift falls with the gradient, which keeps flat directions harmless and convergence quadratic.
/// </summary>
internal sealed class NewtonStep<T>(Matrix<T> orbitals, Functional functional, LocalModel<T> model)
    where T : unmanaged, IScalar<T>
{
    private const int MostProducts = 200;
    private const double LargestAngle = 0.4;

    /// <summary>Upward curvature below this could gain nothing that matters.</summary>
    private const double FlatCurvature = 1e-6;

    private readonly Matrix<Real> stiffness = model.PairStiffness(error: 1e-2 * Math.Clamp(model.GradientNorm, 1e-10, 1e-4));

    /// <summary>Better orbitals, or null if the step gains nothing.</summary>
    public Matrix<T>? Climb()
    {
        double norm = model.GradientNorm;
        var step = new Matrix<T>(orbitals.Columns, orbitals.Columns);
        var upward = Solve(model.Gradient.Copy(), shift: 0.1 * norm, reduction: Math.Clamp(Math.Sqrt(norm), 1e-3, 0.1), step);
        return (upward is null ? null : Follow(upward))
            ?? Search(step, Math.Min(1, LargestAngle / step.LargestModulus()), leastGain: -1e-15 * orbitals.Columns);
    }

    /// <summary>
    /// Better orbitals if these are at a saddle point, null at a maximum. Conjugate gradients converge for a generic right-hand side
    /// only if the matrix is definite, and otherwise run into a direction that shows it is not. Among distant pairs alone the
    /// functional curves down, so any such direction has a share in the neighbours, and they suffice for the right-hand side.
    /// </summary>
    public Matrix<T>? Escape()
    {
        var probe = new Matrix<T>(orbitals.Columns, orbitals.Columns);
        var components = probe.Components;
        for (int i = 1; i < orbitals.Columns; i++)
        {
            foreach (int j in model.Neighbours[i])
            {
                int element = i * orbitals.Columns + j;
                for (int c = element * T.Dimension; c < (element + 1) * T.Dimension; c++)
                    components[c] = Irregular.At(c) * Math.Sqrt(stiffness.Storage[element] + FlatCurvature);
            }
        }
        var upward = Solve(LocalModel<T>.AntiHermitianPart(probe), FlatCurvature, reduction: 0.01 / orbitals.Columns, solution: null);
        return upward is null ? null : Follow(upward);
    }

    private static double Dot(Matrix<T> x, Matrix<T> y) => Vectors.Dot(x.Components, y.Components);

    /// <summary>Stops early if it meets a direction in which the functional curves upward, and returns that.</summary>
    /// <param name="residual">The right-hand side, which is used up.</param>
    /// <param name="shift">What is added to the negative of the Hessian.</param>
    /// <param name="reduction">The share of the residual that may remain.</param>
    /// <param name="solution">Zeros, to which the solution is added, if it is wanted.</param>
    private Matrix<T>? Solve(Matrix<T> residual, double shift, double reduction, Matrix<T>? solution)
    {
        var direction = Matrix<T>.Uninitialized(residual.Rows, residual.Columns);
        var image = Matrix<T>.Uninitialized(residual.Rows, residual.Columns);
        double size = Precondition(residual, shift, direction), goal = reduction * reduction * size;
        for (int product = 0; product < MostProducts && size > goal; product++)
        {
            model.HessianTimes(direction, image).Add(-shift, direction);
            double curvature = -Dot(direction, image);
            if (curvature <= 0)
                return direction;
            solution?.Add(size / curvature, direction);
            double nextSize = Precondition(residual.Add(size / curvature, image), shift, image);
            (direction, image, size) = (image.Add(nextSize / size, direction), direction, nextSize);
        }
        return null;
    }

    /// <summary>Divides the residual by the pair curvatures, and returns its product with the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Precondition(Matrix<T> residual, double shift, Matrix<T> result)
    {
        Span<T> from = residual.Elements, to = result.Elements;
        double[] curvatures = stiffness.Storage;
        for (int e = 0; e < to.Length; e++)
            to[e] = from[e] * (1 / (curvatures[e] + shift));
        return Dot(residual, result);
    }

    private Matrix<T>? Follow(Matrix<T> upward) =>
        Search(upward, Math.CopySign(LargestAngle / upward.LargestModulus(), Dot(upward, model.Gradient)), leastGain: 1e-11);

    /// <summary>Shortens the step until it gains. A straight step leaves a curved ridge, so a sweep may first bring it back.</summary>
    private Matrix<T>? Search(Matrix<T> direction, double length, double leastGain)
    {
        double start = functional.Value(orbitals);
        for (int attempt = 0; attempt < 8 && double.IsFinite(length); attempt++, length /= 2)
        {
            var moved = Screened.ToRounding.Times(orbitals, Lowdin.Rotation(length * direction));
            bool Gains() => functional.Value(moved) - start > leastGain;
            for (int sweep = 0; sweep < 2; sweep++)
            {
                if (Gains())
                    return moved;
                new JacobiSweep(functional, 1e-9).Run(moved);
            }
            if (Gains())
                return moved;
        }
        return null;
    }
}
