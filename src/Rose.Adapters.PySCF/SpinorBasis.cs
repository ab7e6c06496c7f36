using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>
/// The j-adapted functions of x2c.UHF and scf.DHF. Each pure shell gives those of j = l - 1/2 and then j = l + 1/2, by rising m_j:
/// complex spherical harmonics with the Condon-Shortley sign, coupled to spin by Clebsch-Gordan coefficients.
/// </summary>
internal static class SpinorBasis
{
    private const int SampleSize = 12;

    /// <summary>Whether these spinors are j-adapted. GHF ones have the same shape, so only their orthonormality tells.</summary>
    public static bool IsUsedBy(Mole mole, Matrix stored)
    {
        if (mole.IsCartesian || stored is not Matrix<Complex> spinors)
            return false;
        int stride = 1 + spinors.Columns / SampleSize;
        var sample = spinors.SelectColumns([.. Enumerable.Range(0, spinors.Columns).Where(j => j % stride == 0)]);
        return !IsOrthonormal(sample) && IsOrthonormal(ToSpinBlocks(mole.Basis, sample));

        bool IsOrthonormal(Matrix orbitals) => Readings.AreExact(mole.Basis, mole.ToModel(orbitals));
    }

    /// <summary>The coefficients over the real functions: all with spin up, then all with spin down.</summary>
    public static Matrix<Complex> ToSpinBlocks(Basis basis, Matrix<Complex> adapted)
    {
        var blocks = new Matrix<Complex>(adapted.Rows, adapted.Columns);
        for (int s = 0; s < basis.Shells.Count; s++)
        {
            var (shell, offset) = (basis.Shells[s], basis.Offset(s));
            var coefficients = adapted.Block((2 * offset)..(2 * (offset + shell.Size)), ..);
            blocks.SetBlock(offset, 0, Coupling(shell.L, spin: 1) * coefficients);
            blocks.SetBlock(basis.Size + offset, 0, Coupling(shell.L, spin: -1) * coefficients);
        }
        return blocks;
    }

    /// <summary>The inverse of <see cref="ToSpinBlocks"/>.</summary>
    public static Matrix<Complex> FromSpinBlocks(Basis basis, Matrix<Complex> blocks)
    {
        var adapted = new Matrix<Complex>(blocks.Rows, blocks.Columns);
        for (int s = 0; s < basis.Shells.Count; s++)
        {
            var (shell, offset) = (basis.Shells[s], basis.Offset(s));
            Matrix<Complex> Part(int spin, int start) => Coupling(shell.L, spin).Adjoint * blocks.Block(start..(start + shell.Size), ..);
            adapted.SetBlock(2 * offset, 0, Part(1, offset) + Part(-1, basis.Size + offset));
        }
        return adapted;
    }

    /// <summary>One spin's part (+1 up, -1 down) of each j-adapted function, over the shell's real functions.</summary>
    private static Matrix<Complex> Coupling(int l, int spin)
    {
        var coupling = new Matrix<Complex>(2 * l + 1, 4 * l + 2);
        int column = 0;
        for (int side = -1; side <= 1; side += 2)
        {
            int twiceJ = 2 * l + side;
            for (int twiceMj = -twiceJ; twiceMj <= twiceJ; twiceMj += 2, column++)
            {
                int m = (twiceMj - spin) / 2, order = Math.Abs(m);
                if (order > l)
                    continue;
                double weight = (side < 0 && spin > 0 ? -1 : 1) * Math.Sqrt(0.5 + 0.5 * side * spin * twiceMj / (2 * l + 1));
                if (m != 0)
                {
                    weight *= Math.Sqrt(0.5) * (m > 0 && m % 2 == 1 ? -1 : 1);
                    coupling[Row(l, -order), column] = new(0, Math.Sign(m) * weight);
                }
                coupling[Row(l, order), column] = weight;
            }
        }
        return coupling;
    }

    /// <summary>The position of a real harmonic; p functions are x, y, z, that is m = 1, -1, 0.</summary>
    private static int Row(int l, int m) => l == 1 ? (m + 2) % 3 : l + m;
}
