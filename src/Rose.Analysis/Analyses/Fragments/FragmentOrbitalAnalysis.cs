using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Fragments;

/// <summary>One of a fragment's own orbitals, with its electrons alone and in the molecule.</summary>
/// <param name="Level">The level that it belongs to.</param>
/// <param name="Row">Its place among the intrinsic orbitals.</param>
/// <param name="Spin">Its spin, if the fragment's spins have orbitals of their own.</param>
/// <param name="Alone">Its electrons in the fragment's calculation.</param>
/// <param name="InMolecule">The population of its intrinsic orbital.</param>
/// <param name="Orbital">Gives that intrinsic orbital.</param>
internal sealed record FragmentOrbital(
    FragmentLevel Level, int Row, Spin Spin, double Alone, double InMolecule, Func<AnalysedOrbital> Orbital)
{
    public double Gain => InMolecule - Alone;
}

internal sealed record FragmentFindings(IReadOnlyList<FragmentOrbital> Orbitals);

/// <summary>What each fragment's own orbitals gave and took: the population of each intrinsic orbital, less what it held alone.</summary>
internal readonly struct FragmentOrbitalAnalysis : IAnalysis
{
    public Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>
    {
        var intrinsic = structure.Intrinsic;
        if (!FragmentLevel.AnyIn(intrinsic.References))
            return new(new FragmentFindings([]));
        var orbitals =
            from spin in Indices.Range(0, intrinsic.Spins.Length)
            from level in FragmentLevel.Of(intrinsic, spin)
            where level.Own is not null && spin < level.Part.Spins.Count
            from orbital in Of(intrinsic, level, spin)
            select orbital;
        return new(new FragmentFindings([.. orbitals]));
    }

    /// <summary>
    /// A degenerate level's orbitals point anywhere, so those are taken that diagonalise the molecule's density within it. They tell a
    /// metal's filled d orbitals from its empty ones.
    /// </summary>
    private static IEnumerable<FragmentOrbital> Of<T>(IntrinsicMolecule<T> intrinsic, FragmentLevel level, int spin)
        where T : unmanaged, IScalar<T>
    {
        var (basis, rows) = (intrinsic.Spins[spin], level.Rows);
        var served = level.Part.Spins.Count == 1 ? intrinsic.Spins : [basis];
        var density = new Matrix<T>(rows.Length, rows.Length);
        foreach (var own in served)
            density.Add(1, Matrix<T>.From(rows.Length, rows.Length, (i, j) => own.Density[rows[i], rows[j]]));

        var (populations, vectors) = Eigen.Of(density).Largest(rows.Length);
        double full = served.Length * intrinsic.FullOccupation;
        double[] alone = new Rose.Method.Fock([.. level.Own!.Select(own => full * own.Fullness)]).Diagonal(vectors);
        var label = level.Part.Spins.Count == 1 ? Spin.Both : basis.Orbitals.Spin;
        Matrix<T> Vector(int j) => Compositions.InAllRows(vectors.SelectColumns([j]), rows, basis.Intrinsic.Columns);
        return rows.Select((row, j) => new FragmentOrbital(
            level, row, label, alone[j], populations[j],
            () => Compositions.Describe(basis, Vector(j), level.Label, label, populations[j])));
    }
}
