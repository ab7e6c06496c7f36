using Rose.Algebra;
using Rose.Analysis.Intrinsic;

namespace Rose.Analysis.Topology;

/// <summary>The density matrix in the intrinsic orbitals of single atoms, whatever the fragments are.</summary>
internal sealed class AtomicDensity<T>
    where T : unmanaged, IScalar<T>
{
    public AtomicDensity(IntrinsicMolecule<T> intrinsic)
    {
        var shells = intrinsic.Spins[0].Character.Shells.ToLookup(shell => shell.Atom);
        int[] RowsOf(int atom) => [.. shells[atom].SelectMany(shell => Indices.Range(shell.FirstRow, shell.Rows))];
        Rows = Array.ConvertAll(Indices.Range(0, intrinsic.Molecule.Atoms.Count), RowsOf);
        Spins = Array.ConvertAll(intrinsic.Spins, OnAtoms);
        Full = intrinsic.FullOccupation;
    }

    /// <summary>Each atom's rows; a ghost has none.</summary>
    public int[][] Rows { get; }

    public Matrix<T>[] Spins { get; }

    /// <summary>The electrons that fill one orbital.</summary>
    public int Full { get; }

    public double Population(int atom) => Spins.Sum(spin => Rows[atom].Sum(row => spin[row, row].Re));

    /// <summary>Wiberg's index.</summary>
    public double BondOrder(int first, int second)
    {
        double sum = 0;
        foreach (var spin in Spins)
        {
            foreach (int column in Rows[first])
            {
                foreach (int row in Rows[second])
                    sum += spin[row, column].NormSquared;
            }
        }
        return 2 * sum / Full;
    }

    private static Matrix<T> OnAtoms(IntrinsicBasis<T> basis)
    {
        var half = basis.Character.Amplitudes(basis.Density);
        return ReferenceEquals(half, basis.Density) ? half : basis.Character.Amplitudes(half.Adjoint.ToMatrix());
    }
}
