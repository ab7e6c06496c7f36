using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>
/// A metal often has fewer orbitals than ligands, so a structure can bond only some of them, and would treat like ligands unlike. Such a
/// metal is drawn with none: its ligands keep their lone pairs, and donation and back-donation show as interactions.
/// </summary>
internal static class DativeMetals
{
    /// <summary>The structure of each spin, and the metals that are drawn without bonds to their ligands.</summary>
    public static (TrialStructure<T>[] Spins, int[] Metals) Search<T>(ValenceDensity<T>[] spins, BondGraph bonds)
        where T : unmanaged, IScalar<T>
    {
        var sites = spins[0].Sites;
        var dative = new HashSet<int>();
        bool IsBarred(int metal, int other) => dative.Contains(metal) && !bonds.IsCentre(other);
        bool MayBond(int a, int b) => !IsBarred(sites[a].Atom, sites[b].Atom) && !IsBarred(sites[b].Atom, sites[a].Atom);
        while (true)
        {
            var trials = Array.ConvertAll(spins, spin => StructureSearch<T>.Run(spin, MayBond));
            int[] uneven = [.. trials.SelectMany(trial => Uneven(trial, bonds)).Except(dative)];
            if (uneven.Length == 0)
                return (trials, [.. dative.Order()]);
            dative.UnionWith(uneven);
        }
    }

    private static IEnumerable<int> Uneven<T>(TrialStructure<T> trial, BondGraph bonds)
        where T : unmanaged, IScalar<T>
    {
        var sites = trial.Density.Sites;
        foreach (int metal in sites.Select(site => site.Atom).Where(bonds.IsCentre))
        {
            var groups = trial.Groups.Select(group => Array.ConvertAll(group.Sites, site => sites[site].Atom));
            var sharing = groups.Where(atoms => atoms.Contains(metal)).SelectMany(atoms => atoms);
            int[] bonded = [.. sharing.Where(atom => !bonds.IsCentre(atom))];
            var others = bonds.Neighbours(metal).Where(atom => !bonds.IsCentre(atom)).Except(bonded);
            if (others.Any(other => bonded.Any(atom => bonds.Order(metal, other) > ComparableOrder * bonds.Order(metal, atom))))
                yield return metal;
        }
    }
}
