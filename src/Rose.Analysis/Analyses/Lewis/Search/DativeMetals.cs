using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>
/// A metal often has fewer orbitals than ligands, so a structure can bond only some of them, and would treat like ligands unlike. Such a
/// metal is drawn with only its multiple bonds, or with none if it lacks the orbitals even for those. Its other ligands keep their lone
/// pairs, and donation and back-donation show as interactions.
/// </summary>
internal static class DativeMetals
{
    /// <summary>The structure of each spin, and the metals that are drawn without some of the bonds to their ligands.</summary>
    public static (TrialStructure<T>[] Spins, int[] Metals) Search<T>(ValenceDensity<T>[] spins, BondGraph bonds)
        where T : unmanaged, IScalar<T>
    {
        var sites = spins[0].Sites;
        var kept = new Dictionary<int, int[]>();
        int[] Allowed(int metal) => kept.GetValueOrDefault(metal) ?? Donors(bonds, metal);
        bool IsBarred(int metal, int other) =>
            kept.TryGetValue(metal, out int[]? donors) && !bonds.IsCentre(other) && !donors.Contains(other);
        bool MayBond(int a, int b) => !IsBarred(sites[a].Atom, sites[b].Atom) && !IsBarred(sites[b].Atom, sites[a].Atom);
        while (true)
        {
            var trials = Array.ConvertAll(spins, spin => StructureSearch<T>.Run(spin, MayBond));
            var metals = sites.Select(site => site.Atom).Where(bonds.IsCentre);
            int[] uneven = [.. metals.Where(metal => Array.Exists(trials, trial => IsUneven(trial, bonds, metal, Allowed(metal))))];
            if (uneven.Length == 0)
                return (trials, [.. kept.Keys.Order()]);
            foreach (int metal in uneven)
                kept[metal] = MultiplyBonded(bonds, metal, Allowed(metal));
        }
    }

    private static int[] Donors(BondGraph bonds, int metal) => [.. bonds.Neighbours(metal).Where(atom => !bonds.IsCentre(atom))];

    /// <summary>Fewer than those given: the donors above the lowest clear step in their orders. An acceptor's bond stays dative.</summary>
    private static int[] MultiplyBonded(BondGraph bonds, int metal, int[] donors)
    {
        int[] ranked = [.. donors.OrderBy(atom => bonds.Order(metal, atom))];
        for (int k = 1; k < ranked.Length; k++)
        {
            double order = bonds.Order(metal, ranked[k]);
            if (order >= LeastMultipleOrder && order >= MultipleOrderStep * bonds.Order(metal, ranked[k - 1]))
                return Array.FindAll(ranked[k..], atom => !bonds.IsMultiplyBondedInLigand(atom));
        }
        return [];
    }

    private static bool IsUneven<T>(TrialStructure<T> trial, BondGraph bonds, int metal, int[] donors)
        where T : unmanaged, IScalar<T>
    {
        var groups = trial.Groups.Select(group => Array.ConvertAll(group.Sites, site => trial.Density.Sites[site].Atom));
        int[] bonded = [.. groups.Where(atoms => atoms.Contains(metal)).SelectMany(atoms => atoms).Where(atom => !bonds.IsCentre(atom))];
        bool IsMissed(int other) => bonded.Any(atom => bonds.Order(metal, other) > ComparableOrder * bonds.Order(metal, atom));
        return donors.Except(bonded).Any(IsMissed);
    }
}
