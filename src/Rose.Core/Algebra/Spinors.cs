namespace Rose.Algebra;

/// <summary>The same orbitals in a wider algebra.</summary>
public static class Spinors
{
    /// <summary>Real orbitals as Kramers pairs.</summary>
    public static Matrix<Quaternion> AsPairs(Matrix<Real> orbitals) =>
        Matrix<Quaternion>.From(orbitals.Rows, orbitals.Columns, (i, j) => orbitals[i, j].Re);

    /// <summary>Each Kramers pair as two neighbouring spinors, with the alpha rows above the beta rows.</summary>
    public static Matrix<Complex> Expand(Matrix<Quaternion> pairs)
    {
        int n = pairs.Rows;
        var spinors = new Matrix<Complex>(2 * n, 2 * pairs.Columns);
        for (int j = 0; j < pairs.Columns; j++)
        {
            for (int i = 0; i < n; i++)
            {
                var (alpha, beta) = (pairs[i, j].Alpha, pairs[i, j].Beta);
                (spinors[i, 2 * j], spinors[n + i, 2 * j]) = (alpha, beta);
                (spinors[i, 2 * j + 1], spinors[n + i, 2 * j + 1]) = (beta.Conjugate * -1, alpha.Conjugate);
            }
        }
        return spinors;
    }

    /// <summary>Each spinor as the Kramers pair that it forms with its time-reversed partner.</summary>
    public static Matrix<Quaternion> WithPartners(Matrix<Complex> spinors)
    {
        int n = spinors.Rows / 2;
        return Matrix<Quaternion>.From(n, spinors.Columns, (i, j) => Quaternion.FromSpinor(spinors[i, j], spinors[n + i, j]));
    }
}
