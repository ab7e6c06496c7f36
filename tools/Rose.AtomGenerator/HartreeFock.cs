using Rose.Algebra.Kernels;

namespace Rose.AtomGenerator;

/// <summary>Average-of-configuration Hartree-Fock for a spherical atom, accelerated by Pulay's extrapolation (DIIS).</summary>
internal static class HartreeFock
{
    private const int MostIterations = 100, Remembered = 8;
    private const double Tolerance = 1e-6;

    /// <summary>Full steps from the first guess would throw an f shell out of its inner well.</summary>
    private const int DampedIterations = 8;
    private const double DampedShare = 0.3;

    public static SolvedAtom NonRelativistic(int element, Subshell? promoted = null) =>
        Solve(element, promoted, [0], RadialBasis.Schrodinger).Atom;

    public static SolvedAtom ScalarRelativistic(int element, Subshell? promoted = null) =>
        Solve(element, promoted, [0], RadialBasis.SpinFree).Atom;

    /// <summary>The Dirac-Coulomb atom, and the same atom transformed to two components.</summary>
    public static (SolvedAtom TwoComponent, SolvedAtom FourComponent) Relativistic(int element, Subshell? promoted = null)
    {
        var (atom, channels) = Solve(element, promoted, [-1, 1], RadialBasis.Dirac);
        return (atom with { Orbitals = [.. channels.SelectMany(channel => channel.TwoComponentOrbitals())] }, atom);
    }

    private static (SolvedAtom Atom, Channel[] Channels) Solve(
        int element, Subshell? promoted, int[] spins, Func<int, Symmetry, RadialGrid, RadialBasis> basis)
    {
        var grid = new RadialGrid();
        var configuration = promoted is null ? Configuration.Of(element) : Configuration.Promoted(element, promoted);
        Channel[] channels =
        [
            .. from subshells in configuration.GroupBy(subshell => subshell.L)
               from spin in spins
               let symmetry = new Symmetry(subshells.Key, spin)
               where symmetry.Degeneracy > 0
               select new Channel(symmetry, [.. subshells], basis(element, symmetry, grid), grid, Nucleus.Screening(element, grid)),
        ];

        var history = new List<FockStep[]>();
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            AtomicOrbital[] orbitals = [.. channels.SelectMany(channel => channel.Orbitals())];
            var steps = Array.ConvertAll(channels, channel => channel.Fock(orbitals));
            bool converged = ErrorProduct(steps, steps) < Tolerance * Tolerance;
            bool damped = !converged && iteration < DampedIterations;
            history = converged || damped ? [steps] : [.. history.TakeLast(Remembered - 1), steps];

            double[] weights = PulayWeights(history);
            for (int c = 0; c < channels.Length; c++)
            {
                var fock = history.Select((past, i) => weights[i] * past[c].Fock).Aggregate((a, b) => a + b);
                channels[c].MoveTowards(fock, damped ? DampedShare : 1);
            }
            if (converged)
                return (new(grid, steps.Sum(step => step.Energy), [.. channels.SelectMany(channel => channel.Orbitals())]), channels);
        }
        throw new InvalidOperationException($"{Elements.Symbol(element)} did not converge.");
    }

    /// <summary>The weights of sum 1 that give the smallest combined error.</summary>
    private static double[] PulayWeights(List<FockStep[]> history)
    {
        var products = Matrix<Real>.From(history.Count, history.Count, (i, j) =>
            i == j ? ErrorProduct(history[i], history[i]) * (1 + 1e-8) + 1e-30 : ErrorProduct(history[i], history[j]));
        double[] weights = Cholesky.Of(products).Solve(Matrix<Real>.From(history.Count, 1, (_, _) => 1)).Components.ToArray();
        double sum = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / sum);
    }

    private static double ErrorProduct(FockStep[] left, FockStep[] right) =>
        left.Zip(right, (a, b) => Vectors.Inner<Real>(a.Error.Elements, b.Error.Elements).Re).Sum();
}
