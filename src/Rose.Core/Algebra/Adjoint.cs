namespace Rose.Algebra;

/// <summary>The conjugate transpose of a matrix, not yet formed.</summary>
/// <typeparam name="T">The algebra.</typeparam>
public readonly struct Adjoint<T>
    where T : unmanaged, IScalar<T>
{
    private const int Tile = 16;

    private readonly Matrix<T> original;

    internal Adjoint(Matrix<T> original) => this.original = original;

    /// <summary>The product A^H B.</summary>
    public static Matrix<T> operator *(Adjoint<T> left, Matrix<T> right) => Products.Of(left.original, true, right, false);

    /// <summary>The product A B^H.</summary>
    public static Matrix<T> operator *(Matrix<T> left, Adjoint<T> right) => Products.Of(left, false, right.original, true);

    /// <summary>Forms the conjugate transpose.</summary>
    public Matrix<T> ToMatrix()
    {
        var source = original;
        var result = Matrix<T>.Uninitialized(source.Columns, source.Rows);
        Workers.For((source.Columns + Tile - 1) / Tile, threaded: source.IsLarge, body: strip =>
        {
            int first = strip * Tile, end = Math.Min(first + Tile, source.Columns);
            for (int i = 0; i < source.Rows; i++)
            {
                var to = result.Column(i);
                for (int j = first; j < end; j++)
                    to[j] = source[i, j].Conjugate;
            }
        });
        return result;
    }
}
