using Rose.Analysis.Structure;
using Rose.Method;

namespace Rose.Analysis.Analyses.Rings;

/// <summary>
/// Multicentre indices. With P one spin's density matrix in the atoms' intrinsic orbitals, the ring index of atoms 1 to n is
/// 2^(n-1) Σ_spins Tr(P_12 P_23 … P_n1), which for two atoms would be Wiberg's bond order. The multicentre index sums that over the
/// (n-1)!/2 ways to put the atoms in a ring.
/// </summary>
internal readonly struct RingAnalysis : IAnalysis
{
    /// <summary>The work for the multicentre index doubles with each atom.</summary>
    private const int LargestForMulticentre = 10;

    private const int WorthThreads = 4;

    public Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>
    {
        var found = RingFinder.Of(RingBonds(structure.Bonds));
        var rings = new Ring[found.Count];
        Workers.For(rings.Length, k => rings[k] = Describe(structure.Atomic, found[k]), threaded: rings.Length > WorthThreads);
        return new(rings.ToList());
    }

    /// <summary>The covalent bonds, without those of a metal to adjacent atoms of a ligand, which would close a ring on each.</summary>
    private static int[][] RingBonds(BondGraph bonds)
    {
        bool IsCovalent(int a, int b) => bonds.AreBonded(a, b) && bonds.Order(a, b) >= Thresholds.LeastRingOrder;
        bool IsSideOn(int metal, int atom) => bonds.IsCentre(metal) && !bonds.IsCentre(atom)
            && bonds.Neighbours(atom).Any(next => !bonds.IsCentre(next) && IsCovalent(atom, next) && IsCovalent(metal, next));
        int[] Around(int a) => [.. bonds.Neighbours(a).Where(b => IsCovalent(a, b) && !IsSideOn(a, b) && !IsSideOn(b, a))];
        return Array.ConvertAll(Indices.Range(0, bonds.Atoms.Count), Around);
    }

    private static Ring Describe<T>(AtomicBasis<T> basis, int[] atoms)
        where T : unmanaged, IScalar<T>
    {
        var partition = new Partition(atoms.Select(atom => basis.Rows[atom].Length));
        int[] rows = [.. atoms.SelectMany(atom => basis.Rows[atom])];
        var spins = Array.ConvertAll(basis.Densities, spin => Matrix<T>.From(rows.Length, rows.Length, (i, j) => spin[rows[i], rows[j]]));
        int full = basis.Intrinsic.FullOccupation;
        double scale = full * Math.Pow(2.0 / full, atoms.Length) / 2;
        return new()
        {
            Atoms = atoms,
            Index = scale * spins.Sum(spin => AlongTheRing(spin, partition)),
            Multicentre = atoms.Length > LargestForMulticentre ? null : scale * spins.Sum(spin => InEveryOrder(spin, partition)) / 2,
        };
    }

    private static double AlongTheRing<T>(Matrix<T> density, Partition atoms)
        where T : unmanaged, IScalar<T>
    {
        var product = density.Block(atoms[atoms.Count - 1], atoms[0]);
        for (int atom = 1; atom < atoms.Count; atom++)
            product *= density.Block(atoms[atom - 1], atoms[atom]);
        return Trace(product);
    }

    /// <summary>
    /// Paths from the last atom that have visited the same atoms, and end on the same one, go on alike. They are summed as they meet, which
    /// takes 2^n steps instead of n!.
    /// </summary>
    private static double InEveryOrder<T>(Matrix<T> density, Partition atoms)
        where T : unmanaged, IScalar<T>
    {
        int others = atoms.Count - 1;

        // For each set of visited atoms: the sum over its paths, taken one step further to every atom.
        var reached = new Matrix<T>[1 << others];
        reached[0] = density.Block(atoms[others], ..);
        var ends = new Matrix<T>(reached[0].Rows, atoms.Rows);
        for (int visited = 1; visited < reached.Length; visited++)
        {
            ends.Clear();
            for (int end = 0; end < others; end++)
            {
                var columns = (atoms.Starts[end] * ends.Rows)..(atoms.Starts[end + 1] * ends.Rows);
                if ((visited & (1 << end)) != 0)
                    reached[visited ^ (1 << end)].Elements[columns].CopyTo(ends.Elements[columns]);
            }
            reached[visited] = ends * density;
        }
        return Trace(reached[^1].Block(.., atoms[others]));
    }

    private static double Trace<T>(Matrix<T> matrix)
        where T : unmanaged, IScalar<T> => Indices.Range(0, matrix.Rows).Sum(i => matrix[i, i].Re);
}
