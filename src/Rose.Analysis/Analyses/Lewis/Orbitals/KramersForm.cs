using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>
/// Complex spinors of a closed shell as Kramers pairs, so that a bond is one orbital with two electrons, whichever way its file stores it.
/// The intrinsic spinors come in neighbouring pairs already.
/// </summary>
internal static class KramersForm
{
    /// <summary>A density that time reversal changes by more has unpaired electrons.</summary>
    private const double Tolerance = 1e-3;

    /// <summary>Null unless the density is symmetric under time reversal.</summary>
    public static AtomicMatrices<Quaternion>? Of(AtomicMatrices<Complex> spinors)
    {
        var density = Paired(spinors.Density);
        if ((Unpaired(density) - spinors.Density).LargestModulus() > Tolerance)
            return null;
        return new(
            spinors.Spin,
            [.. spinors.Shells.Select(shell => shell with { FirstRow = shell.FirstRow / 2, RowsPerFunction = 1 })],
            density.Scale(2),
            spinors.Fock is { } fock ? Paired(fock) : null,
            Full: 2,
            spinors.Electrons,
            pair => spinors.InBasis(Unpaired(pair).SelectColumns([0])));
    }

    /// <summary>What stands for the other spin in an open shell of spinors.</summary>
    public static Matrix<Complex> TimeReversed(Matrix<Complex> density) => 2 * Unpaired(Paired(density)) - density;

    /// <summary>The average of an operator and its image under time reversal.</summary>
    private static Matrix<Quaternion> Paired(Matrix<Complex> matrix) =>
        Matrix<Quaternion>.From(matrix.Rows / 2, matrix.Columns / 2, (i, j) => Quaternion.FromSpinor(
            matrix[2 * i, 2 * j] + matrix[2 * i + 1, 2 * j + 1].Conjugate,
            matrix[2 * i + 1, 2 * j] - matrix[2 * i, 2 * j + 1].Conjugate) * 0.5);

    private static Matrix<Complex> Unpaired(Matrix<Quaternion> pairs) =>
        Spinors.Expand(pairs).SelectRows([.. Indices.Range(0, 2 * pairs.Rows).Select(row => row / 2 + row % 2 * pairs.Rows)]);
}
