using System.Runtime.CompilerServices;

namespace Rose.Algebra;

/// <summary>A complex number: the coefficients of general spinors and of bands.</summary>
/// <param name="Re">The real part.</param>
/// <param name="Im">The imaginary part.</param>
public readonly record struct Complex(double Re, double Im) : IScalar<Complex>
{
    /// <inheritdoc/>
    public static int Dimension => 2;

    /// <inheritdoc/>
    public Complex Conjugate => new(Re, -Im);

    /// <inheritdoc/>
    public double NormSquared => Re * Re + Im * Im;

    /// <inheritdoc/>
    public static implicit operator Complex(double value) => new(value, 0);

    /// <inheritdoc/>
    public static Complex operator +(Complex left, Complex right) => new(left.Re + right.Re, left.Im + right.Im);

    /// <inheritdoc/>
    public static Complex operator -(Complex left, Complex right) => new(left.Re - right.Re, left.Im - right.Im);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex operator *(Complex left, Complex right) =>
        new(left.Re * right.Re - left.Im * right.Im, left.Re * right.Im + left.Im * right.Re);

    /// <inheritdoc/>
    public static Complex operator *(Complex left, double right) => new(left.Re * right, left.Im * right);

    /// <summary>exp(i angle).</summary>
    public static Complex OfAngle(double angle) => new(Math.Cos(angle), Math.Sin(angle));

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"({Re}, {Im})");
}
