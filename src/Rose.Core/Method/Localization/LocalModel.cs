using System.Runtime.CompilerServices;
using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Method.Localization;

/// <summary>
/// The first and second derivatives of L(C exp X) at X = 0, for anti-Hermitian X. With Z = ∂L/∂C and M = C^H Z,
/// the gradient is the anti-Hermitian part of M, and the Hessian times X that of C^H Z'[C X] - (M + M^H) X / 2.
/// </summary>
internal sealed class LocalModel<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>Row by row, a product runs about this many times slower than as a whole.</summary>
    private const int SparsePenalty = 16;

    /// <summary>A fragment that adds less than this to any element of the Hessian may be passed over.</summary>
    private const double HessianError = 1e-10;

    private const int Strip = 16;

    private readonly Matrix<T> orbitals;
    private readonly Functional functional;
    private readonly Matrix<Real> weights;
    private readonly Matrix<T> multipliers;
    private readonly Lazy<(Matrix<T> Rows, int[][] Supports)?> sparse;
    private Matrix<T>? moved;

    public LocalModel(Matrix<T> orbitals, Functional functional)
    {
        (this.orbitals, this.functional) = (orbitals, functional);
        weights = functional.Fragments.Weights(orbitals);
        var m = Screened.ToRounding.AdjointTimes(orbitals, functional.Derivative(orbitals, weights));
        Gradient = AntiHermitianPart(m.Copy());
        GradientNorm = Math.Sqrt(2 * Vectors.NormSquared(Gradient.Elements));
        multipliers = m.Add(-1, Gradient);
        sparse = new(SparseForm);
    }

    public Matrix<T> Gradient { get; }

    /// <summary>The Euclidean norm of the derivatives by all the pair angles.</summary>
    public double GradientNorm { get; }

    /// <summary>For each orbital, its <see cref="Localization.Neighbours"/> among the earlier ones.</summary>
    public int[][] Neighbours => field ??= Localization.Neighbours.Of(weights);

    /// <summary>(M - M^H) / 2 in place, without the diagonal, which only changes phases.</summary>
    public static Matrix<T> AntiHermitianPart(Matrix<T> m)
    {
        Workers.For((m.Columns + Strip - 1) / Strip, threaded: m.IsLarge, body: strip => AntiHermitianStrip(m, strip * Strip));
        return m;
    }

    /// <summary>Overwrites the product with the Hessian times X.</summary>
    public Matrix<T> HessianTimes(Matrix<T> x, Matrix<T> product)
    {
        // Flat directions dominate X, and any coarser screening drowns their curvature.
        var screened = new Screened(Screened.ToRounding.Negligible * Vectors.LargestModulus(x.Components));
        if (sparse.Value is var (rows, supports))
        {
            SparseResponse(x, rows, supports, product.Clear());
        }
        else
        {
            moved ??= Matrix<T>.Uninitialized(orbitals.Rows, orbitals.Columns);
            screened.AdjointTimes(orbitals, Response(screened.Times(orbitals, x, into: moved)), into: product);
        }
        screened.AddTimes(product, -1, multipliers, x);
        return AntiHermitianPart(product);
    }

    /// <summary>The size of the Hessian's diagonal element for each pair: for neighbours, to about the given error.</summary>
    public Matrix<Real> PairStiffness(double error)
    {
        double[] own = Array.ConvertAll(Indices.Range(0, orbitals.Columns), i => multipliers[i, i].Re / 2);
        var stiffness = Matrix<Real>.Uninitialized(own.Length, own.Length);
        for (int i = 0; i < own.Length; i++)
        {
            stiffness.ColumnComponents(i).Fill(own[i]);
            Vectors.AddScaled(stiffness.ColumnComponents(i), own, 1);
        }

        var pairs = new OrbitalPairs<T>(orbitals, functional, error, weights);
        for (int i = 1; i < own.Length; i++)
        {
            foreach (int j in Neighbours[i])
                stiffness[i, j] = stiffness[j, i] = Math.Abs(pairs.Examine(i, j).Profile.Curvature) / 2;
        }
        return stiffness;
    }

    /// <summary>Some rows of the upper triangle, and the same columns of the lower one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AntiHermitianStrip(Matrix<T> m, int first)
    {
        var elements = m.Elements;
        for (int i = first, size = m.Rows; i < size; i++)
        {
            var upper = elements[(i * size + first)..(i * size + Math.Min(first + Strip, i))];
            for (int j = 0, lower = first * size + i; j < upper.Length; j++, lower += size)
            {
                upper[j] = (upper[j] - elements[lower].Conjugate) * 0.5;
                elements[lower] = upper[j].Conjugate * -1;
            }
            if (i < first + Strip)
                m[i, i] = 0;
        }
    }

    /// <summary>In a large molecule, C^H with the few fragments on which each orbital has weight; otherwise null.</summary>
    private (Matrix<T> Rows, int[][] Supports)? SparseForm()
    {
        double negligible = Math.Pow(HessianError, 1.0 / (functional.Exponent - 1));
        int[][] supports = Array.ConvertAll(Indices.Range(0, orbitals.Columns), i =>
            Indices.Where(weights.Rows, k => weights[k, i].Re > negligible));
        return SparsePenalty * supports.Sum(support => (long)support.Length) < weights.Storage.Length
            ? (orbitals.Adjoint.ToMatrix(), supports)
            : null;
    }

    /// <summary>Adds C^H Z'[C X], from only those rows of each column of C X that Z' keeps.</summary>
    private void SparseResponse(Matrix<T> x, Matrix<T> rows, int[][] supports, Matrix<T> response)
    {
        int[] starts = functional.Fragments.Starts;
        Workers.For(x.Columns, i =>
        {
            foreach (int k in supports[i])
            {
                var direction = new T[starts[k + 1] - starts[k]];
                for (int t = 0; t < direction.Length; t++)
                    direction[t] = Vectors.Inner(rows.Column(starts[k] + t), x.Column(i));
                Respond(orbitals.Column(i)[starts[k]..starts[k + 1]], direction, weights[k, i].Re);
                for (int t = 0; t < direction.Length; t++)
                    Vectors.AddProduct(response.Column(i), rows.Column(starts[k] + t), direction[t]);
            }
        });
    }

    /// <summary>Overwrites D with Z'[D].</summary>
    private Matrix<T> Response(Matrix<T> direction)
    {
        orbitals.ForEachColumn(i => Respond(orbitals.Column(i), direction.Column(i), weights.ColumnComponents(i)));
        return direction;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Respond(Span<T> c, Span<T> d, Span<double> shares)
    {
        int[] starts = functional.Fragments.Starts;
        for (int k = 0; k < shares.Length; k++)
            Respond(c[starts[k]..starts[k + 1]], d[starts[k]..starts[k + 1]], shares[k]);
    }

    /// <summary>On one fragment of one orbital, Z'[D] is 2p w^(p-1) D and a term from the change of w.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Respond(Span<T> c, Span<T> d, double weight)
    {
        double change = 0, factor = 2 * functional.Exponent * functional.Stiffness(weight);
        for (int t = 0; t < c.Length; t++)
            change += (c[t].Conjugate * d[t]).Re;
        double along = factor * weight, across = 2 * factor * (functional.Exponent - 1) * change;
        for (int t = 0; t < c.Length; t++)
            d[t] = d[t] * along + c[t] * across;
    }
}
