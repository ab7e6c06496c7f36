using Rose.Algebra.Kernels;
using Rose.Analysis.Method.Intrinsic;
using Rose.Method;

namespace Rose.Analysis.Analyses.Populations;

/// <summary>
/// The Hamilton population of a bond: Re Σ D* F over the block between its two fragments, counted once. Negative is bonding. The Fock
/// matrix costs more than the table, so it waits for its first use.
/// </summary>
/// <param name="spins">The intrinsic orbitals, with whole fragments in each cell.</param>
/// <param name="fragments">One cell's rows.</param>
/// <param name="full">The electrons that fill a band.</param>
internal sealed class BondEnergies<T>(BlochBasis<T>[] spins, Partition fragments, int full) : IBondEnergies
    where T : unmanaged, IScalar<T>
{
    private readonly Lazy<Matrix<T>[]?[]> focks = new(() => Array.ConvertAll(spins, spin => spin.Focks()));

    public double? Of(BondOrder bond)
    {
        if (focks.Value.Contains(null))
            return null;
        return spins.Zip(focks.Value, (spin, fock) => Vectors.Dot(Block(spin.Densities, bond).Components, Block(fock!, bond).Components))
            .Sum();
    }

    public IReadOnlyList<BandShare>? ByBand(BondOrder bond) =>
        focks.Value.Contains(null) ? null : [.. spins.Zip(focks.Value).SelectMany(spin => Shares(spin.First, spin.Second!, bond))];

    private IEnumerable<BandShare> Shares(BlochBasis<T> spin, Matrix<T>[] fock, BondOrder bond)
    {
        var (mesh, coupling) = (spin.Supercell.Mesh, Block(fock, bond));
        foreach (var (k, point) in spin.Points.Index())
        {
            var coupled = point.Intrinsic.Block(.., fragments[bond.Second]) * coupling;
            var own = point.Intrinsic.Block(.., fragments[bond.First]);
            if (spin.Points.Length > 1)
                Vectors.Multiply(own.As<Complex>().Elements, own.As<Complex>().Elements, mesh!.Wave(k, mesh.Cells[CellOf(bond)]));
            foreach (int band in Indices.Where(own.Rows, band => !double.IsNaN(point.Orbitals.Energies[band])))
            {
                double share = Enumerable.Range(0, own.Columns).Sum(j => (own[band, j].Conjugate * coupled[band, j]).Re);
                yield return new(point.Orbitals.Energies[band], point.Orbitals.Occupations[band] / full, full * share / spin.Points.Length);
            }
        }
    }

    private int CellOf(BondOrder bond) => spins[0].Supercell.Mesh?.IndexOf(bond.Cell) ?? 0;

    private Matrix<T> Block(Matrix<T>[] byCell, BondOrder bond) =>
        byCell[CellOf(bond)].Block(fragments[bond.Second], fragments[bond.First]);
}
