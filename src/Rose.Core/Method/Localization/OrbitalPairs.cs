using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Method.Localization;

/// <summary>What the functional makes of one pair of orbitals.</summary>
/// <param name="Phase">The direction, among the algebra's unit numbers, in which mixing them gains most.</param>
/// <param name="Profile">The functional along that direction.</param>
/// <param name="Contrast">How far the fragments tell the two apart. It is 0 exactly if every mixture is as good.</param>
/// <param name="MainWeight">The largest weight of a fragment, averaged over the two.</param>
internal readonly record struct Pair<T>(T Phase, PairProfile Profile, double Contrast, double MainWeight);

/// <summary>
/// Examines and rotates pairs of orbitals in place. It keeps a list of the fragments on which each orbital has weight, so that a pair
/// costs the same in a molecule of any size.
/// </summary>
internal sealed class OrbitalPairs<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>Up to here, <see cref="Sites"/> examines every fragment faster than the lists could pick some.</summary>
    private const int MostSites = 200;

    private readonly Matrix<T> orbitals;
    private readonly Functional functional;
    private readonly double negligible;
    private readonly int[] starts;
    private readonly List<int>[] supports;
    private readonly double[] turnedSinceRefresh;
    private readonly double[] weights, means, halves;
    private readonly T[] couplings;
    private readonly bool hasSites;

    /// <param name="orbitals">Orthonormal orbitals in the basis of the intrinsic ones.</param>
    /// <param name="functional">What to maximise.</param>
    /// <param name="error">How far a fragment that is passed over may change a slope.</param>
    /// <param name="known">The orbitals' weights, if they are at hand.</param>
    public OrbitalPairs(Matrix<T> orbitals, Functional functional, double error, Matrix<Real>? known = null)
    {
        negligible = functional.NegligibleWeight(error);
        (this.orbitals, this.functional, starts) = (orbitals, functional, functional.Fragments.Starts);
        int fragments = functional.Fragments.Count;
        (weights, means, halves, couplings) = (new double[fragments], new double[fragments], new double[fragments], new T[fragments]);
        turnedSinceRefresh = new double[orbitals.Columns];
        hasSites = T.Dimension == 1 && fragments <= MostSites && starts.AsSpan().SequenceEqual(Indices.Range(0, fragments + 1));
        supports = new List<int>[hasSites ? 0 : orbitals.Columns];
        for (int i = 0; i < supports.Length; i++)
        {
            supports[i] = [];
            ListSupport(i, known is null ? Weights(i) : known.ColumnComponents(i));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pair<T> Examine(int i, int j)
    {
        if (!hasSites)
            return ExamineSupports(i, j);
        var (profile, contrast, main) = Sites.Examine(orbitals.ColumnComponents(i), orbitals.ColumnComponents(j), functional.Exponent);
        return new(1, profile, contrast, main);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rotate(int i, int j, T phase, double angle)
    {
        var (sin, cos) = SinCos(angle);
        Vectors.Rotate(orbitals.Column(i), orbitals.Column(j), cos, phase * sin);
        Turned(i, sin);
        Turned(j, sin);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Pair<T> ExamineSupports(int i, int j)
    {
        Span<T> x = orbitals.Column(i), y = orbitals.Column(j);
        Span<int> first = CollectionsMarshal.AsSpan(supports[i]), second = CollectionsMarshal.AsSpan(supports[j]);
        T gradient = default, largest = default;
        double contrast = 0, main = 0;
        int count = 0;
        for (int a = 0, b = 0, k; (k = Math.Min(first[a], second[b])) != int.MaxValue; count++)
        {
            a += first[a] == k ? 1 : 0;
            b += second[b] == k ? 1 : 0;
            double wx = 0, wy = 0;
            T coupling = default;
            for (int t = starts[k]; t < starts[k + 1]; t++)
            {
                wx += x[t].NormSquared;
                wy += y[t].NormSquared;
                coupling += x[t].Conjugate * y[t];
            }
            (means[count], halves[count], couplings[count]) = ((wx + wy) / 2, (wx - wy) / 2, coupling);
            contrast += functional.Stiffness(means[count]) * (halves[count] * halves[count] + coupling.NormSquared);
            main = double.MaxNative(main, means[count]);
            if (T.Dimension > 1)
            {
                gradient += coupling * (functional.Stiffness(wx) * wx - functional.Stiffness(wy) * wy);
                largest = coupling.NormSquared > largest.NormSquared ? coupling : largest;
            }
        }

        // Without a gradient the phase is undefined; the strongest coupling then points out of a minimum.
        T phase = T.Dimension == 1 ? 1 : Scalars.Phase(gradient.NormSquared > 1e-24 * largest.NormSquared ? gradient : largest);
        var profile = default(PairProfile);
        for (int c = 0; c < count; c++)
            profile.Add(functional.Exponent, means[c], halves[c], (couplings[c] * phase.Conjugate).Re);
        return new(phase, profile, contrast, main);
    }

    /// <summary>Most angles are small enough for a few terms of the series to be exact to rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Sin, double Cos) SinCos(double angle)
    {
        double square = angle * angle;
        if (square > 0.005)
            return Math.SinCos(angle);
        double sin = angle * (1 - square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040 - square * (1.0 / 362880)))));
        return (sin, 1 - square * (0.5 - square * (1.0 / 24 - square * (1.0 / 720 - square * (1.0 / 40320)))));
    }

    private void Turned(int orbital, double sin)
    {
        if (!hasSites && (turnedSinceRefresh[orbital] += Math.Abs(sin)) > 0.01)
            ListSupport(orbital, Weights(orbital));
    }

    private Span<double> Weights(int orbital)
    {
        var column = orbitals.ColumnComponents(orbital);
        functional.Fragments.Overlaps(column, column, T.Dimension, weights);
        return weights;
    }

    /// <summary>Lists the orbital's fragments in ascending order, closed by a sentinel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListSupport(int orbital, Span<double> shares)
    {
        var support = supports[orbital];
        support.Clear();
        for (int k = 0; k < shares.Length; k++)
        {
            if (shares[k] > negligible)
                support.Add(k);
        }
        support.Add(int.MaxValue);
        turnedSinceRefresh[orbital] = 0;
    }
}
