using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Model;

/// <summary>
/// A whole, regular mesh of k-points, which need not hold Gamma. It stands for a supercell of as many cells. The Bloch function of χ is the
/// sum of exp(ik·T) χ(r - T), with the atoms where the calculation has them.
/// </summary>
public sealed class Mesh
{
    /// <summary>Points this close, in reciprocal lattice vectors, are the same.</summary>
    private const double Same = 1e-6;

    private readonly int[] sizes = new int[3];

    /// <summary>For each point, its place on the grid, numbered as the cells are.</summary>
    private readonly int[] places;

    private readonly Translation[] cells;

    /// <summary>A mesh of these points, in any order, Cartesian and in 1/bohr.</summary>
    /// <exception cref="InputException">They are not all the points of a regular mesh, each once.</exception>
    public Mesh(Cell cell, IEnumerable<Point> points)
    {
        (Cell, Points) = (cell, [.. points]);
        int[][] steps = [.. Indices.Range(0, 3).Select(StepsAlong)];
        places = Array.ConvertAll(Indices.Range(0, Count), k => IndexOf(new(steps[0][k], steps[1][k], steps[2][k])));
        if (Count == 0 || (long)sizes[0] * sizes[1] * sizes[2] != Count || places.Distinct().Count() != Count)
            throw Partial();
        Translation CellAt(int index) => new(index / sizes[2] / sizes[1], index / sizes[2] % sizes[1], index % sizes[2]);
        cells = Array.ConvertAll(Indices.Range(0, Count), CellAt);
        Supercell = new(cell.Vectors.Select((vector, axis) => sizes[axis] * vector));
    }

    /// <summary>The cell.</summary>
    public Cell Cell { get; }

    /// <summary>The points, Cartesian and in 1/bohr.</summary>
    public IReadOnlyList<Point> Points { get; }

    /// <summary>The number of points along each of three lattice vectors; 1 for a direction that does not repeat.</summary>
    public IReadOnlyList<int> Sizes => sizes;

    /// <summary>The number of points, and of the supercell's cells.</summary>
    public int Count => Points.Count;

    /// <summary>The cells of the supercell, the home cell first.</summary>
    public IReadOnlyList<Translation> Cells => cells;

    /// <summary>The lattice on which all that the mesh describes repeats, up to a <see cref="Phase"/>.</summary>
    public Cell Supercell { get; }

    /// <summary>The mesh of Gamma alone.</summary>
    public static Mesh Gamma(Cell cell) => new(cell, [default]);

    /// <summary>The position among the <see cref="Cells"/> of the one that stands for a translation.</summary>
    public int IndexOf(Translation step) => (Wrapped(step.A, 0) * sizes[1] + Wrapped(step.B, 1)) * sizes[2] + Wrapped(step.C, 2);

    /// <summary>An orbital in any cell, as a multiple of its part in the one of the <see cref="Cells"/> that stands for it.</summary>
    public Complex Phase(Translation step) => Wave(0, step - cells[IndexOf(step)]);

    /// <summary>A step on the lattice of the <see cref="Supercell"/>, in the cell's lattice vectors.</summary>
    public Translation InCells(Translation step) => new(step.A * sizes[0], step.B * sizes[1], step.C * sizes[2]);

    /// <summary>exp(ik·T).</summary>
    internal Complex Wave(int point, Translation step) => Complex.OfAngle(Points[point].Dot(Cell.Displacement(step)));

    /// <summary>For each k-point, the sum of exp(ik·T) M(T) over the <see cref="Cells"/>; with the sign -1, of exp(-ik·T) M(T).</summary>
    internal Matrix<Complex>[] ToPoints(IReadOnlyList<Matrix<Complex>> byCell, int sign)
    {
        var grid = Fourier([.. byCell.Select((matrix, t) => Times(matrix, Wave(0, sign > 0 ? cells[t] : -cells[t])))], sign);
        return Indices.Pick(grid, places);
    }

    /// <summary>For each of the <see cref="Cells"/>, the mean of exp(ik·T) M(k).</summary>
    internal Matrix<Complex>[] ToCells(IReadOnlyList<Matrix<Complex>> byPoint)
    {
        var grid = new Matrix<Complex>[Count];
        for (int k = 0; k < Count; k++)
            grid[places[k]] = byPoint[k];
        return [.. Fourier(grid, sign: 1).Select((matrix, t) => Times(matrix, Wave(0, cells[t]) * (1.0 / Count)))];
    }

    private static Matrix<Complex> Times(Matrix<Complex> matrix, Complex factor)
    {
        var product = Matrix<Complex>.Uninitialized(matrix.Rows, matrix.Columns);
        Vectors.Multiply(product.Elements, matrix.Elements, factor);
        return product;
    }

    /// <summary>The transform by the steps from the first point, one axis after another, which keeps its cost nearly linear.</summary>
    private Matrix<Complex>[] Fourier(Matrix<Complex>[] grid, int sign)
    {
        for (int axis = 2, stride = 1; axis >= 0; stride *= sizes[axis--])
            grid = sizes[axis] == 1 ? grid : AlongAxis(grid, sizes[axis], stride, sign);
        return grid;
    }

    private static Matrix<Complex>[] AlongAxis(Matrix<Complex>[] grid, int size, int stride, int sign)
    {
        var roots = Array.ConvertAll(Indices.Range(0, size), j => Complex.OfAngle(sign * Math.Tau * j / size));
        var result = new Matrix<Complex>[grid.Length];
        for (int place = 0; place < grid.Length; place++)
        {
            int own = place / stride % size;
            result[place] = new(grid[0].Rows, grid[0].Columns);
            for (int j = 0; j < size; j++)
                Vectors.AddProduct(result[place].Elements, grid[place + (j - own) * stride].Elements, roots[own * j % size]);
        }
        return result;
    }

    private int Wrapped(int step, int axis) => (step % sizes[axis] + sizes[axis]) % sizes[axis];

    /// <summary>Each point's steps from the first, on the coarsest grid that holds them all. Sets the size of that grid.</summary>
    private int[] StepsAlong(int axis)
    {
        var vector = axis < Cell.Vectors.Count ? Cell.Vectors[axis] : default;
        double[] fractions = [.. Points.Select(point => (point - Points[0]).Dot(vector) / Math.Tau)];
        bool Holds(int size) =>
            Array.TrueForAll(fractions, fraction => Math.Abs(size * fraction - Math.Round(size * fraction)) < size * Same);
        sizes[axis] = Enumerable.Range(1, Count).FirstOrDefault(Holds);
        return sizes[axis] == 0 ? throw Partial() : Array.ConvertAll(fractions, fraction => (int)Math.Round(sizes[axis] * fraction));
    }

    private InputException Partial() => new Notice(Codes.PartialMesh,
        $"its {Count} k-points are not a whole regular mesh: they are part of one, or a path through the bands", ("points", Count))
    {
        Advice = "give a calculation on a Monkhorst-Pack mesh",
    }.Refusal();
}
