using Rose.Algebra;

namespace Rose.Atoms;

/// <summary>The two levels, j = l - 1/2 and j = l + 1/2, into which spin-orbit coupling splits a subshell.</summary>
public static class SpinOrbit
{
    /// <summary>The projector on j = l - 1/2 among a subshell's Kramers pairs, in the model's order of m. It is zero for l = 0.</summary>
    public static Matrix<Quaternion> LowerLevel(int l)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(l);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(l, 3);
        return l == 0 ? new(1, 1) : SpinAngular.Projector(new(l, Spin: -1));
    }
}
