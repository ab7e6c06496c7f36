using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Method.Wannier;

/// <summary>Anderson's acceleration of a slow iteration: the mixture of its last results whose steps cancel best.</summary>
internal sealed class Extrapolation
{
    private const int Depth = 10;

    /// <summary>Keeps the equations solvable when steps are nearly parallel.</summary>
    private const double Damping = 1e-10;

    private readonly List<(Matrix<Complex> Result, Matrix<Complex> Step)> history = [];

    public void Forget() => history.Clear();

    /// <summary>A better guess than the step's own result; null if there is nothing yet to go by.</summary>
    public Matrix<Complex>? Beyond(Matrix<Complex> start, Matrix<Complex> result)
    {
        history.Add((result, result - start));
        if (history.Count > Depth)
            history.RemoveAt(0);
        if (history.Count == 1)
            return null;

        Real Overlap(int i, int j) => Vectors.Dot(history[i].Step.Components, history[j].Step.Components) * (i == j ? 1 + Damping : 1);
        var (values, vectors) = Eigen.Of(Matrix<Real>.From(history.Count, history.Count, Overlap));
        if (!(values[0] > 0))
            return null;
        var ones = Matrix<Real>.From(history.Count, 1, (_, _) => 1);
        double[] shares = [.. (vectors * (vectors.Adjoint * ones).WithRowsScaled(Array.ConvertAll(values, value => 1 / value))).Components];

        var mixture = result.Zeros(result.Rows, result.Columns);
        foreach (var (earlier, share) in history.Zip(shares))
            mixture.Add(share / shares.Sum(), earlier.Result);
        return mixture;
    }
}
