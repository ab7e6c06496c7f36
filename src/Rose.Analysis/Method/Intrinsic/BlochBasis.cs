using Rose.Algebra.Kernels;
using Rose.Analysis.Geometry;
using Rose.Method;
using Rose.Method.Wannier;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>
/// One spin's intrinsic orbitals in all the cells of the supercell, from those of each k-point. A molecule, or a cell at Gamma alone, has
/// one point and one cell. Orbitals are given in the intrinsic orbitals of one cell after another.
/// </summary>
internal sealed class BlochBasis<T>(Supercell supercell, IntrinsicBasis<T>[] points)
    where T : unmanaged, IScalar<T>
{
    public Supercell Supercell => supercell;

    public IntrinsicBasis<T>[] Points => points;

    /// <summary>The first point's basis, for what all the points have in common.</summary>
    public IntrinsicBasis<T> First => points[0];

    /// <summary>For each cell, the density between its intrinsic orbitals (rows) and the home cell's (columns).</summary>
    public Matrix<T>[] Densities => field ??= ByCell(Array.ConvertAll(points, point => point.Density));

    /// <summary>The atoms' subshells on all the sites.</summary>
    public IReadOnlyList<AtomicShell> Shells => field ??= points.Length == 1 ? First.Character.Shells : OnAllSites(First.Character.Shells);

    private Mesh Mesh => supercell.Mesh!;

    /// <summary>The Fock matrix in the form of the <see cref="Densities"/>; null if an energy that it needs is not known.</summary>
    public Matrix<T>[]? Focks()
    {
        var byPoint = Array.ConvertAll(points, point => point.Fock.Within(point.Intrinsic));
        return byPoint.Contains(null) ? null : ByCell(byPoint!);
    }

    /// <summary>Parts of one cell's rows, repeated for every cell.</summary>
    public Partition Repeated(Partition cell) => points.Length == 1
        ? cell
        : new(points.SelectMany(_ => Indices.Range(0, cell.Count).Select(k => cell.Starts[k + 1] - cell.Starts[k])));

    /// <summary>Orbitals in the rows of the <see cref="Shells"/>.</summary>
    public Matrix<T> Amplitudes(Matrix<T> orbitals) => PointByPoint(orbitals, (point, bands) => point.Character.Amplitudes(bands));

    /// <summary>Orbitals in the basis functions of one cell after another.</summary>
    public Matrix<T> InFunctions(Matrix<T> orbitals) =>
        PointByPoint(orbitals, (point, bands) => Screened.ToRounding.Times(point.InFunctions, bands));

    /// <summary>The home cell's intrinsic orbitals in the same form, with their populations as occupations.</summary>
    public OrbitalSet HomeOrbitals()
    {
        int[] orbitals = Indices.Range(0, First.Intrinsic.Columns);
        double[][] diagonals = Array.ConvertAll(points, point => point.Fock.Diagonal(point.Intrinsic));
        double[] energies = Array.ConvertAll(orbitals, t => diagonals.Average(diagonal => diagonal[t]));
        double[] populations = Array.ConvertAll(orbitals, t => Math.Max(0, Densities[0][t, t].Re));
        var coefficients = FromBands(Array.ConvertAll(points, point => point.InFunctions));
        return new(coefficients, energies, populations) { Labels = First.Character.Labels() };
    }

    /// <summary>The Fock matrix between orbitals; null if an energy that it needs is not known.</summary>
    public Matrix<T>? FockWithin(Matrix<T> orbitals)
    {
        var byPoint = points.Zip(ToBands(orbitals), (point, bands) => point.FockWithin(bands)).ToList();
        return byPoint.Contains(null) ? null : byPoint.Aggregate((sum, next) => sum!.Add(1, next!))!.Scale(1.0 / points.Length);
    }

    public Matrix<T>[] ToBands(Matrix<T> orbitals) =>
        points.Length == 1 ? [orbitals] : Cast<T>(WannierFunctions.ToBands(Mesh, orbitals.As<Complex>()));

    public Matrix<T> FromBands(Matrix<T>[] bands) =>
        points.Length == 1 ? bands[0] : WannierFunctions.FromBands(Mesh, Cast<Complex>(bands)).As<T>();

    /// <summary>The same space, in which the home cell has each intrinsic orbital from the cell that a step leads to.</summary>
    public BlochBasis<T> Regrouped(Translation[] steps)
    {
        IntrinsicBasis<T> Rephased(IntrinsicBasis<T> point, int k)
        {
            var intrinsic = point.Intrinsic.Copy().As<Complex>();
            for (int t = 0; t < steps.Length; t++)
                Vectors.Multiply(intrinsic.Column(t), intrinsic.Column(t), Mesh.Wave(k, -steps[t]));
            return new(point.Orbitals, point.Frozen, intrinsic.As<T>(), point.Solver, point.Character);
        }

        return points.Length == 1 || Array.TrueForAll(steps, step => step == default) ? this : new(supercell, [.. points.Select(Rephased)]);
    }

    /// <summary>Orbitals that are given in a <see cref="Regrouped"/> basis, in this one.</summary>
    public Matrix<T> From(BlochBasis<T> regrouped, Matrix<T> orbitals)
    {
        if (regrouped == this)
            return orbitals;
        var bands = regrouped.ToBands(orbitals);
        return FromBands([.. points.Select((point, k) => point.Intrinsic.Adjoint * (regrouped.Points[k].Intrinsic * bands[k]))]);
    }

    private static Matrix<TOther>[] Cast<TOther>(Matrix[] matrices)
        where TOther : unmanaged, IScalar<TOther> => Array.ConvertAll(matrices, matrix => matrix.As<TOther>());

    private Matrix<T>[] ByCell(Matrix<T>[] byPoint) => points.Length == 1 ? byPoint : Cast<T>(Mesh.ToCells(Cast<Complex>(byPoint)));

    private Matrix<T> PointByPoint(Matrix<T> orbitals, Func<IntrinsicBasis<T>, Matrix<T>, Matrix<T>> map) =>
        FromBands([.. points.Zip(ToBands(orbitals), map)]);

    private AtomicShell[] OnAllSites(IReadOnlyList<AtomicShell> shells)
    {
        int rows = shells.Sum(shell => shell.Rows);
        AtomicShell In(int cell, AtomicShell shell) =>
            shell with { Atom = supercell.Site(shell.Atom, cell), FirstRow = cell * rows + shell.FirstRow };
        return [.. Indices.Range(0, points.Length).SelectMany(_ => shells, In)];
    }
}
