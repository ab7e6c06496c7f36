using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;
using Rose.Integrals;

namespace Rose.Analysis.Method.Fragments;

/// <summary>The state that a fragment was calculated in, against which the molecule is measured.</summary>
internal static class OwnState
{
    /// <summary>An occupation this near a whole number is one.</summary>
    private const double Whole = 1e-6;

    /// <param name="fragment">The calculation.</param>
    /// <param name="taken">The orbitals that serve as references.</param>
    /// <param name="bySpin">Whether an unrestricted fragment's spins serve apart. If not, these orbitals stand for both.</param>
    public static OwnOrbital[] Orbitals(Wavefunction fragment, OrbitalSet taken, bool bySpin)
    {
        double[] fullness = [.. taken.Occupations.Select(electrons => electrons / fragment.FullOccupation)];
        if (fragment.Kind == OrbitalKind.Unrestricted && !bySpin)
            fullness = [.. fullness.Zip(MinorityElectrons(fragment, taken), (majority, minority) => (majority + minority) / 2)];
        var energies = OrbitalEnergies.Canonical(fragment, taken);
        return [.. fullness.Select((share, j) => new OwnOrbital(energies?[j] ?? double.NaN, share))];
    }

    /// <summary>As <see cref="Reference.Determinant"/>.</summary>
    public static Func<Matrix>[] Determinant(Wavefunction fragment)
    {
        int step = fragment.Kind == OrbitalKind.RestrictedOpen ? 1 : fragment.FullOccupation;
        bool IsWhole(double electrons) => Math.Abs(electrons - step * Math.Round(electrons / step)) < Whole;
        if (!fragment.Sets.All(set => set.Occupations.All(IsWhole)))
            return [];
        static Func<Matrix> Holding(OrbitalSet set, int least) =>
            () => set.Coefficients.SelectColumns(Indices.Where(set.Count, j => set.Occupations[j] > least - Whole));
        return fragment.Kind == OrbitalKind.RestrictedOpen
            ? [Holding(fragment.Sets[0], 1), Holding(fragment.Sets[0], 2)]
            : [.. fragment.Sets.OrderByDescending(set => set.Electrons).Select(set => Holding(set, 1))];
    }

    private static double[] MinorityElectrons(Wavefunction fragment, OrbitalSet taken)
    {
        var minority = fragment.Sets.OrderByDescending(set => set.Electrons).Last().Occupied();
        var duals = ((Matrix<Real>)taken.Coefficients).Transformed(Overlap.Of(fragment.Basis));
        var overlaps = ((Matrix<Real>)minority.Coefficients).Adjoint * duals;
        return new Rose.Method.Fock([.. minority.Occupations]).Diagonal(overlaps);
    }
}
