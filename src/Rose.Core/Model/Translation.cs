namespace Rose.Model;

/// <summary>A step from one cell of a crystal to another, in whole lattice vectors.</summary>
/// <param name="A">Along the first.</param>
/// <param name="B">Along the second.</param>
/// <param name="C">Along the third.</param>
public readonly record struct Translation(int A, int B, int C)
{
    /// <summary>The sum.</summary>
    public static Translation operator +(Translation left, Translation right) => new(left.A + right.A, left.B + right.B, left.C + right.C);

    /// <summary>The difference.</summary>
    public static Translation operator -(Translation left, Translation right) => new(left.A - right.A, left.B - right.B, left.C - right.C);

    /// <summary>The step back.</summary>
    public static Translation operator -(Translation step) => new(-step.A, -step.B, -step.C);

    /// <summary>Such as (1,0,-1).</summary>
    public override string ToString() => FormattableString.Invariant($"({A},{B},{C})");
}
