namespace Rose.Analysis.Analyses.Lewis;

/// <summary>Orbitals that are zero outside a few atoms.</summary>
/// <param name="Rows">The intrinsic orbitals of those atoms.</param>
/// <param name="Vectors">A column for each orbital, in those.</param>
internal sealed record LocalOrbitals<T>(int[] Rows, Matrix<T> Vectors)
    where T : unmanaged, IScalar<T>
{
    /// <summary>A Hermitian operator's matrix between two lists of orbitals.</summary>
    public static Matrix<T> Elements(List<LocalOrbitals<T>> left, Matrix<T> hermitian, List<LocalOrbitals<T>> right)
    {
        var half = Matrix<T>.Join(left.ConvertAll(orbitals => orbitals.After(hermitian))).Adjoint.ToMatrix();
        return Matrix<T>.Join(right.ConvertAll(orbitals => orbitals.After(half)));
    }

    public IEnumerable<LocalOrbitals<T>> Singles() => Indices.Range(0, Vectors.Columns).Select(j => Pick([j]));

    public LocalOrbitals<T> Pick(int[] columns) => new(Rows, Vectors.SelectColumns(columns));

    /// <summary>The orbitals in all the intrinsic ones.</summary>
    public Matrix<T> Expanded(int size)
    {
        var result = new Matrix<T>(size, Vectors.Columns);
        for (int j = 0; j < Vectors.Columns; j++)
        {
            for (int i = 0; i < Rows.Length; i++)
                result[Rows[i], j] = Vectors[i, j];
        }
        return result;
    }

    /// <summary>A matrix with a column for each intrinsic orbital, times these orbitals.</summary>
    public Matrix<T> After(Matrix<T> matrix)
    {
        var result = new Matrix<T>(matrix.Rows, Vectors.Columns);
        for (int j = 0; j < Vectors.Columns; j++)
        {
            for (int i = 0; i < Rows.Length; i++)
                Algebra.Kernels.Vectors.AddProduct(result.Column(j), matrix.Column(Rows[i]), Vectors[i, j]);
        }
        return result;
    }

    /// <summary>An operator's matrix between these orbitals.</summary>
    public Matrix<T> Within(Matrix<T> matrix) =>
        Vectors.Adjoint * (Matrix<T>.From(Rows.Length, Rows.Length, (i, j) => matrix[Rows[i], Rows[j]]) * Vectors);
}
