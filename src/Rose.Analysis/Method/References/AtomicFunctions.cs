using Rose.Algebra.Kernels;
using Rose.Atoms;
using Rose.Integrals;

namespace Rose.Analysis.Method.References;

/// <summary>The orthonormalised built-in minimal basis of some atoms: the yardstick by which orbitals from files are described.</summary>
internal sealed class AtomicFunctions
{
    private readonly Basis basis;
    private readonly Matrix<Real> functions;

    /// <param name="atoms">A calculation's atoms.</param>
    /// <param name="chosen">Those to use; no ghosts.</param>
    /// <param name="emptyShell">One that each is to have as well.</param>
    public AtomicFunctions(IReadOnlyList<Atom> atoms, IReadOnlyList<int> chosen, string? emptyShell = null)
    {
        FreeAtoms = [.. chosen.Select(atom => BuiltInReferences.Get(atoms, atom, Hamiltonian.ScalarRelativistic, emptyShell))];
        basis = new(FreeAtoms.SelectMany((free, i) => BuiltInReferences.ShellsAt(free, atoms[chosen[i]])));
        functions = new(basis.Size, FreeAtoms.Sum(free => free.Coefficients.Columns));
        int row = 0, column = 0;
        foreach (var free in FreeAtoms)
        {
            functions.SetBlock(row, column, (Matrix<Real>)free.Coefficients);
            (row, column) = (row + free.Coefficients.Rows, column + free.Coefficients.Columns);
        }
        if (chosen.Count > 1)
            functions = Lowdin.Orthonormalize(functions, OrbitalOverlaps.Gram(basis, functions));
    }

    public IReadOnlyList<FreeAtom> FreeAtoms { get; }

    /// <summary>
    /// The overlap of each function (row) with each orbital. For spinors, the alpha rows come first and then the beta rows.
    /// </summary>
    public Matrix Amplitudes(Basis other, Matrix orbitals) => orbitals.Transformed(functions.Adjoint * Overlap.Between(basis, other));

    /// <summary>The share of each orbital that the functions hold.</summary>
    public double[] Shares(Basis other, Matrix orbitals)
    {
        var amplitudes = Amplitudes(other, orbitals);
        return Array.ConvertAll(Indices.Range(0, orbitals.Columns), j =>
            Vectors.Dot(amplitudes.ColumnComponents(j), amplitudes.ColumnComponents(j)));
    }
}
