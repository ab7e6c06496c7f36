using Rose.Algebra;
using Rose.Analysis.Topology;

namespace Rose.Analysis.Lewis;

/// <summary>
/// A metal often has fewer orbitals than ligands, so a structure can bond only some of them, and would treat like ligands unlike. Such a
/// metal is drawn with none: its ligands keep their lone pairs, and donation and back-donation show as interactions.
/// </summary>
internal static class DativeMetals
{
    /// <summary>A ligand atom is left out if it has no bond, but this share of the bond order of one that has.</summary>
    private const double Comparable = 0.5;

    /// <summary>The structure of each spin, and the metals that are drawn without bonds to their ligands.</summary>
    public static (Sketch<T>[] Spins, int[] Metals) Search<T>(ValenceDensity<T>[] spins, BondNetwork graph)
        where T : unmanaged, IScalar<T>
    {
        var sites = spins[0].Sites;
        var dative = new HashSet<int>();
        bool IsBarred(int metal, int other) => dative.Contains(metal) && !graph.IsMetal(other);
        bool MayBond(int a, int b) => !IsBarred(sites[a].Atom, sites[b].Atom) && !IsBarred(sites[b].Atom, sites[a].Atom);
        while (true)
        {
            var sketches = Array.ConvertAll(spins, spin => StructureSearch<T>.Run(spin, MayBond));
            int[] uneven = [.. sketches.SelectMany(sketch => Uneven(sketch, graph)).Except(dative)];
            if (uneven.Length == 0)
                return (sketches, [.. dative.Order()]);
            dative.UnionWith(uneven);
        }
    }

    private static IEnumerable<int> Uneven<T>(Sketch<T> sketch, BondNetwork graph)
        where T : unmanaged, IScalar<T>
    {
        var sites = sketch.Density.Sites;
        foreach (int metal in sites.Select(site => site.Atom).Where(graph.IsMetal))
        {
            var units = sketch.Units.Select(unit => Array.ConvertAll(unit.Sites, site => sites[site].Atom));
            int[] bonded = [.. units.Where(atoms => atoms.Contains(metal)).SelectMany(atoms => atoms).Where(atom => !graph.IsMetal(atom))];
            var others = graph.Neighbours[metal].Where(atom => !graph.IsMetal(atom)).Except(bonded);
            if (others.Any(other => bonded.Any(atom => graph.Order(metal, other) > Comparable * graph.Order(metal, atom))))
                yield return metal;
        }
    }
}
