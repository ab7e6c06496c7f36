using Rose.Adapters.Text;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Wfn;

/// <summary>What a file says of its orbitals, which it lists in one run for both spins.</summary>
/// <param name="Occupations">As printed.</param>
/// <param name="Energies">As printed, placeholders included.</param>
/// <param name="Beta">The positions of the orbitals that are marked as beta.</param>
internal sealed record OrbitalList(double[] Occupations, double[] Energies, int[] Beta)
{
    /// <summary>No orbital of one spin holds this many electrons. ORCA marks doubly occupied ones as alpha or beta.</summary>
    private const double BothSpins = 1.5;

    /// <summary>Far above any rounding, and far below the overlap of a beta orbital with its alpha partner.</summary>
    private const double Overlapping = 0.01;

    /// <summary>One set, or alpha and beta.</summary>
    public IReadOnlyList<OrbitalSet> Sets(Basis basis, Matrix<Real> coefficients)
    {
        var all = new OrbitalSet(coefficients, Energies, Occupations);
        int[] beta = Array.Exists(Occupations, occupation => occupation > BothSpins) ? []
            : Beta.Length > 0 ? Beta
            : UnmarkedBeta(OrbitalOverlaps.Gram(basis, coefficients));
        int[] alpha = [.. Indices.Range(0, all.Count).Except(beta)];
        return Placeholders.RemoveEnergies(beta.Length == 0 || alpha.Length == 0 ? [all] : [all.Pick(alpha), all.Pick(beta)]);
    }

    /// <summary>That of the stated counts. Beside natural orbitals, converters just write half of the electrons twice.</summary>
    public int? Multiplicity(double? alpha, double? beta)
    {
        bool areWhole = Array.TrueForAll(Occupations, occupation => Math.Abs(occupation - Math.Round(occupation)) < 1e-3);
        bool areCounts = alpha + beta is { } electrons && Math.Abs(electrons - Occupations.Sum()) < 0.5;
        return areWhole && areCounts ? (int)Math.Round(Math.Abs(alpha!.Value - beta!.Value)) + 1 : null;
    }

    /// <summary>Neither numbers nor energies show reliably where the second spin starts, but the overlap does.</summary>
    private static int[] UnmarkedBeta(Matrix<Real> gram)
    {
        for (int j = 1; j < gram.Columns; j++)
        {
            for (int i = 0; i < j; i++)
            {
                if (Math.Abs(gram[i, j].Re) > Overlapping)
                    return Indices.Range(j, gram.Columns - j);
            }
        }
        return [];
    }
}
