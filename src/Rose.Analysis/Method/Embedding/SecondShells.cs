using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;
using Rose.Integrals;

namespace Rose.Analysis.Method.Embedding;

/// <summary>
/// The shell that correlates a valence shell radially, as 4d does 3d. It is the change of the free atom's orbital as that breathes, which
/// has one more node and the same extent, projected on the molecule's virtual orbitals outside the valence space.
/// </summary>
internal static class SecondShells
{
    /// <summary>The factor on the exponents, up and down, by which the change is taken.</summary>
    private const double Breath = 1.05;

    /// <summary>A basis that holds less of the function than this has no such shell.</summary>
    private const double LeastHeld = 0.1;

    /// <summary>Below this, the shells of neighbouring atoms claim the same orbital.</summary>
    private const double Dependent = 1e-6;

    /// <summary>The second shell of each valence shell, with the rows of that.</summary>
    public static List<AtomicShell> Above(List<AtomicShell> shells) =>
    [
        .. from shell in shells
           where !shell.Subshell.IsCore && !shells.Exists(other => (other.Atom, other.L) == (shell.Atom, shell.L) && IsOuter(other, shell))
           select shell with { Subshell = shell.Subshell with { N = shell.Subshell.N + 1 } },
    ];

    /// <summary>The functions as orthonormal orbitals in the molecule's, and the shares of them that those hold.</summary>
    /// <exception cref="InputException">The basis has no room for one.</exception>
    public static (Matrix<T> Orbitals, double[] Shares) Of<T>(
        List<(AtomicShell Shell, int Row)> functions, IntrinsicBasis<T> basis, Wavefunction molecule)
        where T : unmanaged, IScalar<T>
    {
        if (functions.Count == 0)
            return (basis.Canonical([]), []);
        var space = basis.HardVirtuals;
        var orbitals = basis.Orbitals.Coefficients * space;
        var byShell = functions.GroupBy(function => function.Shell, function => function.Row).ToList();
        var parts = byShell.ConvertAll(rows => Projected(rows.Key, orbitals, molecule).SelectColumns([.. rows]));
        var projected = Matrix<T>.Join(parts);

        static double Least(Matrix<T> vectors) => Eigen.Of(vectors.Adjoint * vectors).Values[0];
        int worst = Indices.Range(0, parts.Count).MinBy(part => Least(parts[part]));
        if (Least(parts[worst]) < LeastHeld || Least(projected) < Dependent)
        {
            string name = $"{byShell[worst].Key.Name} on {Names.Of(molecule.Atoms, byShell[worst].Key.Atom)}";
            throw new Notice(Codes.NoSecondShell, $"its basis has no room for a second shell {name}", ("shell", name)).Refusal();
        }
        var gram = projected.Adjoint * projected;
        return (space * Lowdin.Orthonormalize(projected), Array.ConvertAll(Indices.Range(0, gram.Rows), j => gram[j, j].Re));
    }

    private static bool IsOuter(AtomicShell shell, AtomicShell than) => shell.Subshell.N > than.Subshell.N;

    /// <summary>A row for each of the orbitals, and a column for each of the shell's rows.</summary>
    private static Matrix<T> Projected<T>(AtomicShell shell, Matrix<T> orbitals, Wavefunction molecule)
        where T : unmanaged, IScalar<T>
    {
        var (functions, coefficients) = Breathing(shell, molecule.Atoms);
        var amplitudes = orbitals.Transformed(coefficients.Adjoint * Overlap.Between(functions, molecule.Basis));

        // Spinors have all alpha rows first, where a shell has the two spins of each function together.
        int spins = shell.RowsPerFunction, size = shell.Subshell.Size;
        return amplitudes.SelectRows(Array.ConvertAll(Indices.Range(0, shell.Rows), row => row / spins + row % spins * size))
            .Adjoint.ToMatrix();
    }

    private static (Basis Functions, Matrix<Real> Coefficients) Breathing(AtomicShell second, IReadOnlyList<Atom> atoms)
    {
        var free = BuiltInReferences.Get(atoms, second.Atom, Hamiltonian.ScalarRelativistic);
        var before = free.Subshells.TakeWhile(subshell => (subshell.N + 1, subshell.L) != (second.Subshell.N, second.L)).ToList();
        if (before.Count == free.Subshells.Count)
            throw ActiveTargets.Unknown($"the free {atoms[second.Atom].Symbol} atom has no shell below {second.Name} to build it from");
        var valence = (Matrix<Real>)free.Coefficients.SelectColumns(Indices.Range(before.Sum(shell => shell.Size), second.Subshell.Size));

        IEnumerable<Shell> Scaled(double factor) => free.Shells.Select(shell => Shell.Gaussian(
            0, atoms[second.Atom].Position, shell.L, shell.IsPure, [.. shell.Exponents.Select(a => factor * a)], [.. shell.Coefficients]));
        var functions = new Basis([.. Scaled(Breath), .. Scaled(1 / Breath)]);
        var change = valence.Below(valence.Rows).Scale(-1);
        change.SetBlock(0, 0, valence);
        return (functions, Lowdin.Orthonormalize(change, OrbitalOverlaps.Gram(functions, change)));
    }
}
