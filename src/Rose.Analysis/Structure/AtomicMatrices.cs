namespace Rose.Analysis.Structure;

/// <summary>One spin's matrices in the intrinsic orbitals of the atoms.</summary>
/// <param name="Spin">The spin.</param>
/// <param name="Shells">The subshells that the rows run through, atom by atom.</param>
/// <param name="Density">The density matrix, with eigenvalues up to <paramref name="Full"/>.</param>
/// <param name="Fock">The Fock matrix, if there is one to trust.</param>
/// <param name="Full">The electrons that fill one orbital.</param>
/// <param name="Electrons">The electrons of this spin.</param>
/// <param name="InBasis">Turns one orbital in these rows into a column in the molecule's basis functions.</param>
internal sealed record AtomicMatrices<T>(
    Spin Spin, IReadOnlyList<AtomicShell> Shells, Matrix<T> Density, Matrix<T>? Fock, int Full, double Electrons,
    Func<Matrix<T>, Matrix> InBasis)
    where T : unmanaged, IScalar<T>
{
    /// <summary>A block of the density, in which a full orbital has 1.</summary>
    public Matrix<T> Block(int[] rows, int[] columns) =>
        Matrix<T>.From(rows.Length, columns.Length, (i, j) => Density[rows[i], columns[j]] * (1.0 / Full));

    public bool IsCore(AtomicShell shell) =>
        shell.Subshell.IsCore && Eigen.Of(Block(shell.AllRows, shell.AllRows)).Values[0] > Thresholds.LeastFullCore;
}
