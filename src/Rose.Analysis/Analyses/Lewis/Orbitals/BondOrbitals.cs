namespace Rose.Analysis.Analyses.Lewis;

/// <summary>One strictly local orbital.</summary>
/// <param name="Atoms">Its atoms, ascending.</param>
/// <param name="Orbital">The orbital.</param>
/// <param name="Filling">How full the structure has it, from 0 to 1.</param>
/// <param name="IsCore">Whether it is in an inner shell.</param>
internal sealed record BondOrbital<T>(int[] Atoms, LocalOrbitals<T> Orbital, double Filling, bool IsCore)
    where T : unmanaged, IScalar<T>;

/// <summary>
/// The orbitals of a structure. The density leaves open how those of one group and filling mix, so they are made canonical:
/// that gives sigma and pi bonds, and an s-rich and a pure p lone pair, and it is the choice that second-order theory assumes.
/// </summary>
internal static class BondOrbitals
{
    /// <summary>In hartree; above what an integration grid splits a level by.</summary>
    private const double Degenerate = 1e-3;

    /// <summary>Without a Fock matrix, the free atoms' energies tell s from p, and the fuller of two orbitals counts as lower.</summary>
    private const double EnergyPerElectron = -0.1;

    /// <summary>A complete orthonormal set, with the inner shells first.</summary>
    public static BondOrbital<T>[] Of<T>(TrialStructure<T> trial)
        where T : unmanaged, IScalar<T>
    {
        var matrices = trial.Density.Matrices;
        double[] atomic = [.. matrices.Shells.SelectMany(shell => Enumerable.Repeat(shell.Subshell.Energy, shell.Rows))];
        Matrix<T> Energies(LocalOrbitals<T> set) => matrices.Fock is { } fock
            ? set.Within(fock)
            : (set.Vectors.Adjoint * set.Vectors.WithRowsScaled(Indices.Pick(atomic, set.Rows)))
                .Add(EnergyPerElectron, set.Within(matrices.Density));
        IEnumerable<BondOrbital<T>> IntoLevels(BondOrbital<T> set)
        {
            var (energies, rotation) = Eigen.Of(Energies(set.Orbital));
            var canonical = set.Orbital with { Vectors = set.Orbital.Vectors * rotation };
            return Levels.Of(energies, Degenerate).Select(level => set with { Orbital = canonical.Pick(level) });
        }

        var valence = trial.Groups.Zip(HybridOptimizer<T>.Run(trial), (group, orbitals) => ByFilling(trial.Density, group, orbitals));
        var levels = valence.SelectMany(sets => sets).SelectMany(IntoLevels).ToList();
        var aligned = Alignment<T>.Of(levels.ConvertAll(level => level.Orbital), matrices.Density);
        var singles = levels.Zip(aligned).SelectMany(pair => pair.Second.Singles().Select(single => pair.First with { Orbital = single }));
        return [.. Cores(trial.Density), .. singles];
    }

    private static IEnumerable<BondOrbital<T>> ByFilling<T>(ValenceDensity<T> density, HybridGroup group, LocalOrbitals<T> orbitals)
        where T : unmanaged, IScalar<T>
    {
        int[] atoms = [.. group.Sites.Select(site => density.Sites[site].Atom).Order()];
        return Levels.Of(group.Filling, 0).Select(same => new BondOrbital<T>(atoms, orbitals.Pick(same), group.Filling[same[0]], false));
    }

    private static IEnumerable<BondOrbital<T>> Cores<T>(ValenceDensity<T> density)
        where T : unmanaged, IScalar<T> =>
        from shell in density.Cores
        let rows = shell.AllRows
        from single in new LocalOrbitals<T>(rows, Eigen.Of(density.Matrices.Block(rows, rows)).Vectors).Singles()
        select new BondOrbital<T>([shell.Atom], single, Filling: 1, IsCore: true);
}
