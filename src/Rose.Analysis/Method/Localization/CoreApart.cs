using Rose.Algebra.Kernels;
using Rose.Method.Localization;

namespace Rose.Analysis.Method.Localization;

/// <summary>
/// Localizes an occupied space without mixing its inner shells into its valence orbitals. The core orbitals are the projections of the
/// inner shells' intrinsic orbitals on the space, and so are local already; the rest is left to the localizer. No energy takes part in
/// the split.
/// </summary>
/// <param name="functional">What the valence orbitals maximise.</param>
/// <param name="mostIterations">The most steps for that.</param>
/// <param name="energyMatrix">The matrix, between some of the orbitals, of the operator that settles ties.</param>
internal sealed class CoreApart<T>(Functional functional, int mostIterations, Func<Matrix<T>, Matrix<T>> energyMatrix)
    where T : unmanaged, IScalar<T>
{
    /// <summary>A combination of inner shells that lies less than this within the space is frozen, ionised or outside the window.</summary>
    private const double LeastWithin = 0.5;

    /// <summary>Parts a degenerate level along the axes, where rounding errors would otherwise choose.</summary>
    private const double Nudge = 1e-8;

    /// <param name="space">Orthonormal orbitals.</param>
    /// <param name="amplitudes">The same in the rows of the shells.</param>
    /// <param name="shells">The atoms' subshells.</param>
    public (Matrix<T> Orbitals, Convergence Convergence) Localize(Matrix<T> space, Matrix<T> amplitudes, IReadOnlyList<AtomicShell> shells)
    {
        var localizer = new Localizer<T>(functional, mostIterations);
        var inner = shells.Where(shell => shell.Subshell.IsCore).ToList();
        int[] rows = [.. inner.SelectMany(shell => shell.AllRows)];
        var (projections, kept) = Projections(amplitudes.SelectRows(rows).Adjoint.ToMatrix());
        if (kept.Length == 0)
            return localizer.Run(space, energyMatrix);

        var core = Screened.ToRounding.Times(space, Lowdin.Orthonormalize(projections));
        int[] atoms = [.. inner.SelectMany(shell => Enumerable.Repeat(shell.Atom, shell.Rows))];
        MakeCanonical(core, Indices.Pick(atoms, kept), energyMatrix);

        var (valence, convergence) = localizer.Run(space, without: core, energyMatrix);
        return (Matrix<T>.Join(core, valence), convergence with { Functional = convergence.Functional + functional.Value(core) });
    }

    /// <summary>The independent projections that lie mostly within the space, and the inner function that each stands for.</summary>
    private static (Matrix<T> Projections, int[] Kept) Projections(Matrix<T> all)
    {
        int[] present = Indices.Where(all.Columns, j => Vectors.NormSquared(all.Column(j)) > 0.01);
        if (present.Length == 0)
            return (all, []);
        var projections = present.Length == all.Columns ? all : all.SelectColumns(present);
        var overlaps = Products.Hermitian(projections, projections);
        if (LeastEigenvalueBound(overlaps) > LeastWithin)
            return (projections, present);

        var (values, vectors) = Eigen.Of(overlaps);
        var within = vectors.SelectColumns(Indices.Where(values.Length, j => values[j] > LeastWithin));
        if (within.Columns == 0)
            return (all, []);
        var (combinations, pivots) = PivotedCholesky.Of(within * within.Adjoint, within.Columns, floor: 0);
        return (projections * combinations, Indices.Pick(present, pivots));
    }

    /// <summary>Gershgorin's.</summary>
    private static double LeastEigenvalueBound(Matrix<T> matrix)
    {
        double bound = double.MaxValue;
        for (int j = 0; j < matrix.Columns; j++)
        {
            double least = 2 * matrix[j, j].Re;
            foreach (var element in matrix.Column(j))
                least -= Math.Sqrt(element.NormSquared);
            bound = Math.Min(bound, least);
        }
        return bound;
    }

    /// <summary>Each atom's core orbitals among themselves, so that they show the splitting by spin-orbit coupling and ligands.</summary>
    public static void MakeCanonical(Matrix<T> core, int[] atoms, Func<Matrix<T>, Matrix<T>> energyMatrix)
    {
        foreach (int[] columns in Indices.Groups(atoms.Length, j => atoms[j]).FindAll(ofAtom => ofAtom.Length > 1))
        {
            var own = core.SelectColumns(columns);
            var energies = energyMatrix(own);
            for (int j = 0; j < columns.Length; j++)
                energies[j, j] += j * Nudge;
            var canonical = own * Eigen.Of(energies).Vectors;
            for (int j = 0; j < columns.Length; j++)
                canonical.Column(j).CopyTo(core.Column(columns[j]));
        }
    }
}
