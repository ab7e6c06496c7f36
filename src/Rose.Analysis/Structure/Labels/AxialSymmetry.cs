using Rose.Algebra.Kernels;

namespace Rose.Analysis.Structure;

/// <summary>The shares with m = 0 and |m| = 1 about the line through two atoms, of an orbital's part on them.</summary>
internal sealed record AxialSymmetry(double Sigma, double Pi)
{
    /// <summary>Both ends count: spin-orbit coupling can make a bond mostly pi at a heavy one while the other is all sigma.</summary>
    public OrbitalType Type =>
        Sigma >= Math.Max(Pi, 1 - Sigma - Pi) ? OrbitalType.Sigma : Pi >= 1 - Sigma - Pi ? OrbitalType.Pi : OrbitalType.Delta;

    public static AxialSymmetry Of<T>(OrbitalProfile<T> orbital, int first, int second)
        where T : unmanaged, IScalar<T>
    {
        var shells = orbital.ShellsOf(first).Concat(orbital.ShellsOf(second));
        return Of(shells, orbital.Amplitudes, orbital.Supercell.Between(first, second));
    }

    /// <param name="shells">The subshells of the two atoms.</param>
    /// <param name="amplitudes">The orbital, in the rows that they refer to.</param>
    /// <param name="line">From one atom to the other.</param>
    public static AxialSymmetry Of<T>(IEnumerable<AtomicShell> shells, Span<T> amplitudes, Point line)
        where T : unmanaged, IScalar<T>
    {
        const double Tilt = 1e-4;
        var axis = Unit(line);
        var across = Unit(axis.Cross(Math.Abs(axis.X) < 0.7 ? new(1, 0, 0) : new(0, 1, 0)));
        double sigma = 0, pi = 0, total = 0;
        foreach (var shell in shells)
        {
            var part = amplitudes.Slice(shell.FirstRow, shell.Rows);
            total += Vectors.NormSquared(part);

            // The harmonics' values along the axis are the m = 0 function about it, and their slopes the two with |m| = 1.
            sigma += Along(part, Harmonics.Values(shell.L, axis));
            foreach (var side in shell.L == 0 ? [] : (Point[])[across, axis.Cross(across)])
            {
                double[] slope = Harmonics.Values(shell.L, axis + Tilt * side);
                Vectors.AddScaled(slope, Harmonics.Values(shell.L, axis - Tilt * side), -1);
                pi += Along(part, slope);
            }
        }
        return new(sigma / total, pi / total);
    }

    /// <summary>The weight of a subshell's amplitudes in one real combination of its functions.</summary>
    private static double Along<T>(Span<T> part, double[] direction)
        where T : unmanaged, IScalar<T>
    {
        int spins = part.Length / direction.Length;
        double weight = 0;
        for (int spin = 0; spin < spins; spin++)
        {
            T sum = default;
            for (int m = 0; m < direction.Length; m++)
                sum += part[m * spins + spin] * direction[m];
            weight += sum.NormSquared;
        }
        return weight / Vectors.Dot(direction, direction);
    }

    private static Point Unit(Point vector) => 1 / vector.Length * vector;
}
