using Rose.Algebra;
using Rose.Analysis.Evidence;
using Rose.Integrals;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Host.Reading;

/// <summary>
/// Repairs orbitals that are not orthonormal, in the two cases that cannot be a wrong convention: the error is no more than the file's
/// few digits explain, or the occupied orbitals are exact and only the virtual ones are junk.
/// </summary>
internal static class Orthonormality
{
    /// <summary>Occupied orbitals vouch for the convention alone only if they are this good.</summary>
    private const double Exact = 1e-5;

    /// <summary>Beyond this, rounding has left too little of the orbitals.</summary>
    private const double Ruined = 0.05;

    /// <summary>Natural orbitals with fewer electrons than this may be worse, as they hardly count.</summary>
    private const double Weak = 0.01;

    /// <summary>The orbitals to use, and the largest element of C^H S C - 1 that they had in the file.</summary>
    /// <exception cref="InputException">Neither case applies.</exception>
    public static (Wavefunction Wavefunction, double Error) Ensure(Wavefunction stated)
    {
        double error = Gate.OrthonormalityError(stated);
        if (error <= Gate.OrthonormalityTolerance)
            return (stated, error);

        bool isRounded = double.IsFinite(error) && Gate.IsOnlyRounded(stated);
        if (isRounded && error < Ruined && Repaired(stated, error) is { } whole)
            return (whole, error);

        // Virtual orbitals can be rebuilt only where the basis spans no more than they did.
        var occupied = Fuller(stated, 0);
        bool mayDrop = !stated.HasAllOrbitals && !stated.Basis.HasSmallComponent;
        double rest = mayDrop ? Gate.OrthonormalityError(isRounded ? Fuller(stated, Weak) : occupied) : error;
        if (isRounded && !(rest < Ruined))
        {
            throw new Notice(Codes.TooFewDigits,
                Invariant($"the file has too few digits for its basis: the occupied orbitals are orthonormal only to {rest:0.0e+0}"),
                ("error", rest))
            {
                Advice = "write it with more",
            }.Refusal();
        }
        var usable = isRounded ? Repaired(occupied, rest) : rest <= Exact ? occupied : null;
        if (usable is null || usable.Electrons == 0)
            throw Gate.NotOrthonormal(error, stated.Cell);
        if (usable.AllOccupations().Length == stated.AllOccupations().Length)
            return (usable, rest);
        var rebuilt = new Notice(Codes.VirtualsRebuilt,
            "the virtual orbitals are not orthonormal, though the occupied ones are; they were rebuilt from the basis, without energies");
        return (usable.With(rebuilt), rest);
    }

    private static Wavefunction Fuller(Wavefunction wavefunction, double than) => wavefunction with
    {
        Sets = [.. wavefunction.Sets.Select(set => set.Pick(Indices.Where(set.Count, j => Math.Abs(set.Occupations[j]) > than)))],
    };

    private static Wavefunction? Repaired(Wavefunction rounded, double error)
    {
        var basis = rounded.Basis;
        OrbitalSet Orthonormalize(OrbitalSet set) =>
            set with { Coefficients = OrbitalOverlaps.Orthonormalize(basis, (Matrix<Real>)set.Coefficients, set.Occupations) };
        int digits = Digits.OfOrbitals(basis, rounded.Sets[0].Coefficients).Count;
        try
        {
            return (rounded with { Sets = [.. rounded.Sets.Select(Orthonormalize)] }).With(new(Codes.LowPrecision,
                Invariant($"the file has only {digits} digits, and its orbitals were orthonormal to {error:0.0e+0}; ") +
                "they were orthonormalised, and the results are of that low precision", ("digits", digits), ("error", error)));
        }
        catch (SingularMatrixException)
        {
            return null;
        }
    }
}
