using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.ChronusQ;

/// <summary>One set of stored orbitals with its first ones filled. The file has no energies, so they come from the Fock matrix.</summary>
internal static class Determinant
{
    /// <summary>The orbitals, made canonical among those of one occupation: a quasi-Newton SCF leaves them mixed.</summary>
    /// <returns>The set, and the largest Fock element between the fullest orbitals and the empty ones, which vanishes in an SCF.</returns>
    public static (OrbitalSet Set, double Gradient) Canonical(Matrix<Complex> orbitals, double[] occupations, Matrix<Complex>? fock)
    {
        if (fock is null)
            return (new(orbitals, null, occupations), 0);
        var inOrbitals = orbitals.Adjoint * (fock * orbitals);
        int[][] spaces = [.. Enumerable.Range(0, orbitals.Columns).GroupBy(j => occupations[j]).Select(space => space.ToArray())];
        var canonical = new List<Matrix<Complex>>();
        var energies = new List<double>();
        foreach (int[] space in spaces)
        {
            var (values, vectors) = Diagonalize(inOrbitals.SelectRows(space).SelectColumns(space));
            canonical.Add(orbitals.SelectColumns(space) * vectors);
            energies.AddRange(values);
        }
        bool hasGap = spaces.Length > 1 && occupations[^1] == 0;
        double gradient = hasGap ? inOrbitals.SelectRows(spaces[0]).SelectColumns(spaces[^1]).LargestModulus() : 0;
        return (new(Matrix<Complex>.Join(canonical), energies, occupations), gradient);
    }

    /// <summary>Σ n C C^H, with the alpha and beta blocks of spinors added together.</summary>
    public static Matrix<Complex> Density(OrbitalSet set, int size)
    {
        var occupied = set.Occupied();
        double[] roots = [.. occupied.Occupations.Select(Math.Sqrt)];
        var density = new Matrix<Complex>(size, size);
        for (int first = 0; first < set.Coefficients.Rows && occupied.Count > 0; first += size)
        {
            var block = ((Matrix<Complex>)occupied.Coefficients).Block(first..(first + size), ..);
            var weighted = block.Adjoint.ToMatrix().WithRowsScaled(roots);
            density.Add(1, weighted.Adjoint * weighted);
        }
        return density;
    }

    /// <summary>A real matrix gets real eigenvectors, so that real orbitals stay real.</summary>
    private static Eigensystem<Complex> Diagonalize(Matrix<Complex> hermitian)
    {
        if (hermitian.Elements.ToArray().Any(element => element.Im != 0))
            return Eigen.Of(hermitian);
        var (values, vectors) = Eigen.Of(Matrix<Real>.From(hermitian.Rows, hermitian.Rows, (i, j) => hermitian[i, j].Re));
        return new(values, Matrix<Complex>.From(vectors.Rows, vectors.Rows, (i, j) => vectors[i, j].Re));
    }
}
