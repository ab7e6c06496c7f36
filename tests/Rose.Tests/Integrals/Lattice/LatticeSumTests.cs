using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Integrals.Lattice;

public class LatticeSumTests
{
    private static readonly Cell Oblique = Cell.FromParameters(4.1, 4.6, 5.2, 80, 97, 108);

    /// <summary>Poisson's formula turns the sum over a chain of Gaussians into one over its reciprocal lattice.</summary>
    [Theory]
    [InlineData(0.03)]
    [InlineData(0.8)]
    public void A_chain_of_s_functions_has_the_closed_form(double exponent)
    {
        const double Spacing = 3;
        var cell = new Cell([new(0, Spacing, 0)]);
        var mesh = new Mesh(cell, Enumerable.Range(0, 5).Select(k => new Point(0, (k + 0.3) / 5 * Math.Tau / Spacing, 0)));
        var basis = new Basis([Shell.Gaussian(0, default, 0, true, [exponent], [1])]) { Cell = cell };
        double Expected(Point point) => Math.Sqrt(Math.Tau / exponent) / Spacing
            * Enumerable.Range(-20, 41).Sum(g => Math.Exp(-Math.Pow(point.Y + g * Math.Tau / Spacing, 2) / (2 * exponent)));

        Assert.Equal(Expected(default), Overlap.Of(basis)[0, 0].Re, 1e-13);
        Matrices.AssertClose([.. mesh.Points.Select(Expected)], [.. Overlap.Of(basis, mesh).Select(overlap => overlap[0, 0].Re)], 1e-13);
    }

    [Theory]
    [InlineData(1, 0.0)]
    [InlineData(2, 0.5)]
    [InlineData(3, 0.0)]
    [InlineData(3, 0.37)]
    public void The_sums_equal_the_overlaps_with_a_cluster_of_copies(int dimensions, double shift)
    {
        var cell = new Cell(Oblique.Vectors.Take(dimensions));
        var (rows, columns) = (Functions(cell, 0.5), Functions(cell, 0.7));
        var mesh = new Mesh(cell, Enumerable.Range(0, 3).Select(k => (k + shift) / 3 * Reciprocal(cell)));
        var (atGamma, onMesh) = (Overlap.Of(rows), Overlap.Between(rows, columns, mesh));

        Matrices.AssertClose(ByCopies(rows, rows, default), Matrix<Complex>.From(rows.Size, rows.Size, (i, j) => atGamma[i, j].Re), 1e-12);
        Matrices.AssertClose(ByCopies(rows, columns, mesh.Points[1]), onMesh[1], 1e-12);
        Matrices.AssertClose(ByCopies(rows, rows, mesh.Points[2]), Overlap.Of(rows, mesh)[2], 1e-12);
    }

    [Fact]
    public void A_rectangular_box_gives_the_same_as_its_copies()
    {
        var basis = Functions(Cell.FromParameters(4.1, 4.6, 5.2, 90, 90, 90), 0.5);
        var sums = Overlap.Of(basis);
        Matrices.AssertClose(ByCopies(basis, basis, default), Matrix<Complex>.From(sums.Rows, sums.Rows, (i, j) => sums[i, j].Re), 1e-12);
    }

    /// <summary>The second atom lies outside the cell.</summary>
    private static Basis Functions(Cell cell, double exponent)
    {
        Point[] centres = [new(0.2, -0.1, 0.3), new Point(1.5, 1.1, -0.9) + 2 * cell.Vectors[0]];
        Shell Of(int l) => Shell.Gaussian(l % 2, centres[l % 2], l, l != 2, [4 * exponent, exponent], [0.4, 0.7]);
        return new(Enumerable.Range(0, 4).Select(Of)) { Cell = cell };
    }

    /// <summary>The first vector of the reciprocal lattice.</summary>
    private static Point Reciprocal(Cell cell) =>
        Math.Tau * new Point(cell.Fractions(new(1, 0, 0)).X, cell.Fractions(new(0, 1, 0)).X, cell.Fractions(new(0, 0, 1)).X);

    private static Matrix<Complex> ByCopies(Basis rows, Basis columns, Point point)
    {
        var (cell, sum) = (rows.Cell!, new Matrix<Complex>(rows.Size, columns.Size));
        foreach (var step in cell.Within(default, 26).Select(cell.Displacement))
        {
            var copy = new Basis(columns.Shells.Select(shell => shell with { Centre = shell.Centre + step }));
            var overlap = Overlap.Between(new(rows.Shells), copy);
            sum.Add(1, Matrix<Complex>.From(sum.Rows, sum.Columns, (i, j) => Complex.OfAngle(point.Dot(step)) * overlap[i, j].Re));
        }
        return sum;
    }
}
