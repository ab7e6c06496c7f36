using Rose.Algebra;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>Chooses among the ways in which a file can be read. The right one gives orthonormal orbitals.</summary>
public static class Readings
{
    /// <summary>The largest element of C^H S C - 1 that the host accepts without repair.</summary>
    public static double Tolerance => 1e-4;

    /// <summary>What orbitals with all their digits reach. It tells apart readings that differ little, such as nearby geometries.</summary>
    public static double Exact => 1e-6;

    /// <summary>The largest element of C^H S C - 1 in any set. Below <see cref="Exact"/>, it may be only that of the worst rows.</summary>
    public static double Error(Wavefunction reading) =>
        reading.Sets.Select(set => OrbitalOverlaps.OrthonormalityError(reading.Basis, set.Coefficients, Exact)).Aggregate(0.0, Math.Max);

    /// <summary>The same for the first set's occupied orbitals, which is cheaper, and which rounding disturbs least.</summary>
    public static double OccupiedError(Wavefunction reading) =>
        OrbitalOverlaps.OrthonormalityError(reading.Basis, reading.Sets[0].Occupied().Coefficients);

    /// <summary>Whether orbitals are orthonormal to <see cref="Exact"/>, as those of a binary file are if it is read right.</summary>
    public static bool AreExact(Basis basis, Matrix orbitals) => OrbitalOverlaps.OrthonormalityError(basis, orbitals, Exact) <= Exact;

    /// <summary>
    /// The first reading whose error is small enough, and no later one is made. Failing that, the first, unless another's error is ten
    /// times smaller: few digits may keep even the right one from being exact. The host has the last word.
    /// </summary>
    /// <param name="readings">At least one, the likeliest first.</param>
    /// <param name="error">How far a reading's orbitals are from orthonormal, such as <see cref="Error"/>.</param>
    /// <param name="enough">The error that settles it, usually <see cref="Exact"/> or <see cref="Tolerance"/>.</param>
    public static (T Reading, double Error) Best<T>(IEnumerable<T> readings, Func<T, double> error, double enough)
    {
        var tried = new List<(T Reading, double Error)>();
        foreach (var reading in readings)
        {
            double own = error(reading);
            if (own <= enough)
                return (reading, own);
            tried.Add((reading, double.IsNaN(own) ? double.PositiveInfinity : own));
        }
        var closest = tried.MinBy(trial => trial.Error);
        return closest.Error < 0.1 * tried[0].Error ? closest : tried[0];
    }
}
