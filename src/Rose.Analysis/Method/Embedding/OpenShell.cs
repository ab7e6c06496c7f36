using Rose.Analysis.Method.Intrinsic;
using Rose.Integrals;

namespace Rose.Analysis.Method.Embedding;

/// <summary>Where the unpaired electrons of an open shell are.</summary>
internal static class OpenShell
{
    /// <summary>
    /// A restricted open shell's one set, with both spins' electrons. The alpha intrinsic orbitals span all its occupied orbitals.
    /// </summary>
    public static IntrinsicBasis<T> SharedBasis<T>(IntrinsicMolecule<T> intrinsic)
        where T : unmanaged, IScalar<T>
    {
        var (alpha, given) = (intrinsic.Spins[0], intrinsic.Molecule.Sets[0].Occupations);
        double[] occupations = Array.ConvertAll(alpha.Orbitals.Positions, position => position < given.Count ? given[position] : 0);
        var orbitals = alpha.Orbitals with { Spin = Spin.Both, Occupations = occupations };
        return new(orbitals, alpha.Frozen, alpha.Intrinsic, alpha.Solver, alpha.Character);
    }

    /// <summary>
    /// For each of two spins, in its intrinsic orbitals: the occupied orbitals of the majority that those of the minority overlap least,
    /// one for each unpaired electron. One set has none.
    /// </summary>
    public static Matrix<T>[] Unpaired<T>(IntrinsicMolecule<T> intrinsic, IntrinsicBasis<T>[] sets)
        where T : unmanaged, IScalar<T>
    {
        if (sets.Length == 1)
            return [new(sets[0].Intrinsic.Columns, 0)];
        var (majority, minority) = sets[0].Occupied.Length >= sets[1].Occupied.Length ? (sets[0], sets[1]) : (sets[1], sets[0]);
        var dual = majority.Orbitals.Coefficients.SelectColumns(majority.Occupied).Transformed(Overlap.Of(intrinsic.Molecule.Basis));
        var overlaps = minority.Orbitals.Coefficients.SelectColumns(minority.Occupied).Adjoint * dual;
        var unpaired = dual * Eigen.Of(overlaps.Adjoint * overlaps).Vectors.Block(.., ..(overlaps.Columns - overlaps.Rows));
        return Array.ConvertAll(sets, set => set.Intrinsic.Adjoint * (set.Orbitals.Coefficients.Adjoint * unpaired));
    }
}
