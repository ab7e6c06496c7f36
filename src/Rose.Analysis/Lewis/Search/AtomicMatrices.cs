using Rose.Algebra;
using Rose.Host.Results;

namespace Rose.Analysis.Lewis;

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
    /// <summary>An inner shell with an orbital less full than this has a hole, and counts as valence.</summary>
    private const double FullCore = 0.9;

    /// <summary>Each halves what an inner shell has in common with a bonding hybrid.</summary>
    private const int Projections = 8;

    public static int[] RowsOf(AtomicShell shell) => Indices.Range(shell.FirstRow, shell.Rows);

    /// <summary>A block of the density, in which a full orbital has 1.</summary>
    public Matrix<T> Block(int[] rows, int[] columns) =>
        Matrix<T>.From(rows.Length, columns.Length, (i, j) => Density[rows[i], columns[j]] * (1.0 / Full));

    public bool IsCore(AtomicShell shell) => shell.Subshell.IsCore && Eigen.Of(Block(RowsOf(shell), RowsOf(shell))).Values[0] > FullCore;

    /// <summary>
    /// The same after each atom's orbitals are turned as little as makes its inner shells full. They lack only a few thousandths, but the
    /// valence orbitals have as much of them, and with it a share of an energy that is ten times their own.
    /// </summary>
    public AtomicMatrices<T> WithFullCores()
    {
        var turned = Shells.GroupBy(shell => shell.Atom).Select(Turned).ToList();
        Matrix<T> Back(Matrix<T> orbital)
        {
            var result = orbital.Zeros(orbital.Rows, 1);
            foreach (var (rows, turn) in turned.Where(atom => Array.Exists(atom.Rows, row => orbital[row, 0].NormSquared > 0)))
                result.SetBlock(rows[0], 0, turn * orbital.SelectRows(rows));
            return result;
        }

        var inBasis = InBasis;
        return this with
        {
            Density = LocalOrbitals<T>.Elements(turned, Density, turned),
            Fock = Fock is null ? null : LocalOrbitals<T>.Elements(turned, Fock, turned),
            InBasis = orbital => inBasis(Back(orbital)),
        };
    }

    private LocalOrbitals<T> Turned(IEnumerable<AtomicShell> atom)
    {
        int[] rows = [.. atom.SelectMany(RowsOf)];
        int[] inner = [.. atom.Where(IsCore).SelectMany(RowsOf).Select(row => row - rows[0])];
        var (own, unit) = (Block(rows, rows), Matrix<T>.Identity(rows.Length));
        if (inner.Length == 0)
            return new(rows, unit);

        var before = unit.SelectColumns(inner);
        var after = before;
        for (int step = 0; step < Projections; step++)
            after = Lowdin.Orthonormalize(own * after);
        Matrix<T> was = before * before.Adjoint, becomes = after * after.Adjoint;
        return new(rows, Lowdin.Orthonormalize(becomes * was + (unit - becomes) * (unit - was)));
    }
}
