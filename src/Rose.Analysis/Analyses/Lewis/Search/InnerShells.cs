using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>
/// Turns each atom's orbitals as little as makes its inner shells full. They lack only a few thousandths, but the valence orbitals have as
/// much of them, and with it a share of an energy that is ten times their own.
/// </summary>
internal static class InnerShells<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>Each halves what an inner shell has in common with a bonding hybrid.</summary>
    private const int Projections = 8;

    public static AtomicMatrices<T> Filled(AtomicMatrices<T> spin)
    {
        var turned = spin.Shells.GroupBy(shell => shell.Atom).Select(atom => Turned(spin, atom)).ToList();
        Matrix<T> Back(Matrix<T> orbital)
        {
            var result = orbital.Zeros(orbital.Rows, 1);
            foreach (var (rows, turn) in turned.Where(atom => Array.Exists(atom.Rows, row => orbital[row, 0].NormSquared > 0)))
                result.SetBlock(rows[0], 0, turn * orbital.SelectRows(rows));
            return result;
        }

        var inBasis = spin.InBasis;
        return spin with
        {
            Density = LocalOrbitals<T>.Elements(turned, spin.Density, turned),
            Fock = spin.Fock is null ? null : LocalOrbitals<T>.Elements(turned, spin.Fock, turned),
            InBasis = orbital => inBasis(Back(orbital)),
        };
    }

    private static LocalOrbitals<T> Turned(AtomicMatrices<T> spin, IEnumerable<AtomicShell> atom)
    {
        int[] rows = [.. atom.SelectMany(shell => shell.AllRows)];
        int[] inner = [.. atom.Where(spin.IsCore).SelectMany(shell => shell.AllRows).Select(row => row - rows[0])];
        var (own, unit) = (spin.Block(rows, rows), Matrix<T>.Identity(rows.Length));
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
