using Rose.Analysis.Analyses.Oxidation;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Populations;

/// <summary>One spin's share of the populations.</summary>
/// <param name="Electrons">Those on each fragment, with its frozen core.</param>
/// <param name="FormalElectrons">Those that its effective oxidation state gives it.</param>
/// <param name="OxidationClarity">How clear that assignment is.</param>
/// <param name="Shells">The electrons in each atomic subshell.</param>
internal sealed record SpinPopulations(double[] Electrons, double[] FormalElectrons, double OxidationClarity, double[] Shells)
{
    /// <summary>Those of the <see cref="Electrons"/> that lie outside the intrinsic orbitals, all together.</summary>
    public double Outside { get; private init; }

    /// <summary>Those of the <see cref="Shells"/> that have j = l - 1/2; null for real orbitals.</summary>
    public double[]? LowerLevels { get; private init; }

    /// <param name="intrinsic">The molecule.</param>
    /// <param name="cells">The spin's intrinsic orbitals.</param>
    public static SpinPopulations Of<T>(IntrinsicMolecule<T> intrinsic, BlochBasis<T> cells)
        where T : unmanaged, IScalar<T>
    {
        var (references, full) = (intrinsic.References, intrinsic.FullOccupation);
        var (basis, density, partition) = (cells.First, cells.Densities[0], references.Partition);
        int[] fragments = Indices.Range(0, partition.Count);
        double[] Fullness(int k) => Eigen.Of(density.Block(partition[k], partition[k]).Scale(1.0 / full)).Values;
        int Frozen(int k) => references.Fragments[k].Parts.Sum(part => part.Spins[0].Core.Columns);

        double[][] fullness = Array.ConvertAll(fragments, Fullness);
        double[] outside = OutsideIntrinsic(basis, full) ?? new double[partition.Count];
        double held = fullness.Sum(values => values.Sum()) + outside.Sum() / full;
        double whole = basis.Orbitals.AreNatural ? (double)WholeElectrons.Of(intrinsic, basis) / full - basis.Frozen : held;
        var (filled, clarity) = EffectiveStates.Assign(fullness, whole);
        double[] electrons = Array.ConvertAll(fragments, k => full * (Frozen(k) + fullness[k].Sum()) + outside[k]);
        double[] formal = Array.ConvertAll(fragments, k => full * (Frozen(k) + filled[k]));
        var (onAtoms, shells) = (basis.Character.OnAtoms(density), basis.Character.Shells);
        bool areSpinors = intrinsic.Molecule.Kind is OrbitalKind.Spinor or OrbitalKind.Kramers;
        return new(electrons, formal, clarity, [.. shells.Select(shell => shell.AllRows.Sum(row => onAtoms[row, row].Re))])
        {
            LowerLevels = areSpinors ? [.. shells.Select(shell => SpinOrbitLevels<T>.LowerElectrons(shell, onAtoms))] : null,
            Outside = outside.Sum(),
        };
    }

    /// <summary>A frozen orbital counts as full, so what correlation has taken from it is set against the rest.</summary>
    private static double[]? OutsideIntrinsic<T>(IntrinsicBasis<T> basis, int full)
        where T : unmanaged, IScalar<T> =>
        basis.Outside?.Populations([.. basis.Orbitals.Occupations.Select((n, p) => p < basis.Frozen ? n - full : n)]);
}
