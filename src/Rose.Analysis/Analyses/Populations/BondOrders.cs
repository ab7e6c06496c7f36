using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Populations;

/// <summary>Lists Wiberg's indices between the fragments, in a crystal those of the home cell with every other.</summary>
internal static class BondOrders
{
    private const double LeastListedOrder = 0.01;

    public static List<BondOrder> Of<T>(MolecularStructure<T> structure)
        where T : unmanaged, IScalar<T>
    {
        var (intrinsic, bonds, supercell) = (structure.Intrinsic, structure.Bonds, structure.Bonds.Supercell);
        var (partition, full) = (intrinsic.References.Partition, intrinsic.FullOccupation);
        var spins = Array.ConvertAll(intrinsic.Cells, intrinsic.Fragments.Whole);
        var indices = structure.HasAtomsAsFragments
            ? structure.Atomic.Orders
            : Wiberg.Orders(Array.ConvertAll(spins, spin => spin.Densities), partition, full);
        var energies = structure.Atomic.WhyNoFock is null ? new BondEnergies<T>(spins, partition, full) : null;
        int[] cells = Indices.Range(0, supercell.CellCount);
        int[][] SitesOf(int fragment) => Array.ConvertAll(cells, cell => intrinsic.Fragments.Sites(fragment, cell));
        int[][][] sites = Array.ConvertAll(Indices.Range(0, partition.Count), SitesOf);

        var orders = new List<BondOrder>();
        for (int k = 0; k < sites.Length; k++)
        {
            Predicate<int> isAround = sites[k][0].SelectMany(bonds.Neighbours).ToHashSet().Contains;
            for (int l = k; l < sites.Length; l++)
            {
                for (int cell = 0; cell < indices.Length; cell++)
                {
                    if (l == k && !supercell.IsForward(cell))
                        continue;
                    var (order, others) = (indices[cell][l, k].Re, sites[l][cell]);
                    bool isBond = Array.Exists(others, isAround) || AreAssociated(sites[k][0], others, order, bonds);
                    if (isBond || order >= LeastListedOrder)
                        orders.Add(Placed(new(k, l, order) { IsBond = isBond, Energies = energies }, sites[k][0], others, structure));
                }
            }
        }
        return orders;
    }

    /// <summary>In a crystal, the second fragment is taken in the cell where it comes nearest to the first.</summary>
    private static BondOrder Placed<T>(BondOrder bond, int[] first, int[] second, MolecularStructure<T> structure)
        where T : unmanaged, IScalar<T>
    {
        var (supercell, fragments) = (structure.Bonds.Supercell, structure.Intrinsic.Fragments);
        if (supercell.Mesh is null)
            return bond;
        var (a, b) = first.SelectMany(_ => second, (a, b) => (a, b)).MinBy(pair => supercell.Between(pair.a, pair.b).Length);
        var images = supercell.Nearest(a, b);
        return bond with
        {
            Cell = fragments.Around(supercell.AtomOf(b), fragments.Step(supercell.AtomOf(a)) + images[0]),
            Images = images.Length,
            Length = supercell.Between(a, b).Length,
        };
    }

    /// <summary>Whether molecules hold each other without a bond, as by a hydrogen bond. Two ligands of one atom do not.</summary>
    private static bool AreAssociated(int[] first, int[] second, double order, BondGraph bonds)
    {
        bool areAtoms = first.Length == 1 && second.Length == 1;
        if (areAtoms || order < Thresholds.LeastOrderBetweenMolecules)
            return false;
        return !first.SelectMany(bonds.Neighbours).Intersect(second.SelectMany(bonds.Neighbours)).Any();
    }
}
