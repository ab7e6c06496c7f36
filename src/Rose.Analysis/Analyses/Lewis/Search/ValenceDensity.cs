using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>An atom as the search sees it.</summary>
/// <param name="Atom">The atom.</param>
/// <param name="Rows">Its valence orbitals.</param>
/// <param name="Neutral">How many of them are full in the neutral atom; null for a metal, whose formal charge is no guide.</param>
/// <param name="Neighbours">The sites that it could be bonded to, ascending.</param>
internal sealed record Site(int Atom, int[] Rows, double? Neutral, int[] Neighbours);

/// <summary>One spin's density, parted into inner shells and the valence orbitals from which a Lewis structure is made.</summary>
internal sealed class ValenceDensity<T>
    where T : unmanaged, IScalar<T>
{
    private readonly BondGraph bonds;

    /// <param name="matrices">The spin.</param>
    /// <param name="bonds">Which atoms are neighbours.</param>
    /// <param name="order">The atoms in their canonical order.</param>
    public ValenceDensity(AtomicMatrices<T> matrices, BondGraph bonds, int[] order)
    {
        (Matrices, this.bonds) = (matrices, bonds);
        var byRole = matrices.Shells.ToLookup(matrices.IsCore);
        var (cores, valence) = (byRole[true].ToLookup(shell => shell.Atom), byRole[false].ToLookup(shell => shell.Atom));
        var places = order.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Site SiteOf(int atom)
        {
            double neutral = (double)bonds.Atoms[atom].NuclearCharge / ElectronsPerCount - cores[atom].Sum(shell => shell.Rows);
            int[] neighbours = [.. bonds.Neighbours(atom).Select(other => places[other]).Order()];
            return new(atom, [.. valence[atom].SelectMany(shell => shell.AllRows)], bonds.IsCentre(atom) ? null : neutral, neighbours);
        }

        Sites = Array.ConvertAll(order, SiteOf);
        Cores = [.. order.SelectMany(atom => cores[atom])];
        Filled = matrices.Electrons / matrices.Full - Cores.Sum(shell => shell.Rows);
    }

    /// <summary>The electrons that an atom gains with one more orbital of each spin: one for spinors, which hold both spins.</summary>
    public static int ElectronsPerCount => T.Dimension == 2 ? 1 : 2;

    public AtomicMatrices<T> Matrices { get; }

    /// <summary>The atoms, in their canonical order.</summary>
    public Site[] Sites { get; }

    public AtomicShell[] Cores { get; }

    /// <summary>The number of valence orbitals that the electrons fill.</summary>
    public double Filled { get; }

    public bool IsCovalent(int site, int other) => bonds.IsCovalent(Sites[site].Atom, Sites[other].Atom);

    public Matrix<T> Between(int site, int other) => Matrices.Block(Sites[site].Rows, Sites[other].Rows);

    public T Between(Hybrid<T> first, Hybrid<T> second) =>
        (first.Vector.Adjoint * (Between(first.Site, second.Site) * second.Vector))[0, 0];

    public double Fullness(Hybrid<T> hybrid) => Between(hybrid, hybrid).Re;
}
