using Rose.Algebra.Kernels;
using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>Gives one spin's bond orbitals their names, hybrids, occupations and energies.</summary>
/// <param name="atoms">The molecule's.</param>
/// <param name="matrices">The spin.</param>
/// <param name="otherSpin">The density of the other spin, if they are apart.</param>
internal sealed class OrbitalDescriber<T>(IReadOnlyList<Atom> atoms, AtomicMatrices<T> matrices, Matrix<T>? otherSpin)
    where T : unmanaged, IScalar<T>
{
    private readonly ILookup<int, AtomicShell> shellsOf = matrices.Shells.ToLookup(shell => shell.Atom);

    public LewisOrbital Describe(BondOrbital<T> orbital)
    {
        var (local, size) = (orbital.Orbital, matrices.Density.Rows);
        var column = local.Expanded(size);
        var type = TypeOf(orbital, column);
        bool isAntibond = orbital.Atoms.Length > 2 ? orbital.Filling == 0 : orbital.Atoms.Length == 2 && Sharing(orbital, column) < 0;
        var label = new OrbitalLabel(type, Filling.Full, orbital.Atoms, atoms)
        {
            IsAntibond = isAntibond,
            IsThreeCentre = orbital.Atoms.Length == 3,
        };
        label = type == OrbitalType.LonePair ? OnOneAtom(orbital, label) : label;
        return new(label, () => matrices.InBasis(local.Expanded(size)))
        {
            Spin = matrices.Spin,
            Label = label.Text,
            Type = type,
            IsAntibond = isAntibond,
            Hybrids = Array.ConvertAll(orbital.Atoms, atom => HybridOn(atom, column)),
            FormalOccupation = matrices.Full * orbital.Filling,
            Occupation = local.Within(matrices.Density)[0, 0].Re,
            Energy = matrices.Fock is { } fock ? local.Within(fock)[0, 0].Re : null,
        };
    }

    private OrbitalType TypeOf(BondOrbital<T> orbital, Matrix<T> column) => orbital.Atoms switch
    {
        [_] => orbital.IsCore ? OrbitalType.Core : OrbitalType.LonePair,
        [int a, int b] => AxialSymmetry.Of(shellsOf[a].Concat(shellsOf[b]), column.Elements, atoms[b].Position - atoms[a].Position).Type,
        _ => OrbitalType.Multicentre,
    };

    /// <summary>What the density between the two atoms adds to the orbital's occupation.</summary>
    private double Sharing(BondOrbital<T> orbital, Matrix<T> column)
    {
        IEnumerable<int> RowsOn(int end) => shellsOf[orbital.Atoms[end]].SelectMany(shell => shell.AllRows);
        return RowsOn(0).Sum(i => RowsOn(1).Sum(j => (column[i, 0].Conjugate * matrices.Density[i, j] * column[j, 0]).Re));
    }

    private OrbitalLabel OnOneAtom(BondOrbital<T> orbital, OrbitalLabel lonePair)
    {
        if (orbital.Filling < 1)
            return lonePair with { Filling = orbital.Filling switch { 0 => Filling.Empty, 0.5 => Filling.Unpaired, _ => Filling.Partial } };
        double partner = otherSpin is null ? 1 : orbital.Orbital.Within(otherSpin)[0, 0].Re;
        return partner < UnpairedFullness
            ? lonePair with { Filling = Filling.Unpaired }
            : lonePair with { IsNonbonding = partner <= PairedFullness };
    }

    private LewisHybrid HybridOn(int atom, Matrix<T> column)
    {
        double WeightIn(AtomicShell shell) => Vectors.NormSquared(column.Elements.Slice(shell.FirstRow, shell.Rows));
        var parts = shellsOf[atom].Select(shell => (shell.Subshell, Weight: WeightIn(shell))).ToList();
        double weight = parts.Sum(part => part.Weight);
        double ShareOf(int l) => weight > 0 ? parts.Sum(part => part.Subshell.L == l ? part.Weight : 0) / weight : 0;
        return new(atom, weight, Hybrids.Name(parts), Array.ConvertAll([0, 1, 2, 3], ShareOf));
    }
}
