using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters;

/// <summary>
/// The pure functions of a calculation that is stored in Cartesian ones. They show in its orbitals, none of which has any of the
/// s function in a d shell, the p functions in an f shell, and so on.
/// </summary>
public sealed class PureShells
{
    /// <summary>What five printed decimals leave of a function that is absent.</summary>
    private const double Rounding = 2e-5;

    private readonly Basis stored;

    private PureShells(Basis stored, bool[] isPure)
    {
        this.stored = stored;
        Basis = new(stored.Shells.Select(shell => IsCartesian(shell) && isPure[shell.L] ? MadePure(shell) : shell)) { Cell = stored.Cell };
    }

    /// <summary>The calculation's own basis.</summary>
    public Basis Basis { get; }

    /// <summary>Judges each angular momentum of Gaussian shells by itself; null if none is pure in disguise.</summary>
    public static PureShells? Within(Basis basis, Matrix orbitals)
    {
        bool[] isPure = new bool[Limits.AngularMomentum + 1];
        for (int l = 2; l < isPure.Length; l++)
        {
            int[] shells = Indices.Where(basis.Shells.Count, s => basis.Shells[s].L == l && IsCartesian(basis.Shells[s]));
            if (shells.Length == 0)
                continue;
            var lower = (Harmonics.Expansion(l) * Reduction(l)).Scale(-1).AddToDiagonal(1);
            isPure[l] = Array.TrueForAll(shells, s => Lacks(Rows(orbitals, basis, s), lower));
        }
        return isPure.Contains(true) ? new(basis, isPure) : null;
    }

    /// <summary>Orbitals in the stored functions, expressed in those of <see cref="Basis"/>.</summary>
    public Matrix ToPure(Matrix orbitals) => Map(orbitals, stored, Basis, Reduction);

    /// <summary>Orbitals in the functions of <see cref="Basis"/>, expressed in the stored ones.</summary>
    public Matrix ToStored(Matrix orbitals) => Map(orbitals, Basis, stored, Harmonics.Expansion);

    private static bool IsCartesian(Shell shell) => shell is { L: > 1, IsPure: false, SlaterN: null, IsSmallComponent: false };

    private static Shell MadePure(Shell shell) =>
        Shell.Gaussian(shell.Atom, shell.Centre, shell.L, pure: true, [.. shell.Exponents], [.. shell.Coefficients]);

    /// <summary>The least-squares inverse of the expansion in Cartesian functions.</summary>
    private static Matrix<Real> Reduction(int l)
    {
        var expansion = Harmonics.Expansion(l);
        return Cholesky.Of(expansion.Adjoint * expansion).Solve(expansion.Adjoint.ToMatrix());
    }

    private static bool Lacks(Matrix rows, Matrix<Real> projector)
    {
        foreach (double remainder in rows.Transformed(projector).Components)
        {
            if (!(Math.Abs(remainder) <= Rounding))
                return false;
        }
        return true;
    }

    /// <summary>The rows of one shell; for spinors, the alpha ones and then the beta ones.</summary>
    private static int[] Positions(int rows, Basis basis, int shell)
    {
        int size = basis.Shells[shell].Size;
        return Array.ConvertAll(Indices.Range(0, rows / basis.Size * size), i => i / size * basis.Size + basis.Offset(shell) + i % size);
    }

    private static Matrix Rows(Matrix orbitals, Basis basis, int shell) => orbitals.SelectRows(Positions(orbitals.Rows, basis, shell));

    private static Matrix Map(Matrix orbitals, Basis from, Basis to, Func<int, Matrix<Real>> transformation)
    {
        var result = orbitals.Zeros(orbitals.Rows / from.Size * to.Size, orbitals.Columns);
        var known = new Matrix<Real>?[Limits.AngularMomentum + 1];
        int dimension = orbitals.Dimension;
        for (int s = 0; s < from.Shells.Count; s++)
        {
            var (shell, part) = (from.Shells[s], Rows(orbitals, from, s));
            if (shell.IsPure != to.Shells[s].IsPure)
                part = part.Transformed(known[shell.L] ??= transformation(shell.L));
            int[] targets = Positions(result.Rows, to, s);
            for (int j = 0; j < part.Columns; j++)
            {
                Span<double> source = part.ColumnComponents(j), target = result.ColumnComponents(j);
                for (int i = 0; i < targets.Length; i++)
                    source.Slice(i * dimension, dimension).CopyTo(target[(targets[i] * dimension)..]);
            }
        }
        return result;
    }
}
