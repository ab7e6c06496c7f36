namespace Rose.Algebra;

/// <summary>
/// Products that leave out the terms below a size. In a large molecule, whatever is indexed by atoms or localized orbitals falls off
/// with distance, and most terms are.
/// </summary>
internal readonly record struct Screened(double Negligible)
{
    /// <summary>For results of the order of 1, which lose no more than they do by rounding.</summary>
    public static Screened ToRounding => new(1e-16);

    /// <summary>A B.</summary>
    public Matrix<T> Times<T>(Matrix<T> a, Matrix<T> b)
        where T : unmanaged, IScalar<T> => Products.Of(a, false, b, false, negligible: Negligible);

    /// <summary>A^H B.</summary>
    public Matrix<T> AdjointTimes<T>(Matrix<T> a, Matrix<T> b)
        where T : unmanaged, IScalar<T> => Products.Of(a, true, b, false, negligible: Negligible);

    /// <summary>A B^H.</summary>
    public Matrix<T> TimesAdjoint<T>(Matrix<T> a, Matrix<T> b)
        where T : unmanaged, IScalar<T> => Products.Of(a, false, b, true, negligible: Negligible);

    /// <summary>Overwrites the target with A B.</summary>
    public Matrix<T> Times<T>(Matrix<T> a, Matrix<T> b, Matrix<T> into)
        where T : unmanaged, IScalar<T> => Products.Into(into.Clear(), a, false, b, false, negligible: Negligible);

    /// <summary>Overwrites the target with A^H B.</summary>
    public Matrix<T> AdjointTimes<T>(Matrix<T> a, Matrix<T> b, Matrix<T> into)
        where T : unmanaged, IScalar<T> => Products.Into(into.Clear(), a, true, b, false, negligible: Negligible);

    /// <summary>Adds a multiple of A B to the target.</summary>
    public void AddTimes<T>(Matrix<T> target, double factor, Matrix<T> a, Matrix<T> b)
        where T : unmanaged, IScalar<T> => Products.Accumulate(target, factor, a, false, b, false, negligible: Negligible);
}
