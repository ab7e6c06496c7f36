namespace Rose.Algebra;

/// <summary>The conjugate transpose of a matrix, not yet formed.</summary>
/// <typeparam name="T">The algebra.</typeparam>
public readonly struct Adjoint<T>
    where T : unmanaged, IScalar<T>
{
    private readonly Matrix<T> original;

    internal Adjoint(Matrix<T> original) => this.original = original;

    /// <summary>The product A^H B.</summary>
    public static Matrix<T> operator *(Adjoint<T> left, Matrix<T> right) => Products.Of(left.original, true, right, false);

    /// <summary>The product A B^H.</summary>
    public static Matrix<T> operator *(Matrix<T> left, Adjoint<T> right) => Products.Of(left, false, right.original, true);

    /// <summary>Forms the conjugate transpose.</summary>
    public Matrix<T> ToMatrix() => original.Part(.., ..).Adjoint();
}
