using Rose.Algebra.Kernels;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>
/// Gives degenerate orbitals, such as the pi pair of a carbonyl, directions that follow the molecule and not the frame. One of a set is
/// turned to take all of the set's density in common with the settled orbital that has most, and is then settled itself. A set that meets
/// no settled orbital is free by symmetry, and sets the direction for others.
/// </summary>
internal sealed class Alignment<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>Squared elements of the density. Strong couplings decide before weak ones, which might be noise.</summary>
    private static readonly double[] Thresholds = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7];

    private const double Tie = 1e-2;

    private readonly Matrix<T> density;
    private readonly List<LocalOrbitals<T>> settled = [];

    private Alignment(Matrix<T> density) => this.density = density;

    /// <summary>The same sets, each turned within itself.</summary>
    public static List<LocalOrbitals<T>> Of(IReadOnlyList<LocalOrbitals<T>> sets, Matrix<T> density)
    {
        var alignment = new Alignment<T>(density);
        var all = sets.Select(set => new Pending(set)).ToList();
        foreach (var single in all.FindAll(set => set.Open.Vectors.Columns == 1))
            alignment.Settle(single, Matrix<T>.Identity(1));
        for (var open = all; (open = open.FindAll(set => set.Open.Vectors.Columns > 0)).Count > 0;)
            alignment.SettleOne(open);
        return all.ConvertAll(set => new LocalOrbitals<T>(set.Open.Rows, Matrix<T>.Join(set.Done)));
    }

    private void SettleOne(List<Pending> open)
    {
        open.ForEach(Compare);
        double strongest = open.Max(set => set.Strength), threshold = Array.Find(Thresholds, threshold => strongest > threshold);
        if (threshold == 0)
        {
            Settle(open[0], Matrix<T>.Identity(open[0].Open.Vectors.Columns));
            return;
        }
        var first = open.Find(set => set.Strength > threshold)!;
        Settle(first, Eigen.Of(first.Coupling!.Adjoint * first.Coupling).Vectors);
    }

    /// <summary>Sets a set against the orbitals that were settled since it was last looked at.</summary>
    private void Compare(Pending set)
    {
        for (; set.Compared < settled.Count; set.Compared++)
        {
            var (rows, vector) = settled[set.Compared];
            set.Applied ??= set.Open.After(density);
            var coupling = vector.Adjoint * set.Applied.SelectRows(rows);
            double strength = Vectors.NormSquared(coupling.Elements);
            if (strength > set.Strength * (1 + Tie))
                (set.Strength, set.Coupling) = (strength, coupling);
        }
    }

    /// <summary>Settles the last orbital after the rotation, and the one before it too if no others are left.</summary>
    private void Settle(Pending set, Matrix<T> rotation)
    {
        var turned = set.Open with { Vectors = set.Open.Vectors * rotation };
        int open = rotation.Columns > 2 ? rotation.Columns - 1 : 0;
        foreach (var single in turned.Singles().Skip(open).Reverse())
        {
            settled.Add(single);
            set.Done.Add(single.Vectors);
        }
        (set.Open, set.Applied, set.Compared, set.Strength) = (turned.Pick(Indices.Range(0, open)), null, 0, 0);
    }

    private sealed class Pending(LocalOrbitals<T> set)
    {
        public LocalOrbitals<T> Open { get; set; } = set;

        public List<Matrix<T>> Done { get; } = [];

        /// <summary>The density times the open orbitals.</summary>
        public Matrix<T>? Applied { get; set; }

        public int Compared { get; set; }

        public double Strength { get; set; }

        public Matrix<T>? Coupling { get; set; }
    }
}
