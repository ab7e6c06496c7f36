using System.Runtime.CompilerServices;
using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Integrals.Grid;
using Rose.Integrals.Slater;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>Orbitals on a grid. Each brick of points is a product of the shells that reach it and their coefficients.</summary>
public static class OrbitalValues
{
    /// <summary>What one shell may add to an orbital's value and still be left out.</summary>
    private const double Negligible = 1e-8;

    /// <summary>
    /// The values of each orbital at the points of the box: signed for real orbitals, and the density of one electron for complex
    /// spinors and Kramers pairs, small components included. Orbitals share the work, so pass as many at once as memory allows.
    /// </summary>
    public static float[][] On(Box box, Basis basis, Matrix orbitals)
    {
        Limits.CheckMemory(4.0 * box.CountX * box.CountY * box.CountZ * orbitals.Columns, "the grid");
        float[][] result = new float[orbitals.Columns][];
        for (int j = 0; j < result.Length; j++)
            result[j] = new float[box.Count];
        if (result.Length == 0)
            return result;

        var parts = RealParts(basis, orbitals);
        double[] reaches = new double[basis.Shells.Count];
        for (int s = 0; s < reaches.Length; s++)
            reaches[s] = Reach(basis.Shells[s], parts.Components.Slice(basis.Offset(s) * parts.Rows, basis.Shells[s].Size * parts.Rows));
        int slabs = (box.CountX + Brick.Side - 1) / Brick.Side;
        using var step = new WorkStep("the grid", slabs);
        Workers.For(slabs, slab =>
        {
            var evaluator = new Evaluator(box, basis, parts, reaches, result);
            for (int y = 0; y < box.CountY; y += Brick.Side)
            {
                for (int z = 0; z < box.CountZ; z += Brick.Side)
                    evaluator.Fill(slab * Brick.Side, y, z);
            }
            step.Advance(1);
        });
        return result;
    }

    /// <summary>A column for each basis function, with a row for each real component of each spin block of each orbital.</summary>
    private static Matrix<Real> RealParts(Basis basis, Matrix orbitals)
    {
        int dimension = orbitals.Dimension;
        return Matrix<Real>.From(orbitals.Storage.Length / basis.Size, basis.Size,
            (part, function) => orbitals.Storage[(part / dimension * basis.Size + function) * dimension + part % dimension]);
    }

    /// <summary>The distance beyond which a shell with these coefficients is negligible; -1 if it is so everywhere.</summary>
    private static double Reach(Shell shell, ReadOnlySpan<double> coefficients)
    {
        double largest = 0;
        foreach (double coefficient in coefficients)
            largest = Math.Max(largest, Math.Abs(coefficient));
        if (largest == 0)
            return -1;

        // From the radial function's last maximum outwards, it only falls.
        double r = shell.SlaterN is { } n ? n / shell.Exponents[0] : Math.Sqrt((shell.L + 1) / (2 * shell.Exponents.Min()));
        while (largest * shell.Size * RadialBound(shell, r) > Negligible)
            r *= 1.1;
        return r;
    }

    private static double RadialBound(Shell shell, double r)
    {
        if (shell.SlaterN is not null)
            return Math.Pow(r, shell.L) * SlaterRadial.Of(shell).At(r);
        double sum = 0;
        for (int p = 0; p < shell.Exponents.Count; p++)
        {
            double a = shell.Exponents[p];
            sum += Math.Abs(shell.Coefficients[p]) * Shell.PrimitiveNorm(shell.L, a) * Math.Exp(-a * r * r);
        }
        return Math.Pow(r, shell.L) * sum;
    }

    /// <summary>One thread's workspace.</summary>
    private sealed class Evaluator(Box box, Basis basis, Matrix<Real> parts, double[] reaches, float[][] result)
    {
        private const int Batch = 96;

        private readonly Brick brick = new(box.Step);
        private readonly double[] functions = new double[Brick.Size * Batch];
        private readonly double[] coefficients = new double[parts.Rows * Batch];
        private readonly double[] values = new double[Brick.Size * parts.Rows];

        /// <summary>Fills in the brick that starts at this point of the box.</summary>
        public void Fill(int x, int y, int z)
        {
            brick.Corner = box.At(x, y, z);
            if (Sum(small: false))
                Store(x, y, z);
            if (parts.Rows > result.Length && Sum(small: true))
                Store(x, y, z);
        }

        /// <summary>Sums the large or the small shells into the values. Returns false if none reaches the brick.</summary>
        private bool Sum(bool small)
        {
            int[] near = Indices.Where(reaches.Length,
                s => basis.Shells[s].IsSmallComponent == small && brick.DistanceTo(basis.Shells[s].Centre) < reaches[s]);
            if (near.Length > 0)
                Array.Clear(values);
            for (int next = 0; next < near.Length;)
            {
                int count = 0;
                for (; next < near.Length && count + basis.Shells[near[next]].Size <= Batch; next++)
                {
                    var (shell, offset) = (basis.Shells[near[next]], basis.Offset(near[next]));
                    brick.Evaluate(shell, functions.AsSpan(count * Brick.Size));
                    Array.Copy(parts.Storage, offset * parts.Rows, coefficients, count * parts.Rows, shell.Size * parts.Rows);
                    count += shell.Size;
                }
                Gemm.Accumulate(values, 1, new(functions, Brick.Size, count, false), new(coefficients, parts.Rows, count, true), 0);
            }
            return near.Length > 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Store(int x, int y, int z)
        {
            int partsPerOrbital = parts.Rows / result.Length, depth = Math.Min(Brick.Side, box.CountZ - z);
            for (int part = 0; part < parts.Rows; part++)
            {
                for (int i = 0; i < Math.Min(Brick.Side, box.CountX - x); i++)
                {
                    for (int j = 0; j < Math.Min(Brick.Side, box.CountY - y); j++)
                    {
                        var from = values.AsSpan(part * Brick.Size + (i * Brick.Side + j) * Brick.Side, depth);
                        var to = result[part / partsPerOrbital].AsSpan(box.Index(x + i, y + j, z), depth);
                        for (int k = 0; k < depth; k++)
                            to[k] += (float)(partsPerOrbital == 1 ? from[k] : from[k] * from[k]);
                    }
                }
            }
        }
    }
}
