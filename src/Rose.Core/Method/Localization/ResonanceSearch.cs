using Rose.Algebra;

namespace Rose.Method.Localization;

/// <summary>
/// Looks for a higher maximum. Two-centre bonds localize in one way only, but a conjugated system can settle into many patterns, as it
/// has many resonance structures. Each such system is cut out, annealed from a fixed list of starts, and put back; the best pattern stays.
/// </summary>
internal sealed class ResonanceSearch<T>(Matrix<T> orbitals, Functional functional)
    where T : unmanaged, IScalar<T>
{
    /// <summary>An orbital with less than this on its two main fragments belongs to a conjugated system.</summary>
    private const double TwoCentre = 0.93;

    /// <summary>A weight that counts as being on a fragment.</summary>
    private const double Present = 0.02;

    /// <summary>One start finds the best pattern of C60 about one time in three. Larger systems get fewer, to bound the work.</summary>
    private const int MostStarts = 12, PairBudget = 40_000;

    /// <summary>The antibonds of a metal carbonyl have a best pattern that one start in ten finds, and are few enough for more.</summary>
    private const int ManyStarts = 48, FewestInRugged = 12, MostInRugged = 20;

    private const double LeastGain = 1e-6;

    /// <summary>Of patterns that are this close, as symmetry partners are, the first is taken.</summary>
    private const double EquallyHigh = 1e-7;

    private readonly Matrix<Real> weights = functional.Fragments.Weights(orbitals);

    /// <summary>Changes the orbitals in place, and returns whether it found better ones. They then need converging again.</summary>
    public bool Improve()
    {
        bool improved = false;
        foreach (int[] system in ConjugatedSystems())
            improved |= Improve(system);
        return improved;
    }

    private bool Improve(int[] system)
    {
        int wanted = system.Length is >= FewestInRugged and <= MostInRugged ? ManyStarts : MostStarts;
        int starts = Math.Min(wanted, PairBudget / (system.Length * system.Length));
        if (system.Length < 2 || starts == 0)
            return false;

        // The orbitals around the system have adapted to its present pattern, so each rival is judged after they have relaxed.
        int[] fragments = Indices.Where(weights.Rows, k => Array.Exists(system, i => weights[k, i].Re > Present));
        int[] around = Indices.Where(weights.Columns, i =>
            Array.IndexOf(system, i) < 0 && Array.Exists(fragments, k => weights[k, i].Re > Present));
        var (fixedPart, own) = (orbitals.SelectColumns(around), orbitals.SelectColumns(system));
        var (model, modelFunctional) = Compress(own);
        if (model is null)
            return false;

        var rivals = new Matrix<T>[starts];
        double[] values = new double[starts];
        Workers.For(starts, threaded: system.Length > 8, body: start =>
        {
            rivals[start] = Matrix<T>.Join(fixedPart, own * (model.Adjoint * Annealing.Run(model, modelFunctional, start)));
            new JacobiSweep(functional, 1e-5) { FirstMoved = around.Length }.Run(rivals[start]);
            values[start] = functional.Value(rivals[start]);
        });

        double highest = values[Indices.SortedBy(values)[^1]];
        int best = Array.FindIndex(values, value => value > highest - EquallyHigh);
        if (values[best] < functional.Value(fixedPart) + functional.Value(own) + LeastGain)
            return false;
        int[] columns = [.. around, .. system];
        for (int c = 0; c < columns.Length; c++)
            rivals[best].Column(c).CopyTo(orbitals.Column(columns[c]));
        return true;
    }

    /// <summary>The orbitals in only the few directions that they use on each fragment: one for each atom of a pi system.</summary>
    private (Matrix<T>? Orbitals, Functional Functional) Compress(Matrix<T> system)
    {
        var blocks = new List<Matrix<T>>();
        for (int k = 0; k < functional.Fragments.Count; k++)
        {
            var block = system.Block(functional.Fragments[k], ..);
            if (Algebra.Kernels.Vectors.NormSquared(block.Elements) <= Present / 2)
                continue;
            var (shares, directions) = Eigen.Of(block * block.Adjoint);
            var used = directions.SelectColumns(Indices.Where(shares.Length, d => shares[d] > Present / 2));

            // The eigenvectors' phases, and their mixing where shares are equal, depend on rounding. This basis does not.
            blocks.Add(block.Adjoint * PivotedCholesky.OfProjector(used * used.Adjoint, used.Columns));
        }

        var rows = blocks.Count == 0 ? null : Matrix<T>.Join(blocks);
        bool isFaithful = rows is not null && (rows * rows.Adjoint).DistanceFromIdentity() < 0.2;
        var local = functional with { Fragments = new(blocks.ConvertAll(block => block.Columns)) };
        return (isFaithful ? Lowdin.Orthonormalize(rows!.Adjoint.ToMatrix()) : null, local);
    }

    /// <summary>The orbitals on more than two fragments, in sets that are linked by shared fragments.</summary>
    private List<int[]> ConjugatedSystems()
    {
        var left = new List<int>(Indices.Where(weights.Columns, IsConjugated));
        var systems = new List<int[]>();
        while (left.Count > 0)
        {
            var system = new List<int> { left[0] };
            left.RemoveAt(0);
            for (int next = 0; next < system.Count; next++)
            {
                int[] fragments = Indices.Where(weights.Rows, k => weights[k, system[next]].Re > 5 * Present);
                bool IsLinked(int i) => Array.Exists(fragments, k => weights[k, i].Re > Present);
                system.AddRange(left.FindAll(IsLinked));
                left.RemoveAll(IsLinked);
            }
            systems.Add([.. system]);
        }
        return systems;
    }

    private bool IsConjugated(int orbital)
    {
        double first = 0, second = 0;
        foreach (double weight in weights.ColumnComponents(orbital))
            (first, second) = (Math.Max(first, weight), Math.Max(second, Math.Min(first, weight)));
        return first + second < TwoCentre;
    }
}
