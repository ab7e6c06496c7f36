using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Integrals;
using Rose.Method;

namespace Rose.Analysis.Method.Fragments;

/// <summary>
/// Takes the caps out of a fragment's reference orbitals. Of a cut bond and its antibond, the hybrid on the fragment's own atom remains.
/// The fragments' references together are then a minimal basis again, and their charges add up to the molecule's.
/// </summary>
/// <param name="source">The capped calculation.</param>
/// <param name="yardstick">The built-in minimal basis of all its atoms.</param>
internal sealed class CapRemoval(FragmentSource source, AtomicFunctions yardstick)
{
    /// <summary>An orbital with more than this share on the caps is theirs.</summary>
    private const double Half = 0.5;

    private readonly Basis basis = source.Calculation.Basis;

    public ReferenceOrbitals[] From(ReferenceOrbitals[] spins) => spins[0].Valence switch
    {
        Matrix<Real> => From<Real>(spins),
        Matrix<Complex> => From<Complex>(spins),
        _ => From<Quaternion>(spins),
    };

    private static Matrix<T> Least<T>(Eigensystem<T> shares, Eigensystem<T> counted)
        where T : unmanaged, IScalar<T> => shares.Vectors.Block(.., ..counted.Values.Count(share => share <= Half));

    /// <summary>The first spin says how many orbitals remain, since both must have as many.</summary>
    private ReferenceOrbitals[] From<T>(ReferenceOrbitals[] spins)
        where T : unmanaged, IScalar<T>
    {
        var cores = Array.ConvertAll(spins, spin => InMinimalBasis((Matrix<T>)spin.Core));
        var valences = Array.ConvertAll(spins, spin => InMinimalBasis((Matrix<T>)spin.Valence));
        return [.. spins.Select((spin, s) =>
        {
            var fock = new Fock(spin.Energies);
            var valence = fock.Canonicalize(Least(valences[s], valences[0]));
            var higher = InBasisFunctions((Matrix<T>)spin.Extra);
            return new ReferenceOrbitals(
                (Matrix<T>)spin.Core * Least(cores[s], cores[0]),
                (Matrix<T>)spin.Valence * valence,
                (Matrix<T>)spin.Extra * Least(higher, higher),
                fock.Diagonal(valence));
        })];
    }

    /// <summary>The orbitals' mixtures by their share in the caps' minimal basis.</summary>
    private Eigensystem<T> InMinimalBasis<T>(Matrix<T> orbitals)
        where T : unmanaged, IScalar<T>
    {
        int[] atoms = [.. source.RealAtoms.SelectMany((atom, i) => Enumerable.Repeat(atom, yardstick.FreeAtoms[i].Coefficients.Columns))];
        var onCaps = OnCaps((Matrix<T>)yardstick.Amplitudes(basis, orbitals), atoms);
        return Eigen.Of(onCaps.Adjoint * onCaps);
    }

    /// <summary>Higher orbitals lie outside any minimal basis, so their shares are Mulliken's.</summary>
    private Eigensystem<T> InBasisFunctions<T>(Matrix<T> orbitals)
        where T : unmanaged, IScalar<T>
    {
        int[] atoms = [.. basis.Shells.SelectMany(shell => Enumerable.Repeat(shell.Atom, shell.Size))];
        var shares = OnCaps(orbitals, atoms).Adjoint * OnCaps(orbitals.Transformed(Overlap.Of(basis)), atoms);
        return Eigen.Of((shares + shares.Adjoint.ToMatrix()).Scale(0.5));
    }

    /// <summary>The caps' rows; spinors have every function's once for each spin.</summary>
    private Matrix<T> OnCaps<T>(Matrix<T> rows, int[] atomOfFunction)
        where T : unmanaged, IScalar<T> =>
        rows.SelectRows(Indices.Where(rows.Rows, row => source.Caps.Contains(atomOfFunction[row % atomOfFunction.Length])));
}
