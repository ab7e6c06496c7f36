using Rose.Algebra;
using Rose.Model;

namespace Rose.Hdf5;

/// <summary>The order of shells that both PySCF and DIRAC build for themselves, and so expect in a file.</summary>
public static class Reordering
{
    /// <summary>
    /// The shells by component, atom and angular momentum, if asked all Cartesian, and the map of coefficients onto them.
    /// </summary>
    public static (Basis Basis, Matrix<Real> Map) Sorted(Basis basis, bool cartesian)
    {
        var shells = basis.Shells;
        int[] order = [.. Enumerable.Range(0, shells.Count).OrderBy(s => (shells[s].IsSmallComponent, shells[s].Atom, shells[s].L))];
        var sorted = new Basis(order.Select(s => cartesian && shells[s].IsPure ? AsCartesian(shells[s]) : shells[s]));
        var map = new Matrix<Real>(sorted.Size, basis.Size);
        for (int s = 0; s < order.Length; s++)
        {
            var shell = shells[order[s]];
            var block = cartesian && shell.IsPure ? Harmonics.PureInCartesian(shell.L) : Matrix<Real>.Identity(shell.Size);
            map.SetBlock(sorted.Offset(s), basis.Offset(order[s]), block);
        }
        return (sorted, map);
    }

    private static Shell AsCartesian(Shell shell)
    {
        var cartesian = shell.SlaterN is { } n
            ? Shell.Slater(shell.Atom, shell.Centre, shell.L, pure: false, n, shell.Exponents[0])
            : Shell.Gaussian(shell.Atom, shell.Centre, shell.L, pure: false, [.. shell.Exponents], [.. shell.Coefficients]);
        return cartesian with { IsSmallComponent = shell.IsSmallComponent };
    }
}
