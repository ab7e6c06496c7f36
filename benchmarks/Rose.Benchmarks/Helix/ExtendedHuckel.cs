using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Benchmarks.Helix;

/// <summary>
/// Extended Hückel orbitals of H, C, N and O in the STO-3G basis. They are as dense and as delocalized as those of an SCF run, and cost
/// one diagonalisation.
/// </summary>
internal static class ExtendedHuckel
{
    /// <summary>Wolfsberg and Helmholz's constant.</summary>
    private const double Coupling = 1.75;

    /// <summary>Core levels couple as if they lay here, or they would push the valence levels apart.</summary>
    private const double DeepestCoupled = -1.2;

    private static readonly SlaterFit OneS = new(0, [2.227660584, 0.405771156, 0.109817510], [0.154328967, 0.535328142, 0.444634542]);
    private static readonly SlaterFit TwoS = new(0, [0.994202729, 0.231031333, 0.075138560], [-0.099967229, 0.399512826, 0.700115469]);
    private static readonly SlaterFit TwoP = new(1, TwoS.Exponents, [0.155916275, 0.607683719, 0.391957393]);

    private static readonly Dictionary<int, Level[]> Levels = new()
    {
        [1] = [new(OneS, 1.24, -0.5)],
        [6] = [new(OneS, 5.67, -11.3), new(TwoS, 1.72, -0.786), new(TwoP, 1.72, -0.419)],
        [7] = [new(OneS, 6.67, -15.6), new(TwoS, 1.95, -0.955), new(TwoP, 1.95, -0.492)],
        [8] = [new(OneS, 7.66, -20.7), new(TwoS, 2.25, -1.187), new(TwoP, 2.25, -0.544)],
    };

    public static Wavefunction Of(List<Atom> atoms)
    {
        var basis = new Basis(atoms.SelectMany((atom, index) => Levels[atom.Element].Select(level => level.On(index, atom.Position))));
        var levels = atoms.SelectMany(atom => Levels[atom.Element]);
        double[] diagonal = [.. levels.SelectMany(level => Enumerable.Repeat(level.Energy, 2 * level.Fit.L + 1))];
        double[] coupled = Array.ConvertAll(diagonal, energy => Math.Max(energy, DeepestCoupled));
        var overlap = Overlap.Of(basis);
        var hamiltonian = Matrix<Real>.From(basis.Size, basis.Size, (i, j) =>
            i == j ? diagonal[i] : Coupling * overlap[i, j].Re * (coupled[i] + coupled[j]) / 2);

        var orthonormal = Cholesky.Of(overlap).Orthonormalize(Matrix<Real>.Identity(basis.Size));
        var (energies, vectors) = Eigen.Of(Products.Hermitian(orthonormal, hamiltonian * orthonormal));
        int pairs = atoms.Sum(atom => atom.Element) / 2;
        double[] occupations = [.. energies.Select((_, orbital) => orbital < pairs ? 2 : 0)];
        var orbitals = new OrbitalSet(orthonormal * vectors, energies, occupations);
        return new() { Atoms = atoms, Basis = basis, Kind = OrbitalKind.Restricted, Sets = [orbitals] };
    }

    /// <summary>Three Gaussians fitted to a Slater function of exponent 1.</summary>
    private sealed record SlaterFit(int L, double[] Exponents, double[] Coefficients);

    private sealed record Level(SlaterFit Fit, double Zeta, double Energy)
    {
        public Shell On(int atom, Point centre) => Shell.Gaussian(
            atom, centre, Fit.L, pure: true, Array.ConvertAll(Fit.Exponents, exponent => exponent * Zeta * Zeta), Fit.Coefficients);
    }
}
