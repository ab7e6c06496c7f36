using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.References;
using Rose.Method;

namespace Rose.Analysis.Chemistry;

/// <summary>One spin's share of the <see cref="Populations"/>.</summary>
/// <param name="Electrons">Those on each fragment, with its frozen core.</param>
/// <param name="FormalElectrons">Those that its effective oxidation state gives it.</param>
/// <param name="OxidationClarity">How clear that assignment is.</param>
/// <param name="Bonds">Wiberg's index between each two fragments.</param>
/// <param name="Shells">The electrons in each atomic subshell.</param>
internal sealed record SpinPopulations(
    double[] Electrons, double[] FormalElectrons, double OxidationClarity, Matrix<Real> Bonds, double[] Shells)
{
    /// <param name="basis">The spin's intrinsic orbitals.</param>
    /// <param name="references">The fragments.</param>
    /// <param name="full">The electrons that fill one orbital.</param>
    public static SpinPopulations Of<T>(IntrinsicBasis<T> basis, ReferenceSet references, int full)
        where T : unmanaged, IScalar<T>
    {
        var (density, partition) = (basis.Density, references.Partition);
        int[] fragments = Indices.Range(0, partition.Count);
        double[] Fullness(int k) => Eigen.Of(density.Block(partition[k], partition[k]).Scale(1.0 / full)).Values;
        int Frozen(int k) => references.Fragments[k].Parts.Sum(part => part.Spins[0].Core.Columns);

        double[][] fullness = Array.ConvertAll(fragments, Fullness);
        var (filled, clarity) = OxidationStates.Assign(fullness, fullness.Sum(values => values.Sum()));
        double[] electrons = Array.ConvertAll(fragments, k => full * (Frozen(k) + fullness[k].Sum()));
        double[] formal = Array.ConvertAll(fragments, k => full * (Frozen(k) + filled[k]));
        return new(electrons, formal, clarity, Wiberg(density, partition, full), ShellElectrons(density, basis.Character));
    }

    private static Matrix<Real> Wiberg<T>(Matrix<T> density, Partition partition, int full)
        where T : unmanaged, IScalar<T>
    {
        var squares = partition.Weights(density);
        var bonds = new Matrix<Real>(partition.Count, partition.Count);
        for (int k = 0; k < partition.Count; k++)
        {
            for (int t = partition.Starts[k]; t < partition.Starts[k + 1]; t++)
                Vectors.AddScaled(bonds.ColumnComponents(k), squares.ColumnComponents(t), 2.0 / full);
        }
        return bonds;
    }

    private static double[] ShellElectrons<T>(Matrix<T> density, AtomicCharacter<T> character)
        where T : unmanaged, IScalar<T>
    {
        var half = character.Amplitudes(density).Adjoint.ToMatrix();
        var onAtoms = character.Amplitudes(half);
        return [.. character.Shells.Select(shell => Indices.Range(shell.FirstRow, shell.Rows).Sum(row => onAtoms[row, row].Re))];
    }
}
