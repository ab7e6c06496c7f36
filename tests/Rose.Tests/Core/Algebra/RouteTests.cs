using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;
using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Algebra.Solvers;

namespace Rose.Tests.Core.Algebra;

/// <summary>Each kernel and solver that can stand in for another, against an independent library.</summary>
public class RouteTests
{
    private readonly Random random = new(3);

    [Fact]
    public void Every_vector_width_gives_the_product()
    {
        var (a, b) = (Matrices.Random<Real>(random, 53, 300), Matrices.Random<Real>(random, 300, 19));
        double[] expected = (InMathNet(a) * InMathNet(b)).ToColumnMajorArray();
        Operand left = new(a.Storage, 53, 300, false), right = new(b.Storage, 300, 19, false);
        Action<Operand>[] kernels =
        [
            target => new BlockedProduct<Tile<Lanes512, Vector512<double>>>(target, 1, left, right, default).Run(),
            target => new BlockedProduct<Tile<Lanes256, Vector256<double>>>(target, 1, left, right, default).Run(),
            target => new BlockedProduct<Tile<Lanes128, Vector128<double>>>(target, 1, left, right, default).Run(),
        ];

        foreach (var kernel in kernels)
        {
            double[] product = new double[expected.Length];
            kernel(new(product, 53, 19, false));
            Matrices.AssertClose(expected, product, 1e-12);
        }
    }

    [Fact]
    public void Both_eigensolvers_give_the_eigenvalues()
    {
        var half = Matrices.Random<Real>(random, 30, 30);
        var symmetric = half + half.Adjoint.ToMatrix();
        double[] expected = [.. InMathNet(symmetric).Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).Order()];

        Matrices.AssertClose(expected, Eigen.Of(symmetric).Values, 1e-12);
        Matrices.AssertClose(expected, JacobiEigen.Of(symmetric).Values, 1e-12);
    }

    [Theory]
    [InlineData(9, 5)]
    [InlineData(5, 9)]
    public void The_Jacobi_SVD_of_a_quaternion_matrix_has_the_singular_values_of_its_complex_form(int rows, int columns)
    {
        var matrix = Matrices.Random<Quaternion>(random, rows, columns);
        var spinors = Spinors.Expand(matrix);
        var complex = CreateMatrix.Dense(2 * rows, 2 * columns, (i, j) => new System.Numerics.Complex(spinors[i, j].Re, spinors[i, j].Im));

        var (left, values, right) = JacobiSvd.Of(matrix, 5);

        Matrices.AssertClose([.. complex.Svd().S.Where((_, i) => i % 2 == 0).Select(value => value.Real)], values, 1e-12);
        Matrices.AssertClose(matrix, left * right.Adjoint.ToMatrix().WithRowsScaled(values), 1e-12);
    }

    private static MathNet.Numerics.LinearAlgebra.Matrix<double> InMathNet(Matrix matrix) =>
        CreateMatrix.Dense(matrix.Rows, matrix.Columns, matrix.Storage);
}
