using Rose.Algebra.Kernels;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Between;

/// <summary>
/// The principal interacting orbitals of Zhang, Sheong and Lin (Chem. Eur. J. 24, 9639). With P one spin's density in the atoms' intrinsic
/// orbitals, P_AB = Σ a σ b^H. Each a is coupled to its own b alone, and the σ² add up to Wiberg's index between A and B.
/// </summary>
internal static class PrincipalPairs
{
    /// <summary>A smaller σ² is the noise of a file's digits.</summary>
    private const double Smallest = 1e-7;

    /// <summary>Values of ln σ², and occupations, that are equal but for noise.</summary>
    private const double EqualLogarithms = 1e-3, EqualOccupations = 2e-4;

    /// <summary>Each σ², largest first, with its orbitals in all the rows. Their phases make their sum bonding.</summary>
    /// <param name="spin">The density.</param>
    /// <param name="first">The rows of A.</param>
    /// <param name="second">The rows of B.</param>
    public static (double Square, Matrix<T> First, Matrix<T> Second)[] Of<T>(AtomicMatrices<T> spin, int[] first, int[] second)
        where T : unmanaged, IScalar<T>
    {
        if (first.Length > second.Length)
            return Array.ConvertAll(Of(spin, second, first), pair => (pair.Square, pair.Second, pair.First));

        var coupling = spin.Block(first, second);
        var (squares, vectors) = Eigen.Of(coupling * coupling.Adjoint);
        var levels = Levels.Split([Indices.Where(squares.Length, k => squares[k] > Smallest)], k => Math.Log(squares[k]), EqualLogarithms);
        var orbitals = levels.SelectMany(level => Unmixed(vectors.SelectColumns(level), spin, first));
        var pairs = orbitals.Select(orbital =>
        {
            var partner = coupling.Adjoint * orbital;
            double square = Vectors.NormSquared(partner.Elements);
            int rows = spin.Density.Rows;
            partner.Scale(1 / Math.Sqrt(square));
            return (Square: square, Compositions.InAllRows(orbital, first, rows), Compositions.InAllRows(partner, second, rows));
        });
        return Levels.LargestFirst([.. pairs], pair => Math.Log(pair.Square), decimals: 6);
    }

    /// <summary>
    /// Pairs of equal σ may be mixed in any way, as a donation with a back-donation, or the sigma and pi bonds of N2. The density tells the
    /// first apart. The free atoms' energies, as an operator with the molecule's whole symmetry, tell the second.
    /// </summary>
    private static IEnumerable<Matrix<T>> Unmixed<T>(Matrix<T> level, AtomicMatrices<T> spin, int[] rows)
        where T : unmanaged, IScalar<T>
    {
        double[] energies = [.. spin.Shells.SelectMany(shell => Enumerable.Repeat(shell.Subshell.Energy, shell.Rows))];
        var freeAtoms = new Rose.Method.Fock(Indices.Pick(energies, rows));
        var (occupations, mixing) = Eigen.Of(level.Adjoint * (spin.Block(rows, rows) * level));
        foreach (int[] equallyFull in Levels.Of(occupations, EqualOccupations))
        {
            var pure = freeAtoms.Canonicalize(level * mixing.SelectColumns(equallyFull));
            for (int j = 0; j < pure.Columns; j++)
                yield return pure.SelectColumns([j]);
        }
    }
}
