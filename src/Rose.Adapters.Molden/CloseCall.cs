using Rose.Algebra;
using Rose.Integrals;

namespace Rose.Adapters.Molden;

/// <summary>
/// Decides between dialects that differ by little more than a file's rounding, as the signs of f functions do in occupied orbitals with
/// three decimals. A few sums cannot see that, but the squares of all the elements of C^T S C - 1 can.
/// </summary>
internal static class CloseCall
{
    /// <summary>A dialect whose probes are this many times worse is out.</summary>
    private const double Close = 2;

    /// <summary>The gain in χ² at which the numbers outweigh the likelier dialect.</summary>
    private const double Decisive = 9;

    /// <param name="favourite">The dialect that the probes chose.</param>
    /// <param name="family">All those of its basis.</param>
    /// <param name="spins">The orbitals.</param>
    public static Dialect Decide(Dialect favourite, List<Dialect> family, List<OrbitalRow>[] spins)
    {
        var probes = Array.ConvertAll(spins, orbitals => new Probes(orbitals, favourite.Basis.Size));
        double ErrorOf(Dialect dialect) => probes.Max(spin => spin.Error(dialect));
        double limit = Close * ErrorOf(favourite);
        var rivals = family.FindAll(dialect => dialect != favourite && ErrorOf(dialect) < limit);
        if (rivals.Count == 0)
            return favourite;

        var (rival, least) = rivals.Select(dialect => (dialect, Squares: Squares(dialect, spins))).MinBy(entry => entry.Squares);
        double variance = least / spins.Sum(orbitals => orbitals.Count * (orbitals.Count + 1.0) / 2);
        return Squares(favourite, spins) - least > Decisive * variance ? rival : favourite;
    }

    private static double Squares(Dialect dialect, List<OrbitalRow>[] spins)
    {
        double squares = 0;
        foreach (var rows in spins)
        {
            var gram = OrbitalOverlaps.Gram(dialect.Basis, (Matrix<Real>)dialect.Read(rows).Coefficients);
            foreach (double element in gram.AddToDiagonal(-1).Components)
                squares += element * element;
        }
        return squares;
    }
}
