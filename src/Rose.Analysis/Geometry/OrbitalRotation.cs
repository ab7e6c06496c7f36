using Rose.Integrals;

namespace Rose.Analysis.Geometry;

/// <summary>Turns orbitals with their molecule: ψ'(r) = U ψ(R^-1 r), where U = cos θ/2 - i sin θ/2 n·σ turns the spin.</summary>
internal sealed class OrbitalRotation(RigidMotion motion, Basis basis)
{
    private readonly Dictionary<int, Matrix<Real>> blocks = [];

    public Matrix Apply(Matrix orbitals)
    {
        // The units i, j and k act as iσz, iσy and iσx.
        var spin = new Quaternion(motion.Turn.Re, -motion.Turn.K, -motion.Turn.J, -motion.Turn.I);
        Matrix<Quaternion> WithSpin(Matrix<Quaternion> pairs) =>
            Matrix<Quaternion>.From(pairs.Rows, pairs.Columns, (i, j) => spin * pairs[i, j]);
        return orbitals switch
        {
            Matrix<Real> real => InSpace(real),
            Matrix<Complex> spinors => Spinors.Expand(WithSpin(InSpace(Spinors.WithPartners(spinors))))
                .SelectColumns([.. Enumerable.Range(0, spinors.Columns).Select(j => 2 * j)]),
            _ => WithSpin(InSpace((Matrix<Quaternion>)orbitals)),
        };
    }

    private Matrix<T> InSpace<T>(Matrix<T> orbitals)
        where T : unmanaged, IScalar<T>
    {
        var result = orbitals.Zeros(orbitals.Rows, orbitals.Columns);
        for (int s = 0; s < basis.Shells.Count; s++)
        {
            var shell = basis.Shells[s];
            var turned = orbitals.Block(basis.Offset(s)..basis.Offset(s + 1), ..).Transformed(Block(shell));

            // The small component has the opposite parity.
            result.SetBlock(basis.Offset(s), 0, motion.Inverts && shell.IsSmallComponent ? turned.Scale(-1) : turned);
        }
        return result;
    }

    private Matrix<Real> Block(Shell shell)
    {
        int key = shell.IsPure ? -shell.L : shell.L;
        if (!blocks.TryGetValue(key, out var block))
        {
            block = Cartesian(shell.L);
            if (shell.IsPure)
            {
                var pure = Harmonics.PureInCartesian(shell.L);
                block = Cholesky.Of(pure.Adjoint * pure).Solve(pure.Adjoint * (block * pure));
            }
            blocks[key] = block;
        }
        return block;
    }

    /// <summary>Turning the molecule one way is looking at it from a frame turned the other way.</summary>
    private Matrix<Real> Cartesian(int l)
    {
        var back = motion with { Turn = motion.Turn.Conjugate };
        return CartesianRotation.Of(l, back.Direction(new(1, 0, 0)), back.Direction(new(0, 1, 0)), back.Direction(new(0, 0, 1)));
    }
}
